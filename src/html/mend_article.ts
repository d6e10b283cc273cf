// READMEs are written for how they look. These make them work for a screen reader and a link checker too.
import { escapeAttribute, plainText } from "./escape.ts";
import { percentDecoded } from "./links.ts";

const LINK = /<a ([^>]*)>((?:(?!<a )[^]){0,5000}?)<\/a>/g;

/** Returns a function that gives each heading in turn a level, at most one below that of the last. */
export function levelMender(): (level: number) => number {
  const open: number[] = [];
  return (level) => {
    while (open.length && open[open.length - 1] >= level) open.pop();
    if (level > 1) open.push(level);
    return open.length + 1;
  };
}

/** A link to a place that the page lacks becomes text, and one without words gets a name. */
export function withMendedLinks(html: string): string {
  const ids = new Set([...html.matchAll(/<\w[^<>]* (?:id|name)="([^"]*)"/g)].map(([, id]) => id));
  return html.replace(LINK, (link, attributes: string, content: string) => {
    const href = /(?:^| )href="([^"]*)"/.exec(attributes)?.[1];
    if (href === undefined) return link;
    if (/^#./.test(href)) {
      // GitHub minds no case.
      const id = [percentDecoded(href.slice(1)), percentDecoded(href.slice(1)).toLowerCase()].find((
        id,
      ) => ids.has(id));
      if (!id) return href === "#top" ? link : content;
      attributes = attributes.replace(`href="${href}"`, () => `href="#${id}"`);
    }
    const hasName = plainText(content).trim() || / alt="\s*[^"\s]/.test(content);
    const name = hasName ? "" : ` aria-label="${escapeAttribute(plainText(href))}"`;
    return `<a ${attributes}${name}>${content}</a>`;
  });
}

export function withoutEmptyHeaders(html: string): string {
  return html.replace(/<th( [^>]*)?>\s*<\/th>/g, "<td$1></td>");
}
