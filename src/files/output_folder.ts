import { InputError } from "../problems.ts";
import { encode } from "../text/encode.ts";
import { parentOf } from "../text/slash_paths.ts";
import { attempt, ifPresent, unlessMissing } from "./file_error.ts";
import { isSiteFile, MANIFEST, manifestText, readManifest } from "./manifest.ts";
import { join } from "./paths.ts";
import { makeFolder, ownDraftIn, replaceFile } from "./write_file.ts";
import { exists, fileHolds, holds, refuseToOverwrite } from "./inspect.ts";

/** One name for every draft, so that the next build finds the one that a killed build left. */
const DRAFT = ".config-renderer.tmp";

export interface Build {
  planned: Iterable<string>;
  inputs: readonly string[];
  force: boolean;
}

/** A site's folder, in which only the files that the manifest lists are ours to change. */
export class OutputFolder {
  readonly #owned: Set<string>;
  readonly #planned: Set<string>;
  /** What each folder on the way to a file turned out to be. */
  readonly #folders = new Map<string, "folder" | "missing" | "other">();
  /** Files of the last build that stand where this one needs a folder, or fill a folder where it needs a file. */
  readonly #inTheWay: string[] = [];
  /** The sizes of the planned files that are there already. */
  readonly #sizes = new Map<string, number>();

  static isSite(root: string): boolean {
    return exists(join(root, MANIFEST));
  }

  /** Runs `work` on the folder. Another build into it waits its turn. */
  static async use<T>(
    root: string,
    { planned, inputs, force }: Build,
    work: (folder: OutputFolder) => Promise<T>,
  ): Promise<T> {
    attempt("write", root, () => makeFolder(root));
    const lock = await lockOn(root);
    try {
      const draft = lock ? join(root, DRAFT) : ownDraftIn(root);
      return await work(new OutputFolder(root, draft, planned, inputs, force));
    } finally {
      lock?.close();
    }
  }

  /** Checks that every planned file may be written. Nothing is changed yet. */
  private constructor(
    private readonly root: string,
    private readonly draft: string,
    planned: Iterable<string>,
    inputs: readonly string[],
    force: boolean,
  ) {
    this.#planned = new Set(planned);
    this.#owned = new Set(
      [...readManifest(root, force)].filter((path) => this.#planned.has(path) || isSiteFile(path)),
    );
    for (const path of this.#planned) {
      const file = join(root, path);
      const way = this.#kindOf(parentOf(path));
      if (way === "other") {
        throw new InputError("a file or link stands where its folder should be; move that away", {
          file,
        });
      }
      const found = way === "folder" ? this.#look(path) : undefined;
      if (found?.isFile) this.#sizes.set(path, found.size);
      if (!found || (found.isFile && this.#owned.has(path))) continue;
      if (found.isDirectory && this.#givesWay(path)) continue;
      if (found.isDirectory) {
        throw new InputError("a folder stands where this file should be", { file });
      }
      // The user's own `.nojekyll` says just what ours would, and stays theirs.
      if (path === ".nojekyll") {
        this.#planned.delete(path);
      } else if (force) {
        refuseToOverwrite(file, inputs);
      } else {
        throw new InputError(
          "exists, and was not written by config-renderer; --force overwrites it",
          { file },
        );
      }
    }
  }

  /** Claims the planned files first, so that whatever a killed build leaves is known to be ours. */
  begin(): void {
    attempt("write", this.root, () => unlessMissing(() => Deno.removeSync(this.draft)));
    this.#folders.set("", "folder");
    this.#record([...this.#owned, ...this.#planned]);
    this.#remove(this.#inTheWay);
  }

  /** Writes one planned file, and says whether it had changed. */
  write(path: string, bytes: Uint8Array): boolean {
    if (!this.#planned.has(path)) return false;
    if (this.#sizes.get(path) === bytes.length && fileHolds(join(this.root, path), bytes)) {
      return false;
    }
    this.#replace(path, bytes);
    return true;
  }

  /** What changes whenever the file does. */
  stampOf(path: string): string {
    const { ino, size, mtime } = this.#look(path) ?? {};
    return `${ino}:${size}:${mtime?.getTime()}`;
  }

  /** Removes our files that are no longer planned, and the folders that this empties. */
  finish(): number {
    const stale = [...this.#owned].filter((path) =>
      !this.#planned.has(path) && this.#kindOf(parentOf(path)) === "folder" &&
      this.#look(path)?.isFile
    );
    this.#remove(stale);
    this.#record(this.#planned);
    return stale.length + this.#inTheWay.length;
  }

  #remove(paths: readonly string[]): void {
    for (const path of paths) {
      attempt("remove", join(this.root, path), () => Deno.removeSync(join(this.root, path)));
      let folder = parentOf(path);
      for (; folder && this.#removeIfEmpty(folder); folder = parentOf(folder)) {
        this.#folders.set(folder, "missing");
      }
    }
  }

  /** Whether all that is at `path` is ours. Its files are then noted, to be removed first. */
  #givesWay(path: string): boolean {
    const found = this.#look(path);
    if (found?.isDirectory) {
      const inside = ifPresent(join(this.root, path), (folder) => [...Deno.readDirSync(folder)]);
      return Boolean(
        inside?.length && inside.every(({ name }) => this.#givesWay(`${path}/${name}`)),
      );
    }
    if (!found?.isFile || !this.#owned.has(path) || this.#planned.has(path)) return false;
    this.#inTheWay.push(path);
    return true;
  }

  #record(files: Iterable<string>): void {
    const bytes = encode(manifestText(files));
    if (this.#look(MANIFEST)?.isFile && holds(join(this.root, MANIFEST), bytes)) return;
    this.#replace(MANIFEST, bytes);
  }

  #replace(path: string, bytes: Uint8Array): void {
    const file = join(this.root, path);
    attempt("write", file, () => {
      const folder = parentOf(path);
      if (this.#folders.get(folder) !== "folder") makeFolder(join(this.root, folder));
      this.#folders.set(folder, "folder");
      replaceFile(file, bytes, this.draft);
    });
  }

  #look(path: string): Deno.FileInfo | undefined {
    return ifPresent(join(this.root, path), Deno.lstatSync);
  }

  /** A link to a folder is "other": what is behind it is outside the output folder. */
  #kindOf(folder: string): "folder" | "missing" | "other" {
    if (!folder) return "folder";
    if (!this.#folders.has(folder)) {
      const above = this.#kindOf(parentOf(folder));
      const found = above === "folder" ? this.#look(folder) : undefined;
      const isFree = !found || (found.isFile && this.#givesWay(folder));
      this.#folders.set(
        folder,
        above === "other" ? above : isFree ? "missing" : found.isDirectory ? "folder" : "other",
      );
    }
    return this.#folders.get(folder)!;
  }

  #removeIfEmpty(folder: string): boolean {
    try {
      Deno.removeSync(join(this.root, folder));
      return true;
    } catch {
      return false;
    }
  }
}

/** The system lets go of it when a build is killed. Windows and some network drives have none to give. */
async function lockOn(folder: string): Promise<Deno.FsFile | undefined> {
  let handle: Deno.FsFile | undefined;
  try {
    handle = Deno.openSync(folder);
    await handle.lock(true);
    return handle;
  } catch {
    handle?.close();
  }
}
