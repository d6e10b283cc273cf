// The outline is judged as a whole, once the lines are decided.
import { groupBy } from "../../collections.ts";
import type { Line } from "../../statements/line.ts";
import type { Heading, Note } from "./note.ts";
import type { Source } from "./source.ts";

const FOLD_EDGE = /((?:\{\{\{|\[\[\[)(?!\d)|^\W*region\b)|(?:\}\}\}|\]\]\])\d?$|^\W*endregion\b/;

type HeadingNote = Note & Heading;

/** How much ornament each rule's headings have, where that is not the usual. */
const WEIGHTS: Record<string, number> = { label: 0, doubled: 1, led: 1, padded: 1, box: 3 };
const USUAL_WEIGHT = 2;

export function headingsOf({ comments }: Source): HeadingNote[] {
  return comments.filter((line) => line.note?.role === "heading" && line.note.at === line)
    .map(({ note }) => note as HeadingNote);
}

export function styleOf({ rule, stroke = "" }: HeadingNote): string {
  return `${rule} ${stroke}`;
}

/** The level of each heading. One style makes sections, and the others subsections. */
export function rankHeadings(source: Source): Map<Note, 2 | 3> {
  const headings = headingsOf(source);
  const firstSetting = Math.min(
    source.firstCode,
    source.comments.find(({ note }) => note?.role === "disabled")?.index ?? Infinity,
  );
  const styles = [...groupBy(headings, styleOf).values()];
  const hasBody = headings.some(({ at }) => at.index > firstSetting);
  // At the head of the file, a style that never returns is a masthead's. Nor does a stray `# [todo]` rank.
  const ranking = styles.filter((style, nth) =>
    (style[0].rule !== "brackets" || source.isMarkedUp()) &&
    !(nth === 0 && hasBody && style.at(-1)!.at.index < firstSetting)
  );
  // It is the first style that returns, unless that is faint and a bolder one returns too.
  const recurring = ranking.filter((style) => style.length > 1);
  const weightOf = ([{ rule }]: HeadingNote[]): number => WEIGHTS[rule] ?? USUAL_WEIGHT;
  const bold = recurring.find((style) => weightOf(style) >= USUAL_WEIGHT);
  const isOutweighed = !bold || ranking[0].length > 1 || weightOf(ranking[0]) <= weightOf(bold);
  const top = isOutweighed ? bold ?? recurring.at(0) ?? ranking.at(0) : ranking[0];
  const first = top ? headings.indexOf(top[0]) : -1;
  const folds = headings.some(({ rank }) => rank === "folded") ? foldDepths(source.lines) : [];

  return new Map(headings.map((heading, nth) => {
    const { rank, at } = heading;
    if (nth === 0 || (!rank && nth < first)) return [heading, 2];
    if (rank === "folded") return [heading, folds[at.index] ? 3 : 2];
    return [heading, rank?.stated ?? (styleOf(heading) === styleOf(headings[first]) ? 2 : 3)];
  }));
}

/** How many folds are open above each line. */
function foldDepths(lines: readonly Line[]): number[] {
  let depth = 0;
  return lines.map(({ kind, text }) => {
    const edge = (kind === "comment" || /["#;-] ?\}{3}$/.test(text)) && FOLD_EDGE.exec(text);
    const above = depth;
    if (edge) depth = Math.max(0, depth + (edge[1] ? 1 : -1));
    return above;
  });
}
