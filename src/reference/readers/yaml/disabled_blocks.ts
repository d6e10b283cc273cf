// The keys that are commented out in a YAML file, each with the lines that it holds.
import { forEachRun } from "../../../collections.ts";
import { DOCUMENTS_NEXT, isCommentary, type Row } from "../../comments/row.ts";

/** A line of comment, as it would read with spaces in place of its marker. */
export interface Uncommented {
  row: Row;
  text: string;
  markerColumn: number;
  column: number;
}

export interface Block {
  /** The key's own line comes first. Comments inside the block are not among them. */
  lines: Uncommented[];
  /** The words above call it an example, or it carries one on. */
  isAnnounced: boolean;
  /** The line above the comment that it begins in. */
  codeAbove?: Row;
  /** That comment begins with words. */
  opensWithWords: boolean;
}

const COMMENT = /^(\s*)(#+\s*)(.*)$/s;
const KEY = String.raw`(?:"[^"]*"|'[^']*'|[^\s#"':][^\s]*?):`;
const REMARK = String.raw`(?:\s+#.*)?$`;
const KEYED = new RegExp(String.raw`^${KEY}(?:\s|$)`);
const ITEM = /^-(?:\s|$)/;
/** `a:`, `a: |`, `a: [` and `a: {}`, below which lines belong to `a`. */
const OPENER = new RegExp(
  String.raw`^${KEY}(?:\s+&\S+)?(?:\s+(?:[|>][-+\d]{0,2}|[[{]|\[\]|\{\}))?${REMARK}`,
);
/** Below `a: |` or `a: [`, a line need not look like a key. */
const OPENS_TEXT = new RegExp(String.raw`[:-]\s(?:[|>][-+\d]{0,2}|[[{])${REMARK}`);
const EMPTY_VALUE = /: (?:\{\}|\[\])$/;
const INDENT = 2;
const MAX_DESCRIPTION_LINES = 60;
/** `Default: 5` */
const LABELLED_WORDS = /^[A-Z][a-z]+:\s/;
/** `For example:` and `Example which selects all`, but not `Example: 5`, which is complete. */
const ENDS_IN_EXAMPLE =
  /\b(?:examples?(?: \w+){0,2}:|for example|e\.g\.?|like (?:this|so)|such as|for instance)[:,.]?$/i;
const BEGINS_WITH_EXAMPLE = /^(?:an? )?(?:example|sample)s?(?:$| (?!rate|size)[a-z])/i;
/** `When empty, defaults to:` */
const LEADS_IN = /\S \S+ \S+:$/;
/** A longer line is judged by its two ends. */
const END_LENGTH = 200;

export function disabledBlocks(rows: readonly Row[]): Block[] {
  const blocks: Block[] = [];
  /** A formatter has been at the comments, so a key at the margin may belong anywhere. */
  let isFlattened = false;
  forEachRun(rows, ({ role }) => role !== "code" && role !== "heading", (stretch, end) => {
    const lines = stretch.map(uncommented);
    const above = rows[end - stretch.length - 1];
    let codeAbove = above?.role === "code" ? above : undefined;
    const opensWithWords = stretch[0].role === "words" && !OPENER.test(lines[0].text);
    // From here on, the comment runs into a live key, and what it ends with is quoted for that key.
    const quotesFrom = rows[end]?.role === "code" && stretch.at(-1)!.role !== "words"
      ? stretch.findLastIndex(({ role }) => role === "gap") + 1
      : Infinity;
    let isAnnounced = false;
    let beginsParagraph = true;
    let isTitled = false;
    for (let at = 0; at < lines.length; at++) {
      const { row, text } = lines[at];
      // Below the file's top, `Example of a secret` may stand apart from what it announces.
      if (row.role === "gap") [codeAbove, isAnnounced] = [undefined, isTitled && !!above];
      if (DOCUMENTS_NEXT.test(text)) {
        isAnnounced = false;
        if (KEYED.test(lines[at + 1]?.text ?? "")) switchOff(lines[at + 1]);
      } else if (row.role === "disabled" || (isOpener(text) && !announces(text))) {
        const { held, last } = blockAt(lines, at);
        const isLost = held.length === 1 && hasLostIndentation(lines, at);
        if (row.role === "disabled" && (isLost || (isFlattened && !lines[at].markerColumn))) {
          isFlattened = true;
          leaveOutFrom(lines, at);
          break;
        }
        if (row.role === "disabled") {
          blocks.push({ lines: held, isAnnounced, codeAbove, opensWithWords });
        } else if (held.some(({ row }) => row.role === "disabled")) {
          // What is quoted in a description holds no settings either.
          makeSample(held);
        }
        [at, isTitled] = [last, false];
      } else if (row.role === "words" && text[0] === "#") {
        isAnnounced ||= BEGINS_WITH_EXAMPLE.test(text.replace(/^#+ */, ""));
      } else if (row.role === "words" && text) {
        isTitled = beginsParagraph ? BEGINS_WITH_EXAMPLE.test(text) : isTitled;
        isAnnounced = isTitled || announces(text) ||
          (at >= quotesFrom && LEADS_IN.test(text.slice(-END_LENGTH)));
      }
      beginsParagraph = !text || row.role !== "words";
    }
  });
  return blocks;
}

/**
 * In `a: {}⏎# Its name⏎# name: x⏎# About b⏎b: 1`, the comment is about `a` up to its last sample.
 * Those lines are given the indentation that says so.
 */
export function tuckUnderEmptyValues(rows: readonly Row[]): void {
  forEachRun(rows, isCommentary, (run, end) => {
    const above: Row | undefined = rows[end - run.length - 1];
    if (above?.role !== "code" || !EMPTY_VALUE.test(above.text)) return;
    const last = run.findLastIndex(({ role }) => role === "sample");
    const own = run.slice(0, last + 1);
    const goesOn = run.slice(last + 1).some(({ text }) => text.trim());
    if (!goesOn || own.some(({ text }) => announces(text))) return;
    for (const row of own) row.indent = Math.max(row.indent, above.indent + INDENT);
  });
}

export function makeSample(lines: readonly Uncommented[]): void {
  const margin = lines[0].markerColumn;
  for (const { row, text, column, markerColumn } of lines) {
    row.role = "sample";
    row.indent = markerColumn;
    row.text = " ".repeat(Math.max(0, column - margin - 1)) + text;
  }
}

/**
 * Formatters move comments to one column. After `#window:⏎# Its title⏎#title: a`, nothing tells which
 * keys `window` holds.
 */
function hasLostIndentation(lines: readonly Uncommented[], at: number): boolean {
  const [{ text, column, markerColumn }, next] = [lines[at], lines[at + 1]];
  return text.endsWith(":") && column === markerColumn + 1 && next?.row.role === "words" &&
    next.markerColumn === markerColumn && next.text !== "" &&
    lines.slice(at + 1, at + MAX_DESCRIPTION_LINES).find(({ row }) => !isCommentary(row))
        ?.row.role === "disabled";
}

/** Leaves out the disabled keys from `at` on with their comments, which must not go to other keys. */
function leaveOutFrom(lines: readonly Uncommented[], at: number): void {
  while (isCommentary(lines[at - 1]?.row)) at--;
  const last = lines.findLastIndex(({ row }) => row.role === "disabled");
  for (const { row } of lines.slice(at, last + 1)) row.role = "gap";
}

function announces(text: string): boolean {
  return ENDS_IN_EXAMPLE.test(text.slice(-END_LENGTH));
}

function isOpener(text: string): boolean {
  return OPENER.test(text.slice(0, END_LENGTH));
}

function uncommented(row: Row): Uncommented {
  const [, indent = "", marker = "", text = ""] = COMMENT.exec(row.written) ?? [];
  const markerColumn = indent.length;
  return { row, text: text.trimEnd(), markerColumn, column: markerColumn + marker.length };
}

function switchOff({ row, column, markerColumn }: Uncommented): void {
  row.role = "disabled";
  row.indent = Math.max(markerColumn, column - "# ".length);
}

/** The lines that the one at `start` holds. Words and blank lines between them do not end it. */
function blockAt(
  lines: readonly Uncommented[],
  start: number,
): { held: Uncommented[]; last: number } {
  const head = lines[start];
  const isItem = ITEM.test(head.text);
  const opens = isItem || isOpener(head.text);
  const held = [head];
  let last = start;
  let followsWords = false;
  const textColumnOf = ({ text, column }: Uncommented): number =>
    OPENS_TEXT.test(text.slice(-END_LENGTH)) ? column : Infinity;
  /** Lines further in than this are the text of a value. */
  let textColumn = textColumnOf(head);
  for (let at = start + 1; at < lines.length; at++) {
    const line = lines[at];
    const { row, text, column, markerColumn } = line;
    if (!text) {
      if (head.row.role !== "disabled" && row.role === "gap") break;
      continue;
    }
    // `#a:` and, further down, `# b: 1` differ only in how they were switched off.
    const isDeeper =
      column > head.column + (at > last + 1 && last === start && row.role === "disabled" ? 1 : 0);
    const isText = column > textColumn || (column === textColumn && /^[\]}]/.test(text));
    const isListed = ITEM.test(text) && column === head.column && opens && !isItem;
    const hasShape = KEYED.test(text.slice(0, END_LENGTH)) || ITEM.test(text);
    const isInLine = markerColumn === head.markerColumn;
    if (isText) {
      if (at === last + 2 && !lines[at - 1].text) held.push(lines[at - 1]);
    } else if (row.role === "disabled") {
      if (!(isListed || (isDeeper && (opens || !hasShape)))) break;
      if (!hasShape && !isInLine) {
        // In `#log:⏎  # How much`, the second line was a comment before the first was switched off.
        Object.assign(row, { role: "words", indent: markerColumn });
        continue;
      }
    } else {
      const isMissed: boolean = opens && hasShape && isInLine && !followsWords &&
        !LABELLED_WORDS.test(text) &&
        (isListed || column > head.column + 1);
      if (!isMissed && !isDeeper && (!opens || (isInLine && isOpener(text)))) break;
      if (!isMissed && head.row.role !== "disabled" && !isDeeper) break;
      // A list below words is part of them, but a comment inside the block changes nothing.
      followsWords ||= !isMissed && text[0] !== "#";
      if (!isMissed) continue;
    }
    if (!isText) textColumn = textColumnOf(line);
    if (head.row.role === "disabled" && row.role !== "disabled") switchOff(line);
    held.push(line);
    [last, followsWords] = [at, false];
  }
  return { held, last };
}
