// Which file a line such as `source ~/.aliases` or `require("a.b")` reads.
import { addTo } from "../collections.ts";
import { anyWord } from "../text/patterns.ts";
import { follow, nameOf, parentOf } from "../text/slash_paths.ts";

/** A path or a module's name, and where it stands in its line. */
export interface Include {
  written: string;
  start: number;
  end: number;
  isModule?: boolean;
}

const COMMAND = anyWord(String.raw`source(?:-file)? so \. \$?include Include dofile load-file
  luafile runtime!? @import \.load config-file(?=\s*=) path(?=\s*=)`);
const PATH = String.raw`(?:\$\{[^}]*\}|["']/|[^\s"';&|()])+`;
/** `source -q ~/.aliases`, `path = "work.inc"` */
const BY_PATH = new RegExp(
  String.raw`(?:^|[\s;&|({"'])${COMMAND}(?:\s+-\w+)*(?:\s*=\s*|\s+|\()((["']?)(${PATH})\2)`,
  "d",
);
/** `require("a.b")`, `require "a.b"`, `pcall(require, "a.b")` */
const BY_MODULE = /\brequire\s*(?:[(,]\s*)?((["'])([\w./-]+)\2)/d;
/** Quick to look for, and in every line that the two above match. */
const HINT =
  /source|[iI]nclude|require|file|runtime|@import|path\s*=|\.load|(?<!\w)(?:so|\.)[ \t]/g;
/** A comment, or what runs only when asked, as `alias reload="source ~/.zshrc"` does. */
const NOT_RUN = /^\s*(?:#|--|\/\/|;|"|!|(?:alias|abbr|echo|bind[\w-]*|[a-z]*map)\s)/;
const MAX_LINE = 500;

const HOME = /^(?:~|\$\{?(?:HOME|ZDOTDIR)\b[^/]*)\//;
export const CONFIG_HOME: RegExp = /^\$\{?XDG_CONFIG_HOME(?:[^}]*\}|\b)\//;
/** Beside one of these, Lua finds modules without a `lua` folder. */
const LUA_ENTRIES = ["init.lua", "rc.lua", "wezterm.lua", "hyprland.lua"];
/** Of the files whose paths end alike, this many are compared. */
const MAX_ALIKE = 50;

export function includeOn(line: string, language: string): Include | undefined {
  const module = language === "lua" || language === "vim" ? BY_MODULE.exec(line) : null;
  const match = module ?? BY_PATH.exec(line);
  if (!match) return undefined;
  const [start, end] = match.indices![1]!;
  return { written: match[3].replace(/["']/g, ""), start, end, isModule: Boolean(module) };
}

/** All that `text` includes when it is read. */
export function includesIn(text: string, language: string): Include[] {
  const found: Include[] = [];
  HINT.lastIndex = 0;
  for (let hint; (hint = HINT.exec(text));) {
    const end = text.indexOf("\n", hint.index);
    HINT.lastIndex = end < 0 ? text.length : end;
    const line = text.slice(text.lastIndexOf("\n", hint.index) + 1, HINT.lastIndex);
    const include = line.length <= MAX_LINE && !NOT_RUN.test(line) && includeOn(line, language);
    if (include) found.push(include);
  }
  return found;
}

/** Finds what an include names, among files that are known by their installed paths. */
export class IncludeFinder<File> {
  readonly #byPath = new Map<string, File>();
  readonly #byEnding = new Map<string, string[]>();
  readonly #inFolder = new Map<string, string[]>();

  constructor(files: Iterable<File>, pathOf: (file: File) => string) {
    for (const file of files) {
      const path = pathOf(file).normalize().replace(/^\//, "");
      if (this.#byPath.has(path)) continue;
      this.#byPath.set(path, file);
      const folder = `${parentOf(path)}/`;
      for (const entry of this.#inFolder.has(folder) ? [path] : [path, folder]) {
        for (const ending of endingsOf(entry)) addTo(this.#byEnding, ending, entry);
      }
      addTo(this.#inFolder, folder, path);
    }
  }

  /** The one file that it names, or all that its `*` matches. `from` is the path that includes. */
  find({ written, isModule }: Pick<Include, "written" | "isModule">, from: string): File[] {
    [written, from] = [written.normalize(), from.normalize()];
    const paths = isModule
      ? [this.#module(written, from)]
      : written.includes("*")
      ? this.#matching(written, from)
      : [this.#nearest(placesOf(written, from), from)];
    return paths.flatMap((path) => path && path !== from ? this.#byPath.get(path) ?? [] : []);
  }

  /** For a line that is known to be an include: failing its whole path, as much of its end as fits. */
  findLikeliest(written: string, from: string): File | undefined {
    from = from.normalize().replace(/^\//, "");
    const places = [...placesOf(written, from), ...endingsOf(written)];
    return this.#byPath.get(this.#nearest(places.map((place) => place.normalize()), from) ?? "");
  }

  #nearest(endings: readonly string[], from: string): string | undefined {
    for (const ending of endings) {
      const alike = (this.#byEnding.get(ending) ?? []).slice(0, MAX_ALIKE);
      if (alike.includes(ending)) return ending;
      const [best, next] = alike.sort((a, b) => sharedDepth(b, from) - sharedDepth(a, from));
      if (best && (!next || sharedDepth(best, from) > sharedDepth(next, from))) return best;
    }
  }

  #matching(written: string, from: string): string[] {
    const [start, end, ...more] = nameOf(written).split("*");
    if (end === undefined || more.length) return [];
    const folders = placesOf(written, from).map((place) => `${parentOf(place)}/`);
    const inside = this.#inFolder.get(this.#nearest(folders, from) ?? "") ?? [];
    return inside.filter((path) => nameOf(path).startsWith(start) && path.endsWith(end));
  }

  #module(name: string, from: string): string | undefined {
    const stem = name.replaceAll(".", "/");
    const has = (path: string): boolean => this.#byPath.has(path);
    const inside = (folder: string): string | undefined =>
      [`${folder}${stem}.lua`, `${folder}${stem}/init.lua`].find(has);
    const parts = from.split("/");
    for (let depth = parts.length - 1; depth >= 0; depth--) {
      const folder = parts.slice(0, depth).map((part) => `${part}/`).join("");
      const inLua = inside(`${folder}lua/`);
      if (inLua) return inLua;
      // In `lua/plugins/ui.lua`, `require("lualine")` means the plugin, and not the file beside it.
      const beside = !parts.includes("lua") && !LUA_ENTRIES.includes(`${stem}.lua`) &&
        inside(folder);
      if (beside && LUA_ENTRIES.some((entry) => has(folder + entry))) return beside;
    }
  }
}

/** How the path of the file may end. A repository may mirror the home folder, or only part of it. */
function placesOf(written: string, from: string): string[] {
  const fromHome = written.replace(CONFIG_HOME, ".config/").replace(HOME, "");
  const isRelative = fromHome === written && !/^[/$]/.test(written);
  const path = isRelative ? follow(from, written) ?? "" : fromHome.replace(/^(?:\$[^/]*)?\//, "");
  return [path, path.replace(/^\.?(?:config|dotfiles)\//, ""), path.replace(/^\./, "")];
}

/** `a/b/c`, `b/c` and `c` */
function endingsOf(path: string): string[] {
  return path.split("/").map((_, from, parts) => parts.slice(from).join("/")).filter(Boolean);
}

function sharedDepth(path: string, other: string): number {
  const [own, others] = [path.split("/"), other.split("/")];
  return own.concat("/").findIndex((part, depth) => part !== others[depth]);
}
