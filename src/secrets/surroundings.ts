// What a statement's surroundings speak of: the blocks around it, the remark above it, and its file's name.
import type { Setting } from "../statements/literals.ts";

/** A line of a file whose name may be known. */
export interface LineInFile extends Setting {
  line: string;
  offset: number;
  fileName: string;
}

/** A block's name says something of the lines in it from this far above. */
const MAX_ABOVE = 1000;
const MAX_PARENTS = 2;
/** A remark is the heading of so many lines. */
const LINES_UNDER_HEADING = 3;
/** A longer remark is a sentence, which mentions many things. */
const MAX_HEADING_WORDS = 8;
const SECTION = /^\[[^[\]]+\]$/;
/** A line that has one is a sentence. */
export const SMALL_WORD = / (?:the|an?|is|are|was|of|or|and|in|on|to|for|it|that) /;

/** `vpnUser` and `DB_HOST` as words in lower case. */
export function spokenWords(text: string): string {
  return text.replace(/(?<=[a-z])(?=[A-Z])|_/g, " ").toLowerCase();
}

/** The lines that open the nearest blocks or the section around a line, and the short remark above it. */
export function headingsOf({ text, offset, line, markers }: LineInFile): string[] {
  const above = text.slice(Math.max(0, offset - MAX_ABOVE), offset).split("\n").slice(0, -1);
  const headings: string[] = [];
  let [depth, parents, isAdjacent] = [line.search(/\S/), 0, true];
  for (const [distance, row] of above.reverse().entries()) {
    const content = row.trim();
    isAdjacent &&= content !== "" && distance < LINES_UNDER_HEADING;
    if (!content) continue;
    if (markers.some((marker) => marker && content.startsWith(marker))) {
      if (isAdjacent && content.split(/\s+/).length <= MAX_HEADING_WORDS) headings.push(content);
    } else if (SECTION.test(content)) return [...headings, content];
    else if (row.search(/\S/) < depth) {
      depth = row.search(/\S/);
      headings.push(content);
      if (++parents === MAX_PARENTS) break;
    }
  }
  return headings;
}

export function baseNameOf({ fileName }: LineInFile): string {
  return fileName.replace(/.*[/\\]/, "");
}
