// Which program the words of a path name.
import { addTo } from "../collections.ts";
import { anyWord } from "../text/patterns.ts";
import { nameOf, parentOf } from "../text/slash_paths.ts";
import { type KnownProgram, PROGRAMS } from "./known_programs.ts";
import { programOfPart, programWithStem } from "./program_names.ts";

export const BY_LANGUAGE: ReadonlyMap<string, KnownProgram> = new Map(
  PROGRAMS.flatMap((row) => row.languages?.split(" ").map((language) => [language, row]) ?? []),
);
const [NIX, NEOVIM, BASH] = ["nix", "nvim", "bash"].map((stem) => programWithStem(stem)!);

/** What people keep in `.config` that is named after no program. */
export const NO_PROGRAM: RegExp = new RegExp(
  `^(?:[._].*|${
    anyWord(`sh shells? scripts? themes? colou?rs? colou?rschemes? wallpapers? backgrounds? images?
    icons? fonts? assets autostart alias(?:es)? agents functions env environment\\.d profiles? local private
    work misc common shared lib utils? templates? snippets dotfiles configs? docs? old backups?
    menus completions? secrets? home hosts? users? system etc src app linux mac(?:os)? osx darwin
    windows wsl arch ubuntu debian desktop laptop server setup install packages modules core base default
    catppuccin tokyo-?night gruvbox dracula nord solarized rose-pine kanagawa everforest base16`)
  })$`,
  "i",
);
/** `brew.sh` and `git.py` use their programs, and do not configure them. */
export const SCRIPT: RegExp =
  /\.(?:sh|bash|py|rb|pl|[jt]s|go|rs|ps1|nu|md|txt|snippets?|qml|rules)$/;
/** A program reads these, though they may begin with `#!`. */
const READ_AT_START = /^\.|(?:rc|profile)$/;
/** `vim.yml` is about Vim, which has a language of its own. */
const DATA = /\.(?:json|ya?ml|toml)$/;
const QT_SETTINGS = /\/[A-Z][^/]*\/[^/]+\.(?:ini|conf)$/;
const OF_BASH = /(?:^|\/)\.bash_\w+$/;
const NEOVIM_ENTRY = /(?:^|\/)g?init\.vim$/;
/** `viebrc` borrows Vim's language, and is named after the program that reads it. */
const NOT_VIMS = /^(?!.*vi(?:m|rc)|\.?exrc)\.?\w+rc$/;
const NIX_ENTRY = /^(?:flake|configuration|home)\.nix$/;
/** Each theme may have a folder for each program that it colours. */
const IN_THEMES = /(?:^|\/)(?:themes?|templates)\//;
/** A folder with the configs of so many programs is named after something else than its program. */
const MIN_MIXED = 3;

export interface Folders {
  /** Those that are named after a program and hold its main file, as `waybar/config` does. */
  homes: ReadonlySet<string>;
  /** Those that hold the set-up of many programs, whatever they are called. */
  mixed: ReadonlySet<string>;
}

export interface Named {
  program?: string;
  row?: KnownProgram;
  /** Whether a top folder or a dotfile says so, and not only a word in the path. */
  isFirm?: boolean;
  /** The folder that stands for the home folder. */
  above: string;
}

export function foldersOf(paths: readonly string[]): Folders {
  const [homes, mixed] = [new Set<string>(), new Set<string>()];
  for (const path of paths) {
    const [folder, name] = [parentOf(path), nameOf(path)];
    const row = programOfPart(nameOf(folder));
    if (row === NIX || !row && NIX_ENTRY.test(name)) mixed.add(folder);
    if (!row || row === NIX || SCRIPT.test(name) || IN_THEMES.test(path)) continue;
    if (/^config\b/.test(name) || programOfPart(name) === row) homes.add(folder);
  }
  const below = new Map<string, string[]>();
  for (const home of homes) {
    for (let above = parentOf(home); above; above = parentOf(above)) addTo(below, above, home);
  }
  for (const [folder, { length }] of below) {
    const mayMix = !homes.has(folder) && !hasPlugins(programOfPart(nameOf(folder)));
    if (length >= MIN_MIXED && mayMix) mixed.add(folder);
  }
  return { homes, mixed };
}

/** An editor's or a shell's plugins are named after the programs that they work with. */
function hasPlugins(row: KnownProgram | undefined): boolean {
  return row?.role === "editor" || row?.role === "shell";
}

export function byPath(
  path: string,
  language: string,
  { homes, mixed }: Folders,
  isScript = false,
): Named {
  const parts = path.split("/");
  const last = parts.length - 1;
  const isIn = (folders: ReadonlySet<string>, depth: number): boolean =>
    folders.has(parts.slice(0, depth + 1).join("/"));
  const usesOnly = SCRIPT.test(parts[last]) || isScript && !READ_AT_START.test(parts[last]);
  const rows = parts.map((part, depth) => {
    const row = programOfPart(part, parts[depth + 1]);
    const isAbout = usesOnly || row?.languages && DATA.test(part);
    return row && (depth === last ? !isAbout : row !== NIX && !isIn(mixed, depth))
      ? row
      : undefined;
  });
  const upTo = (depth: number): string =>
    parts.slice(0, Math.max(depth, 0)).filter((part) => part !== ".config").join("/");
  const named = (row: KnownProgram | undefined, isFirm = false): Named => ({
    row,
    program: row?.name,
    isFirm,
    above: upTo(row ? rows.indexOf(row) : 0),
  });

  // What stands right in the home folder or in `.config` outranks the folders that sort it.
  const top = parts.findIndex((part, depth) =>
    parts[depth - 1] === ".config" || (part.startsWith(".") && rows[depth])
  );
  if (rows[top]) return named(rows[top], true);
  const isUnknown = top >= 0 && top < last && !programOfPart(parts[top]);
  // Qt keeps a program's settings in a folder that is named after its maker.
  const isUnderMaker = isUnknown && top === last - 1 && QT_SETTINGS.test(path) && rows[last];
  if (isUnderMaker) return named(rows[last], true);
  if (isUnknown && !NO_PROGRAM.test(parts[top]) && !isIn(mixed, top)) {
    return { program: parts[top], isFirm: true, above: upTo(top) };
  }
  const folders = rows.slice(0, last).filter(Boolean);
  const first = rows.indexOf(folders[0]);
  if (folders.length && /^configs?$/.test(parts[first - 1]) && !hasPlugins(folders[0])) {
    return named(folders[0]);
  }
  const outer = folders.find((row) => row!.role) ?? folders[0];
  if (outer) {
    // `vim/nvim/`, `i3/polybar/config`, `mise/config/tmux/`
    const inner = rows.findLast((row, depth) =>
      row && depth < last &&
      (hasPlugins(outer)
        ? row.role === outer.role && rows[depth - 1] === outer
        : isIn(homes, depth) || !outer.role && parts[depth - 1] === "config")
    );
    return named(inner ?? outer, rows[0] === outer);
  }
  if (NEOVIM_ENTRY.test(path)) return named(NEOVIM);
  if (OF_BASH.test(path)) return named(BASH);
  // `git.zsh` is zsh's, but `ideavimrc` is not Vim's.
  const isOfLanguage = /\.(?:zsh|fish|vim|el|nu)$/.test(path);
  // A script that runs in a shell is no part of that shell's set-up.
  const spoken = isScript && !isOfLanguage ? undefined : BY_LANGUAGE.get(language);
  if (language === "vim" && NOT_VIMS.test(parts[last])) return named(rows[last]);
  return named((isOfLanguage ? spoken : undefined) ?? rows[last] ?? spoken);
}
