import type { Line } from "../line.ts";
import type { Run } from "./runs.ts";

/** `[todo]` and `[WIP]` are what anyone may write. */
const TAG = /^(?:todo|fixme|note|wip|hack|bug|optional|deprecated|unused|disabled|x)$/i;

/** Whether the author wrote for this tool. One bracketed word among drawn banners does not show that. */
export function isWrittenInMarkup(lines: readonly Line[], runs: readonly Run[]): boolean {
  const headings: string[] = [];
  for (const { kind, body } of lines) {
    if (kind === "open" || kind === "title") return true;
    if (kind === "heading" && !TAG.test(body)) headings.push(body);
  }
  if (headings.length !== 1) return headings.length > 0;
  const boxes = runs.filter(({ comments }) =>
    comments.length > 2 && comments[0].line.kind === "divider" &&
    comments[2].line.kind === "divider"
  );
  return boxes.length < (/^[a-z]/.test(headings[0]) ? 1 : 2);
}
