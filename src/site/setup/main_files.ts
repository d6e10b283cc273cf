// Which of a program's files stand for it: the one that it reads first, and those with most in them.
import { programNamed, programOfPart, stemOf } from "../../repository/program_names.ts";
import type { KnownProgram } from "../../repository/program_row.ts";
import { anyWord } from "../../text/patterns.ts";
import { nameOf, parentOf } from "../../text/slash_paths.ts";
import type { Page } from "../site.ts";
import type { Config } from "./code_lines.ts";

/** What a file is to its program, the most telling first. */
const KINDS = ["known main", "main", "module", "part", "aside", "tooling"] as const;
type Kind = typeof KINDS[number];

export interface RankedFile {
  file: Config;
  kind: Kind;
  /** How many lines of code it has. */
  size: number;
}

const MAIN_FILE = /^(?:init|config|conf|settings)(?:\.\w+)?$|^rc$/;
/** What people call the files that they split their config into. */
const TELLING_NAME = new RegExp(
  `^(?:\\w+[_-])?${
    anyWord(
      `key(?:s|maps?|bind(?:ing)?s) (?:re)?maps? mappings bind(?:ing)?s input opt(?:ion)?s settings
    plugins packages alias(?:es)? abbr(?:eviation)?s? functions exports z?(?:sh)?env z?profile lsp hosts darwin`,
    )
  }(?:\\.\\w+)?$`,
);
/** For the tools that check a config, written by the program itself, left from a starter kit, or data. */
const OF_A_TOOL = new RegExp(
  [
    `^${
      anyWord(String.raw`stylua luarc luacheckrc neoconf selene markdownlint\w* shellcheckrc taplo
      dir-locals projectile chezmoi\w+ makefile readme$ lazyvim\.json custom\.el example\.lua package\.toml te?mp`)
    }\\b`,
    String.raw`\.(?:txt|[ct]sv|example|sample|spl|add|1|d\.ts|local\.json)$`,
    String.raw`schema\.json$|^(?:sample|default)-|-default$`,
  ].join("|"),
);
/** A prompt's theme, a login file, a shader or a snippet is seldom what a visitor came for. */
const SIDE_FILE =
  /^(?:p10k|gvimrc|z?log(?:in|out)$|bash_logout$)|\.(?:glsl|(?:tm)?theme|itermcolors|snippets)$/;
/** Themes to choose from, and what a generator fills in, may be there for programs that are not in use. */
const SIDE_FOLDER =
  /(?:^|\/)_?(?:themes?|colou?rs|colorschemes|skins|templates?|skeletons?|examples?|samples?|docs?|completions?|playbooks|hooks|assets|snippets|spell)\//;
/** Ansible's steps and variables, which install a config and are none. */
const OF_ANSIBLE = /(?:^|\/)roles\/.+\/(?:tasks|handlers|defaults|vars|meta)\/[^/]+\.ya?ml$/;
/** Where an installer keeps what it puts in place. */
const TO_INSTALL = /(?<=^|\/)(?:templates|files)\//;
const IN_A_ROLE = /(?:^|\/)roles\/.+\/(?:templates|files)\//;
/** Where the owner is a guest, and keeps a lesser copy of a config. */
const OTHER_SYSTEM =
  /(?:^|\/)[._]?(?:windows|msys2?|cygwin|wsl2?|termux|android|codespaces|docker|servers?|remote)\//i;
/** A module for one machine only adds to the common one. */
const FOR_ONE_MACHINE = /(?:^|\/)(?:hosts|machines)\//;
/** Neovim reads `nvim/`, and `lazyvim/` or `nvim-minimal/` only when it is told to. */
const ALTERNATIVE = /(?:^|\/)(?:(?:lazy|astron|l)vim|n?vim[_-]\w+)\//;
/** A module of fewer lines only imports others. */
const MIN_MODULE = 8;
const MIN_WITHOUT_MAIN = 40;
/** A program with a language of its own keeps only data, or a plugin's settings, in these. */
const DATA = /\.(?:json|css|ya?ml|xml)$/;
const OF_ONE_SHELL = /\.(zsh|fish|nu)$/;
const SHELL_SCRIPT = /\.(?:sh|bash|zsh|fish|ps1|nu|bat|cmd)$/;

/** The file that the program reads first comes first, and the others by how much they tell. */
export function ranked(files: readonly Config[], sizeOf: (file: Config) => number): RankedFile[] {
  const all = withKinds(files).map((each) => ({ ...each, size: sizeOf(each.file) }));
  const filesBelow = new Map<string, number>();
  for (const { page } of files) {
    for (let folder = parentOf(page.installed); folder; folder = parentOf(folder)) {
      filesBelow.set(folder, (filesBelow.get(folder) ?? 0) + 1);
    }
  }
  const [lead, ...others] = sortedBy(all, ({ file: { page }, kind, size }) => [
    KINDS.indexOf(kind),
    kind === "module" && FOR_ONE_MACHINE.test(page.installed),
    OTHER_SYSTEM.test(page.installed) && programNamed(page.program)?.systems !== "Windows",
    IN_A_ROLE.test(page.installed) && !isInOwnTemplates(page),
    depthOf(page),
    kind === "part" && !TELLING_NAME.test(bareName(page)),
    kind === "module" && (size < MIN_MODULE || !isNamedModule(page)),
    placeAmongMains(page),
    ALTERNATIVE.test(page.installed),
    // An `init.lua` may only load the files beside it, so they tell which of two configs is the real one.
    page.label.startsWith("init.") && -(filesBelow.get(parentOf(page.installed)) ?? 0),
    -size,
  ]);
  const folder = parentOf(lead.file.page.installed);
  return [
    lead,
    ...sortedBy(others, (each) => {
      const { page } = each.file;
      return [
        isAside(each),
        Boolean(folder) && !page.installed.startsWith(`${folder}/`),
        !(each.kind === "known main" && bareName(page) !== bareName(lead.file.page)),
        !hasTellingName(each.file),
        extensionOf(each.file) !== extensionOf(lead.file),
        depthOf(page),
        -each.size,
      ];
    }),
  ];
}

/** Templates are the config itself in an Ansible role, or where they have the only main file. */
function withKinds(files: readonly Config[]): Omit<RankedFile, "size">[] {
  const all = files.map((file) => ({
    file,
    kind: kindOf(file, IN_A_ROLE.test(file.page.installed)),
  }));
  if (all.some(isMain) || !programNamed(files[0].page.program)) return all;
  const installed = all.map(({ file, kind }) => (
    { file, kind: isInOwnTemplates(file.page) ? kindOf(file, true) : kind }
  ));
  return installed.some(isMain) ? installed : all;
}

/** `kitty/templates/kitty.conf`, but not a colour generator's `templates/kitty.conf`. */
function isInOwnTemplates({ installed, program }: Page): boolean {
  const at = installed.search(TO_INSTALL);
  return at > 0 && programOfPart(nameOf(installed.slice(0, at - 1)))?.name === program;
}

export function extensionOf({ page }: Config): string | undefined {
  return /.\.(\w+)$/.exec(page.label)?.[1];
}

export function hasTellingName({ page }: Config): boolean {
  return TELLING_NAME.test(bareName(page));
}

export function isMain({ kind }: Pick<RankedFile, "kind">): boolean {
  return kind === "known main" || kind === "main";
}

/** By the first of each one's `keys` that differs, the lowest first, and `false` before `true`. */
function sortedBy<T>(all: readonly T[], keysOf: (each: T) => (number | boolean)[]): T[] {
  return all.map((each) => ({ each, keys: keysOf(each).map(Number) }))
    .sort((a, b) => a.keys.reduce((order, key, nth) => order || key - b.keys[nth], 0))
    .map(({ each }) => each);
}

function isNamedModule({ installed, program }: Page): boolean {
  const name = nameOf(installed.replace(/\/default\.nix$/, ""));
  return (programOfPart(name)?.name ?? stemOf(name)) === program;
}

/** Those of a program's ranked files that set it up. A few stray lines without a main file do not. */
export function configsAmong(files: readonly RankedFile[]): RankedFile[] {
  const configs = files.filter((file) => !isAside(file));
  const row = programNamed(files[0].file.page.program);
  if (!row?.main || row.role === "shell" || files[0].kind !== "part") return configs;
  // What stands in a window manager's folder may be for its lock screen, which works with others too.
  const isEnough = row.role !== "window manager" &&
    configs.reduce((sum, { size }) => sum + size, 0) >= MIN_WITHOUT_MAIN;
  return isEnough ? configs : [];
}

/** Whether a file says nothing of whether, or how, its program is used. */
function isAside({ kind }: RankedFile): boolean {
  return kind === "aside" || kind === "tooling";
}

/** `.zshrc`, `_vimrc` and `dot.zshrc` without their dots, a template without `.j2`, and `.jsonc` as `.json`. */
function bareName({ installed }: Page): string {
  return nameOf(installed).toLowerCase().replace(/^(?:dot\.|[._])|(?<=\.json)c$|\.j2$/g, "");
}

function placeAmongMains(page: Page): number {
  return programNamed(page.program)?.main?.split(" ").indexOf(bareName(page)) ?? -1;
}

function kindOf({ page, content }: Config, installsTemplates: boolean): Kind {
  if (installsTemplates) page = { ...page, installed: page.installed.replace(TO_INSTALL, "") };
  const name = bareName(page);
  const row = programNamed(page.program);
  if (OF_A_TOOL.test(name) || OF_ANSIBLE.test(page.installed)) return "tooling";
  const isModule = name.endsWith(".nix") && page.program !== "Nix";
  if (SIDE_FILE.test(name) || !isModule && SIDE_FOLDER.test(page.installed)) return "aside";
  if (placeAmongMains(page) >= 0) return "known main";
  if (isModule) return "module";
  if (isForAnother(name, content.masked, row)) return "aside";
  const hasLanguage = Boolean(row?.languages ?? row?.entry);
  const [stem, ...extensions] = name.split(".");
  // `help/curl` is a note, where `.curlrc` is a config.
  const needsSyntax = hasLanguage || page.label === page.program;
  const isNamed = extensions.length <= 1 && !(needsSyntax && content.document.syntax.unknown) &&
    [programOfPart(name)?.name, stem, stemOf(name)].includes(page.program);
  // A script beside a config installs the program, or sets up the shell for it.
  const isScript = SHELL_SCRIPT.test(name) || content.masked.startsWith("#!") && !isNamed;
  if (isScript && row?.role !== "shell" && !MAIN_FILE.test(name)) return "aside";
  if (hasLanguage && DATA.test(name) && !isNamed) return "aside";
  // Where the main files are known, `lua/plugins/config.lua` is none.
  return (isNamed || MAIN_FILE.test(name)) && (!row?.main || depthOf(page) === 0) ? "main" : "part";
}

/** `starship/init.nu` is read by a shell, and `i3/i3status.conf` by the bar. */
function isForAnother(name: string, text: string, row: KnownProgram | undefined): boolean {
  const shell = text.startsWith("#compdef") ? "zsh" : OF_ONE_SHELL.exec(name)?.[1];
  if (shell) return row?.name !== programOfPart(shell === "nu" ? "nushell" : shell)?.name;
  const named = programOfPart(name);
  return row?.role === "window manager" && named !== undefined && named !== row;
}

/** How far below its program's folder a file stands. A dotfile needs no such folder. */
function depthOf({ installed, program }: Page): number {
  const parts = installed.split("/");
  const folders = parts.slice(0, -1);
  if (program === "Nix") return folders.length;
  const own = folders.findLastIndex((part, depth) =>
    (programOfPart(part, parts[depth + 1])?.name ?? part) === program
  );
  if (own >= 0) return folders.length - own - 1;
  return programOfPart(parts.at(-1)!)?.name === program ? 0 : folders.length;
}
