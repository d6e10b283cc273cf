const AT_LEAST = /(\[[^\]]+\]|\\[wS])\{(\d+),\}/g;

/**
 * The same pattern, fit for a match of any length. V8 takes stack for each character that `x{20,}`
 * matches, and throws after a few million; for `x{20}x*` it takes none.
 */
export function unbounded({ source, flags }: RegExp): RegExp {
  return new RegExp(source.replace(AT_LEAST, "$1{$2}$1*"), flags);
}
