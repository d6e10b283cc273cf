import siteCss from "../../styles/site.css" with { type: "text" };
import tableCss from "../../styles/table.css" with { type: "text" };
import { escapeHtml } from "../html/escape.ts";
import type { Look } from "../html/look.ts";
import { pageHtml } from "../html/page_html.ts";
import { pageScript } from "../html/scripts.ts";
import { pageCss } from "../html/stylesheet.ts";
import { FRONT_PAGE, toRoot } from "./address.ts";
import search from "./browser/search.js" with { type: "text" };
import type { FolderTree } from "./folder_tree.ts";
import { breadcrumbHtml, treeHtml } from "./navigation.ts";
import type { Folder, Page, PageBody } from "./site.ts";

export const STYLESHEET = "assets/site.css";
export const SCRIPT = "assets/site.js";
export const SEARCH_INDEX = "assets/search.js";

/** What goes around every page of a site: the bar, the sidebar, and the files that they share. */
export class Frame {
  constructor(
    private readonly title: string,
    private readonly tree: FolderTree,
    private readonly look: Look,
    /** Pages that belong to no file, by address, with their names. */
    private readonly extras: readonly (readonly [string, string])[],
  ) {}

  stylesheet(): string {
    return pageCss(this.look, tableCss, siteCss);
  }

  script(): string {
    return pageScript(this.look, search);
  }

  around(body: Pick<PageBody, "title" | "html">, address: string, entry?: Page | Folder): string {
    const { prefix } = this.look;
    const root = toRoot(address);
    const site = escapeHtml(this.title);
    const links = [...this.extras.map(([to, name]) => [root + to, name]), ["#site-files", "Files"]]
      .map(([href, name]) => `<a href="${href}">${name}</a>`);
    const place = entry && address !== FRONT_PAGE
      ? `<div class="${prefix}-file">${breadcrumbHtml(this.tree, entry)}</div>\n`
      : "";
    return pageHtml({
      title: address === FRONT_PAGE ? site : `${body.title} · ${site}`,
      head:
        `<link rel="stylesheet" href="${root}${STYLESHEET}">\n<script src="${root}${SCRIPT}" defer></script>`,
      header: `<header class="${prefix}-bar"><a href="${root}${FRONT_PAGE}">${site}</a> ${
        links.join(" ")
      }</header>`,
      main: place + body.html,
      footer: `<nav class="${prefix}-tree" id="site-files" aria-label="Files">${
        treeHtml(this.tree, entry, root)
      }</nav>`,
    }, this.look);
  }
}
