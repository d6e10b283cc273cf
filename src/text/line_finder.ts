import { countWhile } from "../collections.ts";

/** Returns a function that gives the line, counted from 1, of an offset into `text`. */
export function lineFinder(text: string): (offset: number) => number {
  const starts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return (offset) => Math.max(1, countWhile(starts, (start) => start <= offset));
}
