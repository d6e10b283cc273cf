// PowerShell and Nushell, whose blocks are in braces.
import type { Branches } from "../notations/branches.ts";
import { byStatement } from "../notations/statements.ts";
import { type Binding, included, type Program } from "../program.ts";

const SETS_ALIAS = /(?:^|[;{])\s*(?:(?:Set|New)-Alias|sal|nal)\s+([^;#}]+)/gi;
const REMOVES_ALIAS =
  /^\s*(?:Remove-Alias\s+(?:-Name\s+)?|(?:Remove-Item|rm|del)\s+(?:-Path\s+)?["']?alias:\\?)["']?([^\s"']+)/i;
const KEY_HANDLER = /^\s*Set-PSReadLineKeyHandler\s+([^#{]+)/i;
const SWITCH = /^-(?:force|passthru|whatif|confirm)$/i;

export const POWERSHELL: Program = byStatement({
  name: "PowerShell",
  preamble: /^\s*(?:if\s|\}|function\s|\$\{function:)/,
  reader: (_, branches) => (statement) =>
    inBraces(statement, branches, (): Binding[] => {
      const note = /\s#\s*(.*)/.exec(statement)?.[1];
      const removed = REMOVES_ALIAS.exec(statement)?.[1];
      if (removed) return [{ key: removed, modes: ["alias"], type: "alias", does: "remove" }];
      const handler = KEY_HANDLER.exec(statement)?.[1];
      if (handler) {
        const given = parametersOf(handler.replace(/(?<=\s|^)-Key\b/i, "-Chord"), [
          "chord",
          "function",
        ]);
        const binding = {
          modes: [given.vimode ?? "default"],
          action: given.function ?? "{…}",
          note: given.description ?? given.briefdescription ?? note,
        };
        return isLiteral(given.chord)
          ? [{ key: given.chord.replace(/(?<=\w),(?=\w)/g, " "), ...binding }]
          : [];
      }
      return [...statement.matchAll(SETS_ALIAS)].flatMap(([, rest]) => {
        const { name: key, value: action, description } = parametersOf(rest, ["name", "value"]);
        return isLiteral(key) && action
          ? [{ key, modes: ["alias"], type: "alias", action, note: description ?? note }]
          : [];
      });
    }),
});

/** A row would show a variable or an expression as if it were the key. */
function isLiteral(key: string | undefined): key is string {
  return Boolean(key) && !/\$[\w{(]|^\(./.test(key!);
}

/** A command's parameters by their names in lower case, of which `positional` may be left out. */
function parametersOf(
  text: string,
  positional: readonly string[],
): Record<string, string | undefined> {
  const words = (text.match(/"[^"]*"|'[^']*'|\([^()]*\)|\S+/g) ?? []).filter((word) =>
    !SWITCH.test(word)
  );
  const given = new Map<string, string | undefined>();
  const rest: string[] = [];
  for (let at = 0; at < words.length; at++) {
    if (/^-[a-z]/i.test(words[at])) given.set(words[at].slice(1).toLowerCase(), words[++at]);
    else rest.push(words[at]);
  }
  for (const name of positional) if (!given.has(name)) given.set(name, rest.shift());
  return Object.fromEntries(
    [...given].map(([name, value]) => [name, value?.replace(/^(["'])(.*)\1$/, "$2")]),
  );
}

export const NUSHELL: Program = byStatement({
  name: "Nushell",
  reader: (_, branches) => (statement) =>
    inBraces(statement, branches, () => {
      const [, path] = /^\s*source\s+(\S+)/.exec(statement) ?? [];
      const [, hidden] = /^\s*hide\s+(\S+)$/.exec(statement) ?? [];
      const [, key, rest] = /^\s*(?:export\s+)?alias\s+("[^"]+"|\S+)\s*=\s*(.*)/.exec(statement) ??
        [];
      const common = { modes: ["alias"], type: "alias" as const };
      if (!key) {
        return path ? included(path) : hidden ? [{ ...common, key: hidden, does: "remove" }] : [];
      }
      const [action, note] = rest.split(/ #\s*(.*)/);
      return [{ ...common, key: key.replaceAll('"', ""), action: action.trim(), note }];
    }),
});

/** What `read` finds in a statement, which may itself close or open a block. */
function inBraces(statement: string, branches: Branches, read: () => Binding[]): Binding[] {
  if (/^\s*\}/.test(statement)) branches.close();
  const placed = (): Binding[] => read().map((binding) => ({ ...binding, branch: branches.path }));
  const found = /^\s*(?:\} )?(?:if|else)/.test(statement) ? branches.within(placed) : placed();
  if (statement.endsWith("{")) branches.open();
  return found;
}
