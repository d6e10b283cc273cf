// Text that stays text inside a Markdown table.
import { EMPHASIS, INLINE_TAGS, isGapBetweenQuotes } from "../../html/inline_rules.ts";
import { isSafeHref } from "../../html/links.ts";
import { MAX_STYLED_LINE } from "../../limits.ts";
import { visibleControls } from "../../text/controls.ts";

const ACTIVE = /[\\`*[\]|~]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])|&(?=#?\w+;)|[<>\n\r]/g;
const REPLACEMENTS: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  "\n": "<br>",
  "\r": "",
};

/** What a page would also show as markup: code, a link, a URL, a simple element, or emphasis. */
const MARKUP = new RegExp(
  String
    .raw`(?<!\x60)\x60([^\x60\n]+)\x60(?!\x60)|(?<![\w!\]])\[([^[\]\n]+)\]\(([^\s()<>|]+)\)|https?:\/\/[^\s<>\x60|\\[\]]+` +
    String.raw`|<(${INLINE_TAGS})>([^<>\n]+)<\/\4>|(?<![^\s(["'])[*_]`,
  "g",
);

export function markdownText(written: string): string {
  const text = visibleControls(written.replaceAll("\r\n", "\n"));
  if (text.search(ACTIVE) < 0 && !text.includes("&")) return text;
  return text.replace(ACTIVE, (character) => REPLACEMENTS[character] ?? `\\${character}`)
    // A bare URL would become a link that takes in the escapes after it.
    .replace(/(?::(?=\/\/)|(?<=www)\.)(?=[^\s\\&]{0,500}[\\&])/g, "\\$&");
}

/** `text` as code. What a code span cannot hold in a table, or `unsafe` matches, makes it an element. */
export function markdownCode(written: string, unsafe?: RegExp): string {
  const text = visibleControls(written.replaceAll("\r\n", "\n"));
  if (/[\n\r]|\\\|/.test(text) || unsafe?.test(text)) return `<code>${markdownText(text)}</code>`;
  if (!/[`|]|^ /.test(text)) return `\`${text}\``;
  const longest = text.match(/`+/g)?.reduce((most, run) => Math.max(most, run.length), 0) ?? 0;
  const fence = "`".repeat(longest + 1);
  const pad = /^`|`$|^ (?=.*\S).* $/.test(text) ? " " : "";
  return `${fence}${pad}${text.replaceAll("|", "\\|")}${pad}${fence}`;
}

/** A description. Its inline Markdown is kept, and all that only looks like Markdown is escaped. */
export function markdownProse(written: string, unsafe?: RegExp): string {
  const text = visibleControls(written.replaceAll("\r\n", "\n"));
  if (text.length > 5 * MAX_STYLED_LINE) return markdownText(text);
  let markdown = "";
  let done = 0;
  for (let end = 0;;) {
    MARKUP.lastIndex = end;
    const match = MARKUP.exec(text);
    if (!match) return markdown + markdownText(text.slice(done));
    const [whole, code, label, href, tag, content] = match;
    end = MARKUP.lastIndex;
    let kept: string | undefined;
    if (code) {
      kept = isGapBetweenQuotes(code) ? undefined : markdownCode(code, unsafe);
    } else if (label) {
      kept = isSafeHref(href) ? `[${markdownProse(label, unsafe)}](${href})` : undefined;
    } else if (tag) {
      kept = `<${tag}>${markdownText(content)}</${tag}>`;
    } else if (whole.length > 1) {
      kept = whole;
    } else {
      const [, marks, inner] = /^([*_]+)(.*)\1$/s.exec(
        EMPHASIS.exec(text.slice(match.index, match.index + 400))?.[0] ?? "",
      ) ?? [];
      kept = inner && marks + markdownProse(inner, unsafe) + marks;
      if (kept) end = match.index + inner.length + 2 * marks.length;
    }
    if (!kept) continue;
    markdown += markdownText(text.slice(done, match.index)) + kept;
    done = end;
  }
}
