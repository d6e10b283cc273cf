// An article's title, the ids of its headings, and the place of its contents list.
import { githubSlug } from "../document/articles/article.ts";
import {
  elementsIn,
  type HtmlElement,
  type HtmlNode,
  isElement,
  isHeading,
  textIn,
} from "./html_tree.ts";
import type { Look } from "./look.ts";
import { levelMender } from "./mend_article.ts";
import type { Outline } from "./outline.ts";

export interface Heading {
  element: HtmlElement;
  id: string;
  /** Its level in the contents, where the title's is 1. */
  depth: number;
}

const MAX_TEXT_FOR_ID = 50_000;

const hasText = ({ children }: HtmlElement): boolean => textIn(children).trim() !== "";

/** As in "Setup · Wiki · Gallery". Without spaces, as in "me/dotfiles", links may spell a name. */
export function isRowOfLinks({ children }: HtmlElement): boolean {
  const links = elementsIn(children).filter((inner) => inner.attributes.href && hasText(inner));
  if (links.length < 2) return false;
  const between = textIn(children, "a");
  return !/[\p{L}\p{N}]/u.test(between) && between.trim() !== "/";
}

/** The first `h1` with words. After a row of links in its place, the next is only a section's. */
export function ownTitleOf(nodes: readonly HtmlNode[]): HtmlElement | undefined {
  const first = elementsIn(nodes).find((element) => element.tag === "h1" && hasText(element));
  return first && isRowOfLinks(first) ? undefined : first;
}

/** Gives each heading its level and id. One that heads nothing, such as a logo, becomes a `div`. */
export function settleHeadings(
  nodes: readonly HtmlNode[],
  titles: readonly (HtmlElement | undefined)[],
  outline: Outline,
  { prefix, headingOffset }: Look,
): Heading[] {
  const levelOf = levelMender();
  const headings: Heading[] = [];
  let isUnderLaterH1 = false;
  for (const element of elementsIn(nodes).filter(isHeading)) {
    const isTitle = titles.includes(element);
    if (!isTitle && !hasText(element)) {
      Object.assign(element, { tag: "div", attributes: {} });
      continue;
    }
    const id = outline.id(githubSlug(textIn(element.children).slice(0, MAX_TEXT_FOR_ID)));
    if (element.tag === "h1" && isRowOfLinks(element)) {
      Object.assign(element, { tag: "div", attributes: { id } });
      continue;
    }
    const level = levelOf(Number(element.tag[1]));
    if (level === 1) isUnderLaterH1 = !isTitle;
    element.tag = `h${Math.min(6, level + headingOffset)}`;
    element.attributes = { class: `${prefix}-heading`, id };
    headings.push({ element, id, depth: isUnderLaterH1 ? level + 1 : level });
  }
  return headings;
}

/**
 * Puts `contents` after the title and all that wraps it. If a wrapper holds the `first` section too,
 * as a `div` that is never closed does, the list goes inside. It never goes inside a link.
 */
export function withContents(
  nodes: readonly HtmlNode[],
  contents: string,
  title: HtmlElement,
  first: HtmlElement,
): HtmlNode[] {
  const at = nodes.findIndex((node) => elementsIn([node]).includes(title));
  const wrapper = nodes[at];
  const mayEnter = isElement(wrapper) && wrapper !== title && !wrapper.attributes.href;
  return mayEnter && elementsIn(wrapper.children).includes(first)
    ? nodes.with(at, {
      ...wrapper,
      children: withContents(wrapper.children, contents, title, first),
    })
    : nodes.toSpliced(at + 1, 0, { html: `\n${contents}` });
}
