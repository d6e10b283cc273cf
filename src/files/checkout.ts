import type { Checkout } from "../repository/remote.ts";
import { gitFolderOf, linesOf } from "./git_rules.ts";
import { exists } from "./inspect.ts";
import { dirname, join, pathWithin, realPathOf } from "./paths.ts";

/** The git checkout that `folder` is part of, if any. */
export function checkoutOf(folder: string): Checkout | undefined {
  const real = realPathOf(folder);
  let top = real;
  while (!exists(join(top, ".git"))) {
    if (dirname(top) === top) return undefined;
    top = dirname(top);
  }
  const read = (name: string): string[] => linesOf(join(gitFolderOf(top), name)).flat();
  const [head = ""] = [...read("refs/remotes/origin/HEAD"), ...read("HEAD")];
  return {
    config: read("config"),
    branch: /^ref: refs\/(?:heads|remotes\/origin)\/(\S+)/.exec(head)?.[1],
    folder: pathWithin(top, real)!,
  };
}
