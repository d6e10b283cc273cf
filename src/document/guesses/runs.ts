import { MAX_STYLED_LINE } from "../../limits.ts";
import type { Syntax } from "../../syntax/syntax.ts";
import { indentOf } from "../../text/indent.ts";
import { type Line, textOf } from "../line.ts";
import { hasSentenceWord, withoutQuotes } from "./wording.ts";

/** A line of comment, measured. */
export interface Comment {
  line: Line;
  /** What it says, without its marker and the space around. */
  text: string;
  /** The same without strings and a trailing remark, whose words say nothing of the line itself. */
  bare: string;
  /** The space between its marker and its text. */
  pad: number;
  /** People put a space before their words, and none before a line that they switch off. */
  isTight: boolean;
  /** Whether it has the shape of a statement in the file's language. */
  hasShape: boolean;
}

/** Neighbouring lines of comment. A drawing, an example or a disabled block is a property of these. */
export interface Run {
  comments: Comment[];
  /** Where it begins and ends among the file's lines. */
  start: number;
  end: number;
  /** The lines that it touches. */
  above?: Line;
  below?: Line;
  /** Ordinary sentences, as most comments are. They are prose, whatever stands around them. */
  isPlain: boolean;
}

/** " Keep more history, as `bash` does." */
const ORDINARY = /^ [A-Za-z][a-z]* [a-z`](?:[\w.,'`()[\]/$~-]|:(?=\/)| (?![ -]))*(?<![-/~]{2}|\])$/;
/** A longer line is data or prose, and no pattern is tried on it. */
const MAX_MEASURED = 5 * MAX_STYLED_LINE;

/** Habits show early, and a huge file need not be read twice for them. */
export const RUNS_FOR_HABITS = 500;

/** After the first few, one ordinary line above its code is left out: nothing is to be decided or learnt. */
export function runsOf(lines: readonly Line[], syntax: Syntax): Run[] {
  const runs: Run[] = [];
  for (let start = 0; start < lines.length; start++) {
    if (!isComment(lines[start])) continue;
    const comments: Comment[] = [];
    let end = start;
    while (
      end < lines.length && isComment(lines[end]) && lines[end].isProse === lines[start].isProse
    ) {
      comments.push(measure(lines[end++], syntax));
    }
    const isPlain = lines[start].isProse ?? comments.every(isOrdinary);
    const isSettled = isPlain && end === start + 1 && lines[start].kind === "comment" &&
      lines[end]?.kind === "code";
    if (!isSettled || runs.length < RUNS_FOR_HABITS) {
      runs.push({
        comments,
        start,
        end,
        above: start ? lines[start - 1] : undefined,
        below: lines.at(end),
        isPlain,
      });
    }
    start = end - 1;
  }
  return runs;
}

function isOrdinary({ line: { body }, hasShape }: Comment, index: number): boolean {
  if (hasShape || body.length > MAX_STYLED_LINE || !ORDINARY.test(body)) return false;
  return body[1] < "a" || (index > 0 && hasSentenceWord(body));
}

/** Any comment that a guess may speak of. A shebang, or the rest of a comment after code, is none. */
export function isComment({ kind, marker, block }: Line): boolean {
  return kind === "comment" || kind === "heading" || kind === "divider" ||
    (kind === "aside" && (marker !== "" || block > 0));
}

/** Whether nothing has been decided about a comment yet. */
export function isUndecided({ line }: Comment): boolean {
  if (line.continuesRemark) return false;
  return line.kind === "comment" || (line.kind === "aside" && isComment(line) && !line.inFigure);
}

function measure(line: Line, { setting }: Syntax): Comment {
  const written = textOf(line);
  const text = written.trim();
  const isMeasured = text.length <= MAX_MEASURED;
  const bare = isMeasured ? withoutQuotes(text) : "";
  const pad = indentOf(written);
  const hasShape = isMeasured && setting !== undefined &&
    (setting.test(text) || (bare !== text && setting.test(bare)));
  return {
    line,
    text,
    bare,
    pad,
    isTight: pad === 0 && line.marker !== "" && text !== "",
    hasShape,
  };
}
