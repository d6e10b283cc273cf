// The ways in which people draw a heading. Each function looks at one place in a run of comments.
import { type Line, textOf } from "../line.ts";
import type { Habits } from "./habits.ts";
import { asDrawn, isDrawing, isRule, ORNAMENT, strokeOf } from "./strokes.ts";
import { hasSentenceWord, isLicence } from "./wording.ts";

export interface Banner {
  line: Line;
  text: string;
  /** Banners that are drawn alike are of one rank. */
  style: string;
  /** Its level, where the drawing itself says so. */
  level?: number;
  /** The lines that are only its frame. */
  frame?: Line[];
  subtitle?: Line;
}

/** `#### Text ####` */
const FLANKED = new RegExp(String.raw`^\s*(${ORNAMENT}{2,})\s*(.*?)\s*(${ORNAMENT}{2,})$`);
/** `### Text`, `# --- Text` */
const LED = /^\s*(#{3,}|;{3,}|[-=─━═]{3,}>?)\s+(.*)$/;
/** `# Text -----` */
const TRAILED = /^.{1,2}\s+(.*?)\s+([-=─━═]{4,})$/;
/** `# - Text -` */
const DASHED = /^ - ([A-Z](?:[^-]|\b-\b)*) -$/;
/** `## Text` */
const DOUBLED = /^(?:##|"") (\p{L}.*)$/u;
/** `# MARK: - Text` */
const MARK = /^\s*MARK:(?: -)? (.*)$/;
/** `-----END CERTIFICATE-----` */
const ARMOUR = /-{5}(?:BEGIN|END) [A-Z\d ]+-{5}/;
/** `#`, or the two sides of a box */
const BARE = /^[\s#|│║*";!-]*$/;
const SIDES = /^[\s#|│║*";=>─━═-]*\s|\s[\s#|│║*";!=<─━═-]*$/g;
export const PART_OF_DRAWING = /^ {3}|^\s*[+|┌└╭╰╔╚]|[-=] {2,}[-=]/;

export const MAX_BANNER_LINE = 200;
const MAX_HEADING = 80;
/** With little ornament to go by, only so few words are a heading. */
const MAX_QUIET_WORDS = 5;
/** The two rules of a box may differ in length by this share. */
const BOX_TOLERANCE = 0.25;

/** The words of a banner without its ornaments, if they could be a heading. */
export function wordsOf(text: string): string | undefined {
  if (text.length > MAX_BANNER_LINE) return undefined;
  const words = withoutSides(text.replace(/\{\{\{\d?/, ""));
  const sentence = /[.,;]$/.test(words) && hasSentenceWord(words);
  const fits = words.length <= MAX_HEADING && /[\p{L}\d]/u.test(words) && !isDrawing(words);
  return fits && !sentence && !isLicence(words) && !words.includes("://") ? words : undefined;
}

export function withoutSides(text: string): string {
  return text.replace(SIDES, "").trim();
}

function isBare(line?: Line): boolean {
  return line?.kind === "comment" && BARE.test(line.body) && !isRule(line);
}

/** A line of text between the rule at `top` and a like one, with a subtitle or a longer comment below it. */
export function boxed(
  run: readonly Line[],
  top: number,
  rules: ReadonlySet<Line>,
): Banner | undefined {
  let bottom = top + 1;
  while (run[bottom]?.kind === "comment" && !rules.has(run[bottom])) bottom++;
  if (!rules.has(run[bottom])) return;
  const width = run[top].text.length;
  if (Math.abs(run[bottom].text.length - width) > width * BOX_TOLERANCE) return;

  const inside = run.slice(top + 1, bottom);
  const [line, second, third] = inside.filter((row) => !isBare(row));
  const text = line && wordsOf(line.body);
  // The first row of a drawn table stands between two rules too.
  if (!text || /\s[|│]\s/.test(text)) return;
  const standsApart = isBare(inside[inside.indexOf(line) + 1]) && !text.endsWith(":");
  const hasSubtitle = second && !third && isQuiet(text) && second.body.length <= MAX_BANNER_LINE;
  if (second && !standsApart && !hasSubtitle) return;
  const frame = [run[top], ...inside.filter(isBare), run[bottom]];
  const subtitle = hasSubtitle ? second : undefined;
  return { line, text, style: `box ${strokeOf(run[top].body)}`, frame, subtitle };
}

/** A line of text with the rule at `index` drawn under it. */
export function underlined(run: readonly Line[], index: number): Banner | undefined {
  const line: Line | undefined = run[index - 1];
  if (line?.kind !== "comment" || PART_OF_DRAWING.test(run[index].body)) return;
  if (/^(?:comment|example)$/.test(run[index - 2]?.kind) && !isBare(run[index - 2])) return;
  const text = wordsOf(line.body);
  const rule = run[index].body.trim();
  // `# ====` is a divider unless it was cut to the length of the text.
  const fits = run[index].kind === "divider"
    ? rule.length === text?.length && rule.length > 4
    : !/\s/.test(rule) && rule.length >= (text?.length ?? 0) - 2;
  const style = `underline ${strokeOf(rule)}`;
  return text && fits ? { line, text, style, frame: [run[index]] } : undefined;
}

/** Text with ornaments on its own line. */
export function ornamented(
  run: readonly Line[],
  index: number,
  habits: Habits,
): Banner | undefined {
  const line = run[index];
  const [written, style] = ornamentsOf(run, index, habits) ?? [];
  const text = written && wordsOf(written);
  return text && style ? { line, text, style } : undefined;
}

function ornamentsOf(
  run: readonly Line[],
  index: number,
  habits: Habits,
): [string, string] | undefined {
  const line = run[index];
  const drawn = asDrawn(line);
  if (
    ARMOUR.test(drawn) ||
    (isFramedLine(line) && [run[index - 1], run[index + 1]].some(isFramedLine))
  ) return;
  const both = FLANKED.exec(drawn);
  const isEmphasisOrFlag = both && (/^(?:\*\*|__)$/.test(both[3]) || /^--[a-z]/.test(drawn.trim()));
  if (both && !isEmphasisOrFlag && /([-=#*~_+/"';─━═—–])\1/.test(both[1])) {
    return [both[2], `flanked ${strokeOf(both[1] + both[3])}`];
  }
  const marked = DASHED.exec(line.body) ?? MARK.exec(line.body);
  if (marked) return [marked[1], "marked"];
  const trailed = TRAILED.exec(line.marker + line.body);
  if (trailed) return [trailed[1], `trailed ${strokeOf(trailed[2])}`];

  const amongItsKind = [run[index - 1], run[index + 1]].some((neighbour) =>
    neighbour?.kind === "comment" && neighbour.body.startsWith(line.body.slice(0, 2))
  );
  if (amongItsKind || line.marker === "--") return;
  const led = LED.exec(drawn);
  if (led) return [led[2], `led ${led[1]}`];
  const doubled = index === 0 && !habits.doublesMarker && DOUBLED.exec(drawn)?.[1];
  return doubled && isQuiet(doubled) && !doubled.endsWith(":") ? [doubled, "led ##"] : undefined;
}

/** `## Text ##`. Several in a row are one comment in a frame. */
export function isFramedLine(line?: Line): boolean {
  return line?.kind === "comment" &&
    /^\s*## [^#]*[^\s#] +##$/.test(line.text.slice(0, MAX_BANNER_LINE));
}

/** A few words between two bare markers, and nothing more to the run's comment. */
export function padded(run: readonly Line[]): Banner | undefined {
  const [top, line, bottom] = run;
  if (
    !isBare(top) || !isBare(bottom) || line.kind !== "comment" ||
    line.marker + line.body[0] === "---"
  ) return;
  const text = wordsOf(` ${textOf(line)}`);
  const leadsIn = text?.endsWith(":") && run.length > 3 && run[3].kind !== "disabled";
  if (!text || leadsIn || !/^\p{Lu}/u.test(text) || !isQuiet(text)) return;
  return { line, text: text.replace(/:$/, ""), style: "padded", frame: [top, bottom] };
}

function isQuiet(text: string): boolean {
  return text.split(/\s+/).length <= MAX_QUIET_WORDS && !/[.,;!?]$|:\s|=/.test(text);
}
