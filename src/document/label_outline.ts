// A file's parts as its owner's labels give them: a word or two above a group of lines.
import { isCode } from "../statements/line.ts";
import type { Comment } from "./notes/note.ts";
import type { Source } from "./notes/source.ts";
import { countWords, hasLinkingWord, isLabel } from "./notes/wording.ts";
import type { CodeSection } from "./runs.ts";

/** A label of fewer lines is a remark on one setting. */
const FEWEST_LINES = 2;
const LONG_BLOCK = 20;
const MAX_WORDS = 5;
/** `TODO: more`, `a = b`, `ls -l`, an address, a sentence */
const NO_NAME = /^[^\p{L}\d]|^(?:TODO|FIXME|NOTE)|: |:\/| --?\w|[=`]|[.,?!。]$/u;

export interface Label extends CodeSection {
  /** It is a name and heads several lines, and so would do for an entry even among others of code. */
  isClear: boolean;
}

/** Each label at `indent`, with the lines down to the next comment that stands apart as it does. */
export function labelledGroups({ comments, lines, statements }: Source, indent: number): Label[] {
  const heads = comments.filter(({ above, run, note, line }) =>
    !above && run.above?.kind !== "code" && line.indent <= indent && note?.role !== "disabled"
  );
  return heads.flatMap((head, nth) => {
    const end = heads.at(nth + 1)?.index ?? lines.length;
    const code: number[] = [];
    for (let at = head.index; at < end; at++) {
      // A label inside a section does not reach into the next.
      const statement = statements.at[at];
      if (
        code.length && statement?.isSection && statement.first === at && statements.at[head.index]
      ) break;
      // Nor, past a blank line, into a long block, which has a name of its own.
      const isLong = statement?.first === at && statement.last - at > LONG_BLOCK;
      if (code.length && isLong && lines[at - 1].kind === "blank" && !/^[A-Z]/.test(head.text)) {
        break;
      }
      if (isCode(lines[at])) code.push(lines[at].number);
    }
    if (!isShort(head) || code.length < FEWEST_LINES) return [];
    const name = head.text.replace(/:$/, "");
    const isClear = code.length > FEWEST_LINES && isLabel(name) &&
      !hasLinkingWord(` ${name.replace(" and ", " ")}`);
    return { name, first: head.line.number, last: code.at(-1)!, isClear };
  });
}

function isShort({ note, text }: Comment): boolean {
  const isOwnLine = note?.role === "prose" && !note.parts[0]?.includes("\n");
  return isOwnLine && countWords(text) <= MAX_WORDS && !NO_NAME.test(text);
}
