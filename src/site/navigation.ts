import { escapeAttribute, escapeHtml } from "../html/escape.ts";
import { FRONT_PAGE, toRoot } from "./address.ts";
import type { FolderTree } from "./folder_tree.ts";
import type { Row } from "./sidebar_tree.ts";
import { type Folder, isFolder, type Page, pagesIn } from "./site.ts";

/** How many of a folder's entries a sidebar shows. Showing all would make the site's size quadratic. */
export const SIDEBAR_ENTRIES = 30;
/** There is only one front page, so it can show far more. */
const FRONT_ENTRIES = 300;
/** A folder with more pages than this lists its subfolders, and not what is in them. */
const MAX_LISTED_BELOW = 40;

/** The sidebar's list, opened along the way to `current`. A script fills the other folders as they open. */
export function treeHtml(
  { sidebar: tree }: FolderTree,
  current: Page | Folder | undefined,
  root: string,
): string {
  // The front page stands for the whole site, wherever its README is listed.
  const way = current && current.address !== FRONT_PAGE ? tree.wayTo(current) : [];
  const most = current?.address === FRONT_PAGE ? FRONT_ENTRIES : SIDEBAR_ENTRIES;
  const link = (entry: Page | Folder, label: string): string =>
    `<li><a href="${root}${entry.address}"${
      entry === current ? ' aria-current="page"' : ""
    }>${label}</a></li>`;

  function itemsHtml(folder: Folder, depth: number): string {
    const entries = tree.rowsOf(folder).filter(({ entry }) => !entry || entry !== tree.fold);
    const step = way[depth]?.parent === folder ? way[depth].index : undefined;
    const first = Math.max(
      0,
      Math.min((step ?? 0) - most / 2, entries.length - most),
    );
    const items = entries.slice(first, first + most).map((row, offset) => {
      const { entry } = row;
      if (!entry) return `<li>${submoduleHtml(row)}</li>`;
      const label = escapeHtml(row.label);
      return isFolder(entry)
        ? folderHtml(entry, label, first + offset === step, depth)
        : link(entry, label);
    });
    if (entries.length > most) {
      items.push(
        `<li><a href="${root}${
          folder.address.split("#")[0]
        }#files"><i>All ${entries.length}…</i></a></li>`,
      );
    }
    return items.join("");
  }

  function folderHtml(folder: Folder, label: string, isOpen: boolean, depth: number): string {
    return `<li><details${isOpen ? " open" : ""}><summary>${label}</summary><ul>${
      link(folder, "<i>Overview</i>")
    }${isOpen ? itemsHtml(folder, depth + 1) : ""}</ul></details></li>`;
  }

  // It comes last, and is shown however many entries the top folder has.
  const { fold } = tree;
  const isInFold = current === fold || way[1]?.parent === fold;
  const last = fold ? folderHtml(fold, `<i>${fold.label}</i>`, isInFold, 0) : "";
  return `<ul>${itemsHtml(tree.root, 0)}${last}</ul>`;
}

/** The entries of each folder, by its address, for `browser/sidebar.js`. */
export function treeScript({ sidebar }: FolderTree): string {
  const lists = sidebar.folders.map((folder) => [
    folder.address,
    sidebar.rowsOf(folder).map((
      { label, address, entry },
    ) => [label, address, Number(Boolean(entry && isFolder(entry)))]),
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
export function listingHtml(
  { sidebar }: FolderTree,
  folder: Folder,
  prefix: string,
  hasHeading: boolean,
): string {
  const root = toRoot(folder.address);
  const goesDeep = folder !== sidebar.fold && pagesIn(folder).length <= MAX_LISTED_BELOW;
  function itemsOf(parent: Folder, way: string): string[] {
    const rows: readonly Row[] = parent === sidebar.fold ? sidebar.rowsOf(parent) : [
      ...parent.entries.map((entry) => ({ label: entry.label, address: entry.address, entry })),
      ...sidebar.submodulesIn(parent),
    ];
    return rows.flatMap(({ entry, address, label }) => {
      label = way + label;
      if (!entry) return `<li>${submoduleHtml({ label, address })} <span>Submodule</span></li>`;
      if (isFolder(entry) && goesDeep) return itemsOf(entry, label);
      const count = isFolder(entry) ? pagesIn(entry).length : 0;
      const summary = isFolder(entry) ? `${count} file${count > 1 ? "s" : ""}` : entry.summary;
      return `<li><a href="${root}${address}">${escapeHtml(label)}</a>${
        summary ? ` <span>${escapeHtml(summary)}</span>` : ""
      }</li>`;
    });
  }
  const heading = hasHeading ? `<h2 class="${prefix}-heading">Files</h2>\n` : "";
  return `${heading}<ul class="${prefix}-listing" id="files">\n${
    itemsOf(folder, "").join("\n")
  }\n</ul>`;
}

function submoduleHtml({ label, address }: Row): string {
  return `<a href="${escapeAttribute(address)}">${escapeHtml(label)}</a>`;
}
