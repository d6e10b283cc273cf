// Our own HTML as JSX, for MDX. All text becomes strings, in which neither Markdown nor JSX sees anything.
import { plainText } from "./escape.ts";

const PIECE = /<style>([^]*?)<\/style>|<script>[^]*?<\/script>|<(\/?)([a-z\d]+)([^<>]*)>|[^<]+/g;
const ATTRIBUTE = /([\w-]+)(?:="([^"]*)")?/g;
const VOID = /^(?:br|hr|img|wbr)$/;
/** A line break beside one of these is only layout. */
const BLOCK =
  /^(?:div|nav|p|pre|h\d|hr|[uod]l|li|d[td]|table|thead|tbody|t[rhd]|blockquote|details|summary)$/;
const NAMES: Record<string, string> = {
  class: "className",
  tabindex: "tabIndex",
  colspan: "colSpan",
  rowspan: "rowSpan",
};

/** The script is left out, since it would change what React believes to be its own. */
export function asJsx(html: string): string {
  let jsx = "";
  let depth = 0;
  let afterBlock = true;
  for (const [piece, css, closes, tag, attributes] of html.matchAll(PIECE)) {
    if (css !== undefined) {
      // React and Astro each need another spelling for the text of a style element, but not for a link.
      jsx += `<link rel="stylesheet" href="data:text/css,${encodeURIComponent(css)}" />`;
    } else if (tag) {
      depth += VOID.test(tag) ? 0 : closes ? -1 : 1;
      const own = attributes.replace(/\s*\/$/, "").replace(ATTRIBUTE, attributeOf);
      jsx += `<${closes}${tag}${own}${VOID.test(tag) ? " /" : ""}>`;
      afterBlock = BLOCK.test(tag);
    } else if (!piece.trim() && (afterBlock || !depth)) {
      // Each element of the top level has a line to itself, since MDX reads Markdown across lines.
      if (!depth) jsx += "\n";
    } else if (!piece.startsWith("<")) {
      jsx += `{${stringOf(piece)}}`;
      afterBlock = false;
    }
  }
  return `${jsx.trim()}\n`;
}

function attributeOf(whole: string, name: string, value?: string): string {
  if (value === undefined) return whole;
  if (name !== "style") return `${Object.hasOwn(NAMES, name) ? NAMES[name] : name}="${value}"`;
  const properties = value.split(";").filter(Boolean).map((rule) => rule.split(/:(.*)/, 2));
  return `style={${JSON.stringify(Object.fromEntries(properties))}}`;
}

/** Docusaurus looks for comments and headings' ids in the source, before it is parsed. */
function stringOf(html: string): string {
  return JSON.stringify(plainText(html)).replace(
    /[{}<\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
