import type { Warning } from "../../problems.ts";
import { maskSecrets, PROSE } from "../../secrets/mask_secrets.ts";
import { syntaxNamed, syntaxOfBlock } from "../../syntax/find_syntax.ts";

/** The lines around a block of code. `open` has the groups `lead`, `fence` and `language`. */
export interface Fences {
  open: RegExp;
  closes(line: string, fence: string): boolean;
}

/** Masks each block of code by the rules of its language, and the rest as prose. No line moves. */
export function maskArticle(
  rows: readonly string[],
  { open, closes }: Fences,
): { rows: string[]; warnings: Warning[] } {
  const masked = [...rows];
  const warnings: Warning[] = [];

  /** A block in a list or a quotation is read without the `margin` that this gives it. */
  function mask(
    from: number,
    to: number,
    syntax: Parameters<typeof maskSecrets>[1],
    margin = 0,
  ): void {
    const leads = masked.slice(from, to).map((row) => /^[\s>]*/.exec(row.slice(0, margin))![0]);
    const text = leads.map((lead, index) => masked[from + index].slice(lead.length)).join("\n");
    const result = maskSecrets(text, syntax);
    if (result.text === text) return;
    result.text.split("\n").forEach((row, index) => masked[from + index] = leads[index] + row);
    for (const warning of result.warnings) {
      warnings.push({ ...warning, line: from + warning.line! });
    }
  }

  let prose = 0;
  for (let index = 0; index < rows.length; index++) {
    const { lead, fence, language } = open.exec(rows[index])?.groups ?? {};
    if (!fence) continue;
    let end = index + 1;
    while (end < rows.length && !closes(rows[end], fence)) end++;
    const syntax = syntaxOfBlock(language);
    mask(index + 1, end, syntax ?? syntaxNamed("plain"), lead.length);
    // A block of no known language may as well be a transcript, so it is read as prose too.
    if (syntax) {
      mask(prose, index + 1, PROSE);
      prose = end;
    }
    index = end;
  }
  mask(prose, rows.length, PROSE);
  return { rows: masked, warnings: warnings.sort((a, b) => a.line! - b.line!) };
}
