// Programming languages that people configure things in.
import { either } from "../../text/patterns.ts";
import { backslash, delimited, firstOf, heredoc } from "../multiline.ts";
import type { Language, Rules } from "../syntax.ts";
import * as common from "./common.ts";

const { ASSIGNMENT, beginning, FUNCTION_CALL, words } = common;

const longBracketEnd = (opening: string): string => `]${opening.replace(/[^=]/g, "")}]`;
const longBracket = (opening: string): RegExp => new RegExp(`(\\${longBracketEnd(opening)})`, "g");

/** After one of these commands, and up to a bar, Vim takes a quote for a key. */
const TAKES_REST_OF_LINE = String
  .raw`(?:^|[\s:|])(?:[nvxsoilct]?(?:(?:nore)?map|no)|[ic]?(?:nore)?abbrev|norm(?:al)?)!?\s[^|]*`;

const vim = (): Rules => ({
  markers: ['"'],
  steps: /^\s*(?:fu|def|for|wh|try|if|else)/,
  multiline: heredoc(
    /^\s*(?:(?:let|const)\s+\S+\s*=|lua|py(?:thon)?[3x]?|ruby|perl)\s*<<\s*(?:(?:trim|eval)\s+)*(?:(\S+)\s*)?$/,
  ),
  values: "quoted",
  grammar: [
    ["comment", new RegExp(String.raw`(?=")(?<=\s)(?<!${TAKES_REST_OF_LINE})"[^"]*$`)],
    common.FIRST_WORD,
    // In a mapping, `"+y` names a register.
    ["text", new RegExp(String.raw`"(?<=${TAKES_REST_OF_LINE}(?<![(=,]\s*)")`)],
    ...common.STRINGS,
    ["option", /<[\w-]+>/],
    ["variable", /\b[gbwtslav]:\w+|[&$]\w+/],
    common.CALL,
    common.NUMBER,
  ],
  setting: beginning(
    /set(?:l|local|global)?\s+(?:(?:\w+\s+)?\w+\s*[-+^]?=|no\w+|(?:number|list|ignorecase|expandtab|hlsearch)\s+\w+$|\w+[!&]?(?:$|\s+"))/,
    /(?:let|unlet|const)\s+[\w:&$@#.[\]'"]+\s*[-+.]*=/,
    /[nvxsoilct]?(?:nore|un)?map!?\s+(?:<|\S{1,3}\s+\S+$|\S+\s+[:<])|[nvxsoilct]?noremap\s/,
    /(?:au|autocmd)!?\s+(?:\w+\s+)?[A-Z][a-z]+[A-Z]|aug(?:roup)?\s+\w+$|[ic]?(?:nore)?abbrev\s/,
    /(?:au|autocmd|redraw)!(?:$| \*)|silent!\s|lua\s+(?:require|vim\.)|syntax sync\s/,
    /(?:scriptencoding|[nvxsoic]?unmap)\s+\S+$|(?:packloadall|nohlsearch|startinsert)$/,
    /(?:Plug|Plugin|Bundle|NeoBundle)\s+['"]|call\s+[\w#:.]+\(|(?:colorscheme|packadd!?)\s+\S+$/,
    /syn(?:tax)?\s+(?:keyword|match|region)\s|hi(?:ghlight)?!?\s+def(?:ault)?\s/,
    /syntax\s+(?:on|off|enable)$|filetype\s+(?:(?:plugin|indent)\s+)*(?:on|off)$/,
    /(?:hi|highlight)!?\s+(?:link\s|clear\b|\w+\s+\w+=)|(?:source|runtime!?)\s+\S*[/.$]\S+$/,
    /(?:if|elseif)\s+!?(?:[\w#]+\(|&|[gbwv]:)|(?:function|command)!\s|exe(?:cute)?\s+["']/,
  ),
  keepsTrailingSpace: /^\s*(?:[nvxsoilct]?(?:nore)?map!?|[ic]?(?:nore)?abbrev)\s/,
});

export const PROGRAMMING_LANGUAGES: Language[] = [
  {
    name: "vim",
    aliases: ["vimscript", "viml"],
    files: "*.vim vimrc _vimrc gvimrc exrc ideavimrc *.vimrc vimrc.* vifmrc tridactylrc svimrc",
    rules: vim,
  },
  { name: "vim9", files: "", rules: () => ({ ...vim(), markers: ["#"] }) },
  {
    name: "lua",
    aliases: ["luajit"],
    files: "*.lua luacheckrc",
    rules: () => ({
      markers: ["--"],
      steps: /\bfunction\b.*\)\s*(?:--.*)?$|\b(?:then|do|else|repeat)\s*(?:--.*)?$/,
      block: { sample: "--[[ ]]", open: /^--\[=*\[/, close: longBracketEnd },
      multiline: delimited([
        { open: /--\[=*\[/, close: longBracket, kind: "aside" },
        { open: /\[=*\[/, close: longBracket },
      ], either([common.SHORT_DOUBLE, common.SHORT_SINGLE, /--.*/])),
      values: "quoted",
      grammar: [
        ["comment", /--.*/],
        ...common.STRINGS,
        ["string", /\[\[.*?\]\]/],
        words(
          "keyword",
          "local function end if then else elseif for in do while repeat until return and or not",
        ),
        common.CALL,
        common.NUMBER,
        words("number", "true false nil"),
      ],
      setting: beginning(
        ASSIGNMENT,
        FUNCTION_CALL,
        /local\s+(?:function\s+\w+\(|\w+(?:,\s*\w+)*\s*=)|function\s*[\w.:]*\(|return\s*\{/,
        /(?:if|elseif)\s.*[=(.].*\sthen$|for\s.*[=(].*\sdo$|(?:require|use|vim\.[\w.]+)\s*["'{[]/,
        /return (?:[A-Z]\w?|true|false|nil|[\w.]+\(.*\))$|if\s.*\sthen\s.*\send$/,
        /\{\s*["'].*,$|["'][^"']*["'],$|\w+(?:\.\w+)+,$/,
      ),
    }),
  },
  {
    name: "elisp",
    aliases: ["emacs-lisp", "lisp"],
    files: "*.el .emacs spacemacs .gnus",
    rules: () => ({
      markers: [";;", ";"],
      steps: common.LISP_FUNCTION,
      multiline: delimited([common.DOUBLE_QUOTE_SPAN], /(?<![\w-])\?\\?.|\\.|;.*/),
      values: "quoted",
      grammar: [
        ["text", /(?<![\w-])\?\\?./],
        ...common.lispGrammar(),
        words("number", "t nil"),
      ],
      setting: beginning(
        /\((?:setq|require|load|use-package|def\w+|when|unless|[a-z]+[-/!][^\s()]*)[\s)]/,
        /\([a-z][^\s()]*\s+[-+:'"(#].*\)$|:[a-z-]+\s+['"(#t]/,
      ),
    }),
  },
  {
    name: "python",
    aliases: ["py"],
    files: "*.py pythonrc pdbrc",
    rules: () => ({
      steps: /:\s*(?:#.*)?$|^\s*(?:async )?def /,
      markers: ["#"],
      multiline: firstOf(
        delimited(
          [common.TRIPLE_QUOTE_SPAN, { open: /'''/, close: /\\.|(''')/g }],
          common.SHORT_STRING_OR_HASH,
        ),
        backslash,
      ),
      values: "quoted",
      grammar: [
        ["comment", /#.*/],
        ["string", /""".*?(?:"""|$)|'(?:[^'\\]|\\.)*'/],
        common.DOUBLE_QUOTED,
        words(
          "keyword",
          `def class import from as if elif else for in while return try except finally with lambda
         and or not is pass raise yield`,
        ),
        common.CALL,
        common.NUMBER,
        words("number", "True False None"),
      ],
      setting: beginning(
        ASSIGNMENT,
        FUNCTION_CALL,
        /import\s+[\w.]+$|from\s+[\w.]+\s+import\s|(?:def|class)\s+\w+[(:]|if\s.*[=(.].*:$/,
      ),
    }),
  },
  {
    name: "brewfile",
    files: "Brewfile Brewfile.* *.Brewfile Caskfile",
    rules: () => ({
      markers: ["#"],
      multiline: firstOf(heredoc(/^[^#]*<<[-~]?["']?([A-Z_]+)\b/), backslash),
      values: "quoted",
      grammar: [
        common.TIGHT_HASH_COMMENT,
        common.FIRST_WORD,
        ["option", /\b\w+:(?=\s)|(?<![\w:]):\w+/],
        ...common.VALUES,
      ],
      setting: beginning(/(?:tap|brew|cask|mas|vscode|whalebrew|gem|require)\s+["']/, ASSIGNMENT),
    }),
  },
  {
    name: "hcl",
    aliases: ["terraform", "tf"],
    files: "*.hcl *.tf *.tfvars *.nomad terraformrc",
    rules: () => ({
      markers: ["#", "//"],
      block: common.STAR_BLOCK,
      multiline: firstOf(
        heredoc(/^[^#]*?<<-?([A-Za-z_]\w*)\s*$/),
        delimited([common.STAR_SPAN], either([common.SHORT_DOUBLE, /#.*|\/\/.*/])),
      ),
      values: "quoted",
      grammar: [
        ["comment", /#.*/],
        common.SLASH_COMMENT,
        common.STAR_COMMENT,
        ["key", /^\s*[\w-]+(?=\s*=)/],
        ["section", /^\s*[\w-]+(?=[^=]*\{)/],
        common.CALL,
        ...common.VALUES,
      ],
      setting: beginning(ASSIGNMENT, /[a-z_]+(?: "[^"]*")* \{$/),
    }),
  },
  {
    name: "nix",
    files: "*.nix",
    rules: () => ({
      markers: ["#"],
      block: common.STAR_BLOCK,
      multiline: delimited([
        { open: /(?<![\w'])''/, close: /''['$\\]|('')/g },
        common.DOUBLE_QUOTE_SPAN,
        common.STAR_SPAN,
      ], /#.*/),
      values: "quoted",
      grammar: [
        ["comment", /#.*/],
        common.STAR_COMMENT,
        common.DOUBLE_QUOTED,
        ["key", /(?<![\w.-])[\w.-]+(?=\s*=(?!=))/],
        words("keyword", "let in with inherit import rec if then else"),
        common.NUMBER,
        words("number", "true false null"),
      ],
      setting: beginning(ASSIGNMENT, /\.{1,2}\/\S+$|pkgs\.\S+$|inherit\s.*;$/),
    }),
  },
];
