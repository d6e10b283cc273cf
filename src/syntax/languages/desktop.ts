// Players, hotkey daemons, bars and the other small programs of a desktop.
import { backslash, delimited, firstOf } from "../multiline.ts";
import type { Language } from "../syntax.ts";
import * as common from "./common.ts";

const { ASSIGNMENT, beginning, commands } = common;

export const DESKTOP_LANGUAGES: Language[] = [
  {
    name: "mpv",
    files: "mpv.conf mpv/*.conf mpv/config mpv/script-opts/*.conf",
    rules: () => ({
      markers: ["#"],
      values: "line",
      sections: true,
      grammar: [common.HASH_COMMENT, common.SECTION, ["key", /^\s*[\w-]+/], ...common.VALUES],
      setting: beginning(/(?:--)?[\w-]+\s*=/, /[a-z]+(?:-[a-z]+)+$/),
    }),
  },
  {
    name: "mpv-input",
    files: "input.conf mpv/input.conf",
    rules: () => ({
      markers: ["#"],
      values: "word",
      grammar: [["key", /^\s*\S+/], common.TIGHT_HASH_COMMENT, ...common.VALUES],
      // A key is one character, or a name with a capital or a modifier.
      setting:
        /^(?:\S|[A-Z][A-Z\d_]+|\w+\+\S+)\s+(?:(?:no-osd|osd-\w+|repeatable|async)\s+)*(?:add|set|cycle|seek|multiply|quit|stop|ignore|run|screenshot|[a-z]+(?:[-_][a-z]+)+)(?:\s|$)/,
    }),
  },
  {
    name: "sxhkd",
    files: "sxhkdrc sxhkdrc_* *.sxhkdrc",
    rules: () => ({
      ...commands(),
      grammar: [["key", /^\S.*/], ["variable", /\{[^{}]*\}/], ...commands().grammar],
      setting: /^(?:super|hyper|meta|alt|ctrl|control|shift|mod\d)\s*\+\s*\S|^\{?XF86|^bspc\s/,
    }),
  },
  {
    name: "skhd",
    files: "skhdrc *.skhdrc *.skhd",
    rules: () => ({
      ...commands(),
      grammar: [["key", /^[^\s:;.][^:;[]*(?=[:;[])/], ...commands().grammar],
      setting:
        /^(?:\w+\s*<\s*)?[lr]?(?:cmd|alt|ctrl|shift|fn|hyper|meh)\s*[-+].*[:;[]|^::\s*\w|^\.\w+\s/,
    }),
  },
  {
    name: "lf",
    aliases: ["lfrc"],
    files: "lfrc",
    rules: () => ({
      ...commands(),
      // Between `{{` and `}}` stands a shell script, with comments of its own.
      multiline: firstOf(
        delimited([{ open: /\{\{\s*$/, close: /^\s*(\}\})/g, kind: "continued" }]),
        backslash,
      ),
      setting:
        /^(?:set\s+[a-z]+!?(?:\s+\S+|\s+["'].*)?$|c?map\s+(?:<\S+|\S{1,3})(?:\s|$)|cmd\s+\S+\s+[$%!&:])/,
    }),
  },
  {
    name: "ranger",
    files: "ranger/rc.conf",
    rules: () => ({
      ...commands(),
      setting: /^(?:set\s+[a-z]+_\w+\s+\S+$|(?:copy)?[cpt]?map\s+(?:<\S+|\S{1,3})\s)/,
    }),
  },
  {
    name: "zathura",
    aliases: ["zathurarc"],
    files: "zathurarc",
    rules: () => ({
      ...commands(),
      setting: /^(?:set\s+[a-z-]+\s+(?:\S+$|["'])|(?:un)?map\s+(?:[<[]\S+|\S{1,2})(?:\s|$))/,
    }),
  },
  {
    name: "picom",
    aliases: ["compton", "libconfig"],
    files: "picom.conf picom/*.conf picom*.conf compton.conf",
    rules: () => ({
      markers: ["#", "//"],
      block: common.STAR_BLOCK,
      multiline: delimited([common.STAR_SPAN], /"(?:[^"\\]|\\.)*"|#.*|\/\/.*/),
      values: "word",
      grammar: [
        common.TIGHT_HASH_COMMENT,
        common.SLASH_COMMENT,
        common.STAR_COMMENT,
        ["key", /(?<![\w-])[\w-]+(?=\s*[=:])/],
        ...common.VALUES,
      ],
      setting: beginning(ASSIGNMENT, /".*",?$/),
    }),
  },
  {
    name: "yuck",
    aliases: ["eww", "kanata", "kmonad"],
    files: "*.yuck *.kbd",
    rules: () => ({
      markers: [";;", ";"],
      multiline: delimited(
        [common.DOUBLE_QUOTE_SPAN, { open: /`/, close: /\\.|(`)/g }],
        /'[^']*'|;.*/,
      ),
      values: "quoted",
      grammar: [...common.STRINGS, ["string", /`[^`]*`/], ...common.lispGrammar()],
      setting: /^\([a-z][\w-]*(?:\)|\s+[:"([]|\s+\S+\s+[:"([]|$)|^:[\w-]+\s+\S/,
    }),
  },
];
