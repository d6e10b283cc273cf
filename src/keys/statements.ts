import { type Line, textOf } from "../document/line.ts";
import { withoutLicence } from "../reference/comments/describe.ts";
import type { Program, Statement } from "./program.ts";

/** A statement that is still open after this many lines is taken as it is. */
const MAX_STATEMENT_LINES = 200;
/** Longer ones are minified or generated, and too slow to take apart. */
const MAX_STATEMENT_LENGTH = 20_000;

/** The live statements of a file, each with the last paragraph of the comment above its run. */
export function statementsOf(lines: readonly Line[], program: Program): Statement[] {
  const statements: Statement[] = [];
  let comment: string[] = [];
  let parted = true;
  let opensRun = true;

  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    const words = wordsOf(line);
    if (words) {
      if (parted) comment = [];
      comment.push(words);
      [parted, opensRun] = [false, true];
      continue;
    }
    parted = true;
    if (words !== undefined) continue;
    if (line.kind !== "code" || !line.text) {
      // A comment above a disabled binding was about that one, but one among live bindings changes nothing.
      if (line.kind !== "disabled" || opensRun) [comment, opensRun] = [[], true];
      continue;
    }

    let { text } = line;
    for (const last = index + MAX_STATEMENT_LINES; index + 1 < lines.length; index++) {
      const { kind, text: next } = lines[index + 1];
      const inside = kind === "literal" || kind === "continued";
      if (
        !inside &&
        (index >= last || text.length > MAX_STATEMENT_LENGTH || !program.needsMore?.(text, next))
      ) break;
      if (inside || kind === "code") text += `\n${next}`;
    }
    const described = opensRun ? withoutLicence(comment).join(" ") : "";
    statements.push({
      text: withoutTemplateLogic(text.slice(0, MAX_STATEMENT_LENGTH)),
      line: line.number,
      comment: described,
      opensRun,
    });
    opensRun = false;
  }
  return statements;
}

/** What a comment line says: "" for a bare one, and nothing for a line that is no comment. */
function wordsOf(line: Line): string | undefined {
  switch (line.kind) {
    case "aside":
      return line.marker || line.block
        ? textOf(line).trim().replace(/^[\W_]+$|^\[.*\]$/, "")
        : undefined;
    case "comment":
    case "title":
    case "item":
    case "definition":
    case "item-text":
    case "example":
      return line.body.trim();
    case "break":
    case "open":
      return "";
  }
}

/** A template's conditions are no part of the statements between them. */
function withoutTemplateLogic(text: string): string {
  return text.includes("{")
    ? text.replace(/\{[{%]-?\s*(?:if|else|elif|end|endif|range|with)\b[^{}]*[}%]\}/g, "")
    : text;
}
