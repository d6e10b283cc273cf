// What tells English from configuration.
import { anyWord } from "../../text/patterns.ts";

// Words that sentences are full of and statements are not. "if", "for" and "in" serve both.
const SENTENCE_WORDS = anyWord(
  `the an is are was be been to of that this these those it its you your
  we our i my will would should can may must when which where while with without from by than but so
  also only has have does doesn't don't not see e\\.g\\. i\\.e\\. etc\\. into about means uses here`,
);
const LINKING_WORDS = anyWord("a and or for in if as at all use using like via per after before");

const SENTENCE_WORD = new RegExp(String.raw`(?<![^\s(])${SENTENCE_WORDS}(?![^\s,.)])`, "gi");
const LINKING_WORD = new RegExp(String.raw`\s${LINKING_WORDS}\s`);
const LAST_WORD_LINKS = new RegExp(String.raw`\s(?:${SENTENCE_WORDS}|${LINKING_WORDS})$`, "i");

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
  return /[\w)"'`][.!?:]["')]?$/.test(text.slice(-4));
}

/** Whether the line `next` carries on a sentence that `text` leaves unfinished. */
export function runsOn(text: string, next: string): boolean {
  if (!next || endsSentence(text)) return false;
  if (text.endsWith(",") || LAST_WORD_LINKS.test(text.slice(-20))) return true;
  // A short line was ended on purpose, unless what follows cannot begin a sentence.
  const wrapped = text.length >= 50 || endsSentence(next) || hasSentenceWord(next);
  return wrapped && /^[a-z][a-z'-]*(?:[\s,.]|$)(?<!\.(?=\w))/.test(next) ||
    text.length >= 60 && /\.\s+[A-Z]/.test(text);
}

const LICENCE =
  /\bcopyright\s+(?:\(c\)|©|\d{4})|^copyright\b.{0,80}\b(?:authors|contributors|foundation|inc|llc|ltd)\b|^©|©\s*\d{4}|^\(c\)\s|SPDX-|\blicen[sc]ed (?:to|under)\b|all rights reserved|\b(?:MIT|BSD|GPL|Apache|Public) Licen[sc]e\b|^licen[sc]e:|is free software|^this file is part of|permission is hereby granted/i;

export function isLicence(text: string): boolean {
  // The short pattern spares most files the cost of compiling the long one.
  return /right|©|\(c\)|licen|free|permission|part of/i.test(text) && LICENCE.test(text);
}
