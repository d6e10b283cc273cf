// The parts of a run whose layout matters. They are found first, since a line in the middle of one is
// neither a banner nor a disabled setting.
import { textOf } from "../line.ts";
import { BULLET, TERM } from "../list_leads.ts";
import type { Comment, Run } from "./runs.ts";
import { isDrawing, isRule } from "./strokes.ts";
import { countSentenceWords, hasSentenceWord } from "./wording.ts";

const BEGINS_WITH_WORD = /^(?:- )?[A-Za-z]+ [A-Za-z\d`]/;
const FENCE = /^```[\w+-]*$/;
/** "Usage:", "For example:" */
const ANNOUNCES_SAMPLE =
  /\b(?:usage|examples?|e\.g\.?|synopsis|syntax|format|like this|like so|such as|for instance|output|run|try)\b[^.:]{0,30}:$|^(?:usage|examples?)$/i;
/** `| a | b |`, `+--+`, `└──┘` */
const FRAMED = /^(?:[|│║┃].*[|│║┃]|[+┌└├╭╰╔╚╠┏┗][-=─━═].*|.*[|│]\s*[-<=>─]{2,}.*)$/;
/** A second box, a column or an arrow. */
const INNER_STROKES = /\S\s*[|│║┃┬┴┼╦╩]\s*\S|[+┐┘╮╯].*[-=─ ][+┌└╭╰]|[-=─]>|<[-=─]/;

/** A box around more lines of words than this is a notice or a drawing, not a banner. */
const MAX_BANNER_ROWS = 2;
/** So many lines of words may stand between two of strokes, in one drawing. */
const MAX_GAP = 2;
/** A sample stands at least this much further in than the words that lead to it. */
const SAMPLE_INDENT = 2;

export function markFigures({ comments }: Run): void {
  if (comments.length < 2) return;
  if (comments.some(({ text }) => text.startsWith("```"))) markFences(comments);
  if (comments.some(({ text }) => text && !BEGINS_WITH_WORD.test(text))) markDrawings(comments);
  if (comments.some(({ pad }) => pad >= SAMPLE_INDENT)) markSamples(comments);
}

function asFigure(comments: readonly Comment[]): void {
  for (const { line } of comments) {
    if (line.kind === "aside") line.inFigure = true;
    else if (line.kind !== "heading" || !line.marker) {
      Object.assign(line, { kind: "example", body: textOf(line) });
    } else {Object.assign(line, {
        kind: "example",
        body: line.text.trimStart().slice(line.marker.length),
      });}
  }
}

function markFences(comments: readonly Comment[]): void {
  let opening: number | undefined;
  comments.forEach(({ line, text }, index) => {
    if (!FENCE.test(text)) return;
    if (opening === undefined) return void (opening = index);
    asFigure(comments.slice(opening, index + 1));
    // A fence that names its language has a word, which must stay.
    if (comments[opening].text === "```" && line.kind === "example") {
      comments[opening].line.kind = line.kind = "break";
    }
    opening = undefined;
  });
}

function markDrawings(comments: readonly Comment[]): void {
  const drawn = comments.map(({ line, text }) =>
    line.kind === "comment" &&
    (FRAMED.test(text) || (isDrawing(text) && !isRule(line) && /\S\s+\S|[|/\\_]{3}/.test(text)))
  );
  for (let first = drawn.indexOf(true); first >= 0;) {
    let last = first;
    for (let at = first + 1; at <= last + MAX_GAP + 1 && comments[at]?.text; at++) {
      if (drawn[at]) last = at;
      else if (comments[at].hasShape || countSentenceWords(comments[at].text) > 1) break;
    }
    const rows = comments.slice(first, last + 1);
    if (rows.length > 1 && !isBannerBox(rows)) asFigure(rows);
    first = drawn.indexOf(true, last + 1);
  }
}

/** One box, with a title and at most a subtitle in it. */
function isBannerBox(rows: readonly Comment[]): boolean {
  const worded = rows.filter(({ text }) => /[\p{L}\d]/u.test(text));
  return worded.length > 0 && worded.length <= MAX_BANNER_ROWS &&
    rows.every(({ text }) => FRAMED.test(text) && !INNER_STROKES.test(text)) &&
    rows.filter(({ line }) => isRule(line)).length <= 2;
}

/** What stands indented under words that end with a colon. */
function markSamples(comments: readonly Comment[]): void {
  for (let index = 0; index < comments.length; index++) {
    const lead = comments[index];
    const announces = ANNOUNCES_SAMPLE.test(lead.text.slice(-100));
    if (
      lead.line.kind !== "comment" || !(announces || (lead.text.endsWith(":") && !lead.hasShape))
    ) continue;
    let [first, last] = [0, 0];
    for (let at = index + 1; at < comments.length; at++) {
      if (!comments[at].text) continue;
      if (comments[at].pad < lead.pad + SAMPLE_INDENT) break;
      [first, last] = [first || at, at];
    }
    if (!first) continue;
    const rows = comments.slice(first, last + 1);
    const goesOn = comments.slice(last + 1).some(({ text }) => text);
    // Otherwise, statements under "To turn it off:" are there to be switched on.
    const mayBeSettings = !announces && !goesOn && rows[0].hasShape;
    const isYamlKey = /^[a-z]\w*:$/.test(lead.text) && lead.hasShape && rows[0].hasShape;
    if (!mayBeSettings && !isYamlKey && !rows.some(isProse)) asFigure(rows);
    index = last;
  }
}

/** A list, a term with its meaning, or a sentence, which all wrap as prose does. */
function isProse({ text, bare, hasShape }: Comment): boolean {
  if (hasShape || /^[$>] /.test(text)) return false;
  return BULLET.test(text) || /^https?:\S+$/.test(text) || countSentenceWords(bare) > 1 ||
    (hasSentenceWord(bare) && TERM.test(text.slice(0, 200)));
}
