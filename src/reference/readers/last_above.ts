import { countWhile } from "../../collections.ts";

/** The last of `marks`, which are in the order of their lines, that stands above `line`. */
export function lastAbove<T extends { line?: number }>(
  marks: readonly T[],
  line: number,
): T | undefined {
  return marks[countWhile(marks, (mark) => mark.line! < line) - 1];
}
