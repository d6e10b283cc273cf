// Links a plugin or a package to its home. A manager is one row, and links only where its own syntax
// says that a name is a plugin's, since "a/b" is more often a path.
import { homeOf, OWNER_REPO, REPOSITORY } from "./homes.ts";
import { isLuaSpec } from "./lua_specs.ts";
import type { NameLink } from "./name_link.ts";
import type { Place, PluginFile } from "./place.ts";

export interface Manager {
  name: string;
  languages: readonly string[];
  /** A file that has no match in its path or text pays nothing more for this row. */
  sign: RegExp;
  /** Its group `name` is the text of the link. */
  pattern: string;
  table?(): Promise<{ default: string }>;
  /** `table` holds the names of the row's table. */
  home(name: string, place: Place, table: ReadonlySet<string>): string | undefined;
  /** A file, and for each text that is a link in it, the address. */
  examples: readonly [path: string, text: string, links: Record<string, string>][];
}

const SHELLS = ["zsh", "sh", "bash"];
const NAME = `(?<name>${REPOSITORY})`;
const QUOTED = `["']${NAME}["']`;
/** A word of a shell's command. */
const WORD = String.raw`(?<=^|\s)["']?${NAME}(?=["'@\s;]|$)`;
const GITHUB = "https://github.com";
const OH_MY_ZSH = `${GITHUB}/ohmyzsh/ohmyzsh/tree/master/plugins`;
const BREW = "https://formulae.brew.sh";
const AB = { "a/b": `${GITHUB}/a/b` };

const ZSH_COMMAND =
  /^\s*(?:(?:zinit|zi|zplugin) +(?:light|load|.*\bfor)\b|(?:antigen|antidote|antibody) +(?:bundle|theme)\b|zgen(?:om)? +load\b|znap +source\b|(?:zplug|plug|zmodule) )/;
/** The package is the owner's own, or comes from somewhere that the form names. */
const NOT_FROM_AN_ARCHIVE =
  /:(?:ensure|straight|elpaca) +nil\b|:(?:load-path|vc|repo|recipe|local-repo|quelpa|built-in)\b/;
/** Packages in common use that GNU ELPA has and MELPA has not. */
const GNU_ELPA = new Set(
  "adaptive-wrap auctex csv-mode debbugs delight ef-themes exwm pulsar rainbow-mode undo-tree vundo"
    .split(" "),
);

/** The line that begins the command, which a backslash may continue. */
const commandAt = ({ text, parents, isContinued }: Place): string =>
  isContinued ? parents[0] : text;

export const MANAGERS: readonly Manager[] = [
  {
    name: "vim-plug, Vundle, NeoBundle, dein, minpac",
    languages: ["vim", "vim9", "lua"],
    sign: /Plug|Bundle|#add/,
    pattern: String
      .raw`(?:^\s*|\| *)(?:Plug(?:in)?|(?:Neo)?Bundle(?:Lazy|Fetch)?|(?:call +)?(?:dein|minpac|packager|jetpack)#add)[ (]+${QUOTED}`,
    home: homeOf,
    examples: [
      [".vimrc", `Plug 'a/b', { 'rtp': 'c/d' }\nlet x = 'e/f'\nPlug '~/mine'`, AB],
      [".vimrc", `call dein#add('a/b')`, AB],
      [".vimrc", `Plug 'https://x.org/a.git'`, { "https://x.org/a.git": "https://x.org/a" }],
      [".vimrc", `Plug 'https://me@x.org/a.git'\nPlug '../b'`, {}],
    ],
  },
  {
    name: "lazy.nvim, packer, paq, mini.deps, vim.pack",
    languages: ["lua"],
    sign: /\//,
    pattern: QUOTED,
    home: (name, place) => isLuaSpec(name, place) ? homeOf(name) : undefined,
    examples: [
      ["lua/plugins/x.lua", `return {\n  {\n    "a/b",\n    ft = { "c/d" },\n  },\n}`, AB],
      ["lua/plugins/x.lua", `return {\n  opts = {\n    "c/d",\n  },\n  dir = "e/f",\n}`, {}],
      ["init.lua", `require("lazy").setup({\n  { "a/b" },\n  { import = "c/d" },\n})`, AB],
      ["plugins.lua", `return wrap(function()\n  return {\n    "a/b",\n  }\nend)`, AB],
      ["plugins.lua", `return {\n  ft = function()\n    return { "c/d" }\n  end,\n}`, {}],
      ["x.lua", `local x = {\n  dependencies = { "a/b" },\n}`, AB],
      ["init.lua", `require("packer").startup(function(use)\n  use "a/b"\nend)`, AB],
      ["init.lua", `vim.pack.add({\n  { src = "${GITHUB}/a/b" },\n})`, {
        [`${GITHUB}/a/b`]: `${GITHUB}/a/b`,
      }],
      ["init.lua", `vim.pack.add { gh 'a/b' }`, AB],
      ["types.lua", `return {\n  "text/html",\n}\nrequire("a/b")`, {}],
    ],
  },
  {
    name: "tpm",
    languages: ["tmux"],
    sign: /@plugin/,
    pattern: `@plugin +["']?${NAME}`,
    home: homeOf,
    examples: [[".tmux.conf", `set -g @plugin 'a/b#v1'\nset -g @dir 'c/d'`, AB]],
  },
  {
    name: "zinit, antigen, zplug, zgen, znap, zap, Zim",
    languages: SHELLS,
    sign: /(?:zi|zinit|zplugin|antigen|antidote|antibody|zgen|zgenom|znap|plug|zmodule) /,
    pattern: WORD,
    home: (name, place) =>
      ZSH_COMMAND.test(commandAt(place)) && !/\bfrom:(?!gh|github)/.test(place.text)
        ? homeOf(name)
        : undefined,
    examples: [
      [".zshrc", `zinit ice pick"c/d"\nzinit light a/b\ncat e/f`, AB],
      [".zshrc", `zinit wait lucid for \\\n  atload"c/d" \\\n  a/b`, AB],
      [".zshrc", `zplug "a/b", use:c/d\nzplug "plugins/git", from:oh-my-zsh`, AB],
    ],
  },
  {
    name: "antidote's and fisher's lists",
    languages: [...SHELLS, "fish", "txt", "plain"],
    sign: /zsh_plugins|fish_plugins|fishfile/,
    pattern: String.raw`^${NAME}(?=[@\s]|$)`,
    home: (name, { file }) =>
      /(?:zsh_plugins(?:\.txt)?|fish_plugins|fishfile)$/.test(file.path) ? homeOf(name) : undefined,
    examples: [
      [".zsh_plugins.txt", "a/b path:c/d", AB],
      ["fish/fish_plugins", "a/b@v6", AB],
      ["notes.txt", "fish_plugins\na/b", {}],
    ],
  },
  {
    name: "fisher",
    languages: [...SHELLS, "fish"],
    sign: /fisher /,
    pattern: WORD,
    home: (name, place) =>
      /^\s*fisher +(?:install|add) /.test(commandAt(place)) ? homeOf(name) : undefined,
    examples: [["config.fish", "fisher install a/b@v5\nsource c/d", AB]],
  },
  {
    name: "Oh My Zsh",
    languages: SHELLS,
    sign: /oh-my-zsh|ohmyzsh|OMZP::|ZSH_THEME|zshrc/,
    pattern: String.raw`(?<=^|[\s("']|OMZP::)(?<name>[\w.-]+)(?=[\s)"']|$)`,
    table: () => import("./plugin_tables/oh_my_zsh.ts"),
    home(name, place, bundled) {
      const isListed = /^\s*plugins\+?=\(/.test(place.before) && !place.before.includes(")") ||
        /^\s*plugins\+?=\([^)]*$/.test(place.parents[0] ?? "") || place.before.endsWith("OMZP::");
      return isListed && bundled.has(name) ? `${OH_MY_ZSH}/${name}` : undefined;
    },
    examples: [
      [".zshrc", "plugins=(git my-own) # docker\nother=(npm)", { git: `${OH_MY_ZSH}/git` }],
      [".zshrc", "plugins=(\n  fzf\n)\ngit pull", { fzf: `${OH_MY_ZSH}/fzf` }],
      [".zshrc", "zinit snippet OMZP::sudo", { sudo: `${OH_MY_ZSH}/sudo` }],
    ],
  },
  {
    name: "use-package",
    languages: ["elisp"],
    sign: /package/,
    pattern: String.raw`\((?:use-package!?|package!|straight-use-package) +'?(?<name>\w[\w+-]*)`,
    table: () => import("./plugin_tables/emacs.ts"),
    home(name, { statement }, builtIn) {
      if (builtIn.has(name) || NOT_FROM_AN_ARCHIVE.test(statement())) return undefined;
      const archived = /:ensure +(?!t\b)(\w[\w+-]*)/.exec(statement())?.[1] ?? name;
      return GNU_ELPA.has(archived)
        ? `https://elpa.gnu.org/packages/${archived}.html`
        : `https://melpa.org/#/${archived}`;
    },
    examples: [
      ["init.el", "(use-package magit)\n(use-package dired)\n(use-package mine\n  :ensure nil)", {
        magit: "https://melpa.org/#/magit",
      }],
      ["init.el", "(use-package tex\n  :ensure auctex)", {
        tex: "https://elpa.gnu.org/packages/auctex.html",
      }],
    ],
  },
  {
    name: "straight.el, Elpaca",
    languages: ["elisp"],
    sign: /:repo/,
    pattern: `:repo +${QUOTED}`,
    home(name, { statement }) {
      const host = /:(?:host|fetcher) +(\w+)/.exec(statement())?.[1] ?? "github";
      return homeOf(name.includes(":") ? name : `${host}:${name}`);
    },
    examples: [["init.el", `(use-package b\n  :straight (:host gitlab :repo "a/b"))`, {
      "a/b": "https://gitlab.com/a/b",
    }]],
  },
  {
    name: "flake inputs",
    languages: ["nix"],
    sign: /inputs/,
    pattern: String.raw`\burl *= *"(?:git\+)?${NAME}(?=[/?"])`,
    home: (name, { text, parents }) =>
      name.includes(":") && [text, ...parents].some((line) => /^\s*inputs\b/.test(line))
        ? homeOf(name)
        : undefined,
    examples: [
      ["flake.nix", `{\n  inputs = {\n    x.url = "github:a/b/main";\n  };\n}`, {
        "github:a/b": `${GITHUB}/a/b`,
      }],
      ["flake.nix", `{ inputs }: {\n  src.url = "github:a/b";\n}`, {}],
    ],
  },
  {
    name: "Brewfile",
    languages: ["brewfile"],
    sign: /./,
    pattern: String.raw`^\s*(?:brew|cask|tap|vscode) +["'](?<name>\w[\w@+./-]*)["']`,
    home(name, { before, text }) {
      const [owner, tap] = name.split("/");
      if (before.includes("vscode")) {
        return `https://marketplace.visualstudio.com/items?itemName=${name}`;
      }
      // A tap may give an address of its own.
      if (tap) {
        const isOnGitHub = OWNER_REPO.test(`${owner}/${tap}`) && !/^\s*tap [^#]*,/.test(text);
        const repository = `homebrew-${tap.replace(/^homebrew-/, "")}`;
        return isOnGitHub ? `${GITHUB}/${owner}/${repository}` : undefined;
      }
      return `${BREW}/${before.includes("cask") ? "cask" : "formula"}/${name}`;
    },
    examples: [["Brewfile", `tap "a/b"\nbrew "a/b/c"\nbrew "jq"\ncask "kitty"\nmas "Pages"`, {
      "a/b": `${GITHUB}/a/homebrew-b`,
      "a/b/c": `${GITHUB}/a/homebrew-b`,
      jq: `${BREW}/formula/jq`,
      kitty: `${BREW}/cask/kitty`,
    }]],
  },
];

export type PluginFinder = (line: Omit<Place, "before" | "file">) => NameLink[];

/** The finder for a file, if it may name a plugin. */
export async function pluginFinder(file: PluginFile): Promise<PluginFinder | undefined> {
  const rows = MANAGERS.filter(({ languages, sign }) =>
    languages.includes(file.language) && (sign.test(file.path) || file.has(sign))
  );
  if (!rows.length) return undefined;
  const ready = await Promise.all(rows.map(async (row) => ({
    row,
    pattern: new RegExp(row.pattern, "dg"),
    table: new Set((await row.table?.())?.default.split(/\s+/)),
  })));
  return (line) => {
    const links: NameLink[] = [];
    for (const { row, pattern, table } of ready) {
      for (const match of line.text.matchAll(pattern)) {
        const [start, end] = match.indices!.groups!.name!;
        const before = line.text.slice(0, start);
        // What a remark at the end of a line mentions is not installed.
        if (/(?:^|\s)(?:#|--|;+) /.test(before)) break;
        const href = row.home(match.groups!.name, { ...line, before, file }, table);
        if (href) links.push({ start, end, href });
      }
    }
    return links;
  };
}
