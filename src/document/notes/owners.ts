// Whose comment it is. Pages, tables and sheets all ask here, and so give one answer.

/**
 * What a line is to the comments around it. A `statement` may be switched off. `rest` continues or
 * closes one, `remark` carries on the comment after one, and a `gap` parts comments from what follows.
 */
export type Part =
  | "statement"
  | "section"
  | "rest"
  | "words"
  | "sample"
  | "remark"
  | "heading"
  | "gap";

/** A file's lines by their index. A reader with a parser of its own knows them better than a page does. */
export interface Layout {
  length: number;
  partAt(index: number): Part;
  /** For a line that is switched off, the indentation that it would have if it were on. */
  indentAt(index: number): number;
  /** A comment's words, or a line of code. */
  textAt(index: number): string;
  nameAt(index: number): string | undefined;
  /** Whether a comment that stands apart explains the setting above it, given the line that follows. */
  explainsAbove?(comment: number, next: number): boolean;
}

/** Neighbouring lines of comment that have one owner. */
export interface Passage {
  start: number;
  end: number;
  /** The statement that it `precedes`, `follows` or stands `inside`, or else the `section` or `file`. */
  place: "precedes" | "remark" | "follows" | "inside" | "section" | "file";
  /** The index of that statement's first line, or of the section's heading. */
  owner: number;
}

/** A comment this long explains the bare setting below it, even across a blank line. */
const LONG_COMMENT = 3;
/** A shorter name may stand in a comment by chance. */
const MIN_NAME = 4;
/** `- a`, which is one more item of the list above. */
const LONE_ITEM = /^\s*- +\S*[^\s,:.],?$/;

export function findOwners(layout: Layout): Passage[] {
  const { partAt, indentAt, textAt } = layout;
  const passages: Passage[] = [];
  /** The statements that the current line stands under, outermost first, since the last heading. */
  let open: { index: number; depth: number }[] = [];
  let heading = -1;

  const isWords = (part: Part) => part === "words" || part === "sample" || part === "remark";
  const isCode = (index: number): boolean => isStatement(index) || partAt(index) === "rest";
  const isStatement = (index: number): boolean =>
    partAt(index) === "statement" || partAt(index) === "section";

  function attach(start: number, end: number): void {
    /** Gives the lines from `start` on to an owner, for as long as they pass `belongs`. */
    function give(
      place: Passage["place"],
      owner: number,
      belongs?: (index: number) => boolean,
    ): void {
      let stop = belongs ? start : end;
      while (stop < end && belongs!(stop)) stop++;
      if (stop > start) passages.push({ start, end: stop, place, owner });
      start = stop;
    }

    const last = open.at(-1)?.index;
    if (last !== undefined && isCode(start - 1)) {
      give("remark", last, (index) => partAt(index) === "remark");
      // A marker at the margin says nothing of how far in its text belongs.
      const depth = start < end && indentAt(start) || Infinity;
      const owner = open.findLast((around) => around.depth <= depth)?.index ?? last;
      give("follows", owner, (index) => !isCode(end) || trailsBehind(index, end));
    }
    if (start === end) return;
    if (isStatement(end)) return give("precedes", end);

    let next = end;
    while (next < layout.length && partAt(next) === "gap") next++;
    if (last !== undefined && layout.explainsAbove?.(start, next)) return give("follows", last);
    if (last !== undefined && explains(start, end, next)) return give("precedes", next);
    const around = partAt(end) === "rest" && !/^\s*[\]}]/.test(textAt(end))
      ? last
      : open.findLast(({ depth }) => depth < indentAt(start))?.index;
    if (around !== undefined) give("inside", around);
    else give(heading < 0 ? "file" : "section", heading);
  }

  /** Whether a comment that touches code on both sides is about the code above. */
  function trailsBehind(index: number, below: number): boolean {
    return partAt(index) === "sample" || indentAt(index) > indentAt(below) + 1 ||
      LONE_ITEM.test(textAt(index));
  }

  /** Whether a comment is about the statement past the blank lines below it. */
  function explains(start: number, end: number, next: number): boolean {
    if (!isStatement(next) || indentAt(next) !== indentAt(start)) return false;
    const name = layout.nameAt(next) ?? "";
    return end - start >= LONG_COMMENT ||
      (name.length >= MIN_NAME && (textAt(start).includes(name) || textAt(end - 1).includes(name)));
  }

  for (let index = 0; index < layout.length; index++) {
    const part = partAt(index);
    if (isWords(part)) {
      const start = index;
      while (isWords(partAt(index + 1))) index++;
      attach(start, index + 1);
    } else if (part === "heading") {
      heading = index;
      open = open.filter(({ depth }) => depth >= 0 && depth < indentAt(index));
    } else if (part === "statement" || part === "section") {
      // The key in `- name: a` stands further in than its dash.
      const dash = textAt(index).trimStart().startsWith("- ") ? "- ".length : 0;
      const depth = part === "section" ? -1 : indentAt(index) + dash;
      while (open.length && open[open.length - 1].depth >= depth) open.pop();
      open.push({ index, depth });
    }
  }
  return passages;
}
