import type { Warning } from "../../problems.ts";
import { type Masked, maskSecrets, type MaskSyntax, PROSE } from "../../secrets/mask_secrets.ts";
import { syntaxNamed, syntaxOfBlock } from "../../syntax/find_syntax.ts";

/** The lines around a block of code. `open` has the groups `lead`, `fence` and `language`. */
export interface Fences {
  open: RegExp;
  closes(line: string, fence: string): boolean;
}

/** Masks each block of code by the rules of its language, and the rest as prose. No line moves. */
export function maskArticle(
  source: string,
  { open, closes }: Fences,
  kept: ReadonlySet<number>,
  keep?: readonly string[],
): Masked {
  const rows = source.split("\n");
  const secrets: string[] = [];
  const masked = [...rows];
  const warnings: Warning[] = [];

  /** A block in a list or a quotation is read without the `margin` that this gives it. */
  function mask(
    from: number,
    to: number,
    syntax: MaskSyntax,
    margin = 0,
  ): void {
    if (from >= to) return;
    const leads = masked.slice(from, to).map((row) => /^[\s>]*/.exec(row.slice(0, margin))![0]);
    const text = leads.map((lead, index) => masked[from + index].slice(lead.length)).join("\n");
    const result = maskSecrets(
      text,
      syntax,
      new Set(leads.flatMap((_, index) => kept.has(from + index + 1) ? index + 1 : [])),
      keep,
    );
    for (const secret of result.secrets) secrets.push(secret);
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
  return { text: masked.join("\n"), secrets, warnings: warnings.sort((a, b) => a.line! - b.line!) };
}
