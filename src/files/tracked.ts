// The files that git tracks below a folder, for those whose repository is their home folder.
import { blaming, InputError } from "../problems.ts";
import { pathsInIndex } from "../repository/git_index.ts";
import { waysTo } from "../text/slash_paths.ts";
import { topOf } from "./checkout.ts";
import { gitFolderOf, linesOf, ownGitFolderOf } from "./git_rules.ts";
import { join, pathWithin, realPathOf } from "./paths.ts";
import { readIfPresent } from "./read_bytes.ts";

export interface Tracked {
  /** The repository, if it is not in the folder. */
  bareFolder?: string;
  indexFile: string;
  /** From the folder, composed (NFC), with the folders on their way, which end with `/`. */
  paths: ReadonlySet<string>;
}

const USES_SHA256 = /^\s*objectformat\s*=\s*sha256/i;

/** How many files git tracks at or below `paths`. None, where its index cannot be read. */
export function countTracked(folder: string, paths: readonly string[]): number {
  if (!paths.length) return 0;
  const wanted = new Set(paths.map((path) => path.normalize()));
  try {
    return [...trackedIn(folder).paths]
      .filter((path) => !path.endsWith("/") && waysTo(path).some((way) => wanted.has(way))).length;
  } catch (error) {
    if (error instanceof InputError) return 0;
    throw error;
  }
}

/** With `gitDir`, the repository is that one, and `folder` is the top of its files. */
export function trackedIn(folder: string, gitDir?: string): Tracked {
  const root = realPathOf(folder);
  const top = gitDir ? root : topOf(root);
  if (top === undefined) {
    throw new InputError(
      "this is in no git repository; leave out --tracked, or name a bare repository with --git-dir",
      {
        file: folder,
      },
    );
  }
  // A linked worktree has an index of its own.
  const [gitFolder, file] = gitDir
    ? [gitDir, join(gitDir, "index")]
    : [gitFolderOf(top), join(ownGitFolderOf(top), "index")];
  const bytes = readIfPresent(file);
  if (!bytes) throw new InputError("git has no index here, so no file is tracked", { file });
  const isSha256 = linesOf(join(gitFolder, "config")).flat().some((line) => USES_SHA256.test(line));
  const way = root === top ? "" : `${pathWithin(top, root)}/`.normalize();
  const below = blaming(file, () => pathsInIndex(bytes, isSha256 ? 32 : 20))
    .map((path) => path.normalize()).filter((path) => path.startsWith(way));
  return {
    bareFolder: gitDir,
    indexFile: file,
    paths: new Set(below.flatMap((path) => waysTo(path.slice(way.length)))),
  };
}
