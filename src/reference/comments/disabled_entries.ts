import { countWhile, forEachRun } from "../../collections.ts";
import { InputError } from "../../problems.ts";
import { dedent, indentOf } from "../../text/indent.ts";
import type { Entry } from "./entry.ts";
import { isCommentary, isInsideComment, type Row, textAbove } from "./row.ts";

/** `# example.com` would parse as a key without a value, as `#skip-networking` is one. */
const LONE_NAME = /^\s+[A-Za-z\d.]+$/;
/** `xz = compressed archive` explains a word, and `LOGIN_FAILED = 43;` quotes a program. */
const DEFINITION = /^\s*(?:[A-Za-z\d-]+ += +[A-Za-z][\w-]* [A-Za-z.(]|[A-Z_]+ += \d+;$)/;
/** So does `empty => no limit`. */
const ARROW = /^\s*[\w.-]+ +=> /;
const NO_VALUE = /^\s*[\w.-]+ *=(?=$|\s+#\s)/;
/** A colon or `i.e.` and an empty line of comment, or the brace that opens a sample. */
const LEADS_IN = /(?::|i\.e\.)\n$|\n\{$/;
const MAX_COMMENT_LINES = 30;

/** Parses `text`, which is `run` without its markers. The lines of its entries count from 1. */
export type RunParser<T> = (text: string, run: readonly Row[]) => T[];

/**
 * The entries among the lines that were commented out. They are parsed a run at a time, or a line at
 * a time where that fails. What gives no entry, or stands inside a `live` value, becomes a sample.
 */
export function disabledEntries<T extends Pick<Entry, "line" | "lastLine">>(
  rows: readonly Row[],
  live: readonly Entry[],
  parse: RunParser<T>,
): T[] {
  const values = live.filter(({ line, lastLine = line }) => lastLine > line)
    .sort((a, b) => a.line - b.line);
  const isInValue = ({ number }: Row): boolean =>
    values[countWhile(values, ({ line }) => line < number) - 1]?.lastLine! > number;

  /** `filler` stands in for a missing value, since some formats refuse `a =`. */
  function attempt(run: readonly Row[], filler = ""): T[] {
    let entries: T[] = [];
    const lines = dedent(run.map(({ text }) => text.replace(NO_VALUE, `$&${filler}`)));
    try {
      if (
        !isWords(run, rows) && !isInValue(run[0]) && !isInSample(run[0], rows) &&
        !isQuoted(run, rows)
      ) {
        entries = parse(lines.join("\n"), run);
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (run.length > 1) return run.flatMap((row) => attempt([row]));
      if (!filler && NO_VALUE.test(run[0].text)) return attempt(run, ' ""');
    }
    if (!entries.length) {
      for (const row of run) {
        row.role = ARROW.test(row.text) ? "words" : "sample";
      }
    }
    return entries.map((entry) => ({
      ...entry,
      ...filler && { defaultValue: undefined, type: undefined },
      line: numberIn(run, entry.line),
      lastLine: entry.lastLine && numberIn(run, entry.lastLine),
      disabled: true,
    }));
  }
  return disabledRuns(rows).flatMap((run) => attempt(run));
}

function isWords(run: readonly Row[], rows: readonly Row[]): boolean {
  const defined = run.filter(({ text }) => DEFINITION.test(text)).length;
  return run.every(({ text }) => LONE_NAME.test(text) || ARROW.test(text)) ||
    defined > (isInsideComment(run, rows) ? 0 : Math.max(2, run.length / 2));
}

/** Whether words lead into `run`, inside the comment of a live key. */
function isQuoted(run: readonly Row[], rows: readonly Row[]): boolean {
  const at = countWhile(rows, ({ number }) => number < run[0].number);
  const above = rows.slice(Math.max(at - 2, 0), at).map((row) =>
    isCommentary(row) ? row.text.trim() : "."
  );
  if (!LEADS_IN.test(above.join("\n"))) return false;
  return rows.slice(at, at + MAX_COMMENT_LINES).find(({ role }) => /code|gap|heading/.test(role))
    ?.role === "code";
}

/** Whether the row is indented as the sample above it is, and so carries that on. */
function isInSample(row: Row, rows: readonly Row[]): boolean {
  const above = textAbove(row, rows);
  return above?.role === "sample" && indentOf(row.text) > 2 &&
    indentOf(row.text) >= indentOf(above.text);
}

/** The file's number for a line of `run`. A parser may count more than there are, by a lone CR. */
export function numberIn(run: readonly Row[], line: number): number {
  return (run[line - 1] ?? run[run.length - 1]).number;
}

/** Comments inside a disabled block do not end it. */
function disabledRuns(rows: readonly Row[]): Row[][] {
  const runs: Row[][] = [];
  const belongs = (row: Row): boolean =>
    row.role === "disabled" || row.role === "gap" || isCommentary(row);
  forEachRun(rows, belongs, (stretch) => {
    let run: Row[] | undefined;
    let open = 0;
    stretch.forEach((row, index) => {
      if (row.role !== "disabled") return;
      const isInside = run &&
        (open > 0 || (/^\s*- |:$/.test(run[0].text) && row.indent > run[0].indent));
      const follows = run && stretch[index - 1].role === "disabled" &&
        !(stretch[index - 1].text.endsWith(";") && /^\s*\w+\.[\w.-]+=/.test(row.text)) &&
        row.indent + 1 >= run[0].indent;
      if (!run || !(isInside || follows)) runs.push(run = []);
      run.push(row);
      open = Math.max(0, open + Number(row.text.endsWith("{")) - Number(/^\s*\}/.test(row.text)));
    });
  });
  return runs;
}
