// Languages of keys and values.
import { either } from "../../text/patterns.ts";
import { backslash, delimited, hasWindowsPath, NOTHING, yamlScalar } from "../multiline.ts";
import type { Language, Multiline, Rules } from "../syntax.ts";
import * as common from "./common.ts";

const { ASSIGNMENT, beginning } = common;

const keysAndValues = (): Rules => ({
  markers: ["#"],
  values: "line",
  grammar: [common.HASH_COMMENT, common.SECTION, common.KEY, ...common.VALUES],
  setting: beginning(ASSIGNMENT),
});

const ini = (): Rules => ({
  ...keysAndValues(),
  markers: ["#", ";"],
  multiline: backslash,
  sections: true,
  grammar: [["comment", /(?<!\S);(?=\s).*/], ...keysAndValues().grammar],
  // Samba's keys are several words, and some have a scope before a colon.
  setting: beginning(ASSIGNMENT, /[a-z][\w-]*(?: [\w*-]+){1,4}(?:\s*:\s*[\w ]+?)?\s*=(?![=>])/),
});

/** A continued line that begins inside quotes is part of a string, where `;` and `#` are no comments. */
const quotedOverLines: Multiline = (lines, index) => {
  const continued = backslash(lines, index);
  if (continued === NOTHING || continued === "unclosed") return continued;
  let quotes = 0;
  return continued.map((kind, above) => {
    quotes += lines[index + above].replace(/\\./g, "").split('"').length - 1;
    return quotes % 2 ? "literal" : kind;
  });
};

const slashAndStar = (): Omit<Rules, "grammar"> => ({
  markers: ["//"],
  block: common.STAR_BLOCK,
  multiline: delimited([common.STAR_SPAN], common.SHORT_STRING_OR_SLASHES),
  values: "quoted",
});

const xml = (): Rules => ({
  markers: [],
  block: { sample: "<!-- -->", open: /^<!--/, close: () => "-->" },
  multiline: delimited([
    { open: /<!\[CDATA\[/, close: /(\]\]>)/g },
    { open: /<!--/, close: /(-->)/g, kind: "aside" },
  ]),
  values: "quoted",
  grammar: [
    ["comment", /<!--.*?(?:-->|$)/],
    ["keyword", /<[/?!]?[\w:.-]+|[/?]?>/],
    ["key", /(?<![\w:.-])[\w:.-]+(?==)/],
    ["string", /(?<==)(?:"[^"]*"|'[^']*')/],
  ],
  setting: /^<\/?[\w:.-]+(?:\s+[\w:.-]+=.*|\s*\/?>(?:.*>)?)?$/,
});

export const DATA_LANGUAGES: Language[] = [
  {
    name: "ghostty",
    files: "ghostty/config ghostty/themes/* *.ghostty *ghostty.conf ghostty.config",
    rules: keysAndValues,
  },
  {
    name: "hyprland",
    aliases: ["hyprlang"],
    files:
      "*hyprland.conf hyprlock.conf hypridle.conf hyprpaper.conf hypr/*.conf hypr/*/*.conf hypr/*/*/*.conf",
    rules: () => ({
      ...keysAndValues(),
      grammar: [["section", /^\s*[\w:-]+(?=\s*\{)/], ...keysAndValues().grammar],
      setting: beginning(ASSIGNMENT, /[a-z][\w:-]*\s*\{$/),
    }),
  },
  {
    name: "toml",
    files: "*.toml Pipfile",
    rules: () => ({
      ...keysAndValues(),
      multiline: delimited(
        [common.TRIPLE_QUOTE_SPAN, { open: /'''/, close: /('{3,5})/g }],
        either([common.SHORT_DOUBLE, /'[^']*'|#.*/]),
      ),
      values: "word",
      sections: true,
      setting: /^(?:[A-Za-z_][\w.-]*|"[^"]*")\s*=\s*(?:["'[{\d+-]|true\b|false\b|\S+$)/,
    }),
  },
  {
    name: "yaml",
    aliases: ["yml"],
    files: "*.yaml *.yml clang-format clangd condarc gemrc",
    rules: () => ({
      markers: ["#"],
      multiline: yamlScalar,
      values: "line",
      grammar: [
        common.TIGHT_HASH_COMMENT,
        ["key", /(?<![^\s{,])(?:[\w./-]+|"[^"]*")(?=:(?:\s|$))/],
        ["variable", /(?<!\S)[&*!][\w!-]+/],
        ["keyword", /^---|[|>][-+]?$/],
        ...common.VALUES,
      ],
      setting: beginning(
        /(?:- +)?(?!(?:note|todo|ref|see|example|default|e\.g\.):\s+(?:http|\S+ \S))[a-z_][\w./-]*:(?:$|\s+(?:["'[{|>]|\S+(?:$|\s+#)))/,
        /- +(?:name: .*|["'].*["']|\S*[/:=.]\S*\w)$|[A-Z][A-Z\d]*_\w+:\s/,
      ),
    }),
  },
  {
    name: "gitconfig",
    files:
      "gitconfig *.gitconfig gitconfig* git/config git/*.inc .config/git/aliases gitalias gitmodules",
    rules: () => ({
      ...ini(),
      multiline: quotedOverLines,
      grammar: [common.ESCAPE, ["string", /"(?:[^"\\]|\\.)*\\$/], ...ini().grammar],
    }),
  },
  {
    name: "systemd",
    files:
      "*.service *.socket *.timer *.mount *.target *.slice *.network *.netdev *.link *.automount " +
      "systemd/*.conf systemd/*.conf.d/*.conf systemd/*/*.path *.service.d/*.conf logind.conf journald.conf resolved.conf",
    rules: ini,
  },
  {
    name: "ini",
    aliases: ["dosini", "cfg", "samba", "desktop", "dunst", "polybar", "editorconfig", "conf-unix"],
    files: "*.ini *.cfg *.cnf *.desktop smb.conf dunstrc jail.conf jail.local editorconfig npmrc " +
      "pacman.conf pip.conf pylintrc hgrc flake8 mimeapps.list polybar/config aws/config " +
      "*.theme *.kvconfig *.plymouth *.reg dunstrc.d/*.conf polybar/*.conf",
    rules: () => ({
      ...ini(),
      multiline: (lines, index) => hasWindowsPath(lines[index]) ? NOTHING : backslash(lines, index),
    }),
  },
  {
    name: "properties",
    aliases: ["jproperties"],
    files: "*.properties",
    rules: () => ({
      markers: ["#", "!"],
      multiline: backslash,
      values: "line",
      grammar: [["key", /^\s*(?:[^\s=:\\]|\\.)+/], common.VARIABLE, common.NUMBER, common.BOOLEAN],
      setting: beginning(
        ASSIGNMENT,
        /[a-z][\w-]*(?:\.[\w-]+)+\s*:\s*\S+$/,
        /(?!defaults?\b|examples?\b|since\b)[a-z][\w-]*(?::|(?:\.[\w-]+)+\s)\s*(?:\d+|true|false)$/,
      ),
      keepsTrailingSpace: /^\s*[^\s=:]+[\s=:]+[^\s=:]/,
    }),
  },
  {
    name: "hocon",
    files: "*.hocon *reference.conf application.conf application.*.conf application-*.conf",
    rules: () => ({
      markers: ["#", "//"],
      multiline: delimited(
        [{ open: /"""/, close: /("{3,})/g }],
        either([common.SHORT_DOUBLE, /#.*|\/\/.*/]),
      ),
      values: "line",
      grammar: [
        ["comment", /#.*/],
        common.SLASH_COMMENT,
        ["keyword", /^\s*include\b/],
        ["key", /^\s*(?:[\w.-]|"[^"]*")+(?=\s*(?:[=:{]|\+=))/],
        ...common.VALUES,
      ],
      setting: beginning(
        /(?:[A-Za-z_]|"[^"]*")(?:[\w.-]|"[^"]*")*\s*(?:\+?=(?![=>])|\{$)/,
        /[a-z][\w.-]*\s*:\s*(?:["[{$].*|[\d.]+\s?\w*|true|false|on|off)$|include\s+"/,
      ),
    }),
  },
  {
    name: "xresources",
    aliases: ["xdefaults"],
    files: "Xresources Xdefaults *.Xresources Xresources.d/*",
    rules: () => ({
      markers: ["!"],
      block: common.STAR_BLOCK,
      multiline: backslash,
      values: "line",
      grammar: [["keyword", /^#\s*[a-z]+/], ["key", /^\s*[\w.*?-]+(?=\s*:)/], ...common.VALUES],
      setting: beginning(/[\w-]*[.*][\w.*?-]*\w\s*:/, /#(?:include|define)\s/),
    }),
  },
  {
    name: "jsonc",
    aliases: ["json", "json5"],
    files:
      "*.jsonc *.json *.json5 *.sublime-settings *.code-workspace waybar/config waybar/config-* flake.lock",
    rules: () => ({
      ...slashAndStar(),
      grammar: [
        ["key", /"(?:[^"\\]|\\.)*"(?=\s*:)/],
        common.DOUBLE_QUOTED,
        common.SLASH_COMMENT,
        common.STAR_COMMENT,
        common.NUMBER,
        common.BOOLEAN,
      ],
      setting: beginning(/"[^"]*"\s*(?::|,?$)/, /[{[]$|\{\s*"/),
    }),
  },
  {
    name: "kdl",
    files: "*.kdl",
    rules: () => ({
      ...slashAndStar(),
      multiline: delimited([
        {
          open: /(?:r#{0,20}|#{1,20})"/,
          close: (open) => new RegExp(`("${open.replace(/[r"]/g, "")})`, "g"),
        },
        common.TRIPLE_QUOTE_SPAN,
        common.DOUBLE_QUOTE_SPAN,
        common.STAR_SPAN,
      ], /\/\/.*/),
      openEnded: true,
      grammar: [common.SLASH_COMMENT, common.STAR_COMMENT, common.FIRST_WORD, ...common.VALUES],
      setting:
        /^[a-z][\w-]*(?:\s+(?:[\w-]+=)?(?:"[^"]*"|[\d.-]+|#?true|#?false))*(?<=["\d]|true|false|(?=\s*\{))\s*(?:\{.*|;)?$|^[a-z]+(?:-[a-z]+){2,}$/,
    }),
  },
  {
    name: "css",
    files: "*.css",
    rules: () => ({
      ...slashAndStar(),
      markers: [],
      multiline: delimited([common.STAR_SPAN], /"[^"]*"|'[^']*'/),
      ...stylesheet(),
    }),
  },
  {
    name: "rasi",
    files: "*.rasi *.rasinc",
    rules: () => ({ ...slashAndStar(), ...stylesheet() }),
  },
  {
    name: "xml",
    aliases: ["plist", "nxml"],
    files: "*.xml *.plist *.xsd *.xsl fonts.conf fontconfig/conf.d/*.conf",
    rules: xml,
  },
  {
    name: "html",
    files: "*.html *.htm",
    document: true,
    rules: () => ({ ...xml(), verbatim: true }),
  },
];

function stylesheet(): Pick<Rules, "grammar" | "setting"> {
  return {
    grammar: [
      common.STAR_COMMENT,
      ...common.STRINGS,
      ["keyword", /@[\w-]+|!important/],
      ["section", /^[^{};/@]+(?=\{)/],
      ["key", /(?<![\w-])[\w-]+(?=\s*:)/],
      common.COLOUR,
      common.NUMBER,
    ],
    setting: beginning(/[a-z-]+\s*:.*;$/, /[^{}]+\{(?:.*\})?$/, /@(?:import|theme|define-color)\s/),
  };
}
