import { MAX_STYLED_LINE } from "../../limits.ts";
import { indentOf } from "../../text/indent.ts";
import { FIRST_WORD, TERM } from "../list_leads.ts";
import type { Line } from "../line.ts";
import { hasSentenceWord } from "./wording.ts";

/** A row this long has a sentence in it, whatever its words. */
const SENTENCE_LENGTH = 65;

/**
 * Finds terms with a sentence beside each. They are laid out as a table, but are prose, and should
 * wrap as prose does. A table of short entries is left to keep its exact layout.
 */
export function markDefinitions(lines: readonly Line[]): void {
  for (let first = 0; first + 1 < lines.length; first++) {
    if (!isTerm(lines[first])) continue;
    const margin = indentOf(lines[first].body);
    const hangs = (line: Line): boolean => indentOf(line.body) > margin + 1;
    let end = first + 1;
    const isRow = (line: Line, next?: Line): boolean =>
      indentOf(line.body) >= margin &&
      // A term that fills its column leaves only one space, but the line under it shows where the text begins.
      (isTerm(line) ||
        (next !== undefined && FIRST_WORD.exec(line.body)?.[0].length === indentOf(next.body)));
    while (end < lines.length && (hangs(lines[end]) || isRow(lines[end], lines[end + 1]))) end++;

    const rows = lines.slice(first, end);
    const hasSentences = rows.some((row) =>
      hasSentenceWord(row.body) && (hangs(row) || /\w\.$/.test(row.body))
    ) ||
      rows.filter((row) => row.body.length > SENTENCE_LENGTH).length > rows.length / 2;
    if (hasSentences && rows.filter((row) => !hangs(row)).length > 1) {
      for (const row of rows) row.kind = hangs(row) ? "item-text" : "definition";
    }
    first = end - 1;
  }
}

function isTerm({ body }: Line): boolean {
  const term = body.length > MAX_STYLED_LINE ? null : TERM.exec(body);
  // A third column makes it a table proper.
  return term !== null && !/ {3}|\t| \| /.test(body.slice(term[0].length));
}
