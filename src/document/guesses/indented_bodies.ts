import { isCode, type Line } from "../line.ts";

const INDENTED_OR_CLOSING = /^(?:[ \t]|[\])}]|<\/|(?:fi|done|esac|else|elif|end\w*)\b)/;

/** Keeps the blank lines inside a function or section in its code block, so that it is not cut. */
export function joinIndentedBodies(lines: readonly Line[]): void {
  for (let first = 1; first < lines.length; first++) {
    if (lines[first].kind !== "blank" || !isCode(lines[first - 1])) continue;
    let next = first;
    while (next < lines.length && lines[next].kind === "blank") next++;
    if (next < lines.length && isCode(lines[next]) && INDENTED_OR_CLOSING.test(lines[next].text)) {
      for (let index = first; index < next; index++) lines[index].kind = "code";
    }
    first = next;
  }
}
