// The standard library's path functions, with the types that its npm package lacks, and a few more.
import { basename as stdBasename } from "@std/path/basename";
import { dirname as stdDirname } from "@std/path/dirname";
import { fromFileUrl as stdFromFileUrl } from "@std/path/from-file-url";
import { join as stdJoin } from "@std/path/join";
import { relative as stdRelative } from "@std/path/relative";
import { resolve as stdResolve } from "@std/path/resolve";
import { unlessMissing } from "./file_error.ts";

export const basename: (path: string) => string = stdBasename;
export const dirname: (path: string) => string = stdDirname;
export const fromFileUrl: (url: string) => string = stdFromFileUrl;
export const join: (first: string, ...rest: string[]) => string = stdJoin;
export const resolve: (...parts: string[]) => string = stdResolve;
const relative: (from: string, to: string) => string = stdRelative;

/** `path` with the forward slashes that addresses and patterns use on every system. */
export function withSlashes(path: string): string {
  return Deno.build.os === "windows" ? path.replaceAll("\\", "/") : path;
}

/** The way from `folder` down to `path` ("" for the folder itself), or nothing if it is outside. */
export function pathWithin(folder: string, path: string): string | undefined {
  const way = withSlashes(relative(folder, path));
  return /^(?:\.\.(?:\/|$)|\/|[A-Za-z]:\/)/.test(way) ? undefined : way;
}

/** The real path of `path`, also where its last parts do not exist yet. */
export function realPathOf(path: string): string {
  const absolute = resolve(path);
  return unlessMissing(() => Deno.realPathSync(absolute)) ??
    join(realPathOf(dirname(absolute)), basename(absolute));
}
