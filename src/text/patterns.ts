/** A pattern that matches `text` literally. */
export function literally(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** A pattern that matches any of the space-separated `words`, which may be patterns themselves. */
export function anyWord(words: string): string {
  return `(?:${words.trim().split(/\s+/).join("|")})`;
}

/** One expression that matches what any of `patterns` does. Their own flags are ignored. */
export function either(patterns: readonly (RegExp | string)[], flags = ""): RegExp {
  return new RegExp(patterns.map((p) => typeof p === "string" ? p : p.source).join("|"), flags);
}
