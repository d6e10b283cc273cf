import type { Line } from "../../document/line.ts";
import type { CommentIndex } from "../comments/comment_index.ts";
import { disabledEntries, type Entry, lastAbove } from "../comments/commented_entries.ts";

const HEADER = /^\s*\[[^=]*\]\s*(?:[#;].*)?$/;

/**
 * The disabled entries of a file with `[section]` lines. Each is in the last section above it; a
 * section that is itself disabled lasts until the next live line.
 */
export function disabledInSections(
  comments: CommentIndex,
  parse: (text: string) => Entry[],
): Entry[] {
  const headers: { line: number; header: string }[] = [];
  let live = "";
  for (const line of comments.lines) {
    if (line.kind === "code" && HEADER.test(line.text)) live = line.text;
    if (line.kind === "code") headers.push({ line: line.number, header: live });
    else if (line.kind === "disabled" && HEADER.test(line.body)) {
      headers.push({ line: line.number, header: line.body });
    }
  }
  const headerAbove = lastAbove(headers);
  return disabledEntries(comments, (text: string, first: Line) => {
    const header = HEADER.test(text.split("\n", 1)[0])
      ? ""
      : headerAbove(first.number)?.header ?? "";
    return parse(`${header}\n${text}`).map((entry) => ({ ...entry, line: entry.line - 1 }));
  });
}
