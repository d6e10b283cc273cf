import { either } from "./patterns.ts";

const BEGINNING = /^((?:\\\W|[^\\^$.|?*+()[\]{}]){3})(?![?*{]|.*\|)/;

/**
 * Returns a function that gives where any of `patterns` next matches, in either case, or else -1.
 * Each must begin with three literal characters, and have no `|`. Those are looked up in a table, and
 * the patterns tried only where that has them: several times faster than one long alternation.
 */
export function patternFinder(
  patterns: readonly string[],
): (text: string, from?: number) => number {
  const whole = either(patterns, "iy");
  const beginnings = new Uint8Array(1 << 15);
  for (const pattern of patterns) {
    const literal = BEGINNING.exec(pattern)?.[1].replace(/\\(.)/g, "$1");
    if (!literal) throw new Error(`/${pattern}/ must always begin with the same three characters`);
    let key = 0;
    for (let at = 0; at < 3; at++) key = shifted(key, literal.charCodeAt(at));
    beginnings[key] = 1;
  }

  return (text, from = 0) => {
    for (let at = from, key = 0; at < text.length; at++) {
      key = shifted(key, text.charCodeAt(at));
      if (beginnings[key] === 0 || at - 2 < from) continue;
      whole.lastIndex = at - 2;
      if (whole.test(text)) return at - 2;
    }
    return -1;
  };
}

/** A key holds the low five bits of three characters, which are the same in both cases of a letter. */
function shifted(key: number, character: number): number {
  return (key << 5 | character & 31) & 0x7fff;
}
