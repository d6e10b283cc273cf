// The owner's scripts, and the functions that their shell defines.
import { leavesOf } from "../../document/document.ts";
import type { Parsed } from "../../document/parse_document.ts";
import type { Memo } from "../../memo.ts";
import { programNamed } from "../../repository/programs.ts";
import type { Config } from "./code_lines.ts";

export interface ShellFunction {
  name: string;
  line: number;
  /** As inline Markdown. */
  comment: string;
}

export interface Commands {
  scripts: Config[];
  functions: [file: Config, functions: ShellFunction[]][];
}

const SHELLS = ["sh", "bash", "zsh", "fish"];
const IN_BIN = /(?:^|\/)\.?(?:s?bin|scripts?)\//;
const IN_TESTS = /(?:^|\/)(?:tests?|spec|\.github)\/|\.bats$/;
/** `.functions`, `aliases.sh` and `bspwmrc` are read by a program, though they may begin with `#!`. */
const READ_AT_START = /^\.(?!macos|osx)|^(?:functions|aliases)\b|rc$/;
/** `function mkcd` or `mkcd() {`. A name that begins with `_` is not for typing. */
const DEFINITION = /^(?:function +([a-z\d][\w.:+-]*)|([a-z\d][\w.:+-]*) ?\(\))/i;
const FISH_DESCRIPTION = / (?:-d|--description)[ =](?:"([^"]*)"|'([^']*)')/;

export function commandsOf(configs: readonly Config[], memo: Memo): Commands {
  const commands: Commands = { scripts: [], functions: [] };
  for (const file of configs) {
    const { content, page: { installed, label, program, address } } = file;
    if (IN_TESTS.test(installed)) continue;
    const isShell = SHELLS.includes(content.document.syntax.name);
    const isInBin = IN_BIN.test(installed);
    const isOfAShell = programNamed(program)?.role === "shell";
    const isRead = !isInBin && (isOfAShell || READ_AT_START.test(label));
    if (!isRead && content.lines[0]?.text.startsWith("#!")) commands.scripts.push(file);
    else if (isShell && !isInBin && (isOfAShell || !program || label.endsWith(".zsh"))) {
      const functions = memo.get(`functions ${address}`, [content], () => functionsIn(content));
      if (functions.length) commands.functions.push([file, functions]);
    }
  }
  return commands;
}

/** A function's comment is the one that touches it from above, or else the one that opens its body. */
function functionsIn({ document, lines }: Parsed): ShellFunction[] {
  const blanks = new Set(lines.filter(({ kind }) => kind === "blank").map(({ number }) => number));
  return leavesOf(document.blocks).flatMap((block, at, blocks) => {
    if (block.kind !== "code" || !block.lines.some(({ text }) => DEFINITION.test(text))) return [];
    return block.lines.flatMap(({ kind, text, number: line }, nth) => {
      const name = kind === "code" && DEFINITION.exec(text)?.slice(1).find(Boolean);
      if (!name) return [];
      let above = "";
      // A comment may go on with an example or a list, so its first paragraph may be some blocks up.
      for (let up = at - 1, below = line; !nth && up >= 0 && !blanks.has(below - 1); up--) {
        const prose = blocks[up];
        if (prose.kind === "code" || prose.kind === "paragraph" && prose.about) break;
        if (prose.kind === "paragraph") above = prose.parts.join(" ");
        below = prose.line;
      }
      const next = block.lines[nth + 1];
      const after = blocks[at + 1];
      const inside = next?.kind === "aside"
        ? next.text.replace(/^\s*#+/, "")
        : !next && after?.kind === "paragraph" && after.line === line + 1 && !/}\s*$/.test(text)
        ? after.parts.join(" ")
        : "";
      const stated = FISH_DESCRIPTION.exec(text)?.slice(1).find(Boolean);
      return { name, line, comment: (stated || above || inside).replace(/\s+/g, " ").trim() };
    });
  });
}
