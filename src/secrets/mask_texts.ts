import { either, literally } from "../text/patterns.ts";
import { MASK } from "./values.ts";

/** Returns a function that masks each of the owner's `texts`, in either case. */
export function textMasker(texts: readonly string[] = []): (text: string) => string {
  const longestFirst = texts.filter(Boolean).sort((a, b) => b.length - a.length);
  const any = either(longestFirst.map(literally), "gi");
  return (text) => longestFirst.length ? text.replace(any, MASK) : text;
}
