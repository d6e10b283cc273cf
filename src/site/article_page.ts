import type { Article } from "../document/articles/article.ts";
import { articleHtml } from "../html/article_html.ts";
import { plainText } from "../html/escape.ts";
import type { Look } from "../html/look.ts";
import type { Page, PageBody } from "./site.ts";
import type { SiteLinks } from "./site_links.ts";

/** `images` are the paths of those in the repository that it shows. */
export async function articlePage(
  article: Article,
  page: Page,
  links: SiteLinks,
  look: Look,
  titles: { stated?: string; fallback: string },
): Promise<PageBody & { images: string[] }> {
  const images: string[] = [];
  const { title, html } = await articleHtml(article, titles, look, {
    link: (href) => links.resolve(href, page, images),
    image: (source) => links.resolveImage(source, page, images),
  });
  const text = html.replace(/<nav [^]*?<\/nav>/, "");
  return { title, html, opening: openingOf(text), passages: passagesOf(text), images };
}

/** The first paragraph that is a sentence, and not a row of badges or links. */
function openingOf(html: string): string {
  for (const [, content] of html.slice(0, 50_000).matchAll(/<p [^>]*>([^]{0,5000}?)<\/p>/g)) {
    const ownWords = plainText(content.replace(/<a [^]*?<\/a>/g, "")).match(/\p{L}{2,}/gu) ?? [];
    if (ownWords.length >= 3) return plainText(content).replace(/\s+/g, " ").trim();
  }
  return "";
}

/** Its prose has no lines on the page, so each passage leads to the heading above it. */
function passagesOf(html: string): PageBody["passages"] {
  return html.split(/(?=<h[1-6] )/).flatMap((section) => {
    const id = /^<h\d [^>]*id="([^"]*)"/.exec(section)?.[1] ?? "";
    return section.split(/<\/(?:h\d|p|li|tr|pre|div|summary)>/)
      .map((block): [string, string] => [id, plainText(block).replace(/\s+/g, " ").trim()])
      .filter(([, text]) => text);
  });
}
