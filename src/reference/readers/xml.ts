import { XmlComment, type XmlDocument, XmlElement } from "@rgrove/parse-xml";
import { lineFinder } from "../../text/line_finder.ts";
import { describe, hasKeystone, remarksOf } from "../comments/describe.ts";
import { withTrueDefaults } from "../comments/disabled_defaults.ts";
import { checkDepth } from "../limits.ts";
import type { Draft, Reader } from "../reader.ts";
import { hadoopSettings } from "./hadoop.ts";
import { elementsOf, parseXmlText } from "./parse_xml.ts";
import { splitComment } from "./xml_comments.ts";

interface Found {
  element: XmlElement;
  path: string;
  line: number;
  comment: readonly string[];
  disabled?: true;
}

/** The text of the first child of `parent` with this name. */
type PartFinder = (parent: unknown, name: "name" | "value") => string | undefined;

export const readXml: Reader = (sources, { keystone }) =>
  sources.flatMap(({ name, text }) => {
    const document = parseXmlText(text, name);
    const properties = hadoopSettings(document, { name, text }, keystone);
    if (properties) return properties;
    const found = findElements(document, text, name, keystone);
    const marked = found.filter(({ comment }) => hasKeystone(comment, keystone));
    const commented = found.filter(({ comment, disabled }) => comment.length || disabled);
    const leaves = found.filter(({ element }) => !elementsOf(element).length);
    const rows = [marked, commented].find((some) => some.length) ?? leaves;
    const part = partFinder();
    return withTrueDefaults(rows.map((row) => settingFor(row, part, name, keystone)));
  });

/** Every element, live or commented out, with the comment that stands before it. */
function findElements(
  document: XmlDocument,
  text: string,
  file: string,
  keystone?: string,
): Found[] {
  const lineAt = lineFinder(text);
  const found: Found[] = [];

  function visit(parent: XmlElement | XmlDocument, parentPath: string, depth: number): void {
    const counts = new Map<string, number>();
    for (const { name } of elementsOf(parent)) counts.set(name, (counts.get(name) ?? 0) + 1);
    const seen = new Map<string, number>();
    let comment: readonly string[] = [];
    let isMarked = false;

    for (const node of parent.children) {
      const line = lineAt(node.start);
      if (node instanceof XmlElement) {
        checkDepth(depth, { file, line });
        seen.set(node.name, (seen.get(node.name) ?? 0) + 1);
        const path = parentPath + node.name +
          (counts.get(node.name)! > 1 ? `[${seen.get(node.name)}]` : "");
        found.push({ element: node, path, line, comment });
        comment = [];
        visit(node, `${path}/`, depth + 1);
      } else if (node instanceof XmlComment && !node.content.startsWith("~")) {
        const { words, elements } = splitComment(node.content, keystone);
        // A comment after an element, on its line, is about that element.
        const previous = found[found.length - 1];
        if (
          !elements.length && previous && lineAt(previous.element.end) === line &&
          !previous.disabled &&
          previous.element.end <= node.start && !hasKeystone(words, keystone)
        ) {
          if (!previous.comment.length) previous.comment = words;
          continue;
        }
        if (words.length && (!isMarked || !comment.length || hasKeystone(words, keystone))) {
          comment = words;
          isMarked = hasKeystone(words, keystone);
        }
        for (const element of elements) {
          found.push({ element, path: parentPath + element.name, line, comment, disabled: true });
          comment = [];
        }
      }
    }
  }

  visit(document, "", 1);
  return found;
}

/** Files such as web.xml give a setting's name and value as two elements. Each parent is searched once. */
function partFinder(): PartFinder {
  const known = {
    name: new Map<unknown, string | undefined>(),
    value: new Map<unknown, string | undefined>(),
  };
  return (parent, name) => {
    if (!(parent instanceof XmlElement) || !parent.children.length) return undefined;
    if (!known[name].has(parent)) {
      const part = elementsOf(parent).find((child) => child.name.replace(/^param-/, "") === name);
      known[name].set(parent, part?.text.trim());
    }
    return known[name].get(parent);
  };
}

function settingFor(
  { element, path, line, comment, disabled }: Found,
  part: PartFinder,
  file: string,
  keystone?: string,
): Draft {
  const attributes = Object.entries(element.attributes).filter(([name]) =>
    !/^(?:xmlns|xsi:)/.test(name)
  )
    .map(([name, value]) => `${name}="${value.replaceAll('"', "&quot;")}"`).join(" ");
  const name = part(element, "value") === undefined ? undefined : part(element, "name");
  const siblingName = /^(?:param-)?value$/.test(element.name)
    ? part(element.parent, "name")
    : undefined;
  return describe(
    {
      key: path,
      name,
      defaultValue: elementsOf(element).length
        ? name && part(element, "value")
        : element.text.trim() || undefined,
      fields: attributes ? { attributes } : undefined,
      aliases: [
        element.attributes.name,
        element.attributes.key,
        name ?? "",
        siblingName ?? "",
      ].filter(Boolean),
      disabled,
      file,
      line,
    },
    remarksOf(comment),
    keystone,
  );
}
