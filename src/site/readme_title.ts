// Which of a README's headings names the site. A wrong name is worse than a plain one.
import { isRowOfLinks } from "../html/article_headings.ts";
import {
  attributeOf,
  elementsIn,
  type HtmlElement,
  type HtmlNode,
  isHeading,
  textIn,
} from "../html/html_tree.ts";
import { namesDotfiles, namesSection } from "./site_name.ts";

const wordsOf = ({ children }: HtmlElement): string => textIn(children).trim();

/**
 * The first heading, as an `h1`, if it is the only `h1` or plainly a name of dotfiles. For a logo
 * whose `alt` is such a name, a heading is put at the start of `nodes`.
 */
export function readmeTitleOf(nodes: HtmlNode[]): HtmlElement | undefined {
  const headings = elementsIn(nodes).filter(isHeading);
  const first = headings.find(wordsOf);
  if (first && !isRowOfLinks(first)) {
    const isAlone = first === headings[0] &&
      headings.every((heading) => (heading.tag === "h1") === (heading === first));
    const words = wordsOf(first);
    if (!namesSection(words) && (isAlone || namesDotfiles(words))) {
      return Object.assign(first, { tag: "h1" });
    }
  }
  if (first === headings[0]) return undefined;
  const alt = elementsIn(headings[0].children).map((image) => attributeOf(image, "alt"))
    .find(namesDotfiles);
  if (!alt) return undefined;
  const title = { tag: "h1", attributes: {}, children: [alt] };
  nodes.unshift(title, "\n");
  return title;
}
