import { groupBy } from "../collections.ts";
import { either } from "./patterns.ts";

const BEGINNING = /^(?:\\\W|[^\\^$.|?*+()[\]{}]){3}(?![?*{]|.*\|)/;

/**
 * Returns a function that gives where any of `patterns` next matches, in either case, or else -1.
 * Each must begin with three literal characters, and have no `|`. It is tried only where a table
 * says that those may stand, which is several times faster than one long alternation.
 */
export function patternFinder(
  patterns: readonly string[],
): (text: string, from?: number) => number {
  const isKey = new Uint8Array(1 << 15);
  const expressions = new Map<number, RegExp>();
  groupBy(patterns, keyOf).forEach((alike, key) => {
    isKey[key] = 1;
    expressions.set(key, either(alike, "iy"));
  });

  return (text, from = 0) => {
    for (let at = from, key = 0; at < text.length; at++) {
      key = shifted(key, text.charCodeAt(at));
      if (isKey[key] === 0 || at - 2 < from) continue;
      const expression = expressions.get(key)!;
      expression.lastIndex = at - 2;
      if (expression.test(text)) return at - 2;
    }
    return -1;
  };
}

function keyOf(pattern: string): number {
  const beginning = BEGINNING.exec(pattern)?.[0].replace(/\\(.)/g, "$1");
  if (!beginning) throw new Error(`/${pattern}/ must always begin with the same three characters`);
  return [0, 1, 2].reduce((key, at) => shifted(key, beginning.charCodeAt(at)), 0);
}

/** A key holds the low five bits of three characters, which are the same in both cases of a letter. */
function shifted(key: number, character: number): number {
  return (key << 5 | character & 31) & 0x7fff;
}
