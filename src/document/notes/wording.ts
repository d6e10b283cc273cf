// What tells English from configuration.
import { anyWord, either } from "../../text/patterns.ts";

// Words that sentences are full of and statements are not. "if", "for" and "in" serve both.
const SENTENCE_WORDS = anyWord(
  `the an is are was be been to of that this these those it its you your
  we our i my will would should can may must when which where while with without from by than but so
  also only has have does doesn't don't not see e\\.g\\. i\\.e\\. etc\\. into about means uses here`,
);
const LINKING_WORDS = anyWord("a and or for in if as at all use using like via per after before");

const SENTENCE_WORD = new RegExp(String.raw`(?<![^\s(])${SENTENCE_WORDS}(?![^\s,.)])`, "gi");
const LINKING_WORD = new RegExp(String.raw`\s${LINKING_WORDS}\s`);
/** No sentence ends with one of these. */
const OPEN_END = anyWord(
  `the an? is are was be to of that your our my will would should can cannot may must when which
  where while with without from by than but has have doesn't don't see e\\.g\\. i\\.e\\. into and or for
  in if as at using via per based\\son we\\suse`,
);
const NEEDS_MORE = new RegExp(String.raw`(?:[,，、]|\s(?:${OPEN_END}|[—+]))$|\((?:\w+ )*\w+$`);

/** A string, or a remark at the end of a line. */
const QUOTED_OR_REMARK =
  /"[^"]*"|(?<!\w)'[^']*'|`[^`]*`|\s(?:#|\/\/|--|;|")\s.*|\t#.*|\s\s[#;].*|;(?<=^\([^;]*\);) .*/g;

/** Chinese and Japanese have no spaces, and about this many characters to a word. */
const UNSPACED = /[\u3040-\u30ff\u3400-\u9fff]/g;
const CHARACTERS_PER_WORD = 2;
/** A short comment that begins so says what to do, and names no section. */
const VERBS = new Set(
  `open close start launch kill quit exit save reload restart toggle show hide list use
  make go run lock clear copy paste yank delete remove enable disable select edit create print get set
  add allow always never don't do load source check turn keep ignore fix change define ensure let
  avoid update install prevent automatically only just wrap initialise initialize configure`
    .split(/\s+/),
);
const FIRST_WORD = /^(?:don't\b|\w*)/;

/** The alphabets and scripts with their accents. The exact class, `\p{L}`, takes milliseconds to compile. */
const LETTERS = String.raw`A-Za-z\u00c0-\u1fff\u3040-\ud7ff`;
const LABEL = new RegExp(
  String
    .raw`^(?!(?:TODO|FIXME|XXX|NOTE|END|EOF)\b)[${LETTERS}][${LETTERS}\d &/+()'.,-]{1,60}(?<![.,]):?$`,
);
const MAX_LABEL_WORDS = 4;

/** A line with this much text may have stopped for want of room. */
export const FULL_LINE = 55;

/** `text` with its strings emptied, and without a trailing remark. */
export function withoutQuotes(text: string): string {
  if (text.search(QUOTED_OR_REMARK) < 0) return text;
  return text.replace(QUOTED_OR_REMARK, (found) => /^[\s;]/.test(found) ? "" : '""').trimEnd();
}

/** A line with only its punctuation left. `bare` is without quotes. */
export function skeletonOf(bare: string): string {
  return bare.replace(/[\w.][\w./+-]*/g, "w");
}

/** Whether nothing in `text` gives it away as English. */
export function couldBeCode(text: string): boolean {
  const bare = withoutQuotes(text);
  return !endsSentence(bare) && !hasSentenceWord(bare);
}

/** In any language. */
export function countWords(text: string): number {
  const unspaced = text.match(UNSPACED)?.length ?? 0;
  return text.split(/\s+(?:[^\w\s]+\s+)?/).length +
    Math.max(0, Math.ceil(unspaced / CHARACTERS_PER_WORD) - 1);
}

export function hasLetterOrDigit(text: string): boolean {
  return /[A-Za-z\d]/.test(text) || /\p{L}/u.test(text);
}

/** Whether `text` only names something, as "Key bindings" and "search settings" do. */
export function isLabel(text: string): boolean {
  return LABEL.test(text) && countWords(text) <= MAX_LABEL_WORDS && !beginsWithVerb(text) &&
    !hasSentenceWord(text.replace(/^My /, ""));
}

export function beginsWithVerb(text: string): boolean {
  return VERBS.has(FIRST_WORD.exec(text.toLowerCase())![0]);
}

export function countSentenceWords(text: string): number {
  return text.match(SENTENCE_WORD)?.length ?? 0;
}

export function hasSentenceWord(text: string): boolean {
  return text.search(SENTENCE_WORD) >= 0;
}

export function hasLinkingWord(text: string): boolean {
  return LINKING_WORD.test(text);
}

export function endsSentence(text: string): boolean {
  return /(?:[\w)"'`\u00c0-\u052f][.!?:]["')]?|[。！？：])$/.test(text.slice(-4));
}

/** Whether a sentence cannot end where `text` does. */
export function needsMore(text: string): boolean {
  return NEEDS_MORE.test(text.slice(-FULL_LINE));
}

/** Whether `text` surely goes on in `next`: its last word needs another, or `next` can begin nothing. */
export function leadsOn(text: string, next: string): boolean {
  if (!next || endsSentence(text)) return false;
  return needsMore(text) ||
    (/^[a-z]+(?:-[a-z]{3,}|'[a-z]+)*[ ,.]/.test(next) &&
      (text.length >= FULL_LINE || endsSentence(next)));
}

/** Whether the line `next` may carry on a sentence that `text` leaves unfinished. */
export function runsOn(text: string, next: string): boolean {
  const mayGoOn = /^\([a-z]|^[a-z][a-z'-]*(?:[ ,]|\.?$)/.test(next) && !endsSentence(text);
  return leadsOn(text, next) || (mayGoOn && (hasSentenceWord(next) || text.length >= FULL_LINE));
}

const LICENCE = either([
  /\bcopyright\s+(?:\(c\)|©|\d{4})|^©|©\s*\d{4}|^\(c\)\s/,
  /^copyright\b.{0,80}\b(?:authors|contributors|foundation|inc|llc|ltd)\b/,
  /SPDX-|\blicen[sc]ed (?:to|under)\b|^licen[sc]e:|all rights reserved/,
  /\b(?:MIT|BSD|GPL|Apache|Public) Licen[sc]e\b|is free software/,
  /^this file is part of|permission is hereby granted/,
], "i");

export function isLicence(text: string): boolean {
  // The short pattern spares most files the cost of compiling the long one.
  return /right|©|\(c\)|licen|free|permission|part of/i.test(text) && LICENCE.test(text);
}
