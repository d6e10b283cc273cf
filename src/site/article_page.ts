import type { Article } from "../document/articles/article.ts";
import { articleHtml, type Titles } from "../html/article_html.ts";
import {
  attributeOf,
  elementsIn,
  type HtmlElement,
  type HtmlNode,
  htmlOf,
  isBlank,
  isElement,
  isHeading,
  rewritten,
  textIn,
} from "../html/html_tree.ts";
import type { Look } from "../html/look.ts";
import { FRONT_PAGE } from "./address.ts";
import { readmeTitleOf } from "./readme_title.ts";
import type { ArticleBody, FrontParts, Page, Passage } from "./site.ts";
import type { SiteLinks } from "./site_links.ts";

const MIN_WORDS_OF_SENTENCE = 3;
const BLOCK_TAGS = new Set(["p", "li", "dd", "tr", "pre", "div", "summary"]);

/** `images` are the paths of those in the repository that it shows. */
export async function articlePage(
  article: Article,
  page: Page,
  links: SiteLinks,
  look: Look,
  titles: Titles,
): Promise<ArticleBody & { images: string[] }> {
  const images: string[] = [];
  if (page.address === FRONT_PAGE && !titles.stated) titles = { ...titles, findOwn: readmeTitleOf };
  const { title, html, nodes, page: whole, heading } = await articleHtml(article, titles, look, {
    link: (href) => links.resolve(href, page, images),
    image: (source) => links.resolveImage(source, page, images),
  });
  const body = { title, html, opening: openingOf(nodes), passages: passagesOf(nodes), images };
  return page.address === FRONT_PAGE ? { ...body, front: partsOf(whole, heading) } : body;
}

/** Takes the title's `heading` out of whatever holds it. */
function partsOf(nodes: readonly HtmlNode[], heading: HtmlElement): FrontParts {
  const holders = elementsIn(nodes).filter(({ children }) => children.includes(heading));
  // A link around the title alone would be left without words.
  const rest = rewritten(
    nodes,
    (element) =>
      element === heading || holders.includes(element) && element.children.every(isBlank)
        ? []
        : element,
  );
  // A title such as `github.com/me/dotfiles` is one word, which a phone would break anywhere.
  for (const element of elementsIn([heading])) {
    element.children = element.children.flatMap((node): HtmlNode | HtmlNode[] =>
      typeof node === "string"
        ? node.split(/(?<=\/)(?=\w)/).flatMap((part, nth) => nth ? [{ html: "<wbr>" }, part] : part)
        : node
    );
  }
  const first = rest.find((node) => typeof node === "string" ? !isBlank(node) : isElement(node));
  return {
    heading: htmlOf([heading]),
    rest: htmlOf(rest).trim(),
    opensSection: isElement(first) && isHeading(first),
  };
}

const oneLine = (text: string): string => text.replace(/\s+/g, " ").trim();

/** The first paragraph that is a sentence, and not a row of badges or links, less any lead-in to a list or code. */
function openingOf(nodes: readonly HtmlNode[]): string {
  const paragraph = elementsIn(nodes).find(({ tag, children }) =>
    tag === "p" &&
    (textIn(children, "a").match(/\p{L}{2,}/gu)?.length ?? 0) >= MIN_WORDS_OF_SENTENCE
  );
  const text = oneLine(textIn(paragraph?.children ?? []));
  return /[:：]$/.test(text) ? text.split(/(?<=[.!?]) (?=\p{Lu})/u).slice(0, -1).join(" ") : text;
}

/** Its prose has no lines on the page, so each passage leads to the heading above it. */
function passagesOf(nodes: readonly HtmlNode[]): Passage[] {
  const passages: Passage[] = [];
  let [id, text] = ["", ""];
  function endPassage(): void {
    if (text.trim()) passages.push([id, oneLine(text)]);
    text = "";
  }
  function read(node: HtmlNode): void {
    if (!isElement(node)) {
      text += textIn([node]);
      if (typeof node !== "string") endPassage();
      return;
    }
    if (isHeading(node)) {
      endPassage();
      id = attributeOf(node, "id");
    }
    if (node.tag === "br") text += " ";
    node.children.forEach(read);
    if (isHeading(node) || BLOCK_TAGS.has(node.tag)) endPassage();
  }
  nodes.forEach(read);
  endPassage();
  return passages;
}
