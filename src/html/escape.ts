import { symbolFor } from "../text/controls.ts";

// Control characters, and the invisible ones that can reorder or disguise code.
const INVISIBLE = String.raw`\x00-\x08\x0b-\x1f\x7f-\x9f\u200b\u202a-\u202e\u2066-\u2069\ufeff`;
// A blog's template engine would act on `{{`, `{%`, `{#` and `#}`, also where two pieces meet.
const SPECIAL = new RegExp(String.raw`[&<>${INVISIBLE}]|\{(?![^{%#])|(?<![^#])\}`, "g");
const SUSPECT = new RegExp(`[&<>{}${INVISIBLE}]`);
const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  "{": "&#123;",
  "}": "&#125;",
};

/** A string that is built by appending takes dozens of bytes a piece, until it is joined. */
const MAX_APPENDED = 10_000;

/** Makes `text` safe between tags. `showInvisible` gives the HTML for a character with no glyph. */
export function escapeHtml(text: string, showInvisible: (c: string) => string = symbolFor): string {
  if (!SUSPECT.test(text)) return text;
  SPECIAL.lastIndex = 0;
  if (text.length > MAX_APPENDED) return escapeLong(text, showInvisible);
  let html = "";
  let done = 0;
  while (SPECIAL.test(text)) {
    const at = SPECIAL.lastIndex - 1;
    html += text.slice(done, at) + (ENTITIES[text[at]] ?? showInvisible(text[at]));
    done = at + 1;
  }
  return done ? html + text.slice(done) : text;
}

function escapeLong(text: string, showInvisible: (c: string) => string): string {
  const runs: string[] = [];
  const pieces: string[] = [];
  let done = 0;
  while (SPECIAL.test(text)) {
    const at = SPECIAL.lastIndex - 1;
    pieces.push(text.slice(done, at), ENTITIES[text[at]] ?? showInvisible(text[at]));
    done = at + 1;
    if (pieces.length >= MAX_APPENDED) runs.push(pieces.splice(0).join(""));
  }
  return runs.concat(pieces, text.slice(done)).join("");
}

/** If not, no piece of `text` does either. */
export function mayNeedEscaping(text: string): boolean {
  return SUSPECT.test(text);
}

/** Makes `text` safe inside a double-quoted attribute. */
export function escapeAttribute(text: string): string {
  return escapeHtml(text).replaceAll('"', "&quot;");
}

/** Our own HTML without its tags. It is still escaped. */
export function withoutTags(html: string): string {
  return html.replace(/<[^<>]*>/g, "");
}

const NAMED: Record<string, string> = {
  amp: "&",
  lt: "<",
  gt: ">",
  quot: '"',
  apos: "'",
  nbsp: " ",
};

/** The text that a reader sees of some HTML. */
export function plainText(html: string): string {
  return withoutTags(html).replace(
    /&(?:#(\d{1,6})|#x([\da-f]{1,5})|(\w+));/gi,
    (entity, decimal?: string, hex?: string, name?: string) =>
      name
        ? Object.hasOwn(NAMED, name) ? NAMED[name] : entity
        : String.fromCodePoint(hex ? parseInt(hex, 16) : Number(decimal)),
  );
}
