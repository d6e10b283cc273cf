// Which indented comments are the file's explanation, and which only passing remarks.
import type { Syntax } from "../../syntax/syntax.ts";
import { indentOf } from "../../text/indent.ts";
import { type Line, textOf } from "../line.ts";
import { isComment, type Run } from "./runs.ts";

/** A line of code, and the deeper ones below it. */
interface Scope {
  indent: number;
  /** Where it begins and ends among the file's lines. */
  start: number;
  end: number;
  /** It holds steps, as a function or a branch does, and not the entries of a table. */
  holdsSteps: boolean;
  /** The nearest around it that holds steps. */
  outer?: Scope;
  /** How many runs of comment stand among its own steps. */
  remarks: number;
}

/** A block wraps a file if it has this share of its lines. */
const WRAPPING_SHARE = 0.7;
/** A block with fewer lines is short, even if it is all of its file. */
const SHORT_BLOCK = 15;
/** `if status is-interactive`, `return function()`: no function that is called by a name. */
const NAMELESS = /^\s*(?:if\b|do\b|\{|\(\)|return\b|.*\bfunction\s*\()/;

export function liftIndented(lines: readonly Line[], runs: readonly Run[], syntax: Syntax): void {
  const indented = runs.filter(({ comments }) =>
    comments.some(({ line }) => line.kind === "aside" && isComment(line))
  );
  if (!indented.length) return;
  const bodies = syntax.steps ? bodiesAround(indented, lines, syntax.steps) : [];
  const lineCount = lines.length - lines.findIndex(({ kind }) => kind === "code");

  function wrapsFile({ start, end, remarks }: Scope): boolean {
    if (end - start < lineCount * WRAPPING_SHARE) return false;
    return end - start >= SHORT_BLOCK || remarks > 1 ||
      NAMELESS.test(lines[start].text.slice(0, 200));
  }

  indented.forEach((run, index) => {
    const body = bodies.at(index);
    if ((!body || wrapsFile(body)) && !isWrappedRemark(run)) lift(run);
  });
}

/** For each run, the innermost block of steps that it stands in, if any. */
function bodiesAround(
  runs: readonly Run[],
  lines: readonly Line[],
  opensSteps: RegExp,
): (Scope | undefined)[] {
  const bodies: (Scope | undefined)[] = [];
  const open: Scope[] = [];
  const stepsOf = (scope?: Scope): Scope | undefined => scope?.holdsSteps ? scope : scope?.outer;
  function closeDownTo(indent: number, index: number): void {
    while (open.length && open[open.length - 1].indent >= indent) open.pop()!.end = index + 1;
  }

  lines.forEach(({ kind, text }, index) => {
    if (runs[bodies.length]?.start === index) {
      const indent = indentOf(runs[bodies.length].comments.at(-1)!.line.text);
      const body = stepsOf(open.findLast((scope) => scope.indent < indent));
      if (body) body.remarks++;
      bodies.push(body);
    }
    if (kind !== "code") return;
    const indent = indentOf(text);
    closeDownTo(indent, index);
    // Only a line with something deeper below it is worth a look.
    const next = lines[index + 1];
    if (!next || (next.kind !== "blank" && indentOf(next.text) <= indent)) return;
    const holdsSteps = opensSteps.test(text.slice(0, 500));
    const outer = stepsOf(open.at(-1));
    open.push({ indent, start: index, end: lines.length, holdsSteps, outer, remarks: 0 });
  });
  return bodies;
}

/** The rest of a comment that began after the code above, and is lined up under it. */
function isWrappedRemark({ comments: [{ line }], above }: Run): boolean {
  if (above?.kind !== "code" || !line.marker) return false;
  const column = line.text.indexOf(line.marker);
  return above.text.startsWith(line.marker, column) || (above.text.includes(` ${line.marker} `) &&
    indentOf(line.text) > indentOf(above.text) + 8);
}

function lift({ comments }: Run): void {
  for (const { line } of comments) {
    if (line.kind !== "aside" || !isComment(line)) continue;
    if (line.inFigure) Object.assign(line, { kind: "example", body: textOf(line) });
    else line.kind = "comment";
  }
}
