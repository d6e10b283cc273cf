import { markBanners } from "../../document/guesses/banners.ts";
import { markDirectives } from "../../document/guesses/directives.ts";
import { keepBracketedRemarks } from "../../document/guesses/bracketed_remarks.ts";
import { markDisabled } from "../../document/guesses/disabled.ts";
import { forEachRun, type Line, textOf } from "../../document/line.ts";
import { readMarkup } from "../../document/read_markup.ts";
import { scanLines } from "../../document/scan_lines.ts";
import { syntaxNamed } from "../../syntax/find_syntax.ts";
import { hasKeystone, withoutLicence } from "./describe.ts";
import { keepExamplesInProse } from "./examples_in_prose.ts";

/** The comments of a file, told apart as they are for a page, and found by the line that they precede. */
export class CommentIndex {
  readonly lines: readonly Line[];
  readonly #positions: number[] = [];
  readonly #groups: (string | undefined)[] = [];
  readonly #firstCode: number;
  readonly #keystoneOnly: boolean;

  constructor(text: string, syntaxName: string, private readonly keystone?: string) {
    const syntax = syntaxNamed(syntaxName);
    const lines = this.lines = scanLines(text, syntax, true);
    readMarkup(lines);
    markDirectives(lines);
    markDisabled(lines, syntax);
    keepBracketedRemarks(lines);
    keepExamplesInProse(lines);
    markBanners(lines, false);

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
    const comment = this.lines.slice(first, position).map((line) =>
      line.kind === "break" ? "" : textOf(line)
    );
    if (!this.#keystoneOnly) return position <= this.#firstCode ? withoutLicence(comment) : comment;
    const start = comment.findIndex((line) => hasKeystone([line], this.keystone));
    return start < 0 ? [] : comment.slice(start);
  }

  /** The banner or heading that line `number` stands under. */
  groupAt(number: number): string | undefined {
    return this.#groups[this.#positions[number]];
  }

  /** Each run of lines that were commented out. */
  disabledRuns(): Line[][] {
    const runs: Line[][] = [];
    forEachRun(this.lines, (line) => line.kind === "disabled", (run) => runs.push(run));
    return runs;
  }
}

export function isProse({ kind }: Line): boolean {
  return kind === "comment" || kind === "break";
}
