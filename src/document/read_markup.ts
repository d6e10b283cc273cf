import { MAX_STYLED_LINE } from "../limits.ts";
import type { Line } from "./line.ts";

const DIVIDER = /^ ?=+$/;
const OPEN = /^>(?:\s+(?!\s).*)?$/;
/** `note wide`, but not `add speed 0.5   # faster`, which in mpv binds the key `>`. */
const CLASS_NAMES = /^(?:\s+-?[A-Za-z_\u00c0-\uffff][\w\u00c0-\uffff:/-]*)*$/;
const CLOSE = /^<(?:\s+[\w-][\w -]*)?$/;

/** Marks the comments that are headings, dividers and the edges of containers. */
export function readMarkup(lines: readonly Line[], strict = false): void {
  lines.forEach((line) => {
    if (line.kind !== "comment" || !line.marker || line.isProse) return;
    const { body } = line;
    if (body.endsWith("]")) {
      const text = bracketed(body[0] === " " ? body.slice(1) : body);
      if (text) Object.assign(line, { kind: "heading", level: 2, body: text });
    } else if (body.endsWith("=") && DIVIDER.test(body)) {
      line.kind = "divider";
    } else if (body[0] === ">" && OPEN.test(body) && (strict || isClassList(body.slice(1)))) {
      Object.assign(line, { kind: "open", body: body.slice(1).trim() });
    } else if (body[0] === "<" && CLOSE.test(body)) {
      line.kind = "close";
    }
  });
}

function isClassList(text: string): boolean {
  return text.length <= MAX_STYLED_LINE && CLASS_NAMES.test(text);
}

/** What one pair of brackets around all of `text` holds. `[a](b) and [c]` has no such pair. */
function bracketed(text: string): string | undefined {
  if (text[0] !== "[") return undefined;
  let depth = 0;
  for (let at = 0; at < text.length - 1; at++) {
    if (text[at] === "[") depth++;
    else if (text[at] === "]" && --depth === 0) return undefined;
  }
  return text.slice(1, -1).trim();
}
