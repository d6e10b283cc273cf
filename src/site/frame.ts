import articleCss from "../../styles/article.css" with { type: "text" };
import siteCss from "../../styles/site.css" with { type: "text" };
import tableCss from "../../styles/table.css" with { type: "text" };
import { escapeHtml } from "../html/escape.ts";
import type { Look } from "../html/look.ts";
import { pageHtml } from "../html/page_html.ts";
import { joined } from "../html/parts.ts";
import { CONTENTS_SCRIPT, pageScript } from "../html/scripts.ts";
import { pageCss } from "../html/stylesheet.ts";
import filter from "../reference/writers/browser/filter.js" with { type: "text" };
import { FRONT_PAGE, KEYS_PAGE, toRoot } from "./address.ts";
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
    private readonly hasKeys: boolean,
  ) {}

  stylesheet(): string {
    return pageCss(this.look, tableCss, articleCss, siteCss);
  }

  script(): string {
    return pageScript(this.look, CONTENTS_SCRIPT, search, filter);
  }

  around(body: Pick<PageBody, "title" | "html">, address: string, entry?: Page | Folder): string {
    const { prefix } = this.look;
    const root = toRoot(address);
    const site = escapeHtml(this.title);
    const links = [
      ...this.hasKeys ? [`<a href="${root}${KEYS_PAGE}">Keys</a>`] : [],
      '<a href="#site-files">Files</a>',
    ];
    const place = entry && address !== FRONT_PAGE
      ? `<div class="${prefix}-file">${breadcrumbHtml(this.tree, entry)}</div>\n`
      : "";
    return joined(pageHtml({
      title: address === FRONT_PAGE ? site : `${body.title} · ${site}`,
      head:
        `<link rel="stylesheet" href="${root}${STYLESHEET}">\n<script src="${root}${SCRIPT}" defer></script>`,
      header: `<header class="${prefix}-bar"><a href="${root}${FRONT_PAGE}">${site}</a> ${
        links.join(" ")
      }</header>`,
      main: [place + body.html],
      footer: `<nav class="${prefix}-tree" id="site-files" aria-label="Files">${
        treeHtml(this.tree, entry, root)
      }</nav>`,
    }, this.look));
  }
}
