// Whose work each file is. To call the owner's config vendored is the worse mistake, so every guess is wary.
import { anyWord } from "../text/patterns.ts";
import { nameOf } from "../text/slash_paths.ts";
import { copiedFiles, isEntryPoint, licenceHolder } from "./copied_files.ts";
import { isAppState, isGenerated } from "./generated.ts";
import { namesOwner, ownerNames } from "./owner_names.ts";
import type { Origin, Source } from "./source.ts";

export type { Origin };

/** Where package and plugin managers install: `vendor/`, `.vim/bundle/`, `pack/tpope/start/`, `Some.app/` */
const MANAGED_FOLDER = new RegExp(
  `(?:^|/)[._]?${
    anyWord(`vendor(?:ed|s)? third[-_]?party node_modules site-packages bower_components
      (?<=vim/)bundle elpa el-get straight/(?:repos|build) elpaca/(?:repos|builds) plugged
      sources_(?:non_)?forked pack/[^/]+/(?:start|opt) share/nvim/(?:lazy|mason) tmux/plugins/[^/]+
      zinit/(?:plugins|snippets) antigen/bundles zplug/repos zim/modules yazi/flavors irssi/scripts
      vscode(?:-oss)?/extensions (?:gnome-shell|raycast)/extensions obsidian/(?:plugins|themes)
      claude/plugins/(?:cache|marketplaces) skills/\\.system bmad Spoons
      (?<=\\.)(?:themes|icons)/[^/]+
      [^/]+\\.(?:\\w+/Contents|framework|qlgenerator|sdPlugin|popclipext)`)
  }/`,
  "i",
);
/** Files that their makers tell people to download: `autoload/plug.vim`, `.git-completion.bash` */
const DOWNLOADED = anyWord(String.raw`autoload/(?:plug|pathogen)\.vim doc/kickstart\.txt
  git-(?:completion|prompt)\.(?:ba)?sh git-completion iterm2_shell_integration\.\w+ bash-preexec\.sh
  (?:antigen|zgen|instant-zsh)\.zsh functions/(?:fisher|bass|__bass|nvm)\.(?:fish|py)
  ranger/commands_full\.py bat/themes/[^/]+\.tmTheme mpv/scripts/uosc/.+`);
const OTHERS_FILE = new RegExp(
  String.raw`\.min\.(?:js|css)$|\.(?:js|css)\.map$|(?:^|/)\.?${DOWNLOADED}$`,
);

/** The owner put it there, for git to keep a folder that a manager will fill. */
const KEEPS_A_FOLDER = /\/(?:start|opt|bundle|plugged|vendor)\/\.(?:git)?keep$/;

/** A GNOME extension's folder is named `what@maker`. */
const EXTENSION_MAKER = /gnome-shell\/extensions\/[^/@]+@([^/]+)\//;

/** `installed` has each source's path once installed. */
export function originsOf(
  sources: readonly Source[],
  installed: readonly string[] = sources.map(({ path }) => path),
): Origin[] {
  const files = sources.map((source, nth) => ({ ...source, installed: installed[nth] }));
  const owner = ownerNames(files, licenceHolder(files));
  const copied = copiedFiles(files, owner);
  return files.map((file) => {
    const { stated, installed } = file;
    if (stated) return stated;
    if (KEEPS_A_FOLDER.test(installed)) return "own";
    const maker = EXTENSION_MAKER.exec(installed)?.[1];
    if (maker && namesOwner(maker, owner)) return isGenerated(file) ? "generated" : "own";
    if (isManaged(installed) || OTHERS_FILE.test(installed) || copied.has(file)) return "vendored";
    if (isAppState(installed)) return "generated";
    return isGenerated(file) && !isEntryPoint(nameOf(installed)) ? "generated" : "own";
  });
}

export function isManaged(path: string): boolean {
  return MANAGED_FOLDER.test(path);
}
