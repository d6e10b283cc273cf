// How our own markup is spelt, and what only looks like it.
import { MAX_STYLED_LINE } from "../../limits.ts";
import type { Line } from "../../statements/line.ts";
import type { Syntax } from "../../syntax/syntax.ts";
import type { Comment } from "./note.ts";

/** What these functions need to know of the file. */
interface File {
  lines: readonly Line[];
  comments: readonly Comment[];
  syntax: Syntax;
  options: { strict?: boolean; indentedComments?: boolean };
}

const DIVIDER = /^ ?=+$/;
const OPEN = /^>(?:\s+(?!\s).*)?$/;
/** `note wide`, but not `add speed 0.5   # faster`, which in mpv binds the key `>`. */
const CLASS_NAMES = /^>(?:\s+-?[A-Za-z_\u00c0-\uffff][\w\u00c0-\uffff:/-]*)*$/;
const STATED_TITLE = /^\+\s*[^\s+=-]/;
/** `[todo]` and `[WIP]` are what anyone may write. */
const TAG = /^(?:todo|fixme|note|wip|hack|bug|optional|deprecated|unused|disabled|x)$/i;
/** `[font]`, `[remote "origin"]` */
const SECTION_NAME =
  /^\[+(?:[a-z][\w.:$/-]*(?: ?".*")?|[A-Z]\w*\.[\w.]+|DEFAULT|Unit|Service|Install)\]+$/;
/** `[ -f x ]` */
const SHELL_TEST = /^\[+ (?:!|-[a-z] |[^$]*\$).* \]+$/;
/** `[see the manual]` */
const REMARK = /^(?:see|cf\.|e\.g\.|i\.e\.|default:|defaults to)\s/;
const LITERAL = String.raw`(?:-?\d[\d.]*|"[^"]*"|'[^']*')`;
/** `[1, 2]`, `["a"]` */
const LIST = new RegExp(String.raw`^${LITERAL}(?:\s*,\s*${LITERAL})+$|^"[^"]*"$`);
/** How many lines of comment may part a disabled section from its first disabled setting. */
const SECTION_REACH = 200;
/** Among so many, one pair of brackets is chance, unless it holds plain words with a capital. */
const MANY_COMMENTS = 20;

/** Markup counts at the margin, and further in only where all indented comments are read. */
export function mayBeMarkup({ line }: Comment, { options }: File): boolean {
  return line.marker !== "" && (!line.indent || options.indentedComments === true);
}

/** `#====` */
export function isDivider({ line: { body } }: Comment): boolean {
  return body.endsWith("=") && DIVIDER.test(body);
}

/** `#+ Title` */
export function statesTitle({ line: { body } }: Comment): boolean {
  return body[0] === "+" && STATED_TITLE.test(body);
}

/** `#> note` */
export function opensContainer(comment: Comment, file: File): boolean {
  const { body } = comment.line;
  return body[0] === ">" && mayBeMarkup(comment, file) && OPEN.test(body) &&
    (file.options.strict || (body.length <= MAX_STYLED_LINE && CLASS_NAMES.test(body)));
}

/** The words of `# [Heading]`. People use brackets in other ways too, which only `--strict` ignores. */
export function bracketedHeading(comment: Comment, file: File): string | undefined {
  if (!comment.text.endsWith("]") || !mayBeMarkup(comment, file)) return undefined;
  const text = insideBrackets(comment.line.body.replace(/^ /, ""));
  if (!text || file.options.strict) return text;
  const isProse = (comment.above && REMARK.test(text)) || LIST.test(text.slice(0, MAX_STYLED_LINE));
  return isProse || isBracketedCode(comment, file) ? undefined : text;
}

/** Whether it is a shell's test, or the header of a section whose settings are switched off too. */
export function isBracketedCode(comment: Comment, file: File): boolean {
  const { text, isTight, line } = comment;
  if (text[0] !== "[" || !text.endsWith("]") || text.length > MAX_STYLED_LINE) return false;
  if (SHELL_TEST.test(text)) return true;
  if (!file.syntax.sections) return false;
  const isNamed = SECTION_NAME.test(text);
  const isSpaced = isTight ? text[1] === " " : line.marker !== ";" || text.includes(" ");
  if (isSpaced && !isNamed) return false;
  const further = file.lines.slice(comment.index + 1, comment.index + SECTION_REACH);
  // Its settings may have been left on. A heading would stand above a section, and not inside one.
  const live = isNamed && isTight ? further.filter(({ kind }) => kind === "code") : [];
  if (live.findIndex(({ text }) => text[0] === "[") > 0) return true;
  for (const { kind, body } of further) {
    if (kind === "blank" ? !isNamed : kind !== "comment" || DIVIDER.test(body)) return false;
    const words = body.slice(0, MAX_STYLED_LINE).trim();
    if (file.syntax.setting?.test(words)) return true;
    if (insideBrackets(words) && !SECTION_NAME.test(words)) return false;
  }
  return false;
}

/** What one pair of brackets around all of `text` holds. `[a](b) and [c]` has no such pair. */
function insideBrackets(text: string): string | undefined {
  if (text[0] !== "[" || !text.endsWith("]")) return undefined;
  let depth = 0;
  for (let at = 0; at < text.length - 1; at++) {
    if (text[at] === "[") depth++;
    else if (text[at] === "]" && --depth === 0) return undefined;
  }
  return text.slice(1, -1).trim();
}

/** Whether the author wrote for this tool. One bracketed word among drawn banners does not show that. */
export function isWrittenInMarkup(file: File): boolean {
  const headings: string[] = [];
  let boxes = 0;
  for (const comment of file.comments) {
    if (comment.note?.rule === "stated-title" || opensContainer(comment, file)) return true;
    const heading = bracketedHeading(comment, file);
    if (heading && !TAG.test(heading) && heading[0] !== "[") headings.push(heading);
    const bottom = comment.below?.below;
    if (!comment.above && bottom && isDivider(comment) && isDivider(bottom)) boxes++;
  }
  if (headings.length !== 1) return headings.length > 0;
  if (file.comments.length > MANY_COMMENTS && !/^[A-Z][^\d(_]*$/.test(headings[0])) return false;
  return boxes < (/^[a-z]/.test(headings[0]) ? 1 : 2);
}
