import { titleCandidate } from "../find_title.ts";
import { type Line, textOf } from "../line.ts";
import { isDrawing } from "./shapes.ts";
import { hasSentenceWord, isLicence } from "./wording.ts";

interface Banner {
  line: Line;
  text: string;
  /** Banners that are drawn alike are of one rank. */
  style: string;
  /** Its level, where the drawing itself says so. */
  level?: number;
}

const ORNAMENT = String.raw`[-=#*~_+/\\"';!─━═—–<>|┌┐└┘╭╮╰╯╔╗╚╝]`;
const RULE = new RegExp(String.raw`^\s*(?:${ORNAMENT} ?){3,}$`);
const FLANKED = new RegExp(String.raw`^\s*(${ORNAMENT}{2,})\s*(.*?)\s*(${ORNAMENT}{2,})$`);
const LED = /^\s*(#{3,}|;{3,}|[-=─━═]{3,}>?)\s+(.*)$/;
const TRAILED = /^.{1,2}\s+(.*?)\s+([-=─━═]{4,})$/;
const FOLD = /^\s*(?:\{\{\{(\d?)\s*(.*)|(.*?)\s*\{\{\{(\d?))$/;
const FOLD_END = /^\s*\}\}\}\d?$/;
const DASHED = /^ - ([A-Z][^-]*) -$/;
const PART_OF_DRAWING = /^ {3}|^\s*[+|┌└╭╰╔╚]|[-=] {2,}[-=]/;
// The `//` of a URL and the `--` of a flag stand in mid-line, where no banner has its ornaments.
const PLAIN_AT_BOTH_ENDS = /^ ?[A-Za-z][^{]*[\w.,:`)](?<!_)$/;
const HAS_ORNAMENT = /[-=#*~_+/\\"';!─━═—–<>{}]{2}|[-=*~] [-=*~] | -$/;

/** Makes headings of banners and dividers of the other rules. In a marked-up file, `#===` stays. */
export function markBanners(lines: readonly Line[], markedUp: boolean): void {
  const isRule = (line?: Line): boolean =>
    line?.kind === "divider"
      ? !markedUp && line.body.length > 2
      : line?.kind === "comment" && drawsRule(line);
  const title = titleCandidate(lines);
  const banners: Banner[] = [];
  let folds = 0;

  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    if (line.kind === "heading" && line !== banners[banners.length - 1]?.line) {
      banners.push({ line, text: line.body, style: "markup", level: 2 });
    }
    if (line.kind !== "comment" && line.kind !== "divider") continue;
    if (line.marker.length === 1 && PLAIN_AT_BOTH_ENDS.test(line.body)) continue;
    if (!HAS_ORNAMENT.test(line.marker + line.body.slice(0, 200))) continue;

    if (isRule(line)) {
      const banner = boxed(lines, index, isRule) ??
        (index - 1 === title ? undefined : underlined(lines, index));
      if (banner) banners.push(banner);
      if (banner) [line.kind, banner.line.kind] = ["break", "heading"];
      else if (!PART_OF_DRAWING.test(line.body)) line.kind = "divider";
    } else if (line.kind === "divider" || line.body.length > 200) {
      continue;
    } else if (FOLD_END.test(line.body)) {
      folds = Math.max(0, folds - 1);
      line.kind = "break";
    } else {
      const fold = FOLD.exec(line.body);
      const banner = fold ? folded(line, fold, folds) : flanked(lines, index, index === title);
      if (fold && !(fold[1] || fold[4])) folds++;
      if (banner) banners.push(banner);
      if (banner) line.kind = "heading";
      else if (fold && !(fold[2] || fold[3])) line.kind = "break";
    }
  }
  rank(banners, lines.find((line) => line.kind === "code" || line.kind === "disabled")?.number);
}

function drawsRule(line: Line): boolean {
  // A short row of mixed strokes is more likely part of a drawing.
  const drawn = line.body[0] === line.marker[0] ? line.marker + line.body : line.body;
  return drawn.length <= 500 && RULE.test(drawn) && /([^\s|/\\_<>])(?: ?\1){2}|_{12}/.test(drawn);
}

/** The words of a banner without its ornaments, if they could be a heading. */
function wordsOf(text: string): string | undefined {
  const words = text.replace(/\{\{\{\d?/, "")
    .replace(/^[\s#|│║*"=>─━═-]*\s|\s[\s#|│║*";!=<─━═-]*$/g, "").trim();
  const sentence = /[.,;]$/.test(words) && hasSentenceWord(words);
  const fits = words.length <= 80 && /[\p{L}\d]/u.test(words) && !isDrawing(words);
  return fits && !sentence && !isLicence(words) ? words : undefined;
}

function isBare(line?: Line): boolean {
  return line?.kind === "comment" && /^[\s#|│║*";!-]*$/.test(line.body) && !drawsRule(line);
}

/** A line of text between the rule at `top` and a like one, or heading a longer boxed comment. */
function boxed(
  lines: readonly Line[],
  top: number,
  isRule: (line?: Line) => boolean,
): Banner | undefined {
  let first = top + 1;
  while (isBare(lines[first])) first++;
  const line: Line | undefined = lines[first];
  if (line?.kind !== "comment" || isRule(line) || line.body.length > 200) return;
  const text = wordsOf(line.body);
  // The first row of a drawn table stands between two rules too.
  if (!text || /\s[|│]\s/.test(text)) return;
  let bottom = first + 1;
  while (isBare(lines[bottom])) bottom++;
  const padded = bottom > first + 1;
  const alone = isRule(lines[bottom]);
  while (lines[bottom]?.kind === "comment" && !isRule(lines[bottom])) bottom++;
  if (!isRule(lines[bottom]) || !(alone || (padded && !text.endsWith(":")))) return;
  if (Math.abs(lines[bottom].text.length - lines[top].text.length) > lines[top].text.length / 4) {
    return;
  }

  for (let index = top + 1; index <= bottom; index++) {
    if (index === bottom || isBare(lines[index])) lines[index].kind = "break";
  }
  return { line, text, style: `box ${strokeOf(lines[top].body)}` };
}

/** A line of text with the rule at `index` drawn under it. */
function underlined(lines: readonly Line[], index: number): Banner | undefined {
  const line: Line | undefined = lines[index - 1];
  if (line?.kind !== "comment" || line.body.length > 200) return;
  if (lines[index - 2]?.kind === "comment" && !isBare(lines[index - 2])) return;
  if (PART_OF_DRAWING.test(lines[index].body)) return;
  const text = wordsOf(line.body);
  const rule = lines[index].body.trim();
  // `# ====` is a divider unless it was cut to the length of the text.
  const fits = lines[index].kind === "divider"
    ? rule.length === text?.length && rule.length > 4
    : !/\s/.test(rule) && rule.length >= (text?.length ?? 0) - 2;
  return text && fits ? { line, text, style: `underline ${strokeOf(rule)}` } : undefined;
}

/** Text with ornaments on its own line: `#### Text ####`, `# --- Text`, `# Text -----`. */
function flanked(lines: readonly Line[], index: number, isFirst: boolean): Banner | undefined {
  const line = lines[index];
  const drawn = line.body[0] === line.marker[0] ? line.marker + line.body : line.body;
  const both = FLANKED.exec(drawn);
  const isBanner = both && /([-=#*~_+/"';─━═—–])\1/.test(both[1]) &&
    !/^(?:\*\*|__)$/.test(both[3]) &&
    !/^--[a-z]/.test(drawn.trim());
  let [text, style] = isBanner ? [both[2], `flanked ${strokeOf(both[1] + both[3])}`] : [];

  if (!text && !isFirst) {
    const led = LED.exec(drawn);
    const trailed = TRAILED.exec(line.marker + line.body);
    const amongItsKind = [lines[index - 1], lines[index + 1]].some((neighbour) =>
      neighbour?.kind === "comment" && neighbour.body.startsWith(line.body.slice(0, 2))
    );
    const dashed = DASHED.exec(line.body);
    if (dashed) [text, style] = [dashed[1], "dashed"];
    else if (trailed) [text, style] = [trailed[1], `trailed ${strokeOf(trailed[2])}`];
    else if (led && !amongItsKind && line.marker !== "--") {
      [text, style] = [led[2], `led ${led[1]}`];
    }
  }
  text &&= wordsOf(text);
  return text && style ? { line, text, style } : undefined;
}

function folded(line: Line, fold: RegExpExecArray, depth: number): Banner | undefined {
  const text = wordsOf(` ${textOf({ ...line, body: fold[2] ?? fold[3] })}`);
  const stated = Number(fold[1] || fold[4]);
  return text ? { line, text, style: "fold", level: (stated || depth + 1) > 1 ? 3 : 2 } : undefined;
}

/** The character that a rule is mostly drawn with. */
function strokeOf(rule: string): string {
  const strokes = rule.replaceAll(" ", "");
  return strokes[strokes.length >> 1];
}

/** The first style of banner makes sections, and the others subsections. */
function rank(banners: readonly Banner[], firstCodeLine = Infinity): void {
  // A box at the head of the file, in a style that never returns, is a masthead and sets no rank.
  const inBody = new Set(banners.filter((b) => b.line.number > firstCodeLine).map((b) => b.style));
  const isMasthead = ({ style }: Banner): boolean =>
    style.startsWith("box") && !inBody.has(style) && inBody.size > 0;
  let top: string | undefined;
  for (const banner of banners) {
    if (!isMasthead(banner)) top ??= banner.style;
    const level = banner.level ?? (top === undefined || banner.style === top ? 2 : 3);
    Object.assign(banner.line, { level: banner === banners[0] ? 2 : level, body: banner.text });
  }
}
