// What a value says of itself, whatever name receives it.
import { either } from "../text/patterns.ts";
import { isChosenPassword, isGenerated, isSurelyCredential, looksRandom } from "./values.ts";

/**
 * - `credential`: random, generated, or made as people make passwords
 * - `word`: `swordfish` or `new-york`, which may be a weak password
 * - `phrase`: several words, which may be a passphrase
 * - `notation`: a path, a variable's name, a format or a piece of code
 */
export type Look = "credential" | "word" | "phrase" | "notation";

const NOTATION = either([
  /[a-z*]{2}\/|\/[a-z*.%]{2}|^\/\//, // a path or a glob
  /%[sd]\b|\\[nxu]|^\{[a-z]|\{\w*\}/, // a format, or an escape
  /^[\w.$]+[([]|\w!?=[\w"']|; |^[)\]}'"]|[,([{]$/, // a call, an assignment, or a piece of either
  /^[:!#@.*-]+[a-z][A-Za-z_*:-]+$|^[A-Za-z]+:[A-Za-z]+$/, // a symbol or a label
  /^[A-Za-z][\w-]*(?:\.[\w-]+){2}|\.(?:service|password|[a-z]{2,3})$/, // a dotted name, or a file's
  /^[A-Z][A-Z\d]*(?:_[A-Z\d]+)+$/, // a variable's name
  /^[A-Z-]*(?:PASS(?:WORD|PHRASE)?|SECRET|TOKEN|KEY|NAME|VALUE|PATH|FILE)\.?$/, // what a manual has in its place
  /^(?:to|the|an?|is|if|or|and|for|of|in|with|when)$/, // a sentence that goes on
]);
/** `utf8Encode`, `cl100k_base`: the digits are part of a name. */
const IDENTIFIER = /^[a-z]+\d*(?:[A-Z][a-z]+\d*)+$|^[a-z\d]+(?:_[a-z]+)+$/;
/** A token in groups, as in `AB12_CD34_EF56`, has more numbers than a name has. */
const DIGITS_THROUGHOUT = /^(?:\D*[A-Za-z]\d+){3}/;
/** Code has signs among its letters too, so a password is told by a digit or a last `!`. */
const HAS_DIGIT_OR_BANG = /\d|!$/;
const MAX_LENGTH = 500;

export function lookOf(value: string): Look {
  const head = value.trim().slice(0, MAX_LENGTH).replace(/\\n$/, "");
  if (isGenerated(head) || isChosenPassword(head) || hasRandomPart(head)) return "credential";
  if (NOTATION.test(head) && !DIGITS_THROUGHOUT.test(head)) return "notation";
  if (/\s/.test(head)) return "phrase";
  return HAS_DIGIT_OR_BANG.test(head) && isSurelyCredential(head) && !IDENTIFIER.test(head)
    ? "credential"
    : "word";
}

/** Whatever stands around a random part, as in `…&user=ann`, does not explain it. */
function hasRandomPart(value: string): boolean {
  return value.split(/[^\w+/=.-]+|=(?=\w)/).some(looksRandom);
}
