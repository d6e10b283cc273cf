// Which setting, group or file each comment is about.
import { indentOf } from "../../text/indent.ts";
import { hasKeystone, withoutLicence } from "./describe.ts";
import type { Entry } from "./entry.ts";
import {
  type CommentLine,
  commentLineOf,
  isCommentary,
  isStatement,
  loneItemOf,
  type Row,
} from "./row.ts";

type Comment = CommentLine[];

/** The comments about the setting on one line. */
export interface Attached {
  above: Comment;
  /** The rest of the remark that began after its value. */
  wrapped: Comment;
  /** Those below it, or inside it. */
  notes: Comment[];
}

export interface Group {
  line: number;
  /** Nothing, where an indented group ends outside any other. */
  name?: string;
  notes: Comment[];
}

export interface Attachments {
  byLine: Map<number, Attached>;
  groups: Group[];
  /** What stands above the first setting and the first heading. */
  opening: Comment[];
}

type Place = Pick<Entry, "key" | "line" | "isSection">;

/** A comment this long explains the bare setting below it, even across a blank line. */
const LONG_COMMENT = 3;
const MAX_LABEL_WORDS = 3;

/** In a file that uses the `keystone` tag, only what follows that counts. */
export function attachComments(
  rows: readonly Row[],
  places: readonly Place[],
  keystone?: string,
): Attachments {
  const keystoneOnly = rows.some((row) =>
    row.role === "words" && hasKeystone([row.text], keystone)
  );
  const placeAt = new Map(places.map((place) => [place.line, place]));
  const found: Attachments = { byLine: new Map(), groups: [], opening: [] };
  /** The settings that the current row stands under, outermost first, since the last heading. */
  let open: { indent: number; attached: Attached }[] = [];
  /** The headings above the current row. An indented one ends with its block. */
  const headings: Row[] = [];
  let isAtHead = true;

  function attachedAt(line: number): Attached {
    if (!found.byLine.has(line)) found.byLine.set(line, { above: [], wrapped: [], notes: [] });
    return found.byLine.get(line)!;
  }

  function commentOf(block: readonly Row[]): Comment {
    const start = keystoneOnly
      ? block.findIndex(({ text }) => hasKeystone([text], keystone))
      : isAtHead
      ? block.length - withoutLicence(block.map(({ text }) => text)).length
      : 0;
    const own = start < 0 ? [] : block.slice(start);
    return own.some(({ text }) => text.trim()) ? own.map(commentLineOf) : [];
  }

  function note(notes: Comment[], block: readonly Row[]): void {
    const comment = commentOf(block);
    if (comment.length) notes.push(comment);
  }

  function attach(start: number, end: number): void {
    const last = open.at(-1)?.attached;
    const below = rows.at(end);
    if (last && isStatement(rows[start - 1])) {
      const wrapped = take(start, end, (row) => row.continuesRemark === true);
      for (const { text } of wrapped) last.wrapped.push(text);
      start += wrapped.length;
      const trailing = take(start, end, (row) => trailsBehind(row, below));
      // A marker at the margin says nothing of how far in its text belongs.
      const depth = indentOf(trailing.at(0)?.written ?? "") || Infinity;
      const owner = open.findLast(({ indent }) => indent <= depth);
      note((owner?.attached ?? last).notes, trailing);
      start += trailing.length;
    }
    if (start === end) return;
    const block = rows.slice(start, end);
    const described = isStatement(below)
      ? below
      : open.length
      ? explainedBy(block, end)
      : undefined;
    if (described && placeAt.has(described.number)) {
      attachedAt(described.number).above = commentOf(block);
      return;
    }
    const around = isStatement(below) && !/^\s*[\]}]/.test(below!.text)
      ? last
      : open.findLast(({ indent }) => indent < block[0].indent)?.attached;
    if (!around && !isAtHead && open.length && isLabel(block)) return;
    note(around?.notes ?? found.groups.at(-1)?.notes ?? found.opening, block);
  }

  function take(start: number, end: number, belongs: (row: Row) => boolean): Row[] {
    let at = start;
    while (at < end && belongs(rows[at])) at++;
    return rows.slice(start, at);
  }

  /** The setting past the blank lines at `end`, if it has no comment of its own, and `block` is about it. */
  function explainedBy(block: readonly Row[], end: number): Row | undefined {
    while (rows[end]?.role === "gap") end++;
    const name = placeAt.get(rows[end]?.number)?.key.split(".").at(-1);
    if (!name || rows[end].indent !== block[0].indent) return undefined;
    const isAbout = block.length >= LONG_COMMENT ||
      (name.length > 3 && block.some(({ text }) => text.includes(name)));
    return isAbout ? rows[end] : undefined;
  }

  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    if (isCommentary(row)) {
      const start = index;
      while (isCommentary(rows[index + 1])) index++;
      attach(start, index + 1);
    } else if (row.role === "heading") {
      found.groups.push({ line: row.number, name: row.text, notes: [] });
      while (headings.length && headings[headings.length - 1].indent >= row.indent) headings.pop();
      headings.push(row);
      open = open.filter(({ indent }) => indent >= 0 && indent < row.indent);
    } else if (isStatement(row)) {
      isAtHead = false;
      const place = placeAt.get(row.number);
      if (!place) continue;
      // People put a space or two before a banner without meaning anything by it.
      while (headings.at(-1)?.indent! > row.indent + 1 && open.length) {
        headings.pop();
        found.groups.push({ line: row.number - 1, name: headings.at(-1)?.text, notes: [] });
      }
      const indent = place.isSection
        ? -1
        : row.indent + (/^\s*- /.test(row.text) ? "- ".length : 0);
      while (open.length && open[open.length - 1].indent >= indent) open.pop();
      open.push({ indent, attached: attachedAt(row.number) });
    }
  }
  return found;
}

/** Whether a comment that touches the setting above is about that, rather than what is `below`. */
function trailsBehind(row: Row, below?: Row): boolean {
  return !isStatement(below) || row.role === "sample" || row.indent > below!.indent + 1 ||
    (/^\s*- /.test(row.text) && loneItemOf(row.text) !== undefined);
}

/** `# Logging:`, which says nothing once it is taken from its place. */
function isLabel(block: readonly Row[]): boolean {
  return block.length === 1 && block[0].text.trim().split(/\s+/).length <= MAX_LABEL_WORDS;
}
