import { escapeHtml } from "../html/escape.ts";
import { toRoot } from "./address.ts";
import type { FolderTree } from "./folder_tree.ts";
import { type Folder, isFolder, type Page, pagesIn } from "./site.ts";

/** How many of a folder's entries a sidebar shows. Showing all would make the site's size quadratic. */
export const SIDEBAR_ENTRIES = 30;
/** A folder with more pages than this lists its subfolders, and not what is in them. */
const MAX_LISTED_BELOW = 40;

/** The sidebar's list, opened along the way to `current`. A script fills the other folders as they open. */
export function treeHtml(
  tree: FolderTree,
  current: Page | Folder | undefined,
  root: string,
): string {
  const way = current ? tree.wayTo(current) : [];
  const link = (entry: Page | Folder, label: string): string =>
    `<li><a href="${root}${entry.address}"${
      entry === current ? ' aria-current="page"' : ""
    }>${label}</a></li>`;

  function itemsHtml(folder: Folder, depth: number): string {
    const { entries } = folder;
    const step = way[depth]?.parent === folder ? way[depth].index : undefined;
    const first = Math.max(
      0,
      Math.min((step ?? 0) - SIDEBAR_ENTRIES / 2, entries.length - SIDEBAR_ENTRIES),
    );
    const items = entries.slice(first, first + SIDEBAR_ENTRIES).map((entry, offset) => {
      const label = escapeHtml(entry.label);
      if (!isFolder(entry)) return link(entry, label);
      const isOpen = first + offset === step;
      return `<li><details${isOpen ? " open" : ""}><summary>${label}</summary><ul>${
        link(entry, "<i>Overview</i>")
      }${isOpen ? itemsHtml(entry, depth + 1) : ""}</ul></details></li>`;
    });
    if (entries.length > SIDEBAR_ENTRIES) {
      items.push(
        `<li><a href="${root}${folder.address}#files"><i>All ${entries.length}…</i></a></li>`,
      );
    }
    return items.join("");
  }

  return `<ul>${itemsHtml(tree.root, 0)}</ul>`;
}

/** The entries of each folder, by its address, for `browser/sidebar.js`. */
export function treeScript({ folders }: FolderTree): string {
  const lists = folders.map(({ address, entries }) => [
    address,
    entries.map((entry) => [entry.label, entry.address, Number(isFolder(entry))]),
  ]);
  return `globalThis.configRendererTree = ${JSON.stringify(Object.fromEntries(lists))};\n`;
}

/** The path to `entry`, with each folder a link. */
export function breadcrumbHtml(tree: FolderTree, entry: Page | Folder): string {
  const folders = tree.wayTo(entry).slice(1).map(({ parent }) =>
    `<a href="${toRoot(entry.address)}${parent.address}">${escapeHtml(parent.label)}</a>`
  );
  return folders.join("") + escapeHtml(entry.label);
}

/** What is in `folder`, each with its summary. */
export function listingHtml(folder: Folder, prefix: string, hasHeading: boolean): string {
  const root = toRoot(folder.address);
  const goesDeep = pagesIn(folder).length <= MAX_LISTED_BELOW;
  const itemsOf = ({ entries }: Folder, way: string): string[] =>
    entries.flatMap((entry) => {
      if (isFolder(entry) && goesDeep) return itemsOf(entry, way + entry.label);
      const count = isFolder(entry) ? pagesIn(entry).length : 0;
      const summary = isFolder(entry) ? `${count} file${count > 1 ? "s" : ""}` : entry.summary;
      return `<li><a href="${root}${entry.address}">${escapeHtml(way + entry.label)}</a>${
        summary ? ` <span>${escapeHtml(summary)}</span>` : ""
      }</li>`;
    });
  const heading = hasHeading ? `<h2 class="${prefix}-heading">Files</h2>\n` : "";
  return `${heading}<ul class="${prefix}-listing" id="files">\n${
    itemsOf(folder, "").join("\n")
  }\n</ul>`;
}
