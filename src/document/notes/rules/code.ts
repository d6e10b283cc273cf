// The comments that stay in their code block.
import { MAX_STYLED_LINE } from "../../../limits.ts";
import type { Line } from "../../../statements/line.ts";
import { anyWord, either } from "../../../text/patterns.ts";
import { beginsWithSign, isAtHead } from "../gates.ts";
import { type Comment, isFreeText, stretch } from "../note.ts";
import type { Rule } from "../rule.ts";
import { isDoubtful } from "../statement_signs.ts";
import { countWords, needsMore } from "../wording.ts";

const DIRECTIVE = either([
  /^\s*(?:vim?|ex):\s*(?:set?\s|\w+[=:]|(?:no\w+|\w{2})(?:\s|$))/, // vim: set ft=sh:
  /\svim?:\s*(?:set\s.*:|\w+=\S+)$|-\*-.*-\*-$/, // -*- mode: sh -*-
  /^\s*(?:shellcheck\s+\w+=|yamllint\s+(?:dis|en)able|hadolint\s+\w+)/,
  /^\s*(?:pylint|mypy|pyright|ruff|flake8|luacheck|stylua|selene):(?!(?: \S+){8})\s*\S/,
  /^\s*(?:rubocop|taplo|fmt|isort|renovate|yaml-language-server):\s*\S/,
  /^\s*(?:noqa\b|type:\s*ignore|keep-sorted |c?[Ss]pell:|clang-format o|NOLINT|qmllint\s)/,
  /^\s*(?:prettier|biome|stylelint|eslint|deno-\w+)-(?:ignore|disable|enable)/,
  /^\s*(?:(?:en)?coding[:=]\s*[\w-]+$|frozen_string_literal:)/,
  /^\s*(?:(?:syntax|escape)=\S+$|\$\w+: .* \$$|@(?:ts-\w+|refresh|jsx\w*)\b)/,
  /^(?:!\/(?:usr|bin)\/|MISE |compdef\s|autoload$|[Rr]equires\s+-|include(?:dir)?\s+[/"<])/,
  /^(?::schema\s|cloud-config$|(?:go:\w+|@ pragma|\/ <reference) )/,
  /^; (?:\S+\.el (?:ends here$|-{2,3} )|(?:Commentary|Code):$)/, // ;;; Code:
  /^(?:-\[=*\[|\]=*\])$/, // Lua's block comment, opened up again with a third dash
  /^(?:-@\w+|#+autoload$|;?###autoload$)/,
]);
const TOOLS_MARK = either([
  /^ ?(?:>>> .* >>>|<<< .* <<<)$|^ (?:ANCHOR(?:_END)?: ?\S+|(?:tag|end)::\S+\[\])$|^ --8<-- /,
  /^(?:#+|[ ]?[-=*]{2,} ) ?(?:end|End|END)(?: of\b|:| [\w' -]{1,40}[\s#=*-]*$)/, // ### End of …
  /^ (?:End of lines (?:added|configured) by \S+|[a-z]+ end|End [A-Z]\w+|(?:BEGIN|END) [A-Z_ ]+)$/,
  /^#+ (?:Added|ADDED|MANAGED|Managed) (?:by|BY) /,
]);
const TAG_NAMES = anyWord(`file brief description param arg option returns? example see since author
  alias version license stdout stderr exitcode noargs set type usage section class field module`);
/** `@file netlib`, `@raycast.title Hosts` */
const TAG = new RegExp(String.raw`^@(?:${TAG_NAMES}|\w+\.\w+)(?:[\s:]|$)`);
const POINTER = /^[│└├╰↑^]/;
const COLUMN_HEADS = /^[\w<]\S*(?:\s{2,}[\w.,<>[\]-]+(?: [\w.,<>-]+)*){2,}$|^\S+(?: {2,}\S+){4,}$/;
const MAX_DIRECTIVE = 200;
const SENTENCE = /^ [A-Z][^:*]*$/;
/** `#define A 1`, which several desktop programs put through C's preprocessor. */
const PREPROCESSOR = /^(?:define \w|include [<"]|ifn?def \w|undef \w|pragma \w|else$|endif\b)/;
/** A word or a flag, but no colour. */
const WORD = /^(?:--)?[A-Za-z][\w-]*(?:\s|$)(?<!^[\da-f]{6})/i;
/** Tabs put a remark's lines out of true, but never this far back towards its setting. */
const FAR_IN = 8;

export const shebang: Rule = {
  name: "shebang",
  finds: "The line that names a script's interpreter.",
  must: ["#!/bin/sh", "a.js: #!/usr/bin/env node"],
  mustNot: ["a\n#!/bin/sh"],
  isCertain: true,
  gate: isAtHead,
  claim: (comment) =>
    comment.line.marker === "#!" ? { role: "code", as: "directive", lines: [comment] } : undefined,
};

export const directive: Rule = {
  name: "directive",
  finds: "A modeline, a pragma, the edge of an installer's block, or another comment for a tool.",
  must: ["# vim: set ft=sh:", "# >>> conda initialize >>>", "a.el: ;; Local Variables:\n;; End:"],
  mustNot: ["# Vim is my editor", "# End the session", "# Added by me, as it is faster."],
  claim(comment) {
    const { body, block } = comment.line;
    if (body === " Local Variables:" && !block) {
      return { role: "code", as: "directive", lines: stretch(comment, ({ line }) => !line.block) };
    }
    if (body.length > MAX_DIRECTIVE) return;
    if (!TOOLS_MARK.test(body) && (SENTENCE.test(body) || !DIRECTIVE.test(body))) return;
    // Taking one line out of a longer block comment would show it without its marker.
    if (block && (comment.above || comment.below)) return;
    return { role: "code", as: "directive", lines: [comment] };
  },
};

export const tag: Rule = {
  name: "tag",
  finds: "A tag for a documentation tool, with the lines that hang from it.",
  must: ["# @file netlib", "# @description Lists\n#   the hosts."],
  mustNot: ["# @alice wrote this part of it.", "# It handles the\n# @version suffix too."],
  gate: beginsWithSign,
  claim(comment) {
    if (comment.text[0] !== "@" || !TAG.test(comment.text) || comment.line.block) return;
    if (isFreeText(comment.above) && needsMore(comment.above!.text)) return;
    const lines = stretch(comment, (next) => isFreeText(next) && next.pad > comment.pad);
    // What a tag says in words is for the reader too, and is set beside it.
    const hasWords = comment.line.body[0] === " " &&
      (lines.length > 1 || countWords(comment.text) > 2);
    return hasWords ? { role: "item", lead: "tag", lines } : { role: "code", as: "words", lines };
  },
};

export const wrappedRemark: Rule = {
  name: "wrapped-remark",
  finds: "The rest of a remark that began after the setting above, or pointers into that setting.",
  must: ["a=1  # where to listen;\n     # needs a restart", "a=%h%s\n#   │ └─ subject"],
  mustNot: ["a=1  # where to listen\n# Another setting."],
  claim(comment) {
    const setting = comment.above?.line ?? comment.run.above;
    if (!setting || (!comment.line.start && comment.pad <= 1)) return;
    const belongs = ({ line, pad, text }: Comment): boolean =>
      linesUp(line, setting) || (setting.kind === "code" && pad > 1 && POINTER.test(text));
    if (belongs(comment)) return { role: "code", as: "remark", lines: stretch(comment, belongs) };
  },
};

function linesUp({ text, marker, start, indent }: Line, setting: Line): boolean {
  if (!marker || !start || setting.text.length > MAX_STYLED_LINE) return false;
  const name = setting.text.search(setting.marker ? /\w/ : /[\w"']/);
  const remark = setting.text.indexOf(marker, name);
  if (name < 0 || remark < 0 || !/[ \t]/.test(setting.text[remark - 1])) return false;
  return remark === text.indexOf(marker) || indent > setting.indent + FAR_IN;
}

export const columnHeads: Rule = {
  name: "column-heads",
  finds: "The heads of the columns below, which must stay in line with them.",
  must: ["a\n# class   border  text\nfocused #111111 #222222"],
  mustNot: ["a\n# It is  the   first one\nb"],
  claim(comment) {
    const { below, run, hasShape, text } = comment;
    const isHead = !below && run.below?.kind === "code" && !hasShape && COLUMN_HEADS.test(text);
    return isHead ? { role: "code", as: "words", lines: [comment] } : undefined;
  },
};

export const passingRemark: Rule = {
  name: "passing-remark",
  finds: "An indented comment among the steps of a function, a loop or a branch.",
  must: ["f() {\n  # Why.\n  a\n}\nb\nc\nd"],
  mustNot: [".gitconfig: [pull]\n  # Why.\n  rebase = true", "if a; then\n  # Why.\n  b\nfi"],
  isCertain: true,
  overrules: ["example", "break"],
  claim: (comment, source) =>
    source.staysInCode(comment) ? { role: "code", as: "words", lines: [comment] } : undefined,
};

export const data: Rule = {
  name: "data",
  finds: "In a file of no known language, a line that may well be live.",
  must: ["palette: #102030,#405060", "palette: #define A 1"],
  mustNot: ["#102030,#405060", "palette: # Colours"],
  overrules: ["disabled"],
  gate: beginsWithSign,
  claim(comment, source) {
    if (!source.syntax.unknown || !comment.isTight || source.isMarkedUp()) return;
    const isLive = PREPROCESSOR.test(comment.line.body) ||
      (!comment.note && isDoubtful(comment) && !WORD.test(comment.text));
    return isLive ? { role: "code", as: "text", lines: [comment] } : undefined;
  },
};
