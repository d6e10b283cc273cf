import type { Source } from "../document/notes/source.ts";
import { idMaker, slug } from "./anchors.ts";
import { escapeHtml, plainText, withoutTags } from "./escape.ts";
import type { Look } from "./look.ts";

const MIN_HEADINGS_FOR_CONTENTS = 3;
const MIN_LINES_FOR_CODE_ENTRIES = 100;
const MIN_ENTRIES_IN_LONG_FILE = 2;
export const MAX_CODE_ENTRIES = 40;
/** A name that would take more than two lines of the list. */
const PAST_MAX_NAME = /^(.{48}).{2,}/su;
/** An id takes only a heading's first words, and decoding all of a huge one takes gigabytes. */
const MAX_HTML_FOR_ID = 50_000;

/** Writes a page's headings, and remembers them for its contents list. */
export class Outline {
  readonly #entries: { level: number; id: string; html: string; line: number }[] = [];
  #minimum = MIN_HEADINGS_FOR_CONTENTS;
  /** The id of the heading on each line of the file. */
  readonly idsByLine = new Map<number, string>();
  readonly id: (name: string) => string;

  constructor(private readonly look: Look, private readonly slugOf = slug) {
    this.id = idMaker(look.idPrefix);
  }

  heading(level: number, html: string, line = 0): string {
    const id = this.id(this.slugOf(plainText(html.slice(0, MAX_HTML_FOR_ID))));
    this.idsByLine.set(line, id);
    if (level === 2 || level === 3) this.#entries.push({ level, id, html, line });
    const tag = `h${Math.min(6, level + this.look.headingOffset)}`;
    return `<${tag} class="${this.look.prefix}-heading" id="${id}">${html}</${tag}>`;
  }

  get headings(): { text: string; level: 2 | 3 }[] {
    return this.#entries.map(({ html, level }) => ({
      text: plainText(html),
      level: level > 2 ? 3 : 2,
    }));
  }

  /** Lists something in the contents that has no heading. */
  mention(id: string, html: string, level = 2): void {
    this.#entries.push({ level, id, html, line: 0 });
  }

  /** If a long file has too few headings for a contents list, lists the parts of its code among them. */
  async fillFromCode(source: Source): Promise<void> {
    const entries = this.#entries;
    if (!this.look.themed || entries.length >= MIN_HEADINGS_FOR_CONTENTS) return;
    if (source.lines.length < MIN_LINES_FOR_CODE_ENTRIES) return;
    const { codeOutline } = await import("../document/code_outline.ts");
    const headings = new Set(entries.map(({ html }) => plainText(html).toLowerCase()));
    const parts = codeOutline(source, MAX_CODE_ENTRIES)
      .filter(({ name }) => !headings.has(name.toLowerCase()));
    if (parts.length >= MIN_ENTRIES_IN_LONG_FILE) this.#minimum = MIN_ENTRIES_IN_LONG_FILE;
    // A stray heading in the middle of a file is not about all that follows it.
    const isHeaded = entries.length > 1 && entries[0].line < parts[0]?.first;
    for (const { name, first } of parts) {
      entries.push({
        level: isHeaded ? 3 : 2,
        id: `${this.look.idPrefix}L${first}`,
        html: escapeHtml(name.replace(PAST_MAX_NAME, "$1…")),
        line: first,
      });
    }
    entries.sort((a, b) => a.line - b.line);
  }

  /** The contents list as a line of HTML, or no line if the page is too short or has no theme. */
  contents(label = "Contents", minimum = this.#minimum): string[] {
    const { prefix, themed, idPrefix } = this.look;
    if (!themed || this.#entries.length < minimum) return [];
    const items = this.#entries.map(({ level, id, html }) =>
      `<li${level > 2 ? ` class="${prefix}-nested"` : ""}><a href="#${id}">${
        withoutTags(html)
      }</a></li>`
    );
    // A post may hold several fragments, and each landmark there would need a name of its own.
    const tag = idPrefix ? "div" : "nav";
    const named = idPrefix ? "" : ` aria-label="${label}"`;
    return [
      `<${tag} class="${prefix}-contents"${named}><details open><summary>${label}</summary>` +
      `<ul>${items.join("")}</ul></details></${tag}>`,
    ];
  }
}
