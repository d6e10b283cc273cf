import { MAX_STYLED_LINE } from "../limits.ts";
import { escapeHtml } from "./escape.ts";
import { INLINE_TAGS } from "./inline_rules.ts";
import { BARE_URL, isSafeHref, linkHtml, trimUrl } from "./links.ts";

const MAY_HOLD_MARKUP = /[`*_<[]|:\/\//;
const SIMPLE = new RegExp(
  [
    /(?<!`)`([^`\s](?:[^`]*[^`\s(])?)`(?!`)/,
    /(?<![\w!\]])\[([^[\]*_`<>\\\s][^[\]*_`<>\\]*)\]\(([^\s()<>\\"'`]+)\)/,
    /<kbd>([^<>&]+)<\/kbd>/,
    BARE_URL,
  ].map((pattern) => pattern.source).join("|"),
  "g",
);
const NOT_SIMPLE = new RegExp(
  String.raw`\x60|\]\(|(?<![^\s(["'])[*_](?!\s)|<(?:${INLINE_TAGS}|br)\b`,
  "i",
);

/** Prose as HTML. `marked` takes long to load, so it is called on only when the text needs it. */
export async function inlineHtml(text: string, prefix: string): Promise<string> {
  if (text.length > 2 * MAX_STYLED_LINE && text.includes("\n")) {
    const lines: string[] = [];
    for (const line of text.split("\n")) lines.push(await inlineHtml(line, prefix));
    return lines.join(" ");
  }
  if (text.length > MAX_STYLED_LINE && !text.includes("\n")) return escapeHtml(text);
  const joined = text.replaceAll("\n", " ");
  return simpleInlineHtml(joined, prefix) ??
    await (await import("./markdown_inline.ts")).markdownInlineHtml(joined, prefix);
}

/** What `inlineHtml` gives, where that needs no waiting. A long page has thousands of paragraphs. */
export function quickInlineHtml(text: string, prefix: string): string | undefined {
  return text.length > MAX_STYLED_LINE
    ? undefined
    : simpleInlineHtml(text.replaceAll("\n", " "), prefix);
}

/** The HTML for text that has at most plain code spans, keys and links; nothing if it has more. */
export function simpleInlineHtml(text: string, prefix: string): string | undefined {
  if (!MAY_HOLD_MARKUP.test(text)) return escapeHtml(text);
  let html = "";
  let done = 0;
  SIMPLE.lastIndex = 0;
  for (let match = SIMPLE.exec(text);; match = SIMPLE.exec(text)) {
    const between = text.slice(done, match?.index);
    if (NOT_SIMPLE.test(between)) return undefined;
    html += escapeHtml(between);
    if (!match) return html;

    const [whole, code, label, href, key] = match;
    done = SIMPLE.lastIndex;
    if (code) {
      html += `<code>${escapeHtml(code)}</code>`;
    } else if (key) {
      html += `<kbd>${escapeHtml(key)}</kbd>`;
    } else if (label) {
      if (!isSafeHref(href)) return undefined;
      html += linkHtml(prefix, href, escapeHtml(label));
    } else {
      const url = trimUrl(whole);
      html += linkHtml(prefix, url, escapeHtml(url));
      SIMPLE.lastIndex = done = match.index + url.length;
    }
  }
}
