import { exists } from "./inspect.ts";
import { join, pathWithin, realPathOf, withSlashes } from "./paths.ts";

const USUAL_HOME =
  /^(?:\/root|(?:\/var|\/usr|\/export)?\/home\/[^/]+|(?:[A-Za-z]:|\/mnt\/[a-z])?\/Users\/[^/]+)(?=\/|$)/;
const ABOVE_HOMES = /^(?:[A-Za-z]:)?\/(?:home|Users)?$/;

/** The program does not ask for the environment, so `HOME` is known only if someone granted it. */
function statedHome(): string | undefined {
  const variable = Deno.build.os === "windows" ? "USERPROFILE" : "HOME";
  const granted = Deno.permissions.querySync({ name: "env", variable }).state === "granted";
  const home = granted && Deno.env.get(variable);
  return home ? realPathOf(home) : undefined;
}

/** The home folder that the absolute `path` is in, if any. */
export function homeOf(path: string): string | undefined {
  const stated = statedHome();
  if (stated && pathWithin(stated, path) !== undefined) return stated;
  return USUAL_HOME.exec(withSlashes(path))?.[0];
}

/** Whether the real path `folder` is a home folder or holds one, by its place or by what is in it. */
export function isHome(folder: string): boolean {
  const home = homeOf(folder) ?? statedHome();
  if (home && pathWithin(folder, home) !== undefined) return true;
  const has = (...names: string[]): boolean => names.every((name) => exists(join(folder, name)));
  return ABOVE_HOMES.test(withSlashes(folder)) ||
    (!has(".git") && (has("Desktop", "Downloads") || has(".cache", ".local")));
}
