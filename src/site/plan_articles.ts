// A site's articles: each at its own address, and a README also at its folder's.
import { groupBy } from "../collections.ts";
import type { Article } from "../document/articles/article.ts";
import type { Look } from "../html/look.ts";
import type { Memo } from "../memo.ts";
import { parentOf } from "../text/slash_paths.ts";
import { FRONT_PAGE, imageAddress } from "./address.ts";
import { type Entry, isReadme } from "./read_sources.ts";
import type { ArticleBody, Folder, SiteOptions } from "./site.ts";
import type { SiteLinks } from "./site_links.ts";
import { UNTITLED } from "./site_name.ts";

interface Surroundings {
  options: SiteOptions;
  look: Look;
  links: SiteLinks;
  /** Changes whenever anything that pages have in common does. */
  shape: string;
  /** The images that the articles show are added to it. */
  shown: Map<string, string>;
}

/** Each article's body, by its address. */
export async function planArticles(
  entries: readonly Entry[],
  folders: readonly Folder[],
  { options, look, links, shape, shown }: Surroundings,
  memo: Memo,
): Promise<Map<string, ArticleBody>> {
  /** An article as it reads at `address`. It is done at once, since its images are part of the plan. */
  async function article(
    { page, content, options: own }: Entry,
    address: string,
  ): Promise<ArticleBody> {
    const { articlePage } = await import("./article_page.ts");
    const folder = parentOf(page.installed);
    const fallback = address === FRONT_PAGE
      ? options.title ?? UNTITLED
      : isReadme(page) && folder
      ? `${folder}/`
      : page.label;
    const titles = { stated: own.title, fallback };
    const body = await memo.get(
      `article ${address}`,
      [content, shape],
      () => articlePage(content as Article, { ...page, address }, links, look, titles),
    );
    for (const path of body.images) shown.set(path, imageAddress(path));
    return body;
  }

  const articles = new Map<string, ArticleBody>();
  const prose = entries.filter(({ content }) => !("document" in content));
  for (const entry of prose) {
    articles.set(entry.page.address, await article(entry, entry.page.address));
  }
  const readmes = groupBy(
    prose.filter(({ page }) => isReadme(page)),
    ({ page }) => parentOf(page.installed),
  );
  for (const { installed, address } of folders) {
    const readme = installed && readmes.get(installed)?.[0];
    if (readme) articles.set(address, await article(readme, address));
  }

  // A literate config is written to be read, and often is the README under another name.
  const literate = prose.find(({ page }) => page.program && /^[^/]+\.org$/i.test(page.installed));
  if (literate && !articles.has(FRONT_PAGE)) {
    articles.set(FRONT_PAGE, await article(literate, FRONT_PAGE));
  }

  return articles;
}
