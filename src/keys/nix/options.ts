// The options of Home Manager, NixOS and nix-darwin that hold bindings, and how each is written out.
import type { Binding } from "../program.ts";

/** How an option's value becomes the config of its program. */
export type Form =
  /** The program's own text. */
  | { is: "text" }
  /** Neovim's or Vim's plugins, each of which may have some. */
  | { is: "plugins" }
  /** The data of its TOML or JSON file. */
  | { is: "data" }
  /** nixvim's and nvf's list of sets, each with a key and an action. */
  | { is: "keymaps" }
  | { is: "leader" }
  /** niri's set of keys, each with its action. */
  | { is: "actions" }
  | { is: "aliases"; mode: string; type: Binding["type"] }
  /** A set, with a statement for each entry. */
  | { is: "set"; statement: Statement; within?: Block }
  /** A list or one value, with a statement for each item. Its `name` is the option's own. */
  | { is: "list"; statement: Statement; within?: Block };

type Statement = (name: string, value: string, mode: string) => string;
/** The statements before and after those of a mode. */
type Block = (mode: string) => [string, string];

export interface Option {
  /** Matches the end of an attribute's path, with a line break before each name. Its group is a mode. */
  path: RegExp;
  language: string;
  /** The file that it would be written to, where the language does not tell the program. */
  file?: string;
  form: Form;
}

const TEXT: Form = { is: "text" };
const DATA: Form = { is: "data" };
const ALIASES: Form = { is: "aliases", mode: "alias", type: "alias" };
const ABBREVIATIONS: Form = { is: "aliases", mode: "abbreviation", type: "abbreviation" };

const set = (statement: Statement, within?: Block): Form => ({ is: "set", statement, within });
const list = (statement: Statement, within?: Block): Form => ({ is: "list", statement, within });
const command = (word: string, within?: Block): Form =>
  set((key, action) => `${word} ${key} ${action}`, within);
const assignment: Statement = (name, value) => `${name} = ${value}`;
const pythonBind: Statement = (key, action, mode) =>
  `config.bind(${[key, action, mode].map((text) => JSON.stringify(text)).join(", ")})`;

/** In `path`, a dot parts two names, and `*` is any name. */
function option(path: string, language: string, form: Form, file?: string): Option {
  const pattern = path.replaceAll(".", "\\n").replace("*", "([^\\n]+)");
  return { path: new RegExp(`\\n${pattern}$`), language, form, file };
}

const SHELL_INIT = "(?:interactiveS|loginS|s)hellInit(?:Last)?";
const QUTEBROWSER = "qutebrowser/config.py";
const NEOVIM = "nvim/init.lua";
const NIRI = "niri/config.kdl";
const HYPRLAND = "wayland.windowManager.hyprland";

export const OPTIONS: readonly Option[] = [
  option("(?:home|environment).shellAliases", "sh", ALIASES),
  option(`environment.${SHELL_INIT}`, "sh", TEXT),
  ...["bash", "zsh", "fish", "nushell"].map((shell) =>
    option(`programs.${shell}.shellAliases`, shell, ALIASES)
  ),
  option(`programs.bash.(?:initExtra|bashrcExtra|${SHELL_INIT})`, "bash", TEXT),
  option(`programs.zsh.(?:initContent|initExtra[A-Za-z]{0,20}|${SHELL_INIT})`, "zsh", TEXT),
  option("programs.zsh.shellGlobalAliases", "zsh", { ...ALIASES, mode: "global alias" }),
  option("programs.zsh.zsh-abbr.(?:globalA|a)bbreviations", "zsh", ABBREVIATIONS),
  option("programs.fish.shellAbbrs", "fish", ABBREVIATIONS),
  option(`programs.fish.${SHELL_INIT}`, "fish", TEXT),
  option("programs.fish.functions.fish_user_key_bindings(?:.body)?", "fish", TEXT),
  option("programs.nushell.(?:extraConfig|configFile.text)", "nushell", TEXT),
  option("programs.git.(?:aliases|(?:settings|extraConfig|config).alias)", "gitconfig", ALIASES),
  option("programs.readline.bindings", "readline", set((key, action) => `"${key}": ${action}`)),
  option("programs.readline.extraConfig", "readline", TEXT),

  option("programs.tmux.prefix", "tmux", list((_, key) => `set -g prefix ${key}`)),
  option("programs.tmux.shortcut", "tmux", list((_, key) => `set -g prefix C-${key}`)),
  option("programs.tmux.extraConfig(?:BeforePlugins)?", "tmux", TEXT),
  option("programs.kitty.keybindings", "kitty", command("map")),
  option("programs.kitty.settings.kitty_mod", "kitty", list((name, keys) => `${name} ${keys}`)),
  option("programs.kitty.extraConfig", "kitty", TEXT),
  option("programs.ghostty.settings.keybind", "ghostty", list(assignment)),
  option("programs.alacritty.settings", "toml", DATA, "alacritty/alacritty.toml"),
  option("programs.wezterm.extraConfig", "lua", TEXT, "wezterm/wezterm.lua"),
  option("programs.zellij.extraConfig", "kdl", TEXT, "zellij/config.kdl"),

  option("programs.(?:neo)?vim.extraConfig", "vim", TEXT),
  option("programs.neovim.(?:extraLuaConfig|initLua)", "lua", TEXT, NEOVIM),
  option("programs.neovim.plugins", "vim", { is: "plugins" }, "nvim/plugins"),
  option("(?:(?<!(?:lsp|telescope).)keymaps|lsp.keymaps.extra)", "lua", { is: "keymaps" }, NEOVIM),
  option("globals.map(?:local)?leader", "lua", { is: "leader" }, NEOVIM),
  option("extraConfigLua(?:Pre|Post)?", "lua", TEXT, NEOVIM),
  option("programs.emacs.extraConfig", "elisp", TEXT),
  option("programs.helix.settings", "toml", DATA, "helix/config.toml"),
  option("programs.helix.extraConfig", "toml", TEXT, "helix/config.toml"),
  option("programs.vscode(?:.profiles.*)?.keybindings", "jsonc", DATA, "keybindings.json"),

  option(`${HYPRLAND}.settings.(?:bind[a-z]{0,20}|\\$[\\w-]+)`, "hyprland", list(assignment)),
  option(
    `${HYPRLAND}.submaps.*.settings.bind[a-z]{0,20}`,
    "hyprland",
    list(assignment, (mode) => [`submap = ${mode}`, "submap = reset"]),
  ),
  option(`${HYPRLAND}.extraConfig`, "hyprland", TEXT),
  ...["i3", "sway"].flatMap((name) => [
    option(`windowManager.${name}.config.keybindings`, name, command("bindsym")),
    option(`windowManager.${name}.config.keycodebindings`, name, command("bindcode")),
    option(
      `windowManager.${name}.config.modes.*`,
      name,
      command("bindsym", (mode) => [`mode "${mode}" {`, "}"]),
    ),
    option(`windowManager.${name}.extraConfig(?:Early)?`, name, TEXT),
  ]),
  option("niri.settings.binds", "kdl", { is: "actions" }, NIRI),
  option("niri.(?:config|extraConfig)", "kdl", TEXT, NIRI),
  option("(?:programs|services).aerospace.(?:userS|s)ettings", "toml", DATA, "aerospace.toml"),
  option("services.skhd.(?:skhdC|c)onfig", "skhd", TEXT),
  option("services.sxhkd.keybindings", "sxhkd", set((keys, action) => `${keys}\n\t${action}`)),
  option("services.sxhkd.extraConfig", "sxhkd", TEXT),

  option("programs.lf.keybindings", "lf", command("map")),
  option("programs.lf.cmdKeybindings", "lf", command("cmap")),
  option("programs.lf.extraConfig", "lf", TEXT),
  ...["ranger", "zathura"].flatMap((name) => [
    option(`programs.${name}.mappings`, name, command("map")),
    option(`programs.${name}.extraConfig`, name, TEXT),
  ]),
  option("programs.qutebrowser.keyBindings.*", "python", set(pythonBind), QUTEBROWSER),
  option("programs.qutebrowser.extraConfig", "python", TEXT, QUTEBROWSER),
  option("programs.yazi.keymap", "toml", DATA, "yazi/keymap.toml"),
  option("programs.mpv.bindings", "mpv-input", set((key, action) => `${key} ${action}`)),
  option("programs.mpv.extraInput", "mpv-input", TEXT),
];

/** A whole file, whose name tells its language. */
export const WRITTEN_FILE = /\n(?:xdg\nconfigFile|home\nfile|environment\netc)\n([^\n]+)\ntext$/;
