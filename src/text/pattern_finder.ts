import { groupBy } from "../collections.ts";

/** The characters that a pattern must begin with, as far as they are literal. */
const BEGINNING = /^(?!.*\|)(?:(?:\\\W|[^\\^$.|?*+()[\]{}])(?![?*{]))*/;
const KEY_LENGTH = 3;

const IS_ALPHANUMERIC = new Uint8Array(256).fill(1, 48, 58).fill(1, 65, 91).fill(1, 97, 123);

/**
 * Returns a function that gives where any of `patterns` next matches, in either case, or else -1.
 * Each must begin with three literal characters, and have no `|`. It is tried only where a table
 * says that those may stand, which is several times faster than one long alternation. A run of
 * `longWord` letters and digits, with a digit among them, counts as a match too.
 */
export function patternFinder(
  patterns: readonly string[],
  longWord = Infinity,
): (text: string, from?: number) => number {
  const isKey = new Uint8Array(1 << 15);
  const alike = groupBy(patterns.map(candidateOf), ({ beginning }) => keyOf(beginning));
  for (const key of alike.keys()) isKey[key] = 1;

  return (text, from = 0) => {
    for (let at = from, key = 0, run = 0, digit = -1; at < text.length; at++) {
      const character = text.charCodeAt(at);
      key = shifted(key, character);
      run = IS_ALPHANUMERIC[character & 0xff] * (run + 1);
      if (character <= 57 && character >= 48) digit = at;
      if (run >= longWord && digit > at - run) return at;
      if (isKey[key] === 0 || at - 2 < from) continue;
      for (const candidate of alike.get(key)!) {
        if (matchesAt(candidate, text, at - 2)) return at - 2;
      }
    }
    return -1;
  };
}

interface Candidate {
  pattern: string;
  /** In lower case. */
  beginning: string;
  /** It is compiled only when a text has its beginning, and never if that is all of it. */
  expression?: RegExp;
  isLiteral: boolean;
}

function candidateOf(pattern: string): Candidate {
  const written = BEGINNING.exec(pattern)?.[0] ?? "";
  const beginning = written.replaceAll("\\", "").toLowerCase();
  if (beginning.length < KEY_LENGTH) {
    throw new Error(`/${pattern}/ must always begin with the same three characters`);
  }
  return { pattern, beginning, expression: undefined, isLiteral: written === pattern };
}

function matchesAt(candidate: Candidate, text: string, at: number): boolean {
  const { beginning } = candidate;
  for (let index = beginning.length - 1; index >= 0; index--) {
    const character = text.charCodeAt(at + index);
    const small = character >= 65 && character <= 90 ? character + 32 : character;
    if (small !== beginning.charCodeAt(index)) return false;
  }
  if (candidate.isLiteral) return true;
  const expression = candidate.expression ??= new RegExp(candidate.pattern, "iy");
  expression.lastIndex = at;
  return expression.test(text);
}

function keyOf(beginning: string): number {
  let key = 0;
  for (let at = 0; at < KEY_LENGTH; at++) key = shifted(key, beginning.charCodeAt(at));
  return key;
}

/** A key holds the low five bits of three characters, which are the same in both cases of a letter. */
function shifted(key: number, character: number): number {
  return (key << 5 | character & 31) & 0x7fff;
}
