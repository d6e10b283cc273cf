/** The width of the white space that `text` begins with, at eight columns a tab. */
export function indentOf(text: string): number {
  let width = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === " ") width++;
    else if (text[at] === "\t") width += 8 - width % 8;
    else break;
  }
  return width;
}

/** The least indentation among `lines`. Empty ones do not count. */
export function marginOf(lines: readonly string[]): number {
  return lines.reduce((least, line) => line ? Math.min(least, indentOf(line)) : least, Infinity);
}

/** Removes the indentation that all of `lines` share. */
export function dedent(lines: readonly string[]): string[] {
  const shared = marginOf(lines);
  return lines.map((line) => line && " ".repeat(indentOf(line) - shared) + line.trimStart());
}
