import { markDirectives } from "../../document/guesses/directives.ts";
import { markDisabled } from "../../document/guesses/disabled.ts";
import { learnHabits } from "../../document/guesses/habits.ts";
import { markHeadings } from "../../document/guesses/headings.ts";
import { runsOf } from "../../document/guesses/runs.ts";
import { forEachRun, type Line, textOf } from "../../document/line.ts";
import { obeyMarks, readMarks } from "../../document/marks.ts";
import { readMarkup } from "../../document/read_markup.ts";
import { scanLines } from "../../document/scan_lines.ts";
import { syntaxNamed } from "../../syntax/find_syntax.ts";
import { indentOf } from "../../text/indent.ts";
import { hasKeystone, withoutLicence } from "./describe.ts";
import { keepExamplesInProse } from "./examples_in_prose.ts";

/** The comments of a file, told apart as they are for a page, and found by the line that they precede. */
export class CommentIndex {
  readonly lines: readonly Line[];
  readonly #positions: number[] = [];
  readonly #groups: (string | undefined)[] = [];
  readonly #firstCode: number;
  readonly #keystoneOnly: boolean;

  constructor(text: string, syntaxName: string, readonly keystone?: string) {
    const syntax = syntaxNamed(syntaxName);
    const lines = this.lines = obeyMarks(scanLines(text, syntax, true), readMarks(text, syntax));
    readMarkup(lines);
    const runs = runsOf(lines, syntax);
    const habits = learnHabits(lines, runs, syntax);
    const intricate = runs.filter((run) => !run.isPlain);
    intricate.forEach(markDirectives);
    markDisabled(lines, intricate, habits);
    keepExamplesInProse(lines);
    restoreInnerComments(lines);
    markHeadings(lines, intricate, habits, { dividersStay: false, quietBanners: false });

    let group: string | undefined;
    lines.forEach((line, position) => {
      if (line.kind === "heading") group = line.body;
      this.#positions[line.number] = position;
      this.#groups[position] = group;
    });
    this.#firstCode = lines.findIndex(({ kind }) => kind === "code" || kind === "disabled");
    this.#keystoneOnly = text.includes("@") &&
      hasKeystone(lines.filter(isProse).map(textOf), keystone);
  }

  /** The comment that stands directly above line `number`. In a file that uses the keystone, only from that on. */
  above(number: number): readonly string[] {
    const position = this.#positions[number] ?? 0;
    let first = position;
    while (first > 0 && isProse(this.lines[first - 1])) first--;
    if (first < position) first += this.#hanging(first - 1).length;
    const comment = this.lines.slice(first, position).map((line) =>
      line.kind === "break" ? "" : textOf(line)
    );
    if (!this.#keystoneOnly) return position <= this.#firstCode ? withoutLicence(comment) : comment;
    const start = comment.findIndex((line) => hasKeystone([line], this.keystone));
    return start < 0 ? [] : comment.slice(start);
  }

  /** The rest of a comment that began after the value on line `number`. */
  wrappedAfter(number: number): string[] {
    return this.#hanging(this.#positions[number]).map(textOf);
  }

  /** The comments right under a line of code that are indented past both it and the code that follows. */
  #hanging(position: number): Line[] {
    const code: Line | undefined = this.lines[position];
    if (code?.kind !== "code") return [];
    let end = position + 1;
    while (
      this.lines[end]?.kind === "comment" &&
      indentOf(this.lines[end].text) > indentOf(code.text) + 1
    ) end++;
    const last = this.lines[end - 1];
    return end < this.lines.length && indentOf(this.lines[end].text) >= indentOf(last.text) - 1
      ? []
      : this.lines.slice(position + 1, end);
  }

  /** The banner or heading that line `number` stands under. */
  groupAt(number: number): string | undefined {
    return this.#groups[this.#positions[number]];
  }

  /** Each run of lines that were commented out. Comments inside a disabled block do not end it. */
  disabledRuns(): Line[][] {
    const runs: Line[][] = [];
    forEachRun(
      this.lines,
      (line) => line.kind === "disabled" || line.kind === "blank" || isProse(line),
      (stretch) => {
        let run: Line[] | undefined;
        let open = 0;
        stretch.forEach((line, index) => {
          if (line.kind !== "disabled") return;
          const isInside = run &&
            (open > 0 ||
              (run[0].body.endsWith(":") && indentOf(line.body) > indentOf(run[0].body) + 1));
          if (!run || !(isInside || stretch[index - 1].kind === "disabled")) runs.push(run = []);
          run.push(line);
          open = Math.max(
            0,
            open + Number(line.body.endsWith("{")) - Number(/^\s*\}/.test(line.body)),
          );
        });
      },
    );
    return runs;
  }
}

/** Inside a disabled block, `#   # Text` and a bare `#` are comments as they would be in a live one. */
function restoreInnerComments(lines: readonly Line[]): void {
  for (const line of lines) {
    const inner = line.kind === "disabled" && /^\s*(?:(?:#|\/\/)(.*))?$/.exec(line.body);
    if (inner) Object.assign(line, { kind: "comment", body: inner[1] ?? "" });
  }
}

export function isProse({ kind }: Line): boolean {
  return kind === "comment" || kind === "break";
}
