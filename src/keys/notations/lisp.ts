// As much of Emacs Lisp as it takes to see its forms.
import { MAX_DEPTH } from "../../limits.ts";

export interface Form {
  /** A symbol's name or a string's text. Empty for a list or a vector. */
  text: string;
  kind: "symbol" | "string" | "list" | "vector";
  items: Form[];
  range: [start: number, end: number];
}

const TOKEN =
  /;.*|"((?:[^"\\]|\\[^]){0,50000})"|[()[\]]|#?'|[`,]@?|\?(?:\\[CMSsHA]-)*\\?[^](?![\w-])|(?:[^\s()[\]"';`,\\]|\\.){1,2000}/g;

/** Quotes are dropped, and a bracket that is missing at the end is forgiven. */
export function parseLisp(text: string): Form[] {
  const top: Form[] = [];
  const open: Form[] = [];
  for (const { 0: token, 1: string, index } of text.matchAll(TOKEN)) {
    if (/^(?:;|#?'|[`,])/.test(token)) continue;
    const range: Form["range"] = [index, index + token.length];
    if (token === ")" || token === "]") {
      const closed = open.pop();
      if (closed) closed.range[1] = range[1];
      continue;
    }
    const kind = token === "("
      ? "list"
      : token === "["
      ? "vector"
      : string === undefined
      ? "symbol"
      : "string";
    const own = kind === "symbol" ? token : string?.replace(/\\(["\\])/g, "$1") ?? "";
    const form: Form = { text: own, kind, items: [], range };
    (open.length > MAX_DEPTH ? [] : open.at(-1)?.items ?? top).push(form);
    if (kind === "list" || kind === "vector") open.push(form);
  }
  return top;
}
