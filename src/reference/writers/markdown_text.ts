// Text that stays text inside a Markdown table.
import { EMPHASIS, INLINE_TAGS, isGapBetweenQuotes } from "../../html/inline_rules.ts";
import { isSafeHref } from "../../html/links.ts";
import { MAX_STYLED_LINE } from "../../limits.ts";
import { visibleControls } from "../../text/controls.ts";

/** MDX needs the slash. */
const LINE_BREAK = "<br />";
const ACTIVE =
  /[\\`*[\]|~]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])|&(?=#?\w+;)|[<>{\n\r]|(?<=#)\}|(?<=-)-|(?<=\$)\$/g;
const REPLACEMENTS: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  // Templates and MDX act on braces, and kramdown on two dollars.
  "{": "&#123;",
  "}": "&#125;",
  "$": "&#36;",
  "\n": LINE_BREAK,
  "\r": "",
};
/** No code span holds these in every engine: a pipe ends its cell or keeps its backslash, and templates run first. */
const AWKWARD_RUN = /( ?(?:\||\{[{%#]+|#\})+ ?)/;
/** Some engines curl and join these wherever they stand outside a code span, even as entities. */
const TYPESET = /["'`]|--|\.\.\./;

/** What a page would also show as markup: code, a link, a URL, a simple element, or emphasis. */
const MARKUP = new RegExp(
  String
    .raw`(?<!\x60)\x60([^\x60\n]+)\x60(?!\x60)|(?<![\w!\]])\[([^[\]\n]+)\]\(([^\s()<>|{}]+)\)|https?:\/\/[^\s<>{}\x60|\\[\]]+` +
    String.raw`|<(${INLINE_TAGS})>([^<>\n]+)<\/\4>|(?<![^\s(["'])(?:[*_]|--[a-z][\w-]*)`,
  "g",
);

export function markdownText(written: string): string {
  const text = visibleControls(written.replaceAll("\r\n", "\n"));
  if (text.search(ACTIVE) < 0 && !text.includes("&")) return text;
  return text.replace(ACTIVE, (character) => REPLACEMENTS[character] ?? `\\${character}`)
    // A bare URL would become a link that takes in the escapes after it.
    .replace(/(?::(?=\/\/)|(?<=www)\.)(?=[^\s\\&]{0,500}[\\&])/g, "\\$&");
}

/** `text` as code. What a code span cannot hold, or `unsafe` matches, goes into an element. */
export function markdownCode(written: string, unsafe?: RegExp): string {
  const text = visibleControls(written.replaceAll("\r\n", "\n"));
  // To kramdown, a backtick between spaces opens nothing.
  const [indent] = /^ */.exec(text)!;
  const lines = text.slice(indent.length).replaceAll("\r", "").split("\n");
  return (indent && codeElement(indent)) +
    lines.map((line) => line && codeLine(line, unsafe)).join(LINE_BREAK);
}

function codeLine(text: string, unsafe?: RegExp): string {
  if (unsafe?.test(text)) return codeElement(text);
  const pieces = text.split(AWKWARD_RUN);
  if (pieces.length === 1) return codeSpan(text);
  if (!TYPESET.test(text)) return codeElement(text);
  return pieces.map((piece, at) => at % 2 ? codeElement(piece) : piece && codeSpan(piece)).join("");
}

function codeSpan(text: string): string {
  if (!text.trim()) return codeElement(text);
  if (!/`|^ .* $/.test(text)) return `\`${text}\``;
  const longest = text.match(/`+/g)?.reduce((most, run) => Math.max(most, run.length), 1) ?? 1;
  const fence = "`".repeat(longest + 1);
  // Each engine takes one space off either end of such a span.
  return `${fence} ${text} ${fence}`;
}

/** Entities, since some engines read Markdown inside the element, and others would show its escapes. */
function codeElement(text: string): string {
  const special = /[\\`*_[\]|~&<>{}$@]|:(?=\/\/|\w+:)|(?<=www)\.|(?<=-)-|["']/g;
  return `<code>${text.replace(special, (character) => `&#${character.charCodeAt(0)};`)}</code>`;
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
    } else if (whole.startsWith("--")) {
      // Only as code does a flag keep both its dashes everywhere.
      kept = markdownCode(whole);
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
