// The owner's last word on a file: `#~:hide`, `#~:mask` and their kin.
import type { Warning } from "../problems.ts";
import type { Syntax } from "../syntax/syntax.ts";
import { indentOf } from "../text/indent.ts";
import { nearest } from "../text/nearest.ts";
import { type Line, textOf } from "./line.ts";
import { scanLines } from "./scan_lines.ts";

/** Each number is a line's, counted from 1. */
export interface Marks {
  hidden: Set<number>;
  /** The statements whose values are masked, each as its first and last line. */
  masked: [first: number, last: number][];
  kept: Set<number>;
  /** The comments that are shown so, whatever the guesses say. */
  shownAs: Map<number, "code" | "prose">;
  warnings: Warning[];
}

const WORDS = ["hide", "end", "mask", "keep", "code", "prose"];
const MARK = /^~:\s*(\w*(?:-\w+)?)/;
/** `# ~:hide` */
const SPACED_MARK = /^\s+~:(?:hide|mask)\b/;
const MAY_BE_MARK = /^\s*\S{1,4}~:(?:hide|mask)\b/;
const CLOSER = /^\s*(?:[\])}]|<\/)/;

export function hasMarks(text: string): boolean {
  return text.includes("~:");
}

export function readMarks(text: string, syntax: Syntax): Marks {
  const marks: Marks = {
    hidden: new Set(),
    masked: [],
    kept: new Set(),
    shownAs: new Map(),
    warnings: [],
  };
  if (!hasMarks(text)) return marks;
  const lines = scanLines(text, { ...syntax, verbatim: false }, true, true);
  const warn = ({ number }: Line, message: string): void =>
    void marks.warnings.push({ line: number, message });
  const hiding: Line[] = [];
  // A mark that stands within the reach of its like has nothing to add.
  const reached = { mask: -1, keep: -1 };

  lines.forEach((line, index) => {
    const word = line.kind === "private" ? MARK.exec(line.body)?.[1].toLowerCase() : undefined;
    const mark = `${line.marker}~:`;
    if (hiding.length) marks.hidden.add(line.number);
    if (word === "hide") hiding.push(line);
    else if (word === "end") {
      hiding.pop() ?? warn(line, `"${mark}end" ends nothing; begin with "${mark}hide"`);
    } else if (word === "code" || word === "prose") {
      for (let at = index + 1; lines[at]?.kind === "comment"; at++) {
        marks.shownAs.set(lines[at].number, word);
      }
    } else if (word === "mask" || word === "keep") {
      if (index < reached[word]) return;
      const { statements, end } = nextStatements(lines, index + 1, syntax);
      reached[word] = end - 1;
      if (!statements.length) warn(line, `no statement follows "${mark}${word}"`);
      for (const [first, last] of word === "mask" ? statements : statements.slice(0, 1)) {
        if (word === "mask") marks.masked.push([first, last]);
        else for (let number = first; number <= last; number++) marks.kept.add(number);
      }
    } else if (word !== undefined) {
      warn(
        line,
        `unknown mark "${mark}${word.slice(0, 20)}"; did you mean "${mark}${
          nearest(word.slice(0, 20), WORDS)
        }"?`,
      );
    } else if (line.kind === "comment" && SPACED_MARK.test(line.body)) {
      warn(line, `this is no mark, and hides nothing; write "${mark}" without a space`);
    } else if (line.kind !== "comment" && line.kind !== "private" && MAY_BE_MARK.test(line.text)) {
      warn(line, "this is no comment here, so it is no mark, and hides nothing");
    }
  });
  for (const line of hiding) {
    warn(
      line,
      `"${line.marker}~:hide" has no "${line.marker}~:end", so it hides the rest of the file`,
    );
  }
  return marks;
}

/** The next live statement with its body, after any that are switched off above it. */
function nextStatements(
  lines: readonly Line[],
  from: number,
  { setting }: Syntax,
): { statements: Marks["masked"]; end: number } {
  const statements: Marks["masked"] = [];
  let index = from;
  for (; index < lines.length && lines[index].kind !== "code"; index++) {
    const line = lines[index];
    if (line.kind === "blank" && statements.length) return { statements, end: index };
    if (isDisabled(line, setting)) statements.push([line.number, line.number]);
  }
  if (index === lines.length) return { statements, end: index };

  const first = lines[index];
  const indent = indentOf(first.text);
  let last = index;
  for (let at = index + 1; at < lines.length; at++) {
    const { kind, text } = lines[at];
    if (indentOf(text) > indent && isDisabled(lines[at], setting)) last = at;
    if (kind === "blank" || kind === "comment" || kind === "private") continue;
    const isItem = first.text.endsWith(":") && text.startsWith("- ", indent);
    const closes = indentOf(text) === indent && CLOSER.test(text) && last > index;
    if (
      kind === "code" && indentOf(text) <= indent && !isItem && !closes &&
      !lines[last].text.endsWith("=")
    ) break;
    last = at;
  }
  return { statements: [...statements, [first.number, lines[last].number]], end: index + 1 };
}

function isDisabled(line: Line, setting?: RegExp): boolean {
  return line.kind === "comment" &&
    (/^[\w.-]+[\s=:]/.test(line.body) ||
      setting?.test(textOf(line).trim().slice(0, 2000)) === true);
}

/** `lines` without those that are hidden, and with each comment shown as its mark says. */
export function obeyMarks(lines: Line[], { hidden, shownAs }: Marks): Line[] {
  for (const line of shownAs.size ? lines : []) {
    const shown = shownAs.get(line.number);
    if (shown === "code") Object.assign(line, { kind: "aside", marker: "", block: 0 });
    else if (shown) {
      Object.assign(line, { kind: textOf(line).trim() ? "comment" : "break", isProse: true });
    }
  }
  return hidden.size ? lines.filter(({ number }) => !hidden.has(number)) : lines;
}
