import { escapeHtml, plainText } from "../html/escape.ts";
import { Outline } from "../html/outline.ts";
import type { InputError, Warning } from "../problems.ts";
import type { Source } from "../repository/source.ts";
import { FRONT_PAGE, KEYS_PAGE } from "./address.ts";
import { configPage } from "./config_page.ts";
import { FolderTree } from "./folder_tree.ts";
import { Frame, SCRIPT, SEARCH_INDEX, STYLESHEET } from "./frame.ts";
import { bindingsOf, keysPage } from "./keys_page.ts";
import { listingHtml, SIDEBAR_ENTRIES } from "./navigation.ts";
import { readSources } from "./read_sources.ts";
import type { Folder, Page, PageBody, SiteOptions } from "./site.ts";
import { SiteLinks } from "./site_links.ts";

/** Everything that a site will hold, known before any of it is written. */
export interface SitePlan {
  pages: Page[];
  /** Each file's address, and how to make it. They must be made in this order. */
  files: Map<string, () => string | Promise<string>>;
  /** The images to copy: each one's path in the repository, and its address. */
  images: ReadonlyMap<string, string>;
  warnings: Warning[];
  /** Sources that could not be read as pages, and were left out. */
  failures: InputError[];
}

export async function planSite(
  sources: readonly Source[],
  images: ReadonlySet<string>,
  options: SiteOptions,
): Promise<SitePlan> {
  const look = { ...options.look, lineIds: true };
  const { entries, warnings, failures } = await readSources(sources, options);
  const pages = entries.map(({ page }) => page);
  const front = pages.find((page) => page.address === FRONT_PAGE);
  const tree = new FolderTree(pages);
  const links = new SiteLinks(pages, tree.folders, images, options.repoUrl);

  // Articles are rendered now, since the images that they show are part of the plan.
  const rendered = new Map<Page, PageBody>();
  for (const { page, content, options: { title } } of entries) {
    if ("document" in content) continue;
    const { articlePage } = await import("./article_page.ts");
    rendered.set(page, await articlePage(content, page, links, look, title));
  }
  const readmeTitle = front && plainText(rendered.get(front)?.title ?? "").trim();
  const title = options.title ??
    (readmeTitle && readmeTitle !== front.label ? readmeTitle : "Dotfiles");
  const bindings = bindingsOf(entries, failures);
  const hasSide = entries.some(({ options }) => options.layout === "side");
  const frame = new Frame(
    title,
    tree,
    hasSide ? { ...look, layout: "side" } : look,
    bindings.settings.length > 0,
  );

  const files: SitePlan["files"] = new Map();
  const index: string[] = [];
  for (const { page, content, options: { layout = look.layout } } of entries) {
    files.set(page.address, async () => {
      const body = "document" in content
        ? await configPage(content.document, page, links, { ...look, layout })
        : rendered.get(page)!;
      const heading = plainText(body.title);
      if (!page.installed.endsWith(heading)) page.title = heading;
      index.push(JSON.stringify([page.address, page.installed, page.title ?? "", body.passages]));
      // The sidebar's link to all files needs a list to lead to.
      const listing = page === front && tree.root.entries.length > SIDEBAR_ENTRIES
        ? `\n${listingHtml(tree.root, look.prefix)}`
        : "";
      return frame.around({ ...body, html: body.html + listing }, page.address, page);
    });
  }
  for (const folder of tree.folders) {
    if (!files.has(folder.address)) files.set(folder.address, () => folderPage(folder));
  }
  if (bindings.settings.length) {
    files.set(KEYS_PAGE, async () => frame.around(await keysPage(bindings, look), KEYS_PAGE));
  }
  files.set(SEARCH_INDEX, () => `globalThis.configRendererIndex = [\n${index.join(",\n")}\n];\n`);
  files.set(STYLESHEET, () => frame.stylesheet());
  files.set(SCRIPT, () => frame.script());
  files.set(".nojekyll", () => "");

  function folderPage(folder: Folder): string {
    const name = escapeHtml(folder.label || title);
    const html = `${new Outline(look).heading(1, name)}\n${listingHtml(folder, look.prefix)}`;
    return frame.around({ title: name, html }, folder.address, folder);
  }

  return { pages, files, images: links.usedImages, warnings, failures };
}
