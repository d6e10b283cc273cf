import { countWhile } from "../../collections.ts";
import { MASK } from "../../secrets/values.ts";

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
  /** Its owner has marked its statement's value as secret. */
  isMasked?: true;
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

/** `- a`, `"a",` or `a1`: an item of a list, or a lone token that is neither a word nor an address. */
const LONE_ITEM = /^(?:- +|(?!https?:|\p{L}\p{Ll}*[.:!?]?$))(["']?)([^\s"']*[^\s"',:.])\1,?$/u;

export function loneItemOf(text: string): string | undefined {
  return LONE_ITEM.exec(text.trim())?.[2];
}
