import { Marked, type MarkedToken, type Token, type Tokens } from "marked";
import { escapeAttribute, escapeHtml } from "./escape.ts";
import { BEFORE_EMPHASIS, EMPHASIS, INLINE_TAGS, isGapBetweenQuotes } from "./inline_rules.ts";
import { BARE_URL, isSafeHref, linkHtml, trimUrl } from "./links.ts";
import { loadSanitizer } from "./load_sanitizer.ts";

/** An allowed element that the author wrote, with its end tag. */
interface Element extends Tokens.Tag {
  name: string;
  attributes: string;
  tokens?: Token[];
}

const ELEMENT = new RegExp(
  String
    .raw`^<(${INLINE_TAGS})(\s[^<>]{0,300})?>((?:<\1>[^<>]*<\/\1>|(?!<\/?\1>).){1,500}?)<\/\1>|^<br\s?\/?>`,
  "i",
);
const LINK =
  /^\[((?:[^[\]]|\[[^[\]]*\]){1,300})\]\(((?:[^\s()<>]|\([^\s()]*\)){1,1000})(?:\s+"[^"]*")?\)/;
const URL_AHEAD = new RegExp(`^${BARE_URL.source}`);
// Text runs to where markup could begin. A bracket that follows a word is an index: `list[0](x)`.
const TEXT = /^(?:`+|[*_]+|[^])(?:[^`*_<[h]|(?<=[\w\]])\[|h(?!ttps?:\/\/)|(?<![\s(["'>`)])[*_])*/;
const VERBATIM = /^(?:kbd|code|samp)$/;

// Each rule returns `false` to let marked's own apply, or nothing where the text is a look-alike.
const never = (): undefined => undefined;
const markdown = new Marked({
  gfm: false,
  tokenizer: {
    escape: never,
    autolink: never,
    reflink: never,
    del: never,
    br: never,
    emStrong: (source, _masked, before = "") =>
      (!before || BEFORE_EMPHASIS.test(before)) && EMPHASIS.test(source) ? false : undefined,
    codespan: (source) =>
      isGapBetweenQuotes(/^`([^`]+)`/.exec(source)?.[1] ?? "") ? undefined : false,
    link(source) {
      const match = LINK.exec(source);
      return match?.[1].trim() && isSafeHref(match[2]) ? false : undefined;
    },
    url(source) {
      const match = URL_AHEAD.exec(source);
      if (!match) return undefined;
      const href = trimUrl(match[0]);
      const tokens: Token[] = [{ type: "text", raw: href, text: href }];
      return { type: "link", raw: href, href, text: href, tokens };
    },
    tag(source): Element | undefined {
      const match = ELEMENT.exec(source);
      if (!match) return undefined;
      const [raw, written = "br", attributes = "", text = ""] = match;
      const name = written.toLowerCase();
      const tokens = VERBATIM.test(name) ? undefined : this.lexer.inlineTokens(text);
      const state = { inLink: false, inRawBlock: false, block: false };
      return { type: "html", raw, text, name, attributes, tokens, ...state };
    },
    inlineText(source) {
      const [raw] = TEXT.exec(source)!;
      return { type: "text", raw, text: raw };
    },
  },
});

interface Context {
  prefix: string;
  inLink: boolean;
  inElement: boolean;
}

/** One line of prose as HTML: inline Markdown, a few elements, and all else as it was typed. */
export function markdownInlineHtml(text: string, prefix: string): Promise<string> {
  const tokens = new markdown.Lexer(markdown.defaults).inlineTokens(text);
  return tokensHtml(tokens, { prefix, inLink: false, inElement: false });
}

async function tokensHtml(tokens: readonly Token[], context: Context): Promise<string> {
  let html = "";
  for (const token of tokens) html += await tokenHtml(token as MarkedToken, context);
  return html;
}

async function tokenHtml(token: MarkedToken, context: Context): Promise<string> {
  switch (token.type) {
    case "codespan":
      return `<code>${escapeHtml(token.text)}</code>`;
    case "em":
    case "strong":
      return `<${token.type}>${await tokensHtml(token.tokens, context)}</${token.type}>`;
    case "link": {
      if (context.inLink || (token.raw !== token.href && !isSafeHref(token.href))) break;
      const content = await tokensHtml(token.tokens, { ...context, inLink: true });
      return linkHtml(context.prefix, token.href, content, token.title);
    }
    case "html":
      return await elementHtml(token as Element, context) ?? escapeHtml(token.raw);
  }
  return context.inElement ? keepingEntities(token.raw) : escapeHtml(token.raw);
}

/** Inside an element the author is writing HTML, so `&lt;` there means what it means in HTML. */
function keepingEntities(text: string): string {
  return escapeHtml(text).replace(/&amp;(lt|gt|amp|quot|apos|nbsp|[lrud]arr|#\d{2,5});/g, "&$1;");
}

async function elementHtml(element: Element, context: Context): Promise<string | undefined> {
  const { name, text, tokens } = element;
  if (name === "br") return "<br>";
  const { href, title } = await allowedAttributes(element);
  if (name === "a" && (context.inLink || !href || !isSafeHref(href))) return undefined;
  const content = tokens
    ? await tokensHtml(tokens, {
      ...context,
      inElement: true,
      inLink: context.inLink || name === "a",
    })
    : keepingEntities(text).replace(/&lt;(kbd|var|b|i)&gt;([^&]*)&lt;\/\1&gt;/g, "<$1>$2</$1>");
  if (name === "a") return linkHtml(context.prefix, href!, content, title);
  const titled = title ? ` title="${escapeAttribute(title)}"` : "";
  return `<${name}${titled}>${content}</${name}>`;
}

async function allowedAttributes(element: Element): Promise<{ href?: string; title?: string }> {
  if (!element.attributes.trim()) return {};
  let found: Record<string, string> = {};
  const sanitize = await loadSanitizer();
  sanitize(`<${element.name}${element.attributes}></${element.name}>`, {
    allowedTags: [element.name],
    allowedAttributes: { "*": ["title"], a: ["href"] },
    // By the time an element is filtered, its attributes have been parsed and cleaned.
    exclusiveFilter: (frame) => (found = frame.attribs, false),
  });
  return found;
}
