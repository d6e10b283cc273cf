// A remark that begins after a setting, and goes on below it.
import { MAX_STYLED_LINE } from "../../limits.ts";
import { indentOf } from "../../text/indent.ts";
import type { Line } from "../line.ts";
import type { Run } from "./runs.ts";

/** Tabs put a remark's lines out of true, but never this far back towards its setting. */
const FAR_IN = 8;

/** Such lines are about the setting above, live or not, and are never settings themselves. */
export function markWrappedRemarks({ comments, above }: Run): void {
  let setting = above;
  for (const { line } of comments) {
    if (setting && linesUp(line, setting)) {
      Object.assign(line, { about: "above", continuesRemark: true });
    } else {
      setting = line;
    }
  }
}

function linesUp({ text, marker }: Line, setting: Line): boolean {
  if (!marker || text[0] === marker[0] || setting.text.length > MAX_STYLED_LINE) return false;
  const start = setting.text.search(/[\w"']/);
  const remark = setting.text.indexOf(marker, start);
  if (start < 0 || remark < 0 || !/[ \t]/.test(setting.text[remark - 1])) return false;
  return remark === text.indexOf(marker) || indentOf(text) > indentOf(setting.text) + FAR_IN;
}
