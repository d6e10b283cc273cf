// Headings and dividers for the whole file: which banners there are, and how they rank.
import { type Line, textOf } from "../line.ts";
import {
  type Banner,
  boxed,
  MAX_BANNER_LINE,
  ornamented,
  padded,
  PART_OF_DRAWING,
  underlined,
  withoutSides,
  wordsOf,
} from "./banners.ts";
import type { Habits } from "./habits.ts";
import type { Comment, Run } from "./runs.ts";
import { isRule } from "./strokes.ts";

/** `{{{ Text`, `Text {{{2`, `#region Text` */
const FOLD = /^\s*(?:\{\{\{(\d?)\s*(.*)|(.*?)\s*\{\{\{(\d?))$/;
const REGION = /^(?:\s*#)?region\b()\s*(.*)$/;
const FOLD_END = /^\s*\}\}\}\d?$|^(?:\s*#)?endregion\b/;
/** A fold may also open or end after code, or in a comment that stays with its code. */
const FOLD_AFTER_CODE = /(?:["#;]|--|\/\/)[^{}]*(\{\{\{|\}\}\})$/;
/** The `//` of a URL and the `--` of a flag stand in mid-line, where no banner has its ornaments. */
const PLAIN_AT_BOTH_ENDS = /^ (?!MARK:|(?:end)?region\b)[A-Za-z][^{]*[\w.,:`)](?<!_)$/;
/** Most comments have none of these, and need no closer look. */
const MAY_BE_DRAWN = /[-=#*~_+/\\"';!─━═—–<>{}]{2}|[-=*~] [-=*~] | -$|region|MARK:/;

/** A stray `# [todo]` in a file that has banners of its own, among which it sets no rank. */
const TAG_STYLE = "tag";

const QUIET_STYLES = ["led ##", "padded"];

/**
 * Makes headings of banners, and dividers of the other rules. Gives the style of each heading. In a file
 * that is `markedUp`, `#===` is a divider and never the rule of a box, and there are no quiet banners.
 */
export function markHeadings(
  lines: readonly Line[],
  runs: readonly Run[],
  habits: Habits,
  markedUp: boolean,
): Map<Line, string> {
  const banners: Banner[] = [];
  let folds = 0;
  let done = 0;

  function take(banner: Banner): void {
    banners.push(banner);
    banner.line.kind = "heading";
    if (QUIET_STYLES.includes(banner.style)) banner.line.isQuiet = true;
    for (const line of banner.frame ?? []) line.kind = "break";
    if (banner.subtitle) banner.subtitle.body = ` ${withoutSides(banner.subtitle.body)}`;
  }

  function takeFold(line: Line, [, before, textAfter, textBefore, after]: string[]): void {
    const text = wordsOf(` ${textOf({ ...line, body: textAfter ?? textBefore })}`);
    const stated = Number(before || after);
    if (text) take({ line, text, style: "fold", level: (stated || folds + 1) > 1 ? 3 : 2 });
    else if (!(textAfter || textBefore)) line.kind = "break";
    if (!stated) folds++;
  }

  function countFold({ text }: Line): void {
    const edge = (text.endsWith("}}}") || text.endsWith("{{{")) &&
      FOLD_AFTER_CODE.exec(text.slice(-100));
    if (edge) folds = Math.max(0, folds + (edge[1] === "{{{" ? 1 : -1));
  }

  for (const { comments, start, end } of runs) {
    for (; folds && done < start; done++) countFold(lines[done]);
    done = end;
    if (!comments.some(mayBePartOfBanner)) {
      if (folds) { for (const { line } of comments) countFold(line); }
      continue;
    }
    const run = comments.map(({ line }) => line);
    const rules = new Set(
      run.filter((line) =>
        line.kind === "divider"
          ? !markedUp && line.body.length > 2
          : line.kind === "comment" && isRule(line)
      ),
    );
    const quiet = !markedUp && run.length > 2 && padded(run);
    if (quiet) take(quiet);

    run.forEach((line, index) => {
      if (line.kind === "heading") {
        if (line !== banners.at(-1)?.line) {
          take({ line, text: line.body, style: markedUp ? "markup" : TAG_STYLE, level: 2 });
        }
      } else if (rules.has(line)) {
        if (line.kind === "break") return;
        const banner = boxed(run, index, rules) ?? underlined(run, index);
        if (banner) take(banner);
        else if (!PART_OF_DRAWING.test(line.body)) line.kind = "divider";
      } else if (line.kind !== "comment") {
        countFold(line);
      } else if (mayBePartOfBanner(comments[index]) && line.body.length <= MAX_BANNER_LINE) {
        const fold = FOLD.exec(line.body) ?? REGION.exec(line.body);
        const banner = !fold && ornamented(run, index, habits);
        if (FOLD_END.test(line.body)) {
          folds = Math.max(0, folds - 1);
          // An end that repeats the name has words, which stay.
          line.kind = /region\s+\S/.test(line.body) ? "aside" : "break";
        } else if (fold) takeFold(line, fold);
        else if (banner && !(markedUp && QUIET_STYLES.includes(banner.style))) take(banner);
      }
    });
  }
  rank(banners, lines.find(({ kind }) => kind === "code" || kind === "disabled")?.number);
  return new Map(banners.map(({ line, style }) => [line, style]));
}

function mayBePartOfBanner(
  { line: { kind, marker, body }, text }: Comment,
  index?: number,
): boolean {
  if (kind === "heading" || kind === "divider" || (!text && index === 0)) return true;
  return kind === "comment" && !(marker.length === 1 && PLAIN_AT_BOTH_ENDS.test(body)) &&
    MAY_BE_DRAWN.test(marker + body.slice(0, MAX_BANNER_LINE));
}

/** The first style of banner makes sections, and the others subsections. */
function rank(banners: readonly Banner[], firstCodeLine = Infinity): void {
  // At the head of the file, a style that never returns is a masthead's, and sets no rank.
  const inBody = new Set(banners.filter((b) => b.line.number > firstCodeLine).map((b) => b.style));
  const isMasthead = ({ style }: Banner, index: number): boolean =>
    (index === 0 || style.startsWith("box")) && !inBody.has(style) && inBody.size > 0 &&
    banners[index].line.number < firstCodeLine;
  let top: string | undefined;
  banners.forEach((banner, index) => {
    if (!isMasthead(banner, index) && banner.style !== TAG_STYLE) top ??= banner.style;
    const level = banner.level ?? (top === undefined || banner.style === top ? 2 : 3);
    Object.assign(banner.line, { level: index === 0 ? 2 : level, body: banner.text });
  });
}

/** A divider beside another, or beside a heading, parts nothing more. */
export function dropNeedlessDividers(lines: readonly Line[]): void {
  let previous: Line | undefined;
  for (const line of lines) {
    const { kind } = line;
    if (kind === "blank" || kind === "break") continue;
    if (kind === "heading" && previous?.kind === "divider") previous.kind = "break";
    const isParted = previous?.kind === "divider" || previous?.kind === "heading" ||
      previous?.kind === "title";
    if (kind === "divider" && isParted) line.kind = "break";
    else previous = line;
  }
}
