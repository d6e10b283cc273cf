import type { Line } from "../../document/line.ts";
import type { CommentIndex } from "../comments/comment_index.ts";
import { disabledEntries, type Entry } from "../comments/commented_entries.ts";

/** A header is parsed again with each run of disabled lines under it. */
const MAX_HEADER_LENGTH = 1000;
const HEADER = /^\s*\[[^=]*\]\s*(?:[#;].*)?$/;

/**
 * The disabled entries of a file with `[section]` lines. Each is in the last section above it; a
 * section that is itself disabled lasts until the next live line.
 */
export function disabledInSections(
  comments: CommentIndex,
  parse: (text: string) => Entry[],
): Entry[] {
  const headers = new Map<Line, string>();
  let [live, current] = ["", ""];
  // The disabled lines since the last blank line or header. With a live key right below, they go with it.
  let recent: Line[] | undefined = [];
  for (const line of comments.lines) {
    if (line.kind === "code") {
      if (HEADER.test(line.text)) live = line.text;
      else for (const above of recent ?? []) headers.set(above, live);
      [current, recent] = [live, []];
    } else if (line.kind === "blank") {
      recent = [];
    } else if (line.kind === "disabled") {
      if (HEADER.test(line.body)) [current, recent] = [line.body, undefined];
      headers.set(line, HEADER.test(line.body) ? "" : current);
      recent?.push(line);
    }
  }
  return disabledEntries(
    comments,
    (text, first) => {
      const header = headers.get(first) ?? "";
      if (header.length > MAX_HEADER_LENGTH) return [];
      return parse(`${header}\n${text}`).map((entry) => ({ ...entry, line: entry.line - 1 }));
    },
  );
}
