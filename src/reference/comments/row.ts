import { countWhile } from "../../collections.ts";
import { type Marks, readMarks, withoutHiddenLines } from "../../document/marks.ts";
import { isDivider } from "../../document/notes/markup.ts";
import { type Comment, roleOf, stretch } from "../../document/notes/note.ts";
import { indentWhenOn, partOf, readNotes } from "../../document/notes/read_notes.ts";
import { box, led, padded } from "../../document/notes/rules/headings.ts";
import { endsSentence, hasSentenceWord, isLabel } from "../../document/notes/wording.ts";
import { MASK } from "../../secrets/values.ts";
import { scanLines } from "../../statements/scan_lines.ts";
import { syntaxNamed } from "../../syntax/find_syntax.ts";
import { isNotice, isSentence } from "./heading_reach.ts";

/** A line of a file, by what it is to a table. */
export interface Row {
  number: number;
  /** A `sample` is part of a comment, and keeps its layout. A `gap` parts comments from what follows. */
  role: "code" | "disabled" | "words" | "sample" | "heading" | "gap";
  /** What follows a comment's marker, a heading's words, or all of a line of code. */
  text: string;
  /** As it stands in the file. */
  written: string;
  /** For a line that is switched off, the indentation that it would have if it were on. */
  indent: number;
  /** It carries on the remark after the setting above. */
  continuesRemark?: true;
  /** The rule that found it to be a heading. Words have one if they open a setting's comment. */
  headingRule?: string;
  /** Its owner has marked its statement's value as secret. */
  isMasked?: true;
}

/** `@default 5` is said to us, whatever it looks like. */
const TAG_LINE = /^@[A-Za-z]/;
/** Inside a disabled block, `#   # Text` and a bare `#` are comments as they would be in a live one. */
const INNER_COMMENT = /^(\s*)(?:(?:#+|\/\/)(.*))?$/;

/** The same where a page shows it as prose. `# # of threads` has no second marker. */
const INNER_MARKER = /^\s+#+(?= (?!of\b)|$)/;
/** `#   # - fast: No checks` is an item of a list in such a comment. */
const INNER_BULLET = /^\s+#+ - \S+ \S+ \S/;

/** `//#name` and `tag::name[]` mark a snippet that a manual quotes. */
const SNIPPET_MARKER = /^(?:\/\/ ?#[\w-]+|(?:tag|end)::[\w-]+\[\])$/;
/** `+docs:type=bool`, `+kubebuilder:validation:Optional` and `renovate: datasource=docker` are said to tools. */
const TOOLS_TAG =
  /^(?:\+[a-z]\w*:[a-z]|\+(?:optional|required)$|renovate: \w+=|yamllint (?:dis|en)able|yaml-language-server:)/;
const TOOLS_SECTION = /^\+docs:section=(.+)/;
/** The tag by which helm-tool knows that the line below is a setting. */
export const DOCUMENTS_NEXT = /^\+docs:property\b/;
/** However it is drawn, this belongs to a setting's comment. */
const PART_OF_COMMENT = /^[_ ]*examples?[_ :]*$|^default: /i;
/** `{{{` or `}}}1` at the end of a line. */
const FOLD_MARKER = /\s(?:\{\{\{|\}\}\})\d?$/;
const DASHES = /^[–—]+ +|(?<! ) +[–—]+$/g;
/** No comment is led by so long a stroke. */
const LONG_STROKE = /^\s*(\S)\1{7}/;
const FRAME = /^\s*[#;][-#;=*~ ]*$/;
const TITLE_AND_REST = /^([A-Z][\w /-]{1,60}?) (?:[-–—]+ (.+)|(\(.+\)))$/;
const LED_WORDS = /^\s*###+ /;
/** So many descriptions after `###` show that it is no sign of a heading in their file. */
const MIN_LED_DESCRIPTIONS = 3;

/** The lines of a file, with the same notes as on its page. */
export function rowsOf(text: string, syntaxName: string): Row[] {
  const syntax = syntaxNamed(syntaxName);
  const marks = readMarks(text, syntax);
  const lines = withoutHiddenLines(scanLines(text, syntax), marks);
  const options = { hasTitle: true, indentedComments: true, shownAs: marks.shownAs };
  const { commentAt } = readNotes(lines, syntax, options);
  const rows: Row[] = [];
  const leadsWords =
    commentAt.filter((comment) =>
      roleOf(comment) === "prose" && LED_WORDS.test(comment!.line.text) &&
      leadsToSetting(comment!)
    ).length >= MIN_LED_DESCRIPTIONS;
  lines.forEach(({ number, text: written, kind, indent }, index) => {
    const role = !written || kind === "aside" ? "gap" : "code";
    const row: Row = { number, role, text: written, written, indent };
    const comment = commentAt[index];
    if (!comment || readComment(comment, row, leadsWords)) rows.push(row);
  });
  if (!leadsWords) raiseTitles(rows);
  raiseFramedTitles(rows);
  if (marks.masked.length) noteMasked(rows, marks);
  return rows;
}

/** If a `#### Title` heads several keys that each have a comment, the file's titles are headings. */
function raiseTitles(rows: readonly Row[]): void {
  const isTitle = ({ role, headingRule, text }: Row): boolean =>
    role === "words" && headingRule === led.name && isLabel(text.trim());
  const headsSeveral = (row: Row, at: number): boolean => {
    if (!isTitle(row)) return false;
    while (isCommentary(rows[at])) at++;
    return rows[at]?.role === "code" && rows[at + 1]?.role === "words";
  };
  if (!rows.some(headsSeveral)) return;
  for (const row of rows.filter(isTitle)) [row.role, row.text] = ["heading", row.text.trim()];
}

/** In a frame that stands apart, `Title - A sentence.` is a heading and its introduction. */
function raiseFramedTitles(rows: readonly Row[]): void {
  rows.forEach((top, at) => {
    if (rows[at - 1]?.role !== "gap" || rows[at + 3]?.role !== "gap") return;
    const [line, bottom] = [rows[at + 1], rows[at + 2]];
    if (line.role !== "words" || top.written !== bottom.written || !FRAME.test(top.written)) return;
    const [, title, afterDash, inBrackets] = TITLE_AND_REST.exec(line.text.trim()) ?? [];
    if (!title || hasSentenceWord(title) || isNotice(title)) return;
    const headingRule = LONG_STROKE.test(top.written) ? box.name : padded.name;
    Object.assign(top, { role: "heading", text: title, headingRule });
    Object.assign(bottom, { role: "words", text: "" });
    line.text = ` ${afterDash ?? inBrackets}`;
  });
}

/** Fills in the row of a comment, and says whether a table has any use for it. */
function readComment(comment: Comment, row: Row, leadsWords: boolean): boolean {
  const note = comment.note!;
  if (note.role === "open" || note.role === "close") return false;
  if (note.role === "code" && note.as === "directive") return false;
  const part = partOf(note);
  Object.assign(row, { role: "words", text: comment.written, indent: indentWhenOn(comment) });
  if (part === "remark") row.continuesRemark = true;
  if (TAG_LINE.test(comment.text) || part === "remark") return true;
  if (SNIPPET_MARKER.test(comment.text)) return false;
  if (TOOLS_TAG.test(comment.text)) {
    const section = TOOLS_SECTION.exec(comment.text)?.[1];
    Object.assign(row, section ? { role: "heading", text: section } : { text: "" });
    return true;
  }

  if (note.role === "disabled") {
    const inner = INNER_COMMENT.exec(row.text);
    if (inner) row.text = inner[2] ? inner[1].slice(1) + inner[2] : "";
    else if (leadsWords && LED_WORDS.test(comment.line.text) && / = \w+ \w/.test(row.text)) {
      row.indent = comment.line.indent;
    } // A table is stricter than a page: a setting that may only be quoted would be a false row.
    else if (note.quoted) Object.assign(row, { role: note.quoted, indent: comment.line.indent });
    else row.role = "disabled";
  } else if (note.role === "break" || (note.role === "heading" && note.at !== comment)) {
    row.text = "";
  } else if (note.role === "heading" && (isWarning(comment) || isNotice(note.text))) {
    row.text = ` ${note.text.replace(/^!+\s*/, "").replace(/!*$/, "!")}`;
  } else if (note.role === "heading" && PART_OF_COMMENT.test(note.text)) {
    row.text = /^default/i.test(note.text) ? ` ${note.text}` : " Example:";
  } else if (note.role === "heading" && standsAmongWords(comment, note.text)) {
    row.text = row.text.replace(INNER_MARKER, "");
  } else if (isOverlined(comment)) {
    Object.assign(row, { role: "heading", text: comment.text, headingRule: box.name });
  } else if (wouldRobSetting(comment, leadsWords)) {
    if (note.role === "divider") row.text = "";
    else if (roleOf(comment.below) !== "disabled" && comment.below) row.headingRule = note.rule;
  } else if (note.role === "heading") {
    const headingRule = LONG_STROKE.test(comment.line.body) && note.rule === led.name
      ? box.name
      : note.rule;
    Object.assign(row, { role: "heading", text: note.text.replace(DASHES, ""), headingRule });
  } else if (part === "sample" && INNER_BULLET.test(row.text)) {
    row.text = row.text.replace(INNER_MARKER, "");
  } else if (part === "sample" || part === "gap") row.role = part;
  else if (note.role === "prose" || note.role === "item") {
    row.text = row.text.replace(INNER_MARKER, "");
  }
  if (row.role === "words") row.text = row.text.replace(FOLD_MARKER, "");
  return true;
}

/** `!!! Do not edit !!!` is drawn as a banner is, but names no group. */
function isWarning({ text, line }: Comment): boolean {
  return line.marker !== "!" && text.startsWith("!!") && text.endsWith("!!");
}

/** A lone line under a rule, with blank lines around the two. */
function isOverlined({ above, run, text, note }: Comment): boolean {
  return note?.role === "prose" && run.comments.length === 2 && roleOf(above) === "divider" &&
    run.below?.kind === "blank" && !endsSentence(text) && !isSentence(text) && !isNotice(text);
}

/** A line of a longer comment may look drawn by chance, as one that ends in `""` does. */
function standsAmongWords({ above, below }: Comment, title: string): boolean {
  const sides = [above, below].filter((near) => /^(?:prose|item)$/.test(roleOf(near) ?? ""));
  return sides.length >= (isSentence(title) ? 1 : 2);
}

/** A table is stricter than a page: a faint heading or rule that leads to a setting is its comment. */
function wouldRobSetting(comment: Comment, leadsWords: boolean): boolean {
  const { note } = comment;
  const isLedWords = note?.rule === led.name && !LONG_STROKE.test(comment.line.body) &&
    (leadsWords || /[:.]$/.test(comment.text) || opensWords(comment));
  const isQuiet = note?.role === "heading" && (note.isQuiet === true || isLedWords);
  if (!isQuiet && (note?.role !== "divider" || isDivider(comment))) return false;
  const goesOn = (next: Comment): boolean =>
    isQuiet && (next.note === note || !/^(?:disabled|heading|divider)$/.test(roleOf(next)!));
  return leadsToSetting(stretch(comment, goesOn).at(-1)!);
}

/** `#### Title`, with the rest of a comment under it. */
function opensWords({ below, line }: Comment): boolean {
  return line.body.startsWith("##") && /^(?:prose|break)$/.test(roleOf(below) ?? "");
}

function leadsToSetting({ below, run }: Comment): boolean {
  return below ? roleOf(below) === "disabled" : run.below?.kind === "code";
}

function noteMasked(rows: readonly Row[], { masked }: Marks): void {
  let next = 0;
  for (const row of rows) {
    while (next < masked.length && masked[next][1] < row.number) next++;
    if (masked[next]?.[0] <= row.number) row.isMasked = true;
  }
}

/** A line of a comment. */
export type CommentLine = string | { sample: string };

export function isCommentary(row?: Row): boolean {
  return row?.role === "words" || row?.role === "sample";
}

export function isStatement(row?: Row): boolean {
  return row?.role === "code" || row?.role === "disabled";
}

export function commentLineOf({ role, text, isMasked }: Row): CommentLine {
  return role === "sample" ? { sample: isMasked ? MASK : text } : text;
}

export function textOfLine(line: CommentLine): string {
  return typeof line === "string" ? line : line.sample;
}

/** Whether words stand right above `run`, and the comment goes on below it, or leads to a live line. */
export function isInsideComment(run: readonly Row[], rows: readonly Row[]): boolean {
  const [above, below] = [rowNear(run[0], -1, rows), rowNear(run[run.length - 1], 1, rows)];
  return isCommentary(above) && (isCommentary(below) || below?.role === "code");
}

/** The row `step` places from `row`. */
export function rowNear(row: Row, step: number, rows: readonly Row[]): Row | undefined {
  return rows[countWhile(rows, ({ number }) => number < row.number) + step];
}

/** The row above `row`, past one empty line of comment. */
export function textAbove(row: Row, rows: readonly Row[]): Row | undefined {
  return [-1, -2].map((step) => rowNear(row, step, rows)).find((near) => near?.text);
}

/** `- a`, `"a",` or `a1`: an item of a list, or a lone token that is neither a word nor an address. */
const LONE_ITEM = /^(?:- +|(?!https?:|\p{L}\p{Ll}*[.:!?]?$))(["']?)([^\s"']*[^\s"',:.])\1,?$/u;

export function loneItemOf(text: string): string | undefined {
  return LONE_ITEM.exec(text.trim())?.[2];
}
