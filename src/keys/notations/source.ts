// A file as one text, for a parser.
import { lineFinder } from "../../text/line_finder.ts";
import type { Binding, KeysFile, Placed } from "../program.ts";

const REMARK = /^[ \t,;)\]}]*(?:--+|\/\/+|#+)[ \t]*(.*)/;
const LISP_REMARK = /^[ \t)]*;+[ \t]*(.*)/;

/** A parser takes far more memory than its text. */
const MAX_PARSED = 1024 * 1024;
export const TOO_LARGE = { fault: "it has more than a million characters" };

export class Source {
  /** Hidden lines are blank in it, so that the others keep their numbers. */
  readonly text: string;
  readonly lineAt: (offset: number) => number;

  readonly #remark: RegExp;

  constructor({ lines, language }: KeysFile) {
    this.#remark = language === "elisp" ? LISP_REMARK : REMARK;
    const rows: string[] = Array(lines.at(-1)?.number ?? 0).fill("");
    for (const { number, text } of lines) rows[number - 1] = text;
    this.text = withoutTemplateLogic(rows.join("\n"));
    this.lineAt = lineFinder(this.text);
  }

  get isTooLarge(): boolean {
    return this.text.length > MAX_PARSED;
  }

  /** `binding` as that of the statement between two offsets. A comment after it is its note. */
  place(binding: Binding, [start, end]: readonly [number, number]): Placed {
    const note = binding.note || this.#remark.exec(this.text.slice(end, end + 500))?.[1];
    return { ...binding, note, line: this.lineAt(start), end: this.lineAt(end - 1) };
  }
}

const TEMPLATE_LOGIC = /\{[{%]-?\s?(if|else|elif|end|endif|range|with)\b[^{}\n]*[}%]\}/g;
export const TEMPLATE_BRANCHES = { opens: /^(?:if|range|with)$/, turns: /^el/, closes: /^end/ };

/** A template's conditions are no part of the statements between them. */
export function withoutTemplateLogic(text: string): string {
  return text.includes("{") ? text.replace(TEMPLATE_LOGIC, "") : text;
}

/** The words of a template's logic that take effect before a statement, and after it. */
export function templateWordsIn(text: string): [string[], string[]] {
  const words = /\{[{%]/.test(text)
    ? [...text.matchAll(TEMPLATE_LOGIC)].map(([, word]) => word)
    : [];
  return words.at(-1)?.startsWith("end") ? [words.slice(0, -1), words.slice(-1)] : [words, []];
}
