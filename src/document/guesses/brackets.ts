// The markup takes any `# [text]` for a heading, but people also use brackets in other ways.
import { MAX_STYLED_LINE } from "../../limits.ts";
import type { Syntax } from "../../syntax/syntax.ts";
import type { Line } from "../line.ts";
import { isComment, type Run } from "./runs.ts";

/** `[font]`, `[remote "origin"]` */
const SECTION_NAME = /^\s*\[+(?:[a-z][\w.$/-]*(?: ".*")?|DEFAULT|Unit|Service|Install)\]+$/;
/** `[ -f x ]` */
const SHELL_TEST = /^\s*\[+ (?:!|-[a-z] |[^$]*\$).* \]+$/;
/** `[see the manual]` */
const REMARK = /^(?:see|cf\.|e\.g\.|i\.e\.|default:|defaults to)\s/;
/** `[1, 2]`, `["a", "b"]` */
const LIST = /^(?:-?\d[\d.]*|"[^"]*"|'[^']*')(?:\s*,\s*(?:-?\d[\d.]*|"[^"]*"|'[^']*'))+$|^"[^"]*"$/;
/** `[[ Options ]]` */
const SECOND_PAIR = /^\[ ([^[\]]+) \]$/;

export function markBracketLines(
  lines: readonly Line[],
  runs: readonly Run[],
  syntax: Syntax,
): void {
  if (!runs.some(({ comments }) => comments.some(({ line }) => isBracketed(line)))) return;
  // How far down the next disabled setting is: in this run of comments, in a later one, or past live code.
  let settings: "here" | "later" | "none" = "none";
  for (let index = lines.length - 1; index >= 0; index--) {
    const line = lines[index];
    if (line.kind === "disabled") settings = "here";
    else if (line.kind === "blank") settings = settings === "none" ? "none" : "later";
    else if (!isComment(line) || line.kind === "divider") settings = "none";
    else if (isBracketed(line)) {
      const written = line.text.slice(line.text.indexOf(line.marker) + line.marker.length);
      const isTight = /^\[[^\]]*\]+$/.test(written) ||
        (line.marker === ";" && /^\s*\[\S+\]$/.test(written));
      const isSection = syntax.sections &&
        (SECTION_NAME.test(written) ? settings !== "none" : isTight && settings === "here");
      if (isSection || (line.kind === "heading" && SHELL_TEST.test(written))) {
        Object.assign(line, { kind: "disabled", body: written });
        continue;
      }
      settings = "none";
      if (line.kind === "heading") correctHeading(line, lines[index - 1]);
    }
  }
}

function isBracketed({ marker, kind, body }: Line): boolean {
  return marker !== "" && (kind === "heading" || body.endsWith("]"));
}

function correctHeading(line: Line, above?: Line): void {
  if (
    (above?.kind === "comment" && REMARK.test(line.body)) ||
    LIST.test(line.body.slice(0, MAX_STYLED_LINE))
  ) {
    Object.assign(line, { kind: "comment", body: ` [${line.body}]` });
  } else {
    line.body = line.body.replace(SECOND_PAIR, "$1");
  }
}
