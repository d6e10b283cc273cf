import { escapeHtml } from "../html/escape.ts";
import { toRoot } from "./address.ts";
import type { FolderTree } from "./folder_tree.ts";
import { type Folder, isFolder, type Page } from "./site.ts";

/** How many of a folder's entries a sidebar shows. Showing all would make the site's size quadratic. */
export const SIDEBAR_ENTRIES = 30;

/** The sidebar's list: the top folder, opened along the way to `current` and no further. */
export function treeHtml(
  tree: FolderTree,
  current: Page | Folder | undefined,
  root: string,
): string {
  const way = current ? tree.wayTo(current) : [];

  function listHtml(folder: Folder, depth: number): string {
    const step = way[depth]?.parent === folder ? way[depth].index : undefined;
    const first = Math.max(
      0,
      Math.min((step ?? 0) - SIDEBAR_ENTRIES / 2, folder.entries.length - SIDEBAR_ENTRIES),
    );
    const items = folder.entries.slice(first, first + SIDEBAR_ENTRIES).map((entry, offset) => {
      const here = entry === current ? ' aria-current="page"' : "";
      const open = isFolder(entry) && first + offset === step ? listHtml(entry, depth + 1) : "";
      return `<li><a href="${root}${entry.address}"${here}>${
        escapeHtml(entry.label)
      }</a>${open}</li>`;
    });
    if (folder.entries.length > SIDEBAR_ENTRIES) {
      items.push(
        `<li><a href="${root}${folder.address}#files">All ${folder.entries.length}…</a></li>`,
      );
    }
    return `<ul>${items.join("")}</ul>`;
  }

  return listHtml(tree.root, 0);
}

/** The path to `entry`, with each folder a link. */
export function breadcrumbHtml(tree: FolderTree, entry: Page | Folder): string {
  const folders = tree.wayTo(entry).slice(1).map(({ parent }) =>
    `<a href="${toRoot(entry.address)}${parent.address}">${escapeHtml(parent.label)}</a>`
  );
  return folders.join("") + escapeHtml(entry.label);
}

/** Every page below `folder`, with its title. */
export function listingHtml(folder: Folder, prefix: string): string {
  const root = toRoot(folder.address);
  const itemsOf = ({ entries }: Folder, way: string): string[] =>
    entries.flatMap((entry) => {
      if (isFolder(entry)) return itemsOf(entry, way + entry.label);
      const title = entry.title ? ` <span>${escapeHtml(entry.title)}</span>` : "";
      return `<li><a href="${root}${entry.address}">${
        escapeHtml(way + entry.label)
      }</a>${title}</li>`;
    });
  return `<ul class="${prefix}-listing" id="files">\n${itemsOf(folder, "").join("\n")}\n</ul>`;
}
