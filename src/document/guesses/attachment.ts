// What a comment is about: the code below it, as usual, the code above it, or neither.
import type { Syntax } from "../../syntax/syntax.ts";
import { isCode, type Line } from "../line.ts";
import type { Run } from "./runs.ts";

export function markAttachment(lines: readonly Line[], runs: readonly Run[], syntax: Syntax): void {
  for (const { comments, start, end, below } of runs) {
    if ((below && below.kind !== "blank") || isCode(comments[comments.length - 1].line)) continue;
    // Only the words after the run's last setting or heading are left with nothing below them.
    const first = start + 1 + comments.findLastIndex(({ line }) => isCode(line) || isOutline(line));
    if (first === end) continue;
    const previous = nearest(lines, first - 1, -1);
    const followsSetting = previous !== undefined &&
      (isSetting(previous) || previous.about === "above");
    const explains = below && previous === lines[first - 1] && isSetting(previous) ||
      followsSetting &&
        syntax.explainsAbove?.(lines[first].text, nearest(lines, end, 1)?.text ?? "");
    for (let at = first; at < end; at++) lines[at].about = explains ? "above" : "nothing";
  }
}

function isSetting(line?: Line): boolean {
  return line !== undefined && isCode(line) && line.kind !== "aside";
}

function isOutline({ kind }: Line): boolean {
  return kind === "heading" || kind === "title" || kind === "divider";
}

/** The first line from `index` on that is not blank. */
function nearest(lines: readonly Line[], index: number, step: 1 | -1): Line | undefined {
  while (lines[index]?.kind === "blank") index += step;
  return lines[index];
}
