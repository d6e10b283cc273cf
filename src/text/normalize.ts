import { countOf } from "./count_of.ts";

/** Drops a byte-order mark and makes every line end with LF. */
export function normalize(text: string): string {
  if (text.startsWith("\uFEFF")) text = text.slice(1);
  if (!text.includes("\r")) return text;
  text = text.replaceAll("\r\r\n", "\n").replaceAll("\r\n", "\n");
  // Among LF lines a lone CR is content: the ^M of a Vim mapping, say.
  return countOf("\r", text) >= countOf("\n", text) ? text.replaceAll("\r", "\n") : text;
}
