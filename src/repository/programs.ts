// Which program a file configures.
import { nameOf, parentOf } from "../text/slash_paths.ts";
import { BY_LANGUAGE, byPath, type Folders, foldersOf, NO_PROGRAM, SCRIPT } from "./by_path.ts";
import { type KnownProgram, PROGRAMS } from "./known_programs.ts";
import { programOfModule } from "./nix_modules.ts";
import { configuresNothing, isMereSource } from "./not_configs.ts";
import { programNamed, programOfPart, programWithStem } from "./program_names.ts";

export { type KnownProgram, programNamed };
export type { Role } from "./known_programs.ts";

/** Whose a file is. */
export interface Owner {
  program?: string;
  /** The same for all files that are loaded together. A repository may hold two of Neovim's. */
  config: string;
}

export interface Described {
  /** As installed. */
  path: string;
  language: string;
  text: string;
}

const WITH_ENTRY = PROGRAMS.filter(({ entry }) => entry);
const [NEOVIM, VIM, HOMEBREW, EMACS, DOOM] = ["nvim", "vim", "brew", "emacs", "doom"]
  .map((stem) => programWithStem(stem)!);

/** In these, a file that stands outside the shell's folder, and that no profile names, is a script. */
const SCRIPTING_SHELLS = ["powershell", "nushell"];
const PROFILE = /profile\.ps1$|(?:^|\/)(?:powershell\.ps1|(?:config|env)\.nu)$/i;
/** A list of packages is Homebrew's, in whichever program's folder it stands. */
const BREWFILE = /(?:^|\/)\.?Brewfile$/;
/** What any shell may read. */
const OF_ANY_SHELL = /(?:^|\/)\.(?:aliases|functions|exports)$/;
const EMACS_ENTRY = /(?:^|\/)(?:init\.el|\.emacs|\.spacemacs|(?:config|init|emacs)\.org)$/i;
/** An Emacs config of its own sets something up, where a stub only loads Doom. */
const SETS_UP_EMACS = /\((?:use-package|global-set-key|keymap-|define-key|load-theme)/;
const OF_DOOM = /^\((?:doom!|map!|after!|use-package!|package!|setq doom-)/m;
/** `config/glow/glow.yml`, `lynx/lynx.cfg`, `modules/home/swaync/config.json` */
const IN_OWN_FOLDER =
  /(?:^|(?:^|\/)(?:(?:xdg_)?config|modules\/home|programs)\/)([^/]+)\/(?:config|\.?\1)(?:rc|\.\w+)?$/;
/** Neovim does not read it, though its `init.lua` may stand beside it. */
const VIMRC = /(?:^|\/)[._]?g?vimrc$/;
/** `#+begin_src emacs-lisp` */
const ELISP_BLOCK = /^[ \t]*#\+begin_src +(?:emacs-lisp|elisp)\b/im;

/** The program whose config is at the installed `path`, going by the path and then its language. */
export function programOf(path: string, language = ""): string | undefined {
  return ownersOf([{ path, language, text: "" }])[0].program;
}

/** Each file's owner. What several programs could read goes to the one that is set up. */
export function ownersOf(files: readonly Described[]): Owner[] {
  const owners = plainOwnersOf(files);
  const shells = owners.filter(({ program }) => programNamed(program)?.role === "shell");
  const shell = shells.every(({ program }) => program === shells[0].program)
    ? shells[0]
    : undefined;
  const hasDoom = owners.some(({ program }, nth) =>
    program === DOOM.name && OF_DOOM.test(files[nth].text)
  );
  // An `init.el` may only load the files beside it.
  const setUp = new Set(
    owners.filter(({ program }, nth) =>
      hasDoom && program === EMACS.name && SETS_UP_EMACS.test(files[nth].text) &&
      !OF_DOOM.test(files[nth].text)
    ).map(({ config }) => config),
  );
  const hasOwnEmacs = owners.some(({ program, config }, nth) => {
    const { path, text } = files[nth];
    return program === EMACS.name && EMACS_ENTRY.test(path) &&
      (!hasDoom || path.endsWith("spacemacs") || setUp.has(config) && !OF_DOOM.test(text));
  });
  // The two have a card each only if each has a config.
  const [lesser, greater] = hasOwnEmacs ? [DOOM, EMACS] : [EMACS, DOOM];
  const merges = hasOwnEmacs !== hasDoom;
  return owners.map((owner, nth) => {
    if (merges && owner.program === lesser.name) return { ...owner, program: greater.name };
    if (owner.program === VIM.name && files[nth].language === "lua") {
      return { ...owner, program: NEOVIM.name };
    }
    if (isMereSource(files[nth].path, programNamed(owner.program))) return { config: "" };
    return shell && !owner.program && OF_ANY_SHELL.test(files[nth].path) ? shell : owner;
  });
}

/** Going by the files around each, its path and its language, in that order. */
function plainOwnersOf(files: readonly Described[]): Owner[] {
  const profiles = files.filter(({ path }) => PROFILE.test(path)).map(({ text }) => text).join(
    "\n",
  );
  const ofProfiles = new Set(profiles.split(/[^\w-]+/));
  const around = foldersOf(files.map(({ path }) => path));
  const folders = configFolders(files, around);
  return files.map((file) => {
    const { path } = file;
    const language = isLiterate(file) ? "elisp" : file.language;
    if (language === "org" || configuresNothing(path)) return { config: "" };
    if (BREWFILE.test(path)) return { program: HOMEBREW.name, config: "" };
    if (path.endsWith(".nix")) return { program: programOfModule(path, file.text), config: "" };
    const isLoose = SCRIPTING_SHELLS.includes(language) && !PROFILE.test(path) &&
      !ofProfiles.has(nameOf(path).replace(/\.\w+$/, ""));
    const named = byPath(path, isLoose ? "" : language, around, file.text.startsWith("#!"));
    for (let folder = VIMRC.test(path) && named.program ? "" : path; folder;) {
      folder = parentOf(folder);
      const row = folders.get(folder);
      // At the top of a repository, an entry file may stand beside other programs' folders.
      const isOthers = !folder && named.isFirm && named.row !== BY_LANGUAGE.get(language);
      if (row?.entry?.languages.split(" ").includes(language) && !isOthers) {
        return { program: row.name, config: `${folder}/` };
      }
      if (row && folder && (!named.program || row.entry?.isWhole)) {
        return { program: row.name, config: `${folder}/` };
      }
    }
    return { program: named.program, config: `${named.above} ${named.program}` };
  });
}

/** Whether an Org file holds Emacs's config, and is not an article that quotes some Lisp. */
function isLiterate({ path, language, text }: Described): boolean {
  return language === "org" && ELISP_BLOCK.test(text) &&
    (/:tangle +(?!no\b)/.test(text) || /(?:^|\/)(?:config|init|emacs)\.org$/i.test(path));
}

/** The folders that a file in them shows to be one program's, whatever they are called. */
function configFolders(
  files: readonly Described[],
  around: Folders,
): Map<string, KnownProgram> {
  const folders = new Map<string, KnownProgram>();
  const withLua = new Set(files.map(({ path }) => /^(|.*?\/)lua\//.exec(path)?.[1]));
  for (const { path, text } of files) {
    const [folder, name] = [parentOf(path), nameOf(path)];
    const row = WITH_ENTRY.find(({ entry }) =>
      (entry!.file === name || entry!.isWhole && name.endsWith(".org")) &&
      !/(?:^|\/)lua\//.test(path) &&
      (entry!.sign.test(text) ||
        (name === "init.lua" && withLua.has(path.slice(0, -name.length)) &&
          !byPath(path, "lua", around).row))
    );
    // A program that has no row. Outside `config/`, a script or a module names only a topic.
    const isTopic = around.mixed.has(folder) ||
      !/config\//.test(path) &&
        (text.startsWith("#!") || name === nameOf(folder) || /\.(?:nix|zsh|fish|org)$/.test(name));
    const own = isTopic ? undefined : IN_OWN_FOLDER.exec(path)?.[1];
    if (row) folders.set(folder, row);
    else if (name === "init.vim" && withLua.has(`${folder}/`)) folders.set(folder, NEOVIM);
    else if (own && !NO_PROGRAM.test(own) && !SCRIPT.test(name) && !folders.has(folder)) {
      folders.set(folder, { name: programOfPart(own)?.name ?? own, example: path });
    }
  }
  const isNeovims = files.some(({ path }) => path === "init.vim") &&
    !files.some(({ path }) => VIMRC.test(path));
  if (isNeovims && !folders.has("")) folders.set("", NEOVIM);
  return folders;
}
