// Other people's work that was copied into a repository, known by what it brought along.
import { addTo, groupBy } from "../collections.ts";
import { anyWord } from "../text/patterns.ts";
import { nameOf, parentOf } from "../text/slash_paths.ts";
import { copiedSkills } from "./copied_skills.ts";
import { CREDIT, HOLDER, SAMPLE_LENGTH, signedByOthers } from "./signed_files.ts";
import type { Source } from "./source.ts";
import { parseSubmodules } from "./submodules.ts";

type File = Source & { installed: string };

const LICENCE = /^(?:MIT-|UN)?(?:LICEN[CS]E|COPYING)(?:[.-][\w.-]+)?$|^licen[cs]e\.(?:md|txt)$/;
/** A file that a program starts from. A folder that has one is a config, whatever else it has. */
const ENTRY_POINT = new RegExp(
  `^${
    anyWord(
      `[._]?(?:zsh|bash|g?vim|bspwm|sxhkd|xinit|mutt|sketchybar)rc \\.(?:config|emacs|gitconfig)
      \\.?tmux\\.conf init\\.(?:lua|vim|el|fnl) rc\\.lua hyprland\\.conf (?:configuration|home)\\.nix
      config(?:\\.(?:fish|el|org|nu|kdl|py|ini|toml|jsonc|rasi|h|def\\.h))?`,
    )
  }$`,
);
const SETTINGS = /^\.?(.+)\.(?:conf|toml|ya?ml|json|ini|yuck)$/;
/** Where a program's own folder stands: at the top, or in the folder of configs. */
const HOLDS_PROGRAMS = /^$|(?:^|\/)\.?configs?$/;
const DESCRIBES_PROJECT = /^(?:readme\b|SKILL\.md$|package\.json$|doc$)/i;
/** Only a package that is made to be handed out has one of these. */
const MANIFEST = /^(?:index\.theme|oh-my-zsh\.sh|bash_it\.sh|addon-info\.json|.+-pkg\.el)$/;
/** A framework keeps this folder for its user. */
const LEFT_TO_THE_OWNER = "custom";

const MIN_COLLECTION = 25;
const MIN_AUTHORS = 8;
/** Where this share of the files name an author, the others came with them. */
const NEARLY_ALL = 0.9;
const OF_THEMES = /(?:^|[-_.])(?:themes|colou?rs|(?:colou?r)?schemes|skins|flavou?rs|shaders)$/i;
const COLOUR = /(?:#|0x)[\da-f]{6}\b/i;

export function isLicence(name: string): boolean {
  return LICENCE.test(name);
}

export function isEntryPoint(name: string): boolean {
  return ENTRY_POINT.test(name);
}

/** The name in the repository's own licence. */
export function licenceHolder(files: readonly File[]): string | undefined {
  return holderOf(files.find(({ installed }) => !installed.includes("/") && isLicence(installed)));
}

/** `owner` has the words of the owner's names. */
export function copiedFiles(files: readonly File[], owner: readonly string[]): Set<File> {
  const inFolder = groupBy(files, ({ installed }) => parentOf(installed));
  const projects = projectsAmong(files, inFolder, licenceHolder(files));
  for (const skill of copiedSkills(files, owner)) projects.add(skill);
  function isInProject(path: string): boolean {
    for (; path; path = parentOf(path)) {
      if (projects.has(parentOf(path)) && nameOf(path) !== LEFT_TO_THE_OWNER) return true;
    }
    return false;
  }
  return new Set([
    ...files.filter((file) => isInProject(file.installed)),
    ...signedByOthers(files, owner).filter(({ installed }) =>
      !isEntryPoint(nameOf(installed)) && !isLicence(nameOf(installed))
    ),
    ...[...inFolder].flatMap(([folder, own]) => folder ? collectionIn(folder, own) : []),
    ...files.flatMap((file) => installedByFisher(file, inFolder)),
  ]);
}

/** The folders that each hold a project of someone else's. */
function projectsAmong(
  files: readonly File[],
  inFolder: ReadonlyMap<string, File[]>,
  owner: string | undefined,
): Set<string> {
  const namesIn = new Map<string, string[]>();
  const seen = new Set<string>();
  for (const { installed } of files) {
    for (let path = installed; path && !seen.has(path); path = parentOf(path)) {
      seen.add(path);
      addTo(namesIn, parentOf(path), nameOf(path));
    }
  }
  const licenceOf = (folder: string): File | undefined =>
    inFolder.get(folder)?.find(({ installed }) => isLicence(nameOf(installed)));
  const modules = files.find(({ path }) => path === ".gitmodules")?.text ?? "";
  const submodules = new Set(parseSubmodules(modules).map(({ path }) => path));

  function isProject(folder: string, names: readonly string[]): boolean {
    if (names.some((name) => MANIFEST.test(name))) return true;
    // Yazi's package manager brings these along, and a plugin of the owner's has neither.
    if (folder.endsWith(".yazi")) {
      return names.some((name) => isLicence(name) || DESCRIBES_PROJECT.test(name));
    }
    if (isConfig(folder, names)) return false;
    if (submodules.has(folder)) return true;
    // The licence in a template is for the projects that will be made from it.
    const licence = /(?:^|\/)templates?(?:\/|$)/.test(folder) ? undefined : licenceOf(folder);
    if (!licence || (owner && holderOf(licence) === owner)) return false;
    return names.some((name) => DESCRIBES_PROJECT.test(name));
  }
  return new Set(
    [...namesIn].filter(([folder, names]) => folder && isProject(folder, names))
      .map(([folder]) => folder),
  );
}

/** A config that began as a starter kit, or has a repository of its own, has a licence too. */
function isConfig(folder: string, names: readonly string[]): boolean {
  const isPlugin = names.some((name) => name.endsWith(".plugin.zsh"));
  if (HOLDS_PROGRAMS.test(parentOf(folder)) && !isPlugin) return true;
  // `karabiner/mine/karabiner.json`
  const way = folder.split("/").filter((part) => !OF_THEMES.test(part))
    .map((part) => part.replace(/^\./, ""));
  return names.some((name) => isEntryPoint(name) || way.includes(SETTINGS.exec(name)?.[1] ?? "/"));
}

function holderOf(licence: File | undefined): string | undefined {
  const holder = HOLDER.exec(licence?.text.slice(0, SAMPLE_LENGTH) ?? "")?.[1].trim();
  // The GPL opens with the copyright of its own text.
  return holder?.startsWith("Free Software") ? undefined : holder;
}

/** Many files of one kind side by side, that are all themes, or each by another author. */
function collectionIn(folder: string, files: readonly File[]): File[] {
  if (files.length < MIN_COLLECTION) return [];
  const others = files.filter(({ installed }) => !isEntryPoint(nameOf(installed)));
  const kinds = groupBy(others, ({ installed }) => /\.[\w-]+$/.exec(installed)?.[0]);
  return [...kinds.values()].filter(({ length }) => length >= MIN_COLLECTION).flatMap((alike) => {
    if (OF_THEMES.test(nameOf(folder))) return alike;
    const palettes = alike.filter(isPalette);
    if (palettes.length >= MIN_COLLECTION && palettes.length * 2 > alike.length) return palettes;
    const authors = alike.map(({ text }) => CREDIT.exec(text.slice(0, SAMPLE_LENGTH))?.[1]);
    const byAuthor = groupBy(authors.filter(Boolean), String);
    const mostByOne = Math.max(0, ...[...byAuthor.values()].map(({ length }) => length));
    const credited = alike.filter((_, nth) => authors[nth]);
    const isAnthology = byAuthor.size >= MIN_AUTHORS && mostByOne * 2 < alike.length &&
      credited.length * 2 > alike.length;
    if (!isAnthology) return [];
    return credited.length >= alike.length * NEARLY_ALL ? alike : credited;
  });
}

function isPalette({ text }: File): boolean {
  const lines = text.slice(0, SAMPLE_LENGTH).split("\n").filter((line) => line.trim());
  return lines.filter((line) => COLOUR.test(line)).length * 2 > lines.length;
}

/** Fisher mixes its plugins' files with the owner's. Their private functions bear the plugin's name. */
function installedByFisher(
  { installed, text }: File,
  inFolder: ReadonlyMap<string, File[]>,
): File[] {
  if (nameOf(installed) !== "fish_plugins") return [];
  const plugins = new Set(
    text.split(/\s+/).filter((line) => /^\w.*\//.test(line)).map((line) =>
      nameOf(line).replace(/^(?:plugin|fish)-|(?:[.-]fish)?(?:@.*)?$/g, "").toLowerCase()
    ),
  );
  const fish = installed.slice(0, -nameOf(installed).length);
  return (inFolder.get(`${fish}functions`) ?? []).filter((file) =>
    plugins.has(/^(?:_+|(?=fisher\.))([a-z\d]+)/.exec(nameOf(file.installed))?.[1] ?? "/")
  );
}
