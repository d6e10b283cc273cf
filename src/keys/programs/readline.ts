import { byStatement } from "../notations/statements.ts";
import { asWritten, type Binding, included, type Program } from "../program.ts";

const BINDING =
  /^(?:"((?:[^"\\]|\\.)+)"|([^\s":]+))\s*:\s*("(?:[^"\\]|\\.)*"|'[^']*'|[^#]*)\s*(?:#\s*(.*))?/;

/** One line of an inputrc, which is also what bash's `bind` takes. */
export function readlineBinding(line: string, mode: string): Binding[] {
  if (/^(?:set\s|\$)/.test(line)) return [];
  const [, sequence, name, action, note] = BINDING.exec(line) ?? [];
  return action
    ? [{ key: sequence ?? name, modes: [mode], action: action.trim(), note }]
    : asWritten(line);
}

/** The keymap that an editing mode begins in. */
export function keymapOf(mode: string): string {
  return mode === "vi" ? "vi-insert" : mode;
}

/** Each row names the conditions that it is under, so their number must not grow with the file. */
const MAX_CONDITIONS = 20;

export const READLINE: Program = byStatement({
  name: "Readline",
  preamble: /^\s*\$/,
  reader() {
    const conditions: string[] = [];
    let keymap: string | undefined;
    let editing = "emacs";
    return (statement) => {
      const line = statement.trim();
      if (line.startsWith("$include")) return included(line.slice("$include".length));
      const [, directive, rest] =
        /^(\$if|\$else|\$endif|set\s+keymap|set\s+editing-mode)\s*(\S*)/.exec(line) ?? [];
      if (directive === "$if") conditions.push(rest);
      else if (directive === "$else" || directive === "$endif") {
        const ended = conditions.pop() ?? "";
        if (ended.startsWith("mode=")) keymap = undefined;
        if (directive === "$else") conditions.push(opposite(ended));
      } else if (directive?.endsWith("keymap")) keymap = rest;
      else if (directive) [editing, keymap] = [keymapOf(rest), undefined];

      const innermost = conditions.slice(-MAX_CONDITIONS);
      const mode = keymap ??
        innermost.find((condition) => condition.startsWith("mode="))?.slice(5) ?? editing;
      const others = innermost.filter((condition) => !condition.startsWith("mode="));
      return readlineBinding(line, others.length ? `${mode} (${others.join(", ")})` : mode);
    };
  },
});

function opposite(condition: string): string {
  if (condition.startsWith("not ")) return condition.slice("not ".length);
  return { "mode=vi": "mode=emacs", "mode=emacs": "mode=vi" }[condition] ?? `not ${condition}`;
}
