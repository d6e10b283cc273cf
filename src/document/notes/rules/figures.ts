// The comments whose layout matters: samples, tables and drawings.
import { MAX_STYLED_LINE } from "../../../limits.ts";
import { anyWord } from "../../../text/patterns.ts";
import { beginsWithSign, hasNeighbour } from "../gates.ts";
import { BULLET, TERM } from "../list_leads.ts";
import { between, type Comment, isFree, isFreeText, nearby, roleOf, stretch } from "../note.ts";
import type { Rule } from "../rule.ts";
import { isDrawing, isRule } from "../strokes.ts";
import { countSentenceWords, endsSentence } from "../wording.ts";

const FENCE = /^```[\w+-]*$/;
const SAMPLE_WORDS = anyWord(String.raw`usage examples? e\.g\.? synopsis syntax format like\sthis
  like\sso such\sas for\sinstance output run try`);
/** "Usage:", "For example:" */
const ANNOUNCES_SAMPLE = new RegExp(
  String.raw`\b${SAMPLE_WORDS}\b[^.:]{0,30}:$|^(?:usage|examples?)$`,
  "i",
);
/** `| a | b |`, `+--+`, `└──┘` */
const FRAMED = /^(?:[|│║┃].*[|│║┃]|[░▒▓█].*|[+┌└├╭╰╔╚╠┏┗][-=─━═].*|.*[|│]\s*[-<=>─]{2,}.*)$/;
/** A second box, a column or an arrow. */
const INNER_STROKES = /\S\s*[|│║┃┬┴┼╦╩]\s*\S|[+┐┘╮╯].*[-=─ ][+┌└╭╰]|[-=─]>|<[-=─]/;
/** `|    v`: nothing but the lines and arrowheads between the rows of a diagram. */
const LINKS = /^[|│/\\v^▼▲↓↑](?:\s+[|│/\\v^▼▲↓↑])*$/;
const TABLE_RULE = /^[-=]+\+[-=+]+$/;
const BEGINS_WITH_WORDS = /^(?:- )?[A-Za-z]+ [A-Za-z\d`]/;
/** `a    b` */
const COLUMNS = /[^\s.!?](?: {2,}|\t+)\S|[.!?] {4,}\S|^\|.*\|$/;
/** `a -> b`, which a line of a paragraph may look like by chance. */
const PAIR = /^\S+(?: \S+)? (?:=>|->|[-=|:→]) \S|^\S+ — |^[a-z\d-][\w-]*: (?!http)/;
/** "Note: ", under whose text the next line may hang. */
const LABEL = /^\s*(?:[\w.]+:|\S+\s+-|[[(]\W[\])])\s+/;
const FIRST_WORD = /^\s*\S+\s+/;
const FIRST_COLUMN = /^\s*\S+ {2,}/;
const SIGN_OF_SAMPLE = /^[$>#] | [|=] |[^\s.:] {2,}\S|^[a-z]+ --?\w/;
const ONLY_URL = /^<?https?:\/\/\S+$/;

/** Two such pairs are a table only if they are shorter than this. */
const WRAPPED_LINE = 68;
/** A box around more lines of words than this is a notice or a drawing, not a banner. */
const MAX_BANNER_ROWS = 2;
/** So many lines of words may stand between two of strokes, in one drawing. */
const MAX_GAP = 2;
/** A sample stands at least this much further in than the words that lead to it. */
const SAMPLE_INDENT = 2;

export const fence: Rule = {
  name: "fence",
  finds: "A sample between two lines of backticks.",
  must: ["# ```\n# a=1\n# ```"],
  mustNot: ["# ```\n# a=1"],
  gate: beginsWithSign,
  claim(first) {
    if (first.text[0] !== "`" || !FENCE.test(first.text)) return;
    const last = stretch(first, ({ text }) => !FENCE.test(text)).at(-1)!.below;
    if (!last) return;
    // A fence that names its language has a word, which must stay.
    const edges = first.text === "```" ? [first, last] : [];
    return [{ role: "break", lines: edges }, { role: "example", lines: between(first, last) }];
  },
};

export const drawing: Rule = {
  name: "drawing",
  finds: "Lines of strokes, with the few words that stand among them.",
  must: ["# +---+---+\n# | a | b |\n# +---+---+", "# a --> b\n#       |\n#       c"],
  mustNot: ["# ┌──────┐\n# │ Keys │\n# └──────┘"],
  gate: hasNeighbour,
  claim(first) {
    if (!first.below || !isDrawn(first) || (isFree(first.above) && isDrawn(first.above))) return;
    let last = first;
    for (let next: Comment | undefined = first.below; next?.text; next = next.below) {
      const endsBox = /^[╰└╚┗][─═━]+[╯┘╝┛]$/.test(last.text) && /[a-z]{3}/i.test(next.text);
      if (next.index > last.index + MAX_GAP + 1 || (endsBox && !FRAMED.test(next.text))) break;
      if (isDrawn(next) || (next.above === last && isPartOf(last, next))) last = next;
      else if (next.hasShape || countSentenceWords(next.text) > 1) break;
    }
    let top = first;
    while (isFree(top.above) && isPartOf(top, top.above)) top = top.above;
    const drawn = between(first, last).filter(isDrawn).length;
    const lines = between(top, last);
    const isFigure = drawn > 1 ||
      (lines.length > 2 && (LINKS.test(first.text) || TABLE_RULE.test(first.text)));
    return isFigure && !isBannerBox(lines) ? { role: "example", lines } : undefined;
  },
};

/** Whether `other` is of one drawing with the `drawn` line beside it: its edge, a row, or what it links. */
function isPartOf(drawn: Comment, other: Comment): boolean {
  const isEdge = other.text.length === drawn.text.length && other.text[0] === drawn.text[0];
  const isRow = other.written[drawn.written.search(/\+[-=]|\| /)] === "|";
  // The top of a large letter is a single stroke.
  return isEdge || isRow || (LINKS.test(drawn.text) && isPiece(other)) ||
    /^[_., ]+$/.test(other.text);
}

function isDrawn(comment: Comment): boolean {
  const { text } = comment;
  if (text.length > MAX_STYLED_LINE || BEGINS_WITH_WORDS.test(text)) return false;
  return FRAMED.test(text) ||
    LINKS.test(text) || TABLE_RULE.test(text) ||
    (isDrawing(text) && !isRule(comment) && /\S\s+\S|[|/\\_]{3}/.test(text));
}

/** One box, with a title and at most a subtitle in it. */
function isBannerBox(rows: readonly Comment[]): boolean {
  const worded = rows.filter(({ text }) => /[\p{L}\d]/u.test(text));
  return worded.length > 0 && worded.length <= MAX_BANNER_ROWS &&
    rows.every(({ text }) => FRAMED.test(text) && !INNER_STROKES.test(text));
}

export const sample: Rule = {
  name: "sample",
  finds: "What stands indented under words that end with a colon.",
  must: ["# Usage:\n#\n#     backup --all"],
  mustNot: ["# To turn it off:\n#   A=0", "# Modes:\n#   - fast"],
  gate: hasNeighbour,
  claim(lead) {
    if (!lead.below || (lead.below.text && lead.below.pad < lead.pad + SAMPLE_INDENT)) return;
    const announces = lead.text.length <= MAX_STYLED_LINE && ANNOUNCES_SAMPLE.test(lead.text);
    if (!announces && !(lead.text.endsWith(":") && !lead.hasShape)) return;
    const under = stretch(lead, ({ text, pad }) => !text || pad >= lead.pad + SAMPLE_INDENT);
    const rows = under.slice(1).filter(({ text }) => text);
    if (!rows.length || rows.some(isProse)) return;
    // Statements that end a comment under "To turn it off:" are there to be switched on.
    const mayBeSettings = !announces && !under.at(-1)!.below;
    if (rows[0].hasShape && mayBeSettings) return;
    return { role: "example", lines: between(rows[0], rows.at(-1)!) };
  },
};

/** A list, a term with its meaning, or a sentence, which all wrap as prose does. */
function isProse({ text, bare, hasShape }: Comment): boolean {
  const isWords = countSentenceWords(bare) > (TERM.test(bare) ? 0 : 1);
  return !hasShape && (isWords || BULLET.test(text) || ONLY_URL.test(text));
}

export const layout: Rule = {
  name: "layout",
  finds: "Lines that are indented, set in columns or drawn, with those that line up with them.",
  must: ["a\n# Small    for a phone\n# Large    for a wall", "a\n# So\n#     one, two"],
  mustNot: ["a\n# Note: it is\n#       slow", "a\n# It is read by the\n#   shell at login."],
  claim(first) {
    // Each paragraph is looked at once, from its first line.
    if (!first.text || isFreeText(first.above)) return;
    if (!first.above && !first.below && !isDrawing(first.written)) return;
    const rows = stretch(first, isFreeText);
    const isLaidOut: boolean[] = [];
    // Fields with an address among them stay words, so that it is a link and they stay together.
    const short = rows.filter(({ text }) => text.length <= MAX_STYLED_LINE);
    const hasAddress = short.some(({ text }) => /^[a-z]+: http/.test(text));
    const pairs = hasAddress ? [] : short.filter(({ text }) => PAIR.test(text));
    const table = new Set([
      ...short.filter(({ text }) => COLUMNS.test(text)),
      ...pairs.filter(({ text }) => pairs.length > 2 || text.length < WRAPPED_LINE),
    ]);
    /** The indented lines that are being read, which are all a sample or all words. */
    let block: { pad: number; isSample: boolean } | undefined;
    for (const row of rows) {
      if (!block || row.pad < block.pad) {
        block = isIndented(row) ? { pad: row.pad, isSample: isSample(row) } : undefined;
      }
      const isInTable = table.has(row) && (table.has(row.above!) || table.has(row.below!));
      isLaidOut.push(block?.isSample || isInTable || isDrawing(row.written));
    }
    // A figure is not shown in pieces.
    const column = rows.filter((_, nth) => isLaidOut[nth])
      .map(({ written }) => FIRST_COLUMN.exec(written)?.[0].length).find(Boolean);
    const lines = rows.filter((row, nth) => {
      const beside = Number(isLaidOut[nth - 1] ?? 0) + Number(isLaidOut[nth + 1] ?? 0);
      const linesUp = FIRST_WORD.exec(row.written)?.[0].length === column && !!column;
      return isLaidOut[nth] || (beside > 0 && linesUp) || (beside > 1 && isPiece(row));
    });
    // A bare marker between two parts of an example is one of its lines.
    const { above } = first;
    if (lines[0] === first && isFree(above) && roleOf(above.above) === "example") lines.push(above);
    return lines.length ? { role: "example", lines } : undefined;
  },
};

/** Whether a line between two of a figure is neither a sentence nor the caption of the second. */
function isPiece({ text }: Comment): boolean {
  return text !== "" && !endsSentence(text) && countSentenceWords(text) < 2 &&
    !/^\.?[A-Z]+$/.test(text);
}

function isIndented(comment: Comment): boolean {
  const { pad, text } = comment;
  if (pad <= SAMPLE_INDENT || ONLY_URL.test(text)) return false;
  const isText = (line: Comment): boolean =>
    !line.note || line.note.role === "item" || line.note.rule === layout.name;
  const around = [...nearby(comment, "above", isText), ...nearby(comment, "below", isText)];
  return around.some((line) => line.text && pad >= line.pad + SAMPLE_INDENT);
}

/** Indented words carry on the line above, or remark on it. They are no sample of anything. */
function isSample(first: Comment): boolean {
  const { pad, above } = first;
  const rows = [first, ...nearby(first, "below", (row) => isFreeText(row) && row.pad >= pad)];
  const hasSign = rows.some(({ bare }) => SIGN_OF_SAMPLE.test(bare));
  if (hasSign || roleOf(above) === "example") return true;
  const hangs = pad === LABEL.exec(above?.written ?? "")?.[0].length || above?.text.endsWith(",");
  if (isFreeText(above) && hangs) return false;
  // After a colon, it takes a whole sentence to be no sample.
  const needed = above?.text.endsWith(":") ? 2 : 1;
  const worded = rows.filter(({ bare, text }) =>
    countSentenceWords(bare) + Number(endsSentence(text) || /^\(?[\u3040-\ud7ff]/.test(text)) >=
      needed
  );
  return worded.length < rows.length / 2;
}
