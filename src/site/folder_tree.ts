import { compare } from "../collections.ts";
import { isHousekeeping } from "../repository/not_configs.ts";
import { nameOf, parentOf } from "../text/slash_paths.ts";
import { folderAddress } from "./address.ts";
import { SidebarTree } from "./sidebar_tree.ts";
import type { SubmoduleLink } from "./submodule_links.ts";
import { type Folder, isFolder, type Page } from "./site.ts";

/** The site's folders, by the paths that their files are installed at. */
export class FolderTree {
  readonly root: Folder = { installed: "", address: folderAddress(""), label: "", entries: [] };
  readonly sidebar: SidebarTree;
  readonly #folders = new Map<string, Folder>([["", this.root]]);
  readonly #places = new Map<Page | Folder, { parent: Folder; index: number }>();

  constructor(pages: readonly Page[], submodules: readonly SubmoduleLink[] = []) {
    for (const page of pages) this.#folderOf(page.installed).entries.push(page);
    for (const parent of this.folders) {
      parent.entries.sort(byKindAndName);
      parent.entries.forEach((entry, index) => this.#places.set(entry, { parent, index }));
    }
    this.sidebar = new SidebarTree(this.root, submodules);
  }

  get folders(): Folder[] {
    return [...this.#folders.values()];
  }

  /** The folders from the root down to `entry`, each with the position of the next step in it. */
  wayTo(entry: Page | Folder): { parent: Folder; index: number }[] {
    const place = this.#places.get(entry);
    return place ? [...this.wayTo(place.parent), place] : [];
  }

  #folderOf(path: string): Folder {
    const installed = parentOf(path);
    let folder = this.#folders.get(installed);
    if (!folder) {
      const label = `${nameOf(installed)}/`;
      folder = { installed, label, address: folderAddress(installed), entries: [] };
      this.#folders.set(installed, folder);
      this.#folderOf(installed).entries.push(folder);
    }
    return folder;
  }
}

function byKindAndName(a: Page | Folder, b: Page | Folder): number {
  const [first, second] = [a, b].map((entry) =>
    `${Number(isHousekeeping(entry.installed))}${Number(!isFolder(entry))}${
      entry.label.replace(/^\./, "").toLowerCase()
    } ${entry.address}`
  );
  return compare(first, second);
}
