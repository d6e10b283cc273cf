// A file that another includes has that file's program and language.
import { hasMarks } from "../document/marks.ts";
import { statedLanguage } from "../syntax/find_syntax.ts";
import { IncludeFinder, includesIn } from "./includes.ts";
import type { Item, Stated } from "./item.ts";
import { PROGRAMS } from "./known_programs.ts";
import { programNamed } from "./programs.ts";

/** Languages whose files can include each other. */
const FAMILIES = [["sh", "bash", "zsh"], ["vim", "vim9", "lua"], ["i3", "sway"]];
/** In other languages, `path = "x"` or `include x` may name a file of any kind. */
const INCLUDES_ITS_OWN = new Set([
  "sh",
  ...PROGRAMS.flatMap(({ languages }) => languages?.split(" ") ?? []),
]);

/** Follows the includes of `items`, and changes those that they reach. */
export function inherit(items: readonly Item[], statedOf: (item: Item) => Stated): void {
  const finder = new IncludeFinder(items, ({ installed }) => installed);
  const targetsOf = ({ source, syntax, installed }: Item): Item[] =>
    syntax.unknown
      ? []
      : includesIn(source.text, syntax.name).flatMap((include) => finder.find(include, installed));
  const targets = new Map(items.map((item) => [item, targetsOf(item)]));
  const named = new Set([...targets.values()].flat());

  // A program's main file goes first, so that an install script does not claim what both read.
  const rankOf = (item: Item): number => (item.program ? 0 : 2) + Number(named.has(item));
  const reached = new Set<Item>();
  for (const root of items.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    if (reached.has(root)) continue;
    reached.add(root);
    const queue = [root];
    for (const outer of queue) {
      for (const inner of targets.get(outer)!) {
        if (reached.has(inner)) continue;
        const { syntax } = inner;
        if (!adopt(inner, outer, statedOf(inner))) continue;
        if (inner.syntax !== syntax) targets.set(inner, targetsOf(inner));
        reached.add(inner);
        queue.push(inner);
      }
    }
  }
}

/** False if `outer` cannot read `inner`, as when a shell runs `tmux source ~/.tmux.conf`. */
function adopt(inner: Item, outer: Item, stated: Stated): boolean {
  const { text } = inner.source;
  const isGuess = inner.syntax.unknown || !statedLanguage(inner.installed, text);
  if (isGuess && !stated.syntax && INCLUDES_ITS_OWN.has(outer.syntax.name)) {
    // Read with other comments, its marks would no longer hide anything.
    const keepsMarks = !hasMarks(text) ||
      inner.syntax.markers.every((marker) => outer.syntax.markers.includes(marker));
    if (keepsMarks) inner.syntax = outer.syntax;
  }
  const languages = [inner.syntax.name, outer.syntax.name];
  const isKin = languages[0] === languages[1] ||
    FAMILIES.some((family) => languages.every((language) => family.includes(language)));
  if (!isKin) return false;
  inner.includedBy = outer;
  // `.vimrc` stays Vim's when `.ideavimrc` reads it, and a Nix module stays what its name says.
  const isSettled = stated.program !== undefined || inner.syntax.name === "nix" ||
    (inner.program !== outer.program && programNamed(inner.program)?.role);
  if (outer.program && !isSettled) [inner.program, inner.config] = [outer.program, outer.config];
  return true;
}
