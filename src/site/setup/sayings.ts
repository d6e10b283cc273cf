// The lines by which a config says which program, font or colour scheme is in use. Each way is one row.
import type { Parsed } from "../../document/parse_document.ts";
import { PROGRAMS } from "../../repository/known_programs.ts";
import { stemsOf } from "../../repository/program_names.ts";
import type { Role } from "../../repository/programs.ts";
import { MASK } from "../../secrets/values.ts";
import { codeLines } from "./code_lines.ts";

export type Topic = Role | "font" | "colour scheme";

export interface Saying {
  topic: Topic;
  /** Empty if the line makes a choice that only running would tell. */
  value: string;
  line: number;
  /** Whether it stands in a branch, which may never be taken. */
  isConditional: boolean;
}

interface Way {
  topic: Topic;
  /** Its first group is the value. */
  pattern: RegExp;
  /** The programs in whose files it means this. By default, all. */
  programs?: readonly string[];
  /** What a file must have for the line to mean this. */
  inFileWith?: RegExp;
  /** The value may stand on the next line of code. */
  wraps?: true;
  /** The value may stand on the line that opens its block. */
  inBlock?: true;
  example: [line: string, value: string];
}

/** `nvim`, `"/usr/bin/nvim` or `$(which nvim`, of which it captures the name. */
const COMMAND = String.raw`["']?(?:\$\((?:which|command -v) )?(?:[\w/.-]*/)?([\w-]+)(?![\w/.-])`;
const QUOTED = String.raw`["']([^"',]+)["',]`;
/** The rest of the line, up to a remark, with or without quotes. */
const REST = String.raw`["']?([^"'#]+)["']?\s*(?:#.*)?$`;
const SCHEME = String.raw`([\w.-]+)`;
const VIMS = ["Vim", "Neovim"];
const CODES = ["VS Code", "VSCodium"];
const TERMINALS = PROGRAMS.filter(({ role }) => role === "terminal").flatMap(stemsOf).join("|");
const EMACSES = ["Emacs", "Doom Emacs"];

const pattern = (...parts: string[]): RegExp => new RegExp(parts.join(""));
const assigned = (names: string): RegExp =>
  pattern(
    String
      .raw`^\s*(?:export |set(?:env)? (?:-\w+ )*|\$env[.:]|env = |[\w.]+[vV]ariables\.)?(?:${names})[ =,]+`,
    // A line that goes on sets the variable for one command only.
    String.raw`(?!.*\\$|(?<==)(?:"[^"]*"|[\w/-]+) +[a-z][\w-]* )`,
    COMMAND,
  );

export const WAYS: readonly Way[] = [
  { topic: "editor", pattern: assigned("EDITOR"), example: ["set -gx EDITOR nvim", "nvim"] },
  {
    topic: "editor",
    pattern: pattern(String.raw`^\s*alias vim[= ]["']?(nvim)\b`),
    example: ["alias vim='nvim'", "nvim"],
  },
  {
    topic: "editor",
    pattern: /([\w-]+)(?: = .*\{ +|\.)defaultEditor = (?:lib\.mk\w+ )?true;/,
    inBlock: true,
    example: ["programs.helix = {  defaultEditor = true;", "helix"],
  },
  {
    topic: "terminal",
    pattern: assigned(String.raw`TERMINAL|\$term(?:inal)?`),
    example: ["set $term foot", "foot"],
  },
  {
    topic: "shell",
    pattern: pattern(String.raw`(?:\bchsh -s|\bdefault-shell) +`, COMMAND),
    example: ["chsh -s $(which zsh)", "zsh"],
  },
  {
    topic: "shell",
    pattern:
      /(?:^\s*|\busers\.[\w.${}"-]{1,60}\.|\busers\.)(?:shell|defaultUserShell) = pkgs\.(\w+?)(?:Interactive)?;/,
    example: ["  shell = pkgs.zsh;", "zsh"],
  },
  {
    topic: "shell",
    pattern: /\bloginShell = (?:"|pkgs\.)(\w+)"?;/,
    example: ['environment.loginShell = "zsh";', "zsh"],
  },
  {
    topic: "terminal",
    programs: ["niri"],
    pattern: pattern(String.raw`Mod\+(?:T|Return)\b.*\bspawn "(${TERMINALS})"`),
    example: ['Mod+T { spawn "foot"; }', "foot"],
  },
  {
    topic: "terminal",
    programs: ["Hyprland", "i3", "sway"],
    pattern: pattern(String.raw`(?:[mM]od\w{0,2}|SUPER)[+, ]+Return[, ]+exec[, ]+(${TERMINALS})\b`),
    example: ["bind = $mainMod, Return, exec, kitty", "kitty"],
  },
  {
    topic: "font",
    programs: ["kitty", "Ghostty"],
    pattern: pattern(String.raw`^\s+(?:font[_-]family|font\.name) = [\s[]*`, QUOTED),
    wraps: true,
    example: ['  font-family = [ "Maple Mono"', "Maple Mono"],
  },
  {
    topic: "colour scheme",
    programs: ["Helix", "Ghostty"],
    pattern: /^\s+theme = "([^"]+)";/,
    example: ['  theme = "gruvbox";', "gruvbox"],
  },
  {
    topic: "window manager",
    programs: ["X11"],
    pattern: pattern(String.raw`^exec (?:(?:dbus-launch|ssh-agent|--[\w-]+) )*`, COMMAND),
    example: ["exec dbus-launch i3", "i3"],
  },
  {
    topic: "font",
    programs: ["kitty", "Ghostty"],
    pattern: pattern(String.raw`^font[_-]family[ \t=]+(?:family=${QUOTED}|${REST})`),
    example: ["font_family  Fira Code", "Fira Code"],
  },
  {
    topic: "font",
    programs: ["Alacritty", "Rio"],
    pattern: pattern(String.raw`\bfamily *[=:] *(?:${QUOTED}|${REST})`),
    example: ['normal = { family = "Hack", style = "Regular" }', "Hack"],
  },
  {
    topic: "font",
    programs: ["foot"],
    pattern: /^font *= *([^:,]+)/,
    example: ["font=Iosevka:size=11", "Iosevka"],
  },
  {
    topic: "font",
    programs: ["WezTerm"],
    pattern: pattern(
      String.raw`^\s{0,4}(?:\w+\.)?font = \w+\.font(?:_with_fallback)?[\s({]+(?:family = )?`,
      QUOTED,
    ),
    wraps: true,
    example: ['config.font = wezterm.font({ family = "Monaspace Neon" })', "Monaspace Neon"],
  },
  {
    topic: "font",
    programs: ["X11"],
    pattern: /^(?:URxvt|XTerm|st)?[.*]+(?:font:\s*xft:|faceName:\s*)([^:,]+)/i,
    example: ["URxvt.font: xft:Terminus:size=9", "Terminus"],
  },
  {
    topic: "font",
    programs: [...CODES, "Zed"],
    pattern: pattern(String.raw`"(?:editor\.fontFamily|buffer_font_family)": *"?`, QUOTED),
    example: [`"editor.fontFamily": "'Fira Code', monospace",`, "Fira Code"],
  },
  {
    topic: "font",
    programs: EMACSES,
    pattern:
      /(?:doom-font +\(font-spec|set-face-attribute 'default nil) :f(?:amily|ont) "([^":]+)"/,
    example: ['(setq doom-font (font-spec :family "Hack" :size 12))', "Hack"],
  },
  {
    topic: "colour scheme",
    programs: VIMS,
    pattern: pattern(
      String.raw`^\s*(?:sil(?:ent)?!? +|vim\.cmd[\s(["']+)?colo(?:rscheme)? +`,
      SCHEME,
      String.raw`\s*(?:$|["'\]|](?!\s*\.\.))`,
    ),
    example: ["vim.cmd([[colorscheme nord]])", "nord"],
  },
  {
    topic: "colour scheme",
    programs: VIMS,
    pattern: pattern(String.raw`vim\.cmd\.colorscheme[ (,]+`, QUOTED),
    example: ["vim.cmd.colorscheme 'tokyonight-night'", "tokyonight-night"],
  },
  {
    topic: "colour scheme",
    programs: VIMS,
    pattern: pattern(String.raw`^\s*(?:lvim\.)?colorscheme = `, QUOTED),
    // Elsewhere it is an option of some plugin, such as a status line.
    inFileWith: /LazyVim|astro(?:ui|nvim)|\blvim\./i,
    example: ['  colorscheme = "nord",', "nord"],
  },
  {
    topic: "colour scheme",
    programs: EMACSES,
    pattern: pattern(String.raw`(?:\(load-theme|\bdoom-theme) +'`, SCHEME),
    example: ["(load-theme 'modus-vivendi t)", "modus-vivendi"],
  },
  {
    topic: "colour scheme",
    programs: ["Helix", "Ghostty"],
    pattern: pattern("^theme *= *", REST),
    example: ['theme = "onedark"', "onedark"],
  },
  {
    topic: "colour scheme",
    programs: ["WezTerm", ...CODES],
    pattern: pattern(String.raw`(?:\bcolor_scheme =|"workbench\.colorTheme":) *`, QUOTED),
    example: ['config.color_scheme = "Catppuccin Mocha"', "Catppuccin Mocha"],
  },
];

/** Sets a colour scheme, perhaps by a variable or under `pcall`, where no way can read which. */
const SETS_A_SCHEME =
  /\bvim\.cmd\.colorscheme\b|\bvim\.cmd\W{1,5}colorscheme\b|^\s*exe(?:cute)? ["']colo|\(load-theme /;
/** Each way has one of these words, so most files and lines are passed over at once. */
const MAY_SAY =
  /EDITOR|defaultEditor|spawn "|alias vim|TERMINAL|\$term|chsh|-shell|hell = |exec[ ,]|font|family|faceName|colo|[tT]heme/;
/** A name as people write it, and no variable, template or list. */
const NAME = /^\p{L}[\p{L}\d ._()+-]{0,50}$/u;
/** These leave the choice to the system, or are fonts for icons alone. */
const NO_CHOICE = /^(?:default|auto|none|mono(?:space)?)$|^symbols|emoji/i;

const BRANCH = /^\s*(?:\((?:if|when|unless|cond|pcase)|if|else(?:if)?|elif|case|catch)\b(?![_-])/;
const SWITCHES_OFF = /^\s*(?:enabled?|cond) = false\b/;

export function sayingsIn(content: Parsed, program = ""): Saying[] {
  if (!MAY_SAY.test(content.masked)) return [];
  const ways = WAYS.filter(({ programs, inFileWith }) =>
    (programs?.includes(program) ?? true) && (inFileWith?.test(content.masked) ?? true)
  );
  const sayings: Saying[] = [];
  /** The lines whose blocks are open, the innermost last. */
  const open: { text: string; indent: number; isBranch: boolean }[] = [];
  codeLines(content).forEach(({ text, number: line }, at, lines) => {
    const indent = text.length - text.trimStart().length;
    while (open.length && open.at(-1)!.indent >= indent) open.pop();
    const opener = open.at(-1)?.text ?? "";
    // What follows in the same table belongs to a plugin that is not loaded.
    if (SWITCHES_OFF.test(text) && open.length) open.at(-1)!.isBranch = true;
    open.push({ text, indent, isBranch: BRANCH.test(text) });
    if (!MAY_SAY.test(text)) return;
    const say = (topic: Topic, value: string): number =>
      sayings.push({
        topic,
        value,
        line,
        isConditional: open.some(({ isBranch }) => isBranch),
      });
    const before = sayings.length;
    for (const { topic, pattern, wraps, inBlock } of ways) {
      const next = wraps ? ` ${lines[at + 1]?.text ?? ""}` : "";
      const found = pattern.exec(`${inBlock ? `${opener} ` : ""}${text}${next}`);
      const value = found?.slice(1).find(Boolean)?.trim() ?? "";
      if (NAME.test(value) && !NO_CHOICE.test(value) && !value.includes(MASK)) say(topic, value);
    }
    if (sayings.length === before && SETS_A_SCHEME.test(text)) say("colour scheme", "");
  });
  return sayings;
}
