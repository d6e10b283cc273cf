// Which indented comments are the file's explanation, and which only passing remarks.
import { MAX_DEPTH, MAX_STYLED_LINE } from "../../limits.ts";
import type { Syntax } from "../../syntax/syntax.ts";
import { indentOf } from "../../text/indent.ts";
import { type Line, textOf } from "../line.ts";
import { isComment, type Run } from "./runs.ts";

/** A block of steps, such as a function or a branch, by where it is among the file's lines. */
interface Body {
  start: number;
  end: number;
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

  function wrapsFile({ start, end, remarks }: Body): boolean {
    if (end - start < lineCount * WRAPPING_SHARE) return false;
    return end - start >= SHORT_BLOCK || remarks > 1 ||
      NAMELESS.test(lines[start].text.slice(0, 200));
  }

  indented.forEach((run, index) => {
    const body = bodies.at(index);
    if (!body || wrapsFile(body)) lift(run);
  });
}

/** For each run, the innermost block of steps that it stands in, if any. */
function bodiesAround(
  runs: readonly Run[],
  lines: readonly Line[],
  opensSteps: RegExp,
): (Body | undefined)[] {
  const found: (Body | undefined)[] = [];
  /** The lines of code that the current one stands under, outermost first. */
  const open: { start: number; indent: number; body?: Body | null }[] = [];
  const bodyOf = (scope: typeof open[number]): Body | null =>
    scope.body ??= opensSteps.test(lines[scope.start].text.slice(0, MAX_STYLED_LINE))
      ? { start: scope.start, end: lines.length, remarks: 0 }
      : null;

  for (let index = 0; index < lines.length; index++) {
    const run = runs.at(found.length);
    if (run?.start === index) {
      const indent = indentOf(run.comments[run.comments.length - 1].line.text);
      const body = open.findLast((scope) => scope.indent < indent && bodyOf(scope))?.body ??
        undefined;
      if (body) body.remarks++;
      found.push(body);
    }
    if (lines[index].kind !== "code") continue;
    const indent = indentOf(lines[index].text);
    while (open.length && open[open.length - 1].indent >= indent) {
      const { body } = open.pop()!;
      if (body) body.end = index + 1;
    }
    if (open.length < MAX_DEPTH) open.push({ start: index, indent });
  }
  return found;
}

function lift({ comments }: Run): void {
  for (const { line } of comments) {
    if (line.kind !== "aside" || !isComment(line) || line.continuesRemark) continue;
    if (line.inFigure) Object.assign(line, { kind: "example", body: textOf(line) });
    else line.kind = "comment";
  }
}
