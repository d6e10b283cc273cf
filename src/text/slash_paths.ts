// Paths inside a repository or a site, which have forward slashes on every system.

export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** The path that `link` names from the file at `from`, unless it climbs out of the top folder. */
export function follow(from: string, link: string): string | undefined {
  const parts = link.startsWith("/") ? [] : from.split("/").slice(0, -1);
  for (const part of link.split("/")) {
    if (part === "..") {
      if (parts.pop() === undefined) return undefined;
    } else if (part && part !== ".") parts.push(part);
  }
  return parts.join("/");
}

/** Each folder on the way to `path`, with its closing slash, and then the path itself. */
export function waysTo(path: string): string[] {
  return [...path.matchAll(/\/|(?<!\/)$/g)].map(({ index }) => path.slice(0, index + 1));
}
