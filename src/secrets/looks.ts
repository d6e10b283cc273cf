// What a value says of itself, whatever name receives it.
import { either } from "../text/patterns.ts";
import { wordsOf } from "./names.ts";
import { isChosenPassword, isGenerated, isSurelyCredential, looksRandom } from "./values.ts";

/**
 * - `credential`: random, generated, or made as people make passwords
 * - `word`: `swordfish` or `new-york`, which may be a weak password
 * - `phrase`: several words, which may be a passphrase
 * - `place`: a path or a dotted name, though a password may have a slash or a dot too
 * - `notation`: a variable's name, a format or a piece of code
 */
export type Look = "credential" | "word" | "phrase" | "place" | "notation";

const NOTATION = either([
  /^\/\/|\*\/|\/\*/, // a glob
  /%[sd]\b|\\[nxu]|^\{[a-z]|\{\w*\}/, // a format, or an escape
  /^[:!#@.*-]+[a-z][A-Za-z_*:-]+$|^[A-Za-z]+:[A-Za-z]+$/, // a symbol or a label
  /\.(?:service|password)$/, // a unit, or an object's field
  /^[A-Z][A-Z\d]*(?:_[A-Z\d]+)+$/, // a variable's name
  /^[A-Z-]*(?:PASS(?:WORD|PHRASE)?|SECRET|TOKEN|KEY|NAME|VALUE|PATH|FILE)\.?$/, // what a manual has in its place
  /^(?:to|the|an?|is|if|or|and|for|of|in|with|when)$/, // a sentence that goes on
]);
/** A call, an assignment, or a piece of either. In quotes of its own, it is only an odd password. */
const CODE = /^[\w.$]+[([]|\w!?=[\w"']|; |^[)\]}'"]|[,:([{]$/;
const PLACE = /[a-z]{2}\/|\/[a-z.]{2}|^[A-Za-z][\w-]*(?:\.[\w-]+){2}|\.[a-z]{2,3}$/;
/** `utf8Encode`, `cl100k_base`: the digits are part of a name. */
const IDENTIFIER = /^[a-z]+\d*(?:[A-Z][a-z]+\d*)+$|^[a-z\d]+(?:_[a-z]+)+$/;
/** A token in groups, as in `AB12_CD34_EF56`, has more numbers than a name has. */
const DIGITS_THROUGHOUT = /^(?:\D*[A-Za-z]\d+){3}/;
/** Code has signs among its letters too, so a password is told by a digit, a last `!` or `@` for `a`. */
const HAS_HABIT_OF_PASSWORDS = /\d|!$|^[A-Za-z]+@[a-z]+$/;
/** A line's end in a format, or the next options of a mount. */
const WHAT_FOLLOWS = /\\n$|(?<=^[^,=]+),[\w-]+(?:[=,][\w=,./-]*)?$/;
const CREDENTIAL_WORD = /\b(?:(?:api)?key|token|secret|password)\b/;
const ONLY_WORDS = /^[a-z]+(?:[-_/](?:[a-z]{1,14}|[a-z]?\d{1,2})){2,20}$/;
const MAX_LENGTH = 500;

export function lookOf(value: string, isQuoted = false): Look {
  const head = value.trim().slice(0, MAX_LENGTH).replace(WHAT_FOLLOWS, "");
  if (isGenerated(head) || isChosenPassword(head) || isMachineMade(value)) return "credential";
  if (!DIGITS_THROUGHOUT.test(head)) {
    if (NOTATION.test(head) || (!isQuoted && CODE.test(head))) return "notation";
    if (PLACE.test(head)) return "place";
  }
  if (/\s/.test(head)) return "phrase";
  return HAS_HABIT_OF_PASSWORDS.test(head) && isSurelyCredential(head) && !IDENTIFIER.test(head)
    ? "credential"
    : "word";
}

/** Whether `value` says which credential is meant, as `MapsApiKey` and `@github-token@` do. */
export function namesACredential(value: string): boolean {
  const words = wordsOf(value);
  return !/\d/.test(value) && words.includes(" ") && CREDENTIAL_WORD.test(words);
}

/** `gloas-builder-notes` begins as a token does, but no issuer would go on so. */
export function isOnlyWords(value: string): boolean {
  return ONLY_WORDS.test(value.slice(0, MAX_LENGTH));
}

export function isMachineMade(value: string): boolean {
  // Whatever stands around a random part, as in `…&user=ann`, does not explain it.
  const parts = value.slice(0, MAX_LENGTH).split(/[^\w+/=.-]+|=(?=\w)/);
  return isGenerated(value) || parts.some(looksRandom);
}
