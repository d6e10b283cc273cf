// Shells, and the files whose bodies are shell commands.
import { backslash, delimited, firstOf, heredoc, NOTHING } from "../multiline.ts";
import { shellMultiline } from "../shell_multiline.ts";
import type { Grammar, Inside, Language, Multiline, Rules } from "../syntax.ts";
import * as common from "./common.ts";

const { beginning, words } = common;

/** A string in double quotes, whose `$(…)` may hold strings of their own, `depth` deep. */
function nestedString(depth: number): string {
  return depth
    ? String.raw`"(?:[^"\\$]|\\.|\$(?!\()|\$\(${commandsIn(depth)}\))*"`
    : common.DOUBLE_QUOTED[1].source;
}

function commandsIn(depth: number): string {
  return String.raw`(?:[^()"'\\]|\\.|'[^']*'|\([^()]*\)|${nestedString(depth - 1)})*`;
}

function shellGrammar(keywords: string, builtins: string): Grammar {
  return [
    common.ESCAPE,
    common.TIGHT_HASH_COMMENT,
    ["string", /"(?:[^"\\$]|\\.|\$(?!\())*"/],
    [
      "string",
      new RegExp(nestedString(2)),
      new RegExp(String.raw`(?<=(?<!\\)\$\()${commandsIn(2)}`, "g"),
    ],
    // Its `$(` goes on below, and so does the string.
    ["string", /"(?:[^"\\$]|\\.|\$(?!\())*\$\(/],
    ["string", /'[^']*'/],
    common.VARIABLE,
    common.OPTION,
    ["variable", /(?<![^\s;(])[A-Za-z_][\w-]*(?=\+?=)/],
    words("keyword", keywords),
    words("key", builtins),
    common.NUMBER,
  ];
}

const posix = (): Rules => ({
  markers: ["#"],
  multiline: shellMultiline("sh"),
  steps: common.ALL_BUT_ARRAYS,
  values: "word",
  openEnded: true,
  grammar: shellGrammar(
    `if then elif else fi for while until do done case esac in function return select export local
     readonly declare typeset`,
    `alias unalias source eval exec set unset shopt setopt unsetopt autoload bindkey bind zstyle zle
     complete compdef echo printf read cd test trap umask command`,
  ),
  setting: beginning(
    /[A-Za-z_]\w*(?:\[\S+\])?\+?=/,
    /(?:export|local|readonly|declare|typeset|unset)\s+(?:-\w|[A-Z_][A-Z\d_]+\b|\w+=)/,
    /alias\s+(?:-\w*\s+)*[^\s=]+=/,
    /(?:source|\.)\s+(?:["'~$/.<]|\S+\.\w+$)/,
    /(?:setopt|unsetopt|unalias|autoload|bindkey|zstyle|zmodload|compdef|shopt|stty|ulimit)\s+\S/,
    /(?:zinit|antigen|zplug|zgen|zcomet)\s+(?:["']|\w+\s+\S+$)|(?:exec|unset)\s+\S+$/,
    /(?:if|elif|while|until)\s+(?:!\s+)?(?:\[|\(\(|.*;\s*(?:then|do)$)/,
    /for\s+\w+\s+in\s.*\bdo$|case\s+\S+\s+in$/,
    /\[\[?\s.*\s\]\]?(?:$|\s*(?:&&|\|\||;))/,
    /(?:function\s+)?[\w:.-]+\s*\(\)\s*\{|function\s+[\w:.-]+\s*\{/,
    /(?:eval|echo|printf|bind)\s+["'$`-]|set\s+[-+][a-z]+\b|(?:umask|exit)\s+\d+$/,
    /(?:sudo\s+)?(?:brew|apt(?:-get)?|dnf|npm|pip3?|cargo|gem)\s+(?:install|cleanup|upgrade|tap)\b/,
  ),
});

/** A recipe that begins with a shebang is a script, whose comments are its own. */
const shebangRecipe: Multiline = (lines, index) => {
  if (!/^\S/.test(lines[index]) || !/^\s+#!/.test(lines[index + 1] ?? "")) return NOTHING;
  let last = index;
  for (let row = index + 1; row < lines.length && !/^\S/.test(lines[row]); row++) {
    if (lines[row].trim()) last = row;
  }
  return new Array<Inside>(last - index).fill("continued");
};

export const SHELLS: Language[] = [
  {
    name: "bash",
    files: "*.bash *.bats bashrc *.bashrc bash_* .blerc PKGBUILD bashrc.d/* bash/*",
    rules: posix,
  },
  {
    name: "zsh",
    files:
      "*.zsh *.zsh-theme zshrc zshenv zprofile zlogin zlogout zpreztorc zsh_* .zsh-* zsh.d/* zshrc.d/* zsh/configs/* zsh/functions/*",
    rules: posix,
  },
  {
    name: "sh",
    aliases: ["shell", "dash", "ash", "ksh", "mksh", "shell-script"],
    files: "*.sh profile aliases functions exports .path .extra .macos .osx envrc kshrc shrc " +
      "xinitrc xprofile xsession xsessionrc bspwmrc .alias aliasrc commonrc .function .function_* .prompt user-dirs.dirs shell/* profile.d/*",
    rules: posix,
  },
  {
    name: "fish",
    files: "*.fish",
    rules: () => ({
      markers: ["#"],
      multiline: shellMultiline("fish"),
      steps: common.ALL_BUT_ARRAYS,
      values: "word",
      openEnded: true,
      grammar: shellGrammar(
        "if else end for in while switch case function return begin and or not",
        "set alias abbr bind source status test echo printf command string fish_add_path complete",
      ),
      setting: beginning(
        /set\s+(?:-|[A-Z_]{2}|\w+_\w+)/,
        /(?:abbr|bind|complete)\s+(?:[-\\]|\S+\s+["'])|alias\s+\S+(?:=|\s+["'])/,
        /fish_\w+(?:\s|$)|source\s+["'~$/.(]|if\s+(?:not\s+)?(?:test|status|type|command)\s/,
        /if\s+(?:not\s+)?set\s+-|else if\s+(?:not\s+)?(?:test|\[)\s|for\s+\w+\s+in\s+[$(]/,
        /function\s+\w+_\w+|.*\|\s*source$/,
      ),
    }),
  },
  {
    name: "env",
    aliases: ["dotenv"],
    files: ".env .env.* .env-* *.env environment.d/*.conf",
    rules: () => ({
      markers: ["#"],
      multiline: delimited(
        [{ open: /="/, close: /\\.|(")/g }, { open: /='/, close: /(')/g }],
        /(?<!\S)#.*|=[^"'].*/,
      ),
      values: "line",
      grammar: [common.TIGHT_HASH_COMMENT, common.KEY, ...common.VALUES],
      setting: /^(?:export\s+)?[A-Za-z_][\w.]*\s?=/,
    }),
  },
  {
    name: "dockerfile",
    aliases: ["docker"],
    files: "Dockerfile Dockerfile.* *.dockerfile Containerfile",
    rules: () => ({
      markers: ["#"],
      multiline: firstOf(heredoc(/(?<![<(\d])<<-?["']?([A-Za-z_]\w*)["']?(?:\s|$)/), backslash),
      values: "word",
      grammar: [["keyword", /^[A-Z]+\b|\bAS\b/], ...posix().grammar],
      setting: beginning(
        /(?:FROM|RUN|CMD|LABEL|EXPOSE|ENV|ADD|COPY|ENTRYPOINT|VOLUME|USER|WORKDIR|ARG|SHELL)\s+\S/,
        /(?:HEALTHCHECK|ONBUILD|STOPSIGNAL)\s+\S/,
      ),
    }),
  },
  {
    name: "makefile",
    aliases: ["make"],
    files: "Makefile GNUmakefile *.mk",
    rules: () => ({
      markers: ["#"],
      multiline: firstOf(heredoc(/^(?:(?:export|override)\s+)?define\s/, "endef"), backslash),
      values: "recipe",
      steps: /:/,
      keepsTrailingSpace: /^[^\t#][^=#]*=\s*[^\s#][^#]*$/,
      grammar: [
        ["variable", /\$(?:\([^()]*\)|[<^@])|^[\w.-]+(?=\s*[:?+]?=)/],
        ["section", /^[^\s:=#][^:=#]*(?=:(?!=))/],
        words("keyword", "include ifeq ifneq ifdef ifndef endif define endef"),
        ...posix().grammar,
      ],
      setting: beginning(
        common.ASSIGNMENT,
        /[a-z%.$][\w%./$(){}-]*::?(?:\s+[\w%./$(){}-]+){0,8}$(?<!^(?:note|todo|usage|example|see):.*)/,
        /\.PHONY:|ifn?(?:eq|def)\s|-?include\s+\S+[./]\S+$/,
      ),
    }),
  },
  {
    name: "just",
    aliases: ["justfile"],
    files: "justfile *.just *.justfile",
    rules: () => ({
      markers: ["#"],
      multiline: firstOf(
        delimited([
          common.TRIPLE_QUOTE_SPAN,
          { open: /'''/, close: /(''')/g },
          { open: /```/, close: /(```)/g },
          { open: /:=\s*"(?!"")/, close: /\\.|(")/g },
          { open: /:=\s*'(?!'')/, close: /(')/g },
        ], common.SHORT_STRING_OR_HASH),
        shebangRecipe,
        backslash,
      ),
      values: "recipe",
      steps: /:/,
      grammar: [
        ["variable", /\{\{.*?\}\}|[\w-]+(?=\s*:=)/],
        ["keyword", /^(?:set|alias|export|import|mod)\b|^\[.*\]/],
        ["section", /^@?[\w-]+(?=[^:]*:(?!=))/],
        ...posix().grammar,
      ],
      setting: beginning(common.ASSIGNMENT, /(?:set|alias|export) [\w-]+ :=/),
    }),
  },
  {
    name: "nushell",
    aliases: ["nu"],
    files: "*.nu *.nuon",
    rules: () => ({
      markers: ["#"],
      multiline: delimited([
        { open: /r#{1,20}'/, close: (open) => new RegExp(`('${open.slice(1, -1)})`, "g") },
        common.DOUBLE_QUOTE_SPAN,
        { open: /(?<!\w)'/, close: /(')/g },
      ], /`[^`]*`|(?<!\S)#.*/),
      values: "quoted",
      openEnded: true,
      steps: /\b(?:def|if|else|for|while|loop|try)\b|\{\s*\|/,
      grammar: [
        ["key", /(?<![\w-])[\w-]+(?=:\s)/],
        ...shellGrammar(
          "def let mut const if else for in while loop match return try catch export module",
          "alias source use each where get print open save do load-env hide-env",
        ),
      ],
      setting: beginning(
        /\$[\w.]+\s*\+{0,2}=|(?:let|mut|const|alias) \S+ =|(?:export )?def \S+ \[/,
        /(?:use|source) \S+\.nu\b|[a-z_]+: (?:\S+$|["{[])/,
      ),
    }),
  },
  {
    name: "powershell",
    aliases: ["pwsh", "ps1"],
    files: "*.ps1 *.psm1 *.psd1",
    rules: () => ({
      markers: ["#"],
      block: { sample: "<# #>", open: /^<#/, close: () => "#>" },
      steps: common.ALL_BUT_ARRAYS,
      multiline: delimited([
        { open: /@"\s*$/, close: /(^"@)/g },
        { open: /@'\s*$/, close: /(^'@)/g },
        { open: /<#/, close: /(#>)/g, kind: "aside" },
        { open: /"/, close: /`.|(")/g },
        { open: /'/, close: /(')/g },
        { open: /`$/, close: /^(?!$)(.*[^`])$/g, kind: "continued" },
      ], /`.|(?<![^\s;])#.*/),
      values: "quoted",
      grammar: [
        common.TIGHT_HASH_COMMENT,
        ["string", /"(?:[^"`]|`.)*"|'[^']*'/],
        ["variable", /\$[\w:]+/],
        common.OPTION,
        words("keyword", "if else elseif foreach for while function param return switch try catch"),
        ["key", /\b[A-Z][a-z]+-[A-Z]\w+/],
        common.NUMBER,
      ],
      setting: beginning(
        /\$[\w:.]+\s*\+?=/,
        /[A-Z][a-z]+-[A-Z]\w+(?:\s|$)/,
        /function\s+\S+\s*\{|.*\|\s*[A-Z][a-z]+-[A-Z]\w+$/,
      ),
    }),
  },
];
