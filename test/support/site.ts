import { assert } from "@std/assert";
import { filesIn, read } from "./cli.ts";

/** Every local link and source of every page leads to a file, and to an id that is in it. */
export function assertNoBrokenLink(folder) {
  const files = filesIn(folder);
  for (const page of files.filter((file) => file.endsWith(".html"))) {
    for (
      const [, href] of read(`${folder}/${page}`).matchAll(/<\w[^<>]* (?:href|src)="([^"]*)"/g)
    ) {
      const url = new URL(href, `site://host/base/${page}`);
      if (url.protocol !== "site:") continue;
      const target = url.pathname.replace("/base/", "");
      assert(files.includes(target), `${page} links to ${href}`);
      const id = decodeURIComponent(url.hash.slice(1));
      assert(
        !id || read(`${folder}/${target}`).includes(` id="${id}"`),
        `${page} links to ${href}`,
      );
    }
  }
}

export const allTextOf = (folder) =>
  filesIn(folder).map((file) => read(`${folder}/${file}`)).join("\n");
