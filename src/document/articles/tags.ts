// Which of an author's HTML is markup, and which only text in angle brackets.
import { anyWord } from "../../text/patterns.ts";

/** The elements that a page keeps. */
export const KEPT_TAGS = `h1 h2 h3 h4 h5 h6 p a img ul ol li dl dt dd blockquote pre code kbd samp
  var b i em strong s u del ins sub sup small mark br hr div span details summary table thead tbody
  tr th td`.split(/\s+/);
/** Of these only the content is shown. Any other tag, such as `<leader>` or `<script>`, is text. */
const UNWRAPPED_TAGS = `abbr article audio aside big body caption center cite col colgroup dfn
  figcaption figure font footer g header html main nav path picture q rp rt ruby section source strike
  svg tfoot time tt video wbr`;
const ELEMENT = `${anyWord(`${KEPT_TAGS.join(" ")} ${UNWRAPPED_TAGS}`)}(?=[\\s/>])`;
const COMMENT_OR_STRAY_BRACKET = new RegExp(`(<!--[^]*?-->)|<(?!/?${ELEMENT}[^<>]*>)`, "gi");

export const BEGINS_WITH_HTML = new RegExp(`^ {0,3}<(?:/?${ELEMENT}|!--)`, "i");

/** `html` with each tag that is no markup as text. Left open, one would swallow all after it. */
export function withStrayTagsAsText(html: string): string {
  return html.replace(COMMENT_OR_STRAY_BRACKET, (_, comment) => comment ? "" : "&lt;");
}

/** About how many characters are stepped over, since each opening may be followed to the end. */
export function tagSteps(text: string): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const comments = text.slice(text.lastIndexOf("-->") + 1).split("<!--").length - 1;
  const open = Math.abs(count(/<(?!img|br|hr)[a-z]/gi) - count(/<\/[a-z]/gi));
  return comments * text.length + open * count(/</g);
}
