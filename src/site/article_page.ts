import type { Article } from "../document/articles/article.ts";
import { articleHtml } from "../html/article_html.ts";
import { plainText } from "../html/escape.ts";
import type { Look } from "../html/look.ts";
import type { Page, PageBody } from "./site.ts";
import type { SiteLinks } from "./site_links.ts";

export async function articlePage(
  article: Article,
  page: Page,
  links: SiteLinks,
  look: Look,
  stated?: string,
): Promise<PageBody> {
  const { title, html } = await articleHtml(article, { stated, fallback: page.label }, look, {
    link: (href) => links.resolve(href, page, true),
    image: (source) => links.resolveImage(source, page),
  });
  return { title, html, passages: passagesOf(html.replace(/<nav [^]*?<\/nav>/, "")) };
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
