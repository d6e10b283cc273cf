import articleCss from "../../styles/article.css" with { type: "text" };
import tableCss from "../../styles/table.css" with { type: "text" };
import { type Article, FOOTNOTE_ID, type Listing } from "../document/articles/article.ts";
import { KEPT_TAGS } from "../document/articles/tags.ts";
import { ownTitleOf, settleHeadings, withContents } from "./article_headings.ts";
import { codeWriter } from "./code_html.ts";
import { escapeHtml } from "./escape.ts";
import { PALETTE_QUERY, replaceShortcodes, withGithubMarkup } from "./github_markup.ts";
import {
  attributeOf,
  type HtmlElement,
  type HtmlNode,
  htmlOf,
  rewritten,
  treeOf,
} from "./html_tree.ts";
import { loadSanitizer } from "./load_sanitizer.ts";
import type { Look } from "./look.ts";
import { withMendedLinks } from "./mend_article.ts";
import { Outline } from "./outline.ts";
import { PartList, textOfPart } from "./parts.ts";

/** Where an article's links and images lead. Nothing, for one that is to become text. */
export interface ArticleLinks {
  link(href: string): string | undefined;
  image(source: string): string | undefined;
}

export const ARTICLE_CSS = [tableCss, articleCss];

const AS_WRITTEN: ArticleLinks = { link: (href) => href, image: (source) => source };

/** The tree is walked by recursion. Deeper tags are dropped, and their text is kept. */
const MAX_NESTING = 256;
/** `withGithubMarkup` turns these into images and links. */
const MEDIA_TAGS = ["picture", "source", "video"];

export interface ArticleHtml {
  title: string;
  /** What goes inside `<main>`. */
  html: string;
  /** The same as a tree, without the contents list. */
  nodes: HtmlNode[];
  /** The tree that `html` was printed from, and the title's heading in it. */
  page: HtmlNode[];
  heading: HtmlElement;
  outline: { text: string; level: 2 | 3 }[];
}

export interface Titles {
  /** It outranks the article's own title. */
  stated?: string;
  fallback: string;
  /** Finds the article's own title. */
  findOwn?(nodes: HtmlNode[]): HtmlElement | undefined;
}

export async function articleHtml(
  article: Article,
  { stated, fallback, findOwn = ownTitleOf }: Titles,
  look: Look,
  links = AS_WRITTEN,
): Promise<ArticleHtml> {
  let nodes = withGithubMarkup(treeOf(await sanitize(article.html, links, look)), look);
  const own = findOwn(nodes);
  const isOwn = own && (stated === undefined || htmlOf(own.children) === escapeHtml(stated));
  const title = isOwn
    ? own
    : { tag: "h1", attributes: {}, children: [escapeHtml(stated ?? fallback)] };
  if (!isOwn) nodes.unshift(title, "\n");

  const outline = new Outline(look);
  // GitHub makes an id of a shortcode's name, so the ids come before the emoji.
  const headings = settleHeadings(nodes, [title, own], outline, look);
  await replaceShortcodes(nodes);
  nodes = withListings(withMendedLinks(nodes), article.listings, look);

  const listed = headings.filter(({ depth }) => depth === 2 || depth === 3);
  for (const { element, id, depth } of listed) outline.mention(id, htmlOf(element.children), depth);
  const [contents] = outline.contents();
  const page = contents ? withContents(nodes, contents, title, listed[0].element) : nodes;
  return {
    title: htmlOf(title.children),
    html: htmlOf(page).trimEnd(),
    nodes,
    page,
    heading: title,
    outline: outline.headings,
  };
}

function withListings(nodes: HtmlNode[], all: readonly Listing[], look: Look): HtmlNode[] {
  const listings = new Map(all.map((listing, index) => [String(index), listing]));
  return rewritten(nodes, (element) => {
    const index = attributeOf(element, "data-listing");
    if (!index) return element;
    // An author's own HTML could name one listing many times over.
    const listing = listings.get(index);
    listings.delete(index);
    return listing ? { html: listingHtml(listing, look) } : element.children;
  });
}

function listingHtml({ syntax, lines, numbered }: Listing, look: Look): string {
  const parts = new PartList();
  const plain = numbered ? look : { ...look, lineIds: false };
  codeWriter(plain, syntax)({ kind: "code", line: 0, lines }, parts);
  return parts.finish().map(textOfPart).join("\n");
}

async function sanitize(html: string, links: ArticleLinks, look: Look): Promise<string> {
  const { prefix, idPrefix } = look;
  const classed =
    (name: string, more = {}) => (tagName: string, attribs: Record<string, string>) => (
      { tagName, attribs: { ...attribs, class: `${prefix}-${name}`, ...more } }
    );
  const linked = (source?: string): string => (source && links.link(source)) ?? "";
  // What scrolls must be reachable by keyboard.
  const scrolls = { tabindex: "0" };
  return (await loadSanitizer())(html, {
    allowedTags: [...KEPT_TAGS, ...MEDIA_TAGS],
    nestingLimit: MAX_NESTING,
    allowedAttributes: {
      "*": ["align", "title"],
      a: ["href", "name", "id"],
      img: ["src", "alt", "width", "height"],
      source: ["src", "media"],
      video: ["src"],
      ol: ["start"],
      pre: ["data-listing"],
      details: ["open"],
      table: ["tabindex"],
      td: ["colspan", "rowspan"],
      th: ["colspan", "rowspan"],
    },
    allowedClasses: {
      "*": ["paragraph", "list", "pre", "divider", "link", "table"].map((name) =>
        `${prefix}-${name}`
      ),
    },
    allowedSchemes: ["http", "https", "mailto"],
    transformTags: {
      p: classed("paragraph"),
      ul: classed("list"),
      ol: classed("list"),
      dl: classed("list"),
      pre: classed("pre"),
      hr: classed("divider"),
      table: classed("table", scrolls),
      a(tagName, attribs) {
        // Several fragments may share a post, each with a first footnote.
        if (attribs.id?.startsWith(FOOTNOTE_ID)) attribs.id = idPrefix + attribs.id;
        if (!attribs.href) return { tagName, attribs };
        const href = links.link(attribs.href)?.replace(/^#/, `#${idPrefix}`);
        return href
          ? classed("link", { href })(tagName, attribs)
          : { tagName: "span", attribs: {} };
      },
      video: (tagName, { src, title = "" }) => ({ tagName, attribs: { src: linked(src), title } }),
      source(tagName, { src, srcset = "", media: query = "" }) {
        const media = PALETTE_QUERY.exec(query)?.[1] ?? "";
        const first = srcset.trim().split(/,?\s/, 1)[0];
        return {
          tagName,
          attribs: { src: media && first ? links.image(first) ?? "" : linked(src), media },
        };
      },
      img(tagName, { src = "", alt = "", ...attribs }) {
        const found = links.image(src);
        return found
          ? { tagName, attribs: { ...attribs, src: found, alt } }
          : { tagName: "span", attribs: {}, text: alt };
      },
    },
  });
}
