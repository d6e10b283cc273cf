// Cheap tests that many rules share. A rule that names one is asked only about the comments that pass.
import type { Comment } from "./note.ts";
import type { Source } from "./source.ts";

export type Gate = (comments: readonly Comment[], source: Source) => readonly Comment[];

/** `# ---`, `#> note`, `#a=1`, or a bare marker. */
export const beginsWithSign: Gate = (comments) =>
  comments.filter(({ line: { body } }) => !(body[0] === " " && isLatinLetter(body[1])));

export const hasNeighbour: Gate = (comments) =>
  comments.filter(({ above, below }) => above || below);

export const isAtHead: Gate = (_, { head }) => head;

export const inBlockComment: Gate = (comments) => comments.filter(({ line }) => line.block);

export const inUnknownLanguage: Gate = (comments, { syntax }) => syntax.unknown ? comments : [];

export const inFileWithMarks: Gate = (comments, { options }) =>
  options.shownAs?.size ? comments : [];

function isLatinLetter(character = ""): boolean {
  return (character >= "a" && character <= "z") || (character >= "A" && character <= "Z");
}
