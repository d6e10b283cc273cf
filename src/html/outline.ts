import { idMaker, slug } from "./anchors.ts";
import { plainText, withoutTags } from "./escape.ts";
import type { Look } from "./look.ts";

const MIN_HEADINGS_FOR_CONTENTS = 3;
/** An id takes only a heading's first words, and decoding all of a huge one takes gigabytes. */
const MAX_HTML_FOR_ID = 50_000;

/** Writes a page's headings, and remembers them for its contents list. */
export class Outline {
  readonly #entries: { level: number; id: string; html: string }[] = [];
  /** The id of the heading on each line of the file. */
  readonly idsByLine = new Map<number, string>();
  readonly id: (name: string) => string;

  constructor(private readonly look: Look, private readonly slugOf = slug) {
    this.id = idMaker(look.idPrefix);
  }

  heading(level: number, html: string, line = 0): string {
    const id = this.id(this.slugOf(plainText(html.slice(0, MAX_HTML_FOR_ID))));
    this.idsByLine.set(line, id);
    if (level === 2 || level === 3) this.#entries.push({ level, id, html });
    const tag = `h${Math.min(6, level + this.look.headingOffset)}`;
    return `<${tag} class="${this.look.prefix}-heading" id="${id}">${html}</${tag}>`;
  }

  /** Lists something in the contents that has no heading. */
  mention(id: string, html: string): void {
    this.#entries.push({ level: 2, id, html });
  }

  /** The contents list as a line of HTML, or no line if the page is too short or has no theme. */
  contents(label = "Contents", minimum = MIN_HEADINGS_FOR_CONTENTS): string[] {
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
