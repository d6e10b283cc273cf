import { shownText } from "../document/parse_document.ts";
import { hasRuns } from "../html/auto_layout.ts";
import { escapeHtml, plainText } from "../html/escape.ts";
import { Outline } from "../html/outline.ts";
import { Memo } from "../memo.ts";
import type { Warning } from "../problems.ts";
import type { Source } from "../repository/source.ts";
import { parentOf } from "../text/slash_paths.ts";
import {
  addressClaimer,
  folderAddress,
  FRONT_PAGE,
  KEYS_PAGE,
  NOT_FOUND_PAGE,
  pageAddress,
  rawAddress,
  SCRIPTS_PAGE,
  SEARCH_INDEX,
  SITEMAP,
  toRoot,
} from "./address.ts";
import { configPage } from "./config_page.ts";
import { FolderTree } from "./folder_tree.ts";
import { Frame } from "./frame.ts";
import { bindingsOf, keysPage } from "./keys_page.ts";
import { asLinkPage, withLink } from "./link_page.ts";
import { listingHtml, SIDEBAR_ENTRIES } from "./navigation.ts";
import { planArticles } from "./plan_articles.ts";
import { type Entry, isReadme, readSources } from "./read_sources.ts";
import { redirectPage } from "./redirect_page.ts";
import { indexRow, indexScript } from "./search_index.ts";
import { withOverview } from "./setup/front_page.ts";
import { planSetup } from "./setup/setup.ts";
import { sitemap, summaryOf } from "./sharing.ts";
import type { Failure, Folder, Page, SiteOptions } from "./site.ts";
import { SiteLinks } from "./site_links.ts";
import { siteName } from "./site_name.ts";
import { submoduleLinks } from "./submodule_links.ts";

/** Everything that a site will hold, known before any of it is written. */
export interface SitePlan {
  pages: Page[];
  /** Each page's source, as it was read. */
  entries: Entry[];
  /** The credentials that are masked in every file. */
  secrets: string[];
  /** Each file's address, and how to make it. They must be made in this order. */
  files: Map<string, () => string | Promise<string>>;
  /** The images to copy: each one's path in the repository, and its address. */
  images: ReadonlyMap<string, string>;
  warnings: Warning[];
  /** Sources that could not be read as pages, and were left out. */
  failures: Failure[];
}

/** A source's page, with what lists and search need of it. */
interface Made {
  html: string;
  summary: string;
  row: string;
}

export async function planSite(
  sources: readonly Source[],
  images: ReadonlySet<string>,
  options: SiteOptions,
  memo = new Memo(),
): Promise<SitePlan> {
  const look = { ...options.look, lineIds: true };
  const { entries, secrets, ...problems } = await readSources(sources, options, memo);
  const pages = entries.map(({ page }) => page);
  const claim = addressClaimer(
    pages.flatMap(({ address, installed }) => [address, folderAddress(parentOf(installed))]),
  );
  for (const { page, content } of entries) {
    page.address = claim(page.address);
    if ("document" in content) page.raw = claim(rawAddress(page.path));
  }
  const submodules = submoduleLinks(entries, options.remote);
  const tree = new FolderTree(pages, submodules);
  const bindings = await bindingsOf(entries, problems, memo);
  const hasKeys = bindings.bound.length > 0;
  const setup = await planSetup(entries, bindings, { ...options, look }, claim, memo);
  problems.warnings.push(...setup.warnings);
  const hasScripts = setup.pages.has(SCRIPTS_PAGE);
  const hasSide = entries.some(({ options }) => options.layout === "side");
  // Pages have only this in common, so while it stays the same, each depends on its own source alone.
  const shape = JSON.stringify([
    { ...options, secrets: undefined },
    pages,
    [...images],
    hasKeys,
    hasScripts,
    hasSide,
    submodules,
    entries.map(({ item }) => item.sameAs?.source.path),
  ]);
  const links = new SiteLinks(pages, tree.folders, images, options.remote);
  const icon = options.identity?.icon;
  const shown = new Map(icon?.path ? [[icon.path, icon.address]] : []);

  const articles = await planArticles(
    entries,
    tree.folders,
    { options, look, links, shape, shown },
    memo,
  );
  const title = options.title ??
    siteName(plainText(articles.get(FRONT_PAGE)?.title ?? ""), options.remote);
  const hasRows = entries.some(({ content, options: { layout = look.layout } }) =>
    layout === "auto" && "document" in content && hasRuns(content.document.blocks)
  );
  const frame = new Frame(tree, {
    ...options,
    title,
    hasKeys,
    hasScripts,
    look: { ...look, hasRows, layout: hasSide ? "side" : look.layout },
  });
  const files: SitePlan["files"] = new Map();
  const index: string[] = [];

  async function make(
    { item, page, content, options: { layout = look.layout } }: Entry,
  ): Promise<Made> {
    // A README is read where it stands, wherever its text is kept.
    const target = item.sameAs && !isReadme(page) &&
      pages.find(({ path }) => path === item.sameAs!.source.path);
    let body = "document" in content
      ? await configPage(content, page, links, { ...look, layout })
      : articles.get(page.address)!;
    if (target) body = withLink({ ...body, passages: [] }, page, target, look.prefix);
    if (item.role === "link" && !item.sameAs && "document" in content) {
      body = asLinkPage(body, content, page, pages, look.prefix);
    }
    const html = frame.around(body, page.address, page);
    return { html, summary: summaryOf(body, page), row: indexRow(page, body) };
  }

  for (const entry of entries) {
    const { page, content } = entry;
    const made = (): Promise<Made> =>
      memo.get(`page ${page.address}`, [content, shape, title], () => make(entry));
    // The front page is the top folder's, and needs the summaries of all the others.
    if (page.address === FRONT_PAGE) {
      index.push((await made()).row);
      continue;
    }
    files.set(page.address, async () => {
      const { html, summary, row } = await made();
      page.summary = summary;
      if (page.origin === "own") index.push(row);
      return html;
    });
    if (page.raw && "document" in content) {
      files.set(
        page.raw,
        () => memo.get(`raw ${page.raw}`, [content], () => shownText(content)),
      );
    }
  }
  for (const folder of tree.folders) files.set(folder.address, () => folderPage(folder));
  const { fold } = tree.sidebar;
  if (fold) files.set(fold.address, () => folderPage(fold));
  if (hasKeys) {
    files.set(KEYS_PAGE, async () => frame.around(await keysPage(bindings, look, memo), KEYS_PAGE));
  }
  for (const [address, makeBody] of setup.pages) {
    files.set(address, async () => {
      const body = await makeBody();
      index.push(indexRow({ address, installed: plainText(body.title) }, body));
      return frame.around(body, address);
    });
  }
  if (options.baseUrl) {
    const addresses = [...files.keys()].filter((address) => address.endsWith(".html"));
    files.set(claim(SITEMAP), () => sitemap(addresses, options.baseUrl!));
    files.set(NOT_FOUND_PAGE, () => frame.notFoundPage());
  }
  // An Org README once had a page of its own, to which others may have linked.
  const moved = pages.find(({ address, path }) => address === FRONT_PAGE && /\.org$/i.test(path));
  if (moved) {
    const address = claim(pageAddress(moved.path));
    files.set(address, () => redirectPage(toRoot(address) + FRONT_PAGE, title, look.script));
  }
  if (look.script) files.set(SEARCH_INDEX, () => indexScript(index, bindings));
  for (const [address, asset] of frame.assets()) files.set(address, asset);
  files.set(".nojekyll", () => "");

  function folderPage(folder: Folder): string {
    const readme = articles.get(folder.address);
    const name = escapeHtml(folder.label || title);
    const intro = readme ?? { title: name, html: new Outline(look).heading(1, name), opening: "" };
    const parts = readme?.front ?? { heading: intro.html, rest: "", opensSection: false };
    const isFront = folder === tree.root;
    // The sidebar's link to all files needs a list to lead to.
    const needsListing = !isFront || !readme ||
      tree.sidebar.rowsOf(folder).length > SIDEBAR_ENTRIES;
    const html = [
      isFront && setup.overview ? withOverview(parts, setup.overview, look.prefix) : intro.html,
      needsListing && listingHtml(tree, folder, look.prefix, Boolean(readme) || isFront),
    ].filter(Boolean).join("\n");
    const front = isFront ? pages.find(({ address }) => address === FRONT_PAGE) : undefined;
    return frame.around({ ...intro, html }, folder.address, front ?? folder);
  }

  return { pages, entries, secrets, files, images: shown, ...problems };
}
