// Paragraphs and lists.
import { forEachRun } from "../../../collections.ts";
import { MAX_STYLED_LINE } from "../../../limits.ts";
import { beginsWithSign, hasNeighbour } from "../gates.ts";
import { BULLET, FIRST_WORD, TERM } from "../list_leads.ts";
import { type Claim, type Comment, isFree, isFreeText, nearby, stretch } from "../note.ts";
import { paragraphOf } from "../paragraph.ts";
import type { Rule } from "../rule.ts";
import { asDrawn, isDrawing } from "../strokes.ts";
import { endsSentence, FULL_LINE, hasSentenceWord, needsMore } from "../wording.ts";

/** " Keep more history, as `bash` does." */
const ORDINARY = /^ [A-Za-z][a-z]* [a-z`](?:[\w.,'`()[\]/$~-]|:(?=\/)| (?![ -]))*(?<![-/~]{2}|\])$/;
/** `*** Text ***`, `| Text |` */
const FRAME = /^ ?(\*{1,4}|#{2,4}|[|│║!]{1,2}|={2,4}) (.*)(?<=\s)\1$/;
/** A row this long has a sentence in it, whatever its words. */
const SENTENCE_LENGTH = 65;
const FEW_TERMS = 3;

export const sentences: Rule = {
  name: "sentences",
  finds: "A comment that has only ordinary sentences, whatever stands around it.",
  must: ["a\n# Keep more history.\nb"],
  mustNot: ["a\n# Keep more history.\n# b=1"],
  claim(comment, source) {
    const { comments } = comment.run;
    // Above the first line of code it may be the title.
    // A lone line between blank ones may be a heading.
    if (!comment.below && comment.run.below?.kind === "blank") return;
    if (comment.above || comment.index < source.firstCode || !comments.every(isOrdinary)) return;
    if (!comments.some((line) => source.staysInCode(line))) return paragraphOf(comments, source);
  },
};

function isOrdinary({ line: { body }, hasShape, above, note }: Comment): boolean {
  if (note || hasShape || body.length > MAX_STYLED_LINE || !ORDINARY.test(body)) return false;
  return body[1] < "a" || (above !== undefined && hasSentenceWord(body));
}

export const framed: Rule = {
  name: "framed",
  finds: "Several lines with the same ornament on both sides, which are one comment in a frame.",
  must: [
    "a\n# *** It is made by a  ***\n# *** tool, so leave it ***",
    "## How many ##\n## Zero is none ##",
  ],
  mustNot: ["a\n# *** Keys ***\n# Some words"],
  gate: beginsWithSign,
  claim(first, source) {
    const side = first.below && sidesOf(first)?.[1];
    if (!side) return;
    const rows = stretch(first, (next) => isFree(next) && sidesOf(next)?.[1] === side);
    if (rows.length < 2) return;
    // The same lines, measured as if they had no frame.
    const inner = rows.map((row) => ({ ...row, text: sidesOf(row)![2].trim() }));
    inner.forEach((row, nth) =>
      Object.assign(row, { above: inner[nth - 1], below: inner[nth + 1] })
    );
    const claims: Claim[] = [];
    forEachRun(inner, ({ text }) => text !== "", (run, end) => {
      claims.push({ ...paragraphOf(run, source), lines: rows.slice(end - run.length, end) });
    });
    return [...claims, { role: "break", lines: rows }];
  },
};

function sidesOf(comment: Comment): RegExpExecArray | undefined {
  return comment.text.length <= MAX_STYLED_LINE && FRAME.exec(asDrawn(comment)) || undefined;
}

export const bullet: Rule = {
  name: "bullet",
  finds: "An item of a list, with the lines that hang from it.",
  must: ["# Modes:\n# - fast\n# - slow", "a\n# 1. First"],
  mustNot: ["a\n# It is slow\n# - or so they say."],
  claim(comment) {
    if (!hasBullet(comment)) return;
    // A lone dash in mid-sentence is where the line happened to wrap.
    const { above } = comment;
    const isAlone = ![...nearby(comment, "above"), ...nearby(comment, "below")].some(hasBullet);
    if (isAlone && isFreeText(above) && !endsSentence(above!.text)) return;
    const continues = (next: Comment): boolean =>
      isFreeText(next) && !hasBullet(next) &&
      (next.pad > comment.pad || wrapsOnto(next));
    return { role: "item", lead: "bullet", lines: stretch(comment, continues) };
  },
};

function hasBullet({ written }: Comment): boolean {
  return BULLET.test(written) && !isDrawing(written);
}

function wrapsOnto({ above, text }: Comment): boolean {
  return above!.written.length >= FULL_LINE && !endsSentence(above!.text) &&
    (/^[a-z]/.test(text) || needsMore(above!.text));
}

export const terms: Rule = {
  name: "terms",
  finds: "Terms with a sentence beside each, which are laid out as a table but wrap as prose does.",
  must: ["a\n# off    Nothing is kept.\n# always It is all\n#        kept."],
  mustNot: ["a\n# Small    for a phone\n# Large    for a wall"],
  gate: hasNeighbour,
  claim(first) {
    // Each table is looked at once, from its first row.
    if (!first.below || !isTerm(first) || (isFree(first.above) && isTerm(first.above))) return;
    const hangs = ({ pad }: Comment): boolean => pad > first.pad + 1;
    // A term that fills its column leaves only one space, but the line under it shows where the text begins.
    const isRow = (row: Comment): boolean =>
      row.pad >= first.pad &&
      (isTerm(row) || FIRST_WORD.exec(row.written)?.[0].length === (row.below?.pad ?? 0));
    const rows = stretch(first, (row) => isFreeText(row) && (hangs(row) || isRow(row)));
    const hasSentences =
      rows.some((row) => hasSentenceWord(row.text) && (hangs(row) || /\w\.$/.test(row.text))) ||
      rows.filter(({ written }) => written.length > SENTENCE_LENGTH).length > rows.length / 2;
    const items = rows.filter((row) => !hangs(row)).map((row): Claim => (
      { role: "item", lead: "term", lines: stretch(row, (next) => isFreeText(next) && hangs(next)) }
    ));
    // Where only some rows read as terms, the rest are of the same table or the same paragraph.
    const [above, below] = [first.above, rows.at(-1)!.below].map((row) =>
      isFreeText(row) && row!.pad === first.pad ? row!.text : ""
    );
    const isPart = first.pad > 1
      ? above || below
      : (below && rows.length < FEW_TERMS) || above.length >= FULL_LINE && !endsSentence(above);
    return hasSentences && !isPart && items.length > 1 ? items : undefined;
  },
};

function isTerm({ written }: Comment): boolean {
  const term = written.length > MAX_STYLED_LINE ? null : TERM.exec(written);
  // A third column makes it a table proper.
  return term !== null && !/ {3}|\t| \| /.test(written.slice(term[0].length));
}

export const bareMarker: Rule = {
  name: "bare-marker",
  finds: "A marker with nothing after it, which parts two paragraphs.",
  must: ["a\n# One\n#\n# Two"],
  mustNot: ["a\n# One"],
  gate: beginsWithSign,
  claim: (comment) => comment.text ? undefined : { role: "break", lines: [comment] },
};

export const paragraph: Rule = {
  name: "paragraph",
  finds: "Whatever no other rule has claimed.",
  must: ["a\n# Why?\nb"],
  mustNot: ["a\n# b=1"],
  isCertain: true,
  claim: (comment, source) => paragraphOf(stretch(comment, isFree), source),
};
