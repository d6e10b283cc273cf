// What the author of an Org file keeps from its readers.
import type { GreaterElement, Headline, OrgData, OrgNode, SrcBlock } from "uniorg";

/** Properties by their names in lower case, from the file's keywords and the headings above. */
export type Properties = ReadonlyMap<string, string>;

export function childrenOf(node: OrgNode): OrgNode[] {
  return "children" in node ? node.children as OrgNode[] : [];
}

/** The values of a keyword such as `#+TITLE`, wherever `shows` lets the search go. */
export function keywordsOf(
  node: OrgNode,
  key: string,
  shows: (node: OrgNode) => boolean = () => true,
): string[] {
  if (node.type === "keyword") return node.key === key ? [node.value] : [];
  const isOutline = node.type === "org-data" || node.type === "section" || node.type === "drawer";
  return isOutline && shows(node) ? childrenOf(node).flatMap((n) => keywordsOf(n, key, shows)) : [];
}

export function headlineOf(node: OrgNode): Headline | undefined {
  return node.type === "section" ? node.children[0] as Headline : undefined;
}

/** Returns the test of whether a node is anything but a subtree that is left out. */
export function sectionFilter(document: OrgData): (node: OrgNode) => boolean {
  const stated = keywordsOf(document, "EXCLUDE_TAGS").flatMap((tags) => tags.split(/[\s:]+/));
  const excluded = new Set(["noexport", ...stated].filter(Boolean).map((tag) => tag.toLowerCase()));
  return (node) => {
    const headline = headlineOf(node);
    // The parser takes a keyword of the author's own, as in `WAIT COMMENT`, for the title's first word.
    return !headline ||
      !(headline.commented || /^[A-Z]+ (?:\[#.\] )?COMMENT\b/.test(headline.rawValue) ||
        headline.tags.some((tag) => excluded.has(tag.toLowerCase())));
  };
}

export function fileProperties(document: OrgData): Properties {
  const stated = keywordsOf(document, "PROPERTY").map((line) => line.split(/\s+(.*)/s));
  return withProperties(new Map(), stated);
}

/** `inherited`, with those in the drawer at the top of a section or of the file. */
export function propertiesIn(node: GreaterElement, inherited: Properties): Properties {
  const drawer = node.children.find((child) => child.type === "property-drawer");
  return drawer
    ? withProperties(inherited, drawer.children.map(({ key, value }) => [key, value]))
    : inherited;
}

function withProperties(inherited: Properties, stated: readonly string[][]): Properties {
  const properties = new Map(inherited);
  for (const [written, value = ""] of stated) {
    const name = written.toLowerCase().replace(/\+$/, "");
    properties.set(name, written.endsWith("+") ? `${properties.get(name) ?? ""} ${value}` : value);
  }
  return properties;
}

/** A block's `:exports`. The nearest word on it counts. */
export function exportsOf(block: SrcBlock, properties: Properties): string {
  const { HEADER: header = [] } = block.affiliated;
  const { switches, parameters } = block as { switches?: string; parameters?: string };
  const said = [
    properties.get("header-args"),
    properties.get(`header-args:${block.language?.toLowerCase()}`),
    block.language,
    switches,
    parameters,
    header,
  ].flat().join(" ");
  return [...said.matchAll(/:exports\s+["']?(\w+)/gi)].at(-1)?.[1].toLowerCase() ?? "code";
}
