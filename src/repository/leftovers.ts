// What editors, patch and merges leave beside a file: `x~`, `#x#`, `.#x`, `x.orig`, `.x.swp`.
const AROUND = /(?<=^|\/)(?:#([^/]+)#|\.#([^/]+))$/;
const AFTER = /(?:(?:\.~\d+)?~|\.(?:orig|rej|bak|sw[op]))$/i;

export function isLeftover(path: string): boolean {
  return withoutLeftoverMarks(path) !== path;
}

/** The path of the file that `path` is a leftover of, or else `path` itself. */
export function withoutLeftoverMarks(path: string): string {
  return path.replace(AROUND, "$1$2").replace(AFTER, "");
}
