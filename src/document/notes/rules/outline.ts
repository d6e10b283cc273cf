// Headings that look right by themselves, and wrong beside the others.
import { groupBy } from "../../../collections.ts";
import { paragraphOf } from "../paragraph.ts";
import { headingsOf, styleOf } from "../ranks.ts";
import type { Rule } from "../rule.ts";

/** With so many of one style, a file shows how it uses that style. */
const ENOUGH = 4;
/** A section has more statements than this. */
const MAX_DESCRIBED = 2;
const MOST = 0.7;

export const remarkStyle: Rule = {
  name: "remark-style",
  finds:
    "A style of little ornament that mostly stands above single settings, or before sentences.",
  must: ["## Glocke\na=1\n## Farben\nb=1\n## Maus\nc=1\n## Verlauf\nd=1"],
  mustNot: ["x\n" + "## Farben\na=1\nb=1\nc=1\n".repeat(ENOUGH)],
  overrules: ["heading"],
  // The whole outline is judged once, at its first heading.
  gate: (_, source) => headingsOf(source).slice(0, 1).map(({ at }) => at),
  claim(_, source) {
    const all = headingsOf(source);
    const next = new Map(all.map((heading, nth) => [heading, all.at(nth + 1)?.at.index]));
    const faint = all.filter(({ rule }) => rule === "doubled" || rule === "led");
    return [...groupBy(faint, styleOf).values()].flatMap((style) => {
      const ornament = style[0].at.line.body.split(" ", 1)[0];
      const alike = source.comments.filter(({ line, note }) =>
        !note && line.body.startsWith(`${ornament} `)
      );
      if (ornament.length > 1 && alike.length > style.length * 2 + ENOUGH) return style;
      const remarks = style.filter((heading) => {
        const below = source.lines.slice(heading.at.index + 1, next.get(heading));
        return below.at(0)?.kind === "code" &&
          below.filter(({ text }) => text).length <= MAX_DESCRIBED;
      });
      return style.length >= ENOUGH && remarks.length >= style.length * MOST ? remarks : [];
    }).map(({ lines }) => paragraphOf(lines, source));
  },
};
