// What `browser/search.js` searches. It is a script, not data to fetch, so that it also loads from disk.
import { addTo } from "../collections.ts";
import { plainText } from "../html/escape.ts";
import { KEYS_PAGE } from "./address.ts";
import { programId, type SiteBindings } from "./keys_page.ts";
import type { Page, PageBody, Passage } from "./site.ts";

/** What visitors call the Keys page. */
const NAMES_OF_KEYS =
  "keybindings keybinds bindings keymaps keymappings mappings keyboard shortcuts " +
  "hotkeys cheat sheet";

function keysRow(bound: SiteBindings["bound"]): string {
  const programs = [...new Set(bound.flatMap(({ program }) => program ?? []))];
  const passages = programs.map((program) => [programId(program), program]);
  return JSON.stringify([KEYS_PAGE, "Keys", "", passages, NAMES_OF_KEYS]);
}

export function indexRow(
  { address, installed, program = "" }: Pick<Page, "address" | "installed" | "program">,
  { title, passages }: PageBody,
): string {
  const heading = plainText(title);
  const own = installed.endsWith(heading) ? "" : heading;
  return JSON.stringify([address, installed, own, passages, program]);
}

/** A binding is listed with its keys spelled out, which its line may not have. An alias is on its line. */
export function indexScript(
  rows: readonly string[],
  { bound, addresses }: SiteBindings,
): string {
  const bindings = new Map<string, Passage[]>();
  for (const { key, type, description, action = "", file, line } of bound) {
    if (type !== "binding") continue;
    addTo(bindings, addresses.get(file)!, [`L${line}`, `${key}: ${description || action}`]);
  }
  const all = bound.length ? [...rows, keysRow(bound)] : rows;
  // One join, since adding to a text of megabytes would have it copied again.
  return [
    "globalThis.configRendererIndex = [\n",
    ...all.flatMap((row, at) => at ? [",\n", row] : row),
    `\n];\nglobalThis.configRendererKeys = ${JSON.stringify(Object.fromEntries(bindings))};\n`,
  ].join("");
}
