// A switched-off item of a list has no shape of its own: `# firefox` is known by its neighbours.
import { indentOf } from "../../text/indent.ts";
import type { Line } from "../line.ts";
import { isUndecided, type Run } from "./runs.ts";
import { couldBeCode, withoutQuotes } from "./wording.ts";

/** How many lines away a live neighbour may be, past blank lines and comments. */
const REACH = 12;
const MAX_ITEM_LENGTH = 200;
/** `firefox`, `- git`, `--hidden`, `"a",` */
const ITEM = /^(?:- +)?[^\sA-Z]\S*(?<![:.])$/;
/** Words that stand alone on a line without being items. */
const KEYWORD = /^(?:fi|done|else|then|do|esac|end\w*|in|let|return|break|continue)$/;

export function markSiblings(
  { comments, start, end, above, below }: Run,
  lines: readonly Line[],
): void {
  let neighbours: string[] | undefined;
  comments.forEach((comment, index) => {
    const { line, text, bare } = comment;
    if (!isUndecided(comment) || !ITEM.test(bare) || text.length > MAX_ITEM_LENGTH) return;
    // After a sentence, `- fast` is a bullet of prose.
    const lead = index ? comments[index - 1] : undefined;
    if (lead?.text && lead.line.kind !== "disabled" && bare[0] === "-") return;
    // A word at the head of a group is its label.
    const headsGroup = !lead && above?.kind !== "code" && below?.kind === "code";
    if (!couldBeCode(text) || (headsGroup && /^[a-z]+$/.test(text) && !comment.isTight)) return;

    neighbours ??= [liveLine(lines, start - 1, -1), liveLine(lines, end, 1)];
    const isInList = bare[0] === "-" || indentOf(line.text) > 0 || !/^[a-z]+$/.test(bare);
    const opensList = bare.startsWith("- ") && above?.kind === "code" && above.text.endsWith(":");
    if (opensList || (isInList && neighbours.includes(skeletonOf(bare)))) line.kind = "disabled";
  });
}

/** The skeleton of the nearest live line from `index` on, if that is an item. */
function liveLine(lines: readonly Line[], index: number, step: 1 | -1): string {
  for (let at = index; lines[at] && Math.abs(at - index) < REACH; at += step) {
    if (lines[at].kind !== "code") continue;
    const bare = withoutQuotes(lines[at].text.trim().slice(0, MAX_ITEM_LENGTH));
    return bare.startsWith("- ") || (ITEM.test(bare) && !KEYWORD.test(bare))
      ? skeletonOf(bare)
      : "";
  }
  return "";
}

/** An item with only its punctuation left. */
function skeletonOf(bare: string): string {
  return bare.startsWith("- ") ? "- w" : bare.replace(/[\w.][\w./+-]*/g, "w").replace(/=.*|,$/, "");
}
