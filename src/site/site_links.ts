import { addTo } from "../collections.ts";
import type { CodeLinker } from "../html/code_html.ts";
import { UsageError } from "../problems.ts";
import { follow, parentOf } from "../text/slash_paths.ts";
import { imageAddress, toRoot } from "./address.ts";
import type { Folder, Page } from "./site.ts";

const SOURCES =
  /(?:^|[\s;&|({"'])(?:source(?:-file)?|so|\.|\$?include|Include|dofile|load-file|luafile|runtime|@import|path(?=\s*=))(?:\s+-\w+)*(?:\s*=\s*|\s+|\()((["']?)((?:\$\{[^}]*\}|["']\/|[^\s"';&|()])+)\2)/d;
const HOME = /^(?:~|\$\{?(?:HOME|ZDOTDIR)\b[^/]*)\//;
const CONFIG_HOME = /^\$\{?XDG_CONFIG_HOME(?:[^}]*\}|\b)\//;

/** The URL that a repository's paths are appended to, from the URL of its front page. */
export function repositoryBase(url: string): string {
  if (!/^https?:\/\/[^\s/]+/.test(url)) {
    throw new UsageError(`--repo-url must begin with https://, not "${url}"`);
  }
  const base = url.replace(/(?:\.git)?\/*$/, "");
  return /^https:\/\/(?:github|gitlab)\.com\/[^/]+\/[^/]+$/.test(base)
    ? `${base}/blob/HEAD/`
    : `${base}/`;
}

/** Works out where the links between a repository's files lead in the site. */
export class SiteLinks {
  /** The images that some page shows, by path, with their addresses. */
  readonly usedImages = new Map<string, string>();
  readonly #addresses = new Map<string, string>();
  readonly #byEnding = new Map<string, Page[]>();

  constructor(
    pages: readonly Page[],
    folders: readonly Folder[],
    private readonly images: ReadonlySet<string>,
    private readonly repository?: string,
  ) {
    const folderAddresses = new Map(folders.map((folder) => [folder.installed, folder.address]));
    for (const { path, installed } of pages) {
      let [from, to] = [path, installed];
      while (from && to) {
        [from, to] = [parentOf(from), parentOf(to)];
        this.#addresses.set(from, folderAddresses.get(to)!);
      }
    }
    for (const page of pages) {
      this.#addresses.set(page.path, page.address);
      const parts = page.installed.split("/");
      for (let from = 0; from < parts.length; from++) {
        addTo(this.#byEnding, parts.slice(from).join("/"), page);
      }
    }
  }

  /** Where `href`, as written in `page`, leads. Nothing, if it leads to something unpublished. */
  resolve(href: string, page: Page, bringImage = false): string | undefined {
    if (/^(?:[a-z][a-z\d+.-]*:|\/\/|#)/i.test(href)) return href;
    const [, written, fragment] = /^([^?#]*)[^#]*(.*)$/s.exec(href)!;
    const path = follow(page.path, decoded(written));
    if (path === undefined) return undefined;
    if (bringImage && this.images.has(path)) this.usedImages.set(path, imageAddress(path));
    const address = this.usedImages.get(path) ?? this.#addresses.get(path);
    // GitHub links to a range of lines as `#L2-L4`.
    if (address) return toRoot(page.address) + address + fragment.replace(/(?<=^#L\d+)-L\d+$/, "");
    return this.repository &&
      this.repository + path.split("/").map(encodeURIComponent).join("/") + fragment;
  }

  /** The address of an image that `page` shows, if it is on the web or comes along with the site. */
  resolveImage(source: string, page: Page): string | undefined {
    const href = this.resolve(source, page, true);
    return href === source || href?.startsWith(`${toRoot(page.address)}assets/images/`)
      ? href
      : undefined;
  }

  /** Finds the file that a line such as `source ~/.aliases` reads. */
  sourceLinker(page: Page): CodeLinker {
    return (line) => {
      const match = SOURCES.exec(line);
      const target = match && this.#sourced(match[3].replace(/["']/g, ""), page);
      if (!target || target === page) return undefined;
      const [start, end] = match.indices![1]!;
      return { start, end, href: toRoot(page.address) + target.address };
    };
  }

  #sourced(written: string, page: Page): Page | undefined {
    const fromHome = written.replace(CONFIG_HOME, ".config/").replace(HOME, "");
    const relative = fromHome === written && !/^[/$]/.test(written);
    const path = relative
      ? follow(page.installed, written) ?? ""
      : fromHome.replace(/^(?:\$[^/]*)?\//, "");
    // A repository may mirror the home folder, or keep each program's files in a folder of its own.
    for (
      const ending of [path, path.replace(/^\.?(?:config|dotfiles)\//, ""), path.replace(/^\./, "")]
    ) {
      const found = this.#byEnding.get(ending) ?? [];
      const best = found.length > 1
        ? found.slice(0, 50).filter((p) => p.installed === ending)
        : found;
      if (best.length) return best[0];
    }
  }
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
