// A file's parts as its owner's labels give them: a word or two above a group of lines.
import type { Comment } from "./notes/note.ts";
import type { Source } from "./notes/source.ts";
import { hasLinkingWord, isLabel } from "./notes/wording.ts";
import type { CodeSection } from "./runs.ts";

/** A label of fewer lines is a remark on one setting. */
const FEWEST_LINES = 3;

/** Each label at `indent`, with the lines down to the next comment that stands apart as it does. */
export function labelledGroups({ comments, lines }: Source, indent: number): CodeSection[] {
  const heads = comments.filter(({ above, run, note, line }) =>
    !above && run.above?.kind !== "code" && line.indent <= indent && note?.role !== "disabled"
  );
  return heads.flatMap((head, nth) => {
    const end = heads.at(nth + 1)?.index ?? lines.length;
    const code = lines.slice(head.index, end).filter(({ kind }) =>
      kind !== "blank" && kind !== "comment"
    );
    return isName(head) && code.length >= FEWEST_LINES
      ? { name: head.text.replace(/:$/, ""), first: head.line.number, last: code.at(-1)!.number }
      : [];
  });
}

function isName({ note, text }: Comment): boolean {
  const isOwnLine = note?.role === "prose" && !note.parts[0]?.includes("\n");
  return isOwnLine && isLabel(text) && !hasLinkingWord(` ${text.replace(" and ", " ")}`);
}
