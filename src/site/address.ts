// A file's address depends on its own path alone, so it stays the same when others come and go.
import { slug } from "../html/anchors.ts";
import { countOf } from "../text/count_of.ts";
import { hash } from "../text/hash.ts";
import { parentOf } from "../text/slash_paths.ts";

const PLAIN = /^[a-z\d](?:[a-z\d._-]{0,80}[a-z\d_-])?$/;
// Our own files, a spelling that stands for a leading dot, and what Windows or a web host reserves.
const RESERVED = /^(?:index|assets|404)$|^dot\.|\.html$|^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/;

const ENDING = /\.(?:raw\.txt|\w+)$/;

export const FRONT_PAGE = "index.html";
export const KEYS_PAGE = "keys.html";
/** After a `~`, a file's address has a number or a hash of seven characters, and so never this word. */
export const SCRIPTS_PAGE = "scripts~all.html";
export const NOT_FOUND_PAGE = "404.html";
export const SITEMAP = "sitemap.xml";
export const SEARCH_INDEX = "assets/search.js";

/**
 * A name that is safe in a URL and on any file system. Plain names stay, `.name` becomes `dot.name`,
 * and any other gets a hash, which keeps apart those that differ only in case or punctuation.
 */
function safeName(name: string, atTop: boolean): string {
  if (PLAIN.test(name) && !RESERVED.test(name) && !(atTop && name === "keys")) return name;
  if (name[0] === "." && PLAIN.test(name.slice(1)) && !name.endsWith(".html")) return `dot${name}`;
  return `${slug(name.replace(/[^ -~]/g, "")).slice(0, 60) || "file"}~${hash(name)}`;
}

function safePath(path: string): string {
  return path.split("/").map((name, depth) => safeName(name, depth === 0)).join("/");
}

export function pageAddress(path: string): string {
  return `${safePath(path)}.html`;
}

/** With this ending, every host serves it as plain text. */
export function rawAddress(path: string): string {
  return `${safePath(path)}.raw.txt`;
}

export function folderAddress(path: string): string {
  return path ? `${safePath(path)}/index.html` : FRONT_PAGE;
}

/** No file has such an address, for the same reason as with `SCRIPTS_PAGE`. */
export function programAddress(name: string): string {
  return `${safeName(name.toLowerCase().replaceAll(" ", "-"), false)}~setup.html`;
}

export function imageAddress(path: string): string {
  const [, name, extension] = /([^/]*)\.(\w+)$/.exec(path)!;
  return `assets/images/${slug(name.replace(/[^ -~]/g, "")) || "image"}~${
    hash(path)
  }.${extension.toLowerCase()}`;
}

/**
 * Returns a function that hands out each address once. One that is taken, or that is a folder on the
 * way to any of `addresses`, gets a number: `a~2.raw.txt`. A hash is longer, so no other name has it.
 */
export function addressClaimer(addresses: Iterable<string>): (wanted: string) => string {
  const folders = new Set<string>();
  for (const address of addresses) {
    for (let at = parentOf(address); at && !folders.has(at); at = parentOf(at)) folders.add(at);
  }
  const claims = new Map<string, number>();
  return (wanted) => {
    const number = (claims.get(wanted) ?? Number(folders.has(wanted))) + 1;
    claims.set(wanted, number);
    return number === 1 ? wanted : wanted.replace(ENDING, `~${number}$&`);
  };
}

/** What leads from the page at `address` up to the site's root. */
export function toRoot(address: string): string {
  return "../".repeat(countOf("/", address));
}
