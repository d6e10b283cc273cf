/** Drops a byte-order mark and makes every line end with LF. */
export function normalize(text: string): string {
  if (text.startsWith("\uFEFF")) text = text.slice(1);
  if (!text.includes("\r")) return text;
  text = text.replaceAll("\r\r\n", "\n").replaceAll("\r\n", "\n");
  // Among LF lines a lone CR is content: the ^M of a Vim mapping, say.
  return count(text, "\r") >= count(text, "\n") ? text.replaceAll("\r", "\n") : text;
}

function count(text: string, character: string): number {
  let found = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) found++;
  return found;
}
