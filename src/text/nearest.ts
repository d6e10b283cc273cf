import { levenshteinDistance } from "@std/text/levenshtein-distance";

const distance: (a: string, b: string) => number = levenshteinDistance;

/** The candidate that `typed` most likely meant: one that it begins, else the fewest edits away. */
export function nearest(typed: string, candidates: readonly string[]): string {
  return candidates.find((candidate) => candidate.startsWith(typed)) ??
    candidates.reduce((best, next) => distance(typed, next) < distance(typed, best) ? next : best);
}
