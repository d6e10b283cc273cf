// The file that a config's `source` line names, if a site would publish it.
import { CONFIG_HOME, IncludeFinder } from "../repository/includes.ts";
import { privateByName } from "../repository/private_files.ts";
import { topOf } from "./checkout.ts";
import { ifPresent } from "./file_error.ts";
import { homeOf } from "./home.ts";
import { whyKeptOut } from "./kept_out.ts";
import { dirname, join, pathWithin, realPathOf, resolve, withSlashes } from "./paths.ts";

const COMPUTED = /[$*?`{]/;

/** Its absolute path, or why it is not read. It must lie in the repository or home folder of the `first` file. */
export function findIncluded(
  written: string,
  from: string,
  first: string,
): { path: string } | { reason: string } {
  // A variable may stand for the folder that the path starts from, and for nothing else.
  if (COMPUTED.test(written.replace(/^\$[^/]*\//, ""))) {
    return { reason: "its path is not a literal" };
  }
  const [repository, home] = [topOf(dirname(realPathOf(first))), homeOf(first)];
  const roots = [repository, home].filter((root) => root !== undefined);
  if (!roots.length) roots.push(dirname(first));

  const isInstalled = !(repository && pathWithin(repository, first));
  const path = fileNamed(written, from, isInstalled ? home : undefined, roots);
  if (!path) return { reason: "it was not found" };
  const root = roots.map(realPathOf).find((root) => pathWithin(root, realPathOf(path)));
  if (!root) return { reason: "it lies outside the repository or home folder" };
  const reason = privateByName(path) ?? whyKeptOut(realPathOf(path), root);
  return reason ? { reason: `a site would leave it out (${reason})` } : { path };
}

/** A home folder is too large to list, so the finder is given only the nearby files whose paths end alike. */
function fileNamed(
  written: string,
  from: string,
  home: string | undefined,
  roots: readonly string[],
): string | undefined {
  const isFile = (path: string): boolean => ifPresent(path, Deno.statSync)?.isFile ?? false;
  const asWritten = resolve(dirname(from), written);
  if (isFile(asWritten)) return asWritten;
  const parts = written.replace(CONFIG_HOME, ".config/").split("/");
  const nearby = [...home ? [home] : [], ...foldersAbove(from)]
    .filter((folder) =>
      roots.some((root) => pathWithin(realPathOf(root), realPathOf(folder)) !== undefined)
    )
    .flatMap((folder) => parts.map((_, at) => join(folder, ...parts.slice(at))));
  const placeOf = (path: string): string =>
    (home && pathWithin(home, path)) ?? withSlashes(path).replace(/^\//, "");
  return new IncludeFinder(nearby.filter(isFile), placeOf).find({ written }, placeOf(from))[0];
}

function foldersAbove(path: string): string[] {
  return dirname(path) === path ? [] : [dirname(path), ...foldersAbove(dirname(path))];
}
