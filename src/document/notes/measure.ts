import { MAX_STYLED_LINE } from "../../limits.ts";
import { type Line, textOf } from "../../statements/line.ts";
import type { Syntax } from "../../syntax/syntax.ts";
import { indentOf } from "../../text/indent.ts";
import type { Comment } from "./note.ts";
import { isLabel, withoutQuotes } from "./wording.ts";

/** A longer line is data or prose, and no pattern is tried on it. */
const MAX_MEASURED = 5 * MAX_STYLED_LINE;
/** The right-hand side of `## Text ##`. */
const SIDE = /(?<=\S)\s+(#+|;+|\/\/+|--+|"+|!+)$/;

type Mutable<T> = { -readonly [Field in keyof T]: T[Field] };

/** Every line of comment, with what the rules ask of it worked out once. */
export function measureComments(
  lines: readonly Line[],
  { setting }: Syntax,
  strict = false,
): Comment[] {
  const all: Comment[] = [];
  for (let index = 0; index < lines.length; index++) {
    if (lines[index].kind !== "comment") continue;
    let end = index + 1;
    while (end < lines.length && lines[end].kind === "comment") end++;
    // An array that is pushed to keeps room for 16 more, and most runs have one line.
    const comments = new Array<Comment>(end - index);
    const run = { comments, above: index ? lines[index - 1] : undefined, below: lines.at(end) };
    // In btop's `#* Text`, the star is more marker, and no bullet.
    const isStarred = lines.slice(index, end).every(({ body }) => /^[*?!] /.test(body));
    for (let above, nth = 0; index < end; index++) {
      const line = lines[index];
      const written = strict ? textOf(line) : withoutSide(lines, index).slice(+isStarred);
      const text = written.trim();
      const bare = text.length <= MAX_MEASURED ? withoutQuotes(text) : "";
      const pad = indentOf(written);
      const comment: Mutable<Comment> = {
        line,
        index,
        run,
        above,
        below: undefined,
        written,
        text,
        bare,
        pad,
        isTight: pad === 0 && line.marker !== "" && text !== "",
        hasShape: bare !== "" && setting !== undefined &&
          (setting.test(text) || (bare !== text && setting.test(bare))),
        note: undefined,
      };
      if (above) above.below = comment;
      comments[nth++] = above = comment;
      all.push(comment);
    }
  }
  return all;
}

/** A marker at the end of a line is a frame if it is doubled at both ends, follows an ornament or a label, or is level with a neighbour's. */
function withoutSide(lines: readonly Line[], index: number): string {
  const { marker, text, body } = lines[index];
  const written = textOf(lines[index]);
  const side = marker && text.endsWith(marker) && text.length <= MAX_STYLED_LINE &&
    SIDE.exec(written);
  if (!side) return written;
  const isFramed = body[0] === marker[0] ||
    /[*/=-]/.test(written[side.index - 1]) || isLabel(written.slice(0, side.index).trim()) ||
    [lines[index - 1], lines[index + 1]].some((line) =>
      line?.text.length === text.length && line.text.endsWith(marker)
    );
  return isFramed ? written.slice(0, side.index) : written;
}
