import { byStatement } from "../notations/statements.ts";
import { asWritten, type Binding, included, type Program } from "../program.ts";
import type { BranchWords } from "../notations/branches.ts";
import { keymapOf, readlineBinding } from "./readline.ts";
import { oneLine, readFlags, splitCommands, type Word, writtenAs } from "../notations/words.ts";

/** Nothing where the command cannot be understood. */
type Builtin = (
  words: readonly Word[],
  statement: string,
  state: { keymap: string },
) => Binding[] | undefined;

const BEFORE_COMMAND = /^(?:then|else|do|\{|and|or|builtin|command|[^\s(]*\)|\S+\(\)\{?)$/;
const SH_BRANCHES: BranchWords = {
  opens: /^(?:if|case|\{|\S+\(\)\{)$/,
  turns: /^(?:elif|else|[^\s(]+\))$/,
  closes: /^(?:fi|esac|\})$/,
};
const FISH_BRANCHES: BranchWords = {
  opens: /^(?:if|switch|for|while|function|begin)$/,
  turns: /^(?:else|case)$/,
  closes: /^end$/,
};
/** A line without one of these or a builtin's name need not be taken apart. */
const MAY_BRANCH =
  /^\s*(?:if|el|case|switch|for|while|function|begin|\S+\)|\}|\. )|\b(?:fi|esac|end)\b|\{\s*(?:#.*)?$/;
/** A test that guards the lines below it. One with a command of its own is what its comment is about. */
const OPEN_TEST = String.raw`(?:test\s|\[)(?!.*(?:&&|\|\||; *and|; *or)\s*[^\s{\\])`;
const PREAMBLE = new RegExp(
  String.raw`^\s*(?:if\s|else|elif\s|${OPEN_TEST}|unalias|zle\s|autoload\s|function\s+fish_user)`,
);
const REDIRECTION = /^\d?&?>/;

const alias: Builtin = (words) => {
  const { flags, operands } = readFlags(words, []);
  const mode = flags.has("g") ? "global alias" : flags.has("s") ? "suffix alias" : "alias";
  // Without `=`, it only prints the alias.
  const definitions = operands.filter(({ text }) => text.indexOf("=") > 0);
  return definitions.map(({ text }) => {
    const [key, action] = text.split(/(?<=.)=(.*)/s);
    return { key, modes: [mode], action: oneLine(action), type: "alias" };
  });
};

const removed = (key: string, mode: string, type?: Binding["type"]): Binding => (
  { key, modes: mode ? [mode] : [], type, does: "remove" }
);

const unalias: Builtin = (words) => {
  const { flags, operands } = readFlags(words, []);
  if (flags.has("a")) return [{ key: "", modes: [], type: "alias", does: "clear" }];
  return operands.map(({ text }) => removed(text, "", "alias"));
};

/** zsh-abbr's, which are written as aliases are. In fish's form, the second word is no definition. */
const zshAbbr: Builtin = (words, ...rest) => {
  const [first] = readFlags(words, []).operands;
  if (!first?.text.includes("=") && first?.text !== "add") return [];
  return alias(words, ...rest)?.map((binding) => ({
    ...binding,
    modes: ["abbreviation"],
    type: "abbreviation",
  }));
};

const source: Builtin = ([path]) => path ? included(path.text) : [];

/** `set -o vi` */
const set: Builtin = ([flag, mode], _, state) => {
  if (flag?.text === "-o" && /^(?:vi|emacs)$/.test(mode?.text)) state.keymap = keymapOf(mode.text);
  return [];
};

const bashBind: Builtin = (words, _, state) => {
  const { flags, operands } = readFlags(words, ["m", "f", "q", "u", "r"]);
  const [, editing] =
    /^set\s+(?:editing-mode|keymap)\s+(\S+)/.exec(operands.map(({ text }) => text).join(" ")) ?? [];
  if (editing) state.keymap = keymapOf(editing);
  const keymap = flags.get("m") ?? state.keymap;
  if (flags.has("r")) return [removed(flags.get("r")!, keymap)];
  const lines = operands.length > 1 && operands[0].text.endsWith(":")
    ? [operands.map(({ text }) => text).join(" ")]
    : operands.map(({ text }) => text);
  // Without a colon, it is a setting, or another program's `bind`.
  return lines[0] === "set" || !/[:$]/.test(lines[0] ?? "")
    ? []
    : lines.flatMap((line) => readlineBinding(line.trim(), keymap));
};

const bindkey: Builtin = (words) => {
  const { flags, operands } = readFlags(words, ["M"]);
  if (!operands.length || [..."lLdDANp"].some((flag) => flags.has(flag))) return [];
  const mode = flags.get("M") ??
    (flags.has("a") ? "vicmd" : flags.has("v") ? "viins" : flags.has("e") ? "emacs" : "main");
  if (flags.has("r")) return operands.map(({ text }) => removed(text, mode));
  if (operands.length % 2) return undefined;
  return operands.flatMap(({ text: key }, at) =>
    at % 2 ? [] : { key, modes: [mode], action: operands[at + 1][flags.has("s") ? "raw" : "text"] }
  );
};

const commandOf = (words: readonly Word[], statement: string): string =>
  words.length === 1 ? oneLine(words[0].text) : writtenAs(statement, words);

const fishBind: Builtin = (words, statement) => {
  const { flags, operands: [key, ...command] } = readFlags(words, ["M", "mode", "m", "sets-mode"]);
  const mode = flags.get("M") ?? flags.get("mode") ?? "default";
  if (!key) return [];
  if (flags.has("e") || flags.has("erase")) {
    return [key, ...command].map(({ text }) => removed(text, mode));
  }
  // Without a command, it only prints the binding.
  if (!command.length) return [];
  return [{
    key: key.text || '""',
    modes: [mode],
    action: commandOf(command, statement),
  }];
};

const fishAlias: Builtin = (words, statement, state) => {
  const { operands: [name, ...command] } = readFlags(words, ["w", "wraps"]);
  if (!name || name.text.includes("=") || !command.length) return alias(words, statement, state);
  return [{
    key: name.text,
    modes: ["alias"],
    action: commandOf(command, statement),
    type: "alias",
  }];
};

const ABBR_VALUES = ["p", "position", "r", "regex", "f", "function", "c", "command"];
const abbr: Builtin = (words, statement) => {
  const before = readFlags(words, ABBR_VALUES);
  const [name, ...rest] = before.operands;
  if (before.flags.has("e") || before.flags.has("erase")) {
    return before.operands.map(({ text }) => removed(text, "", "abbreviation"));
  }
  if (
    !name ||
    ["q", "query", "l", "list", "s", "show", "rename"].some((flag) => before.flags.has(flag))
  ) return [];
  const after = readFlags(rest, ABBR_VALUES);
  const flags = new Map([...before.flags, ...after.flags]);
  const called = flags.get("f") ?? flags.get("function");
  const only = flags.get("c") ?? flags.get("command");
  const mode = only ? `abbreviation (${only})` : "abbreviation";
  const action = called ?? commandOf(after.operands.length ? after.operands : rest, statement);
  return action ? [{ key: name.text, modes: [mode], action, type: "abbreviation" }] : [];
};

/** A variable, but for zsh's tables of keys, whose index names the key. */
const COMPUTED = /\$(?!\{?(?:terminfo|key|key_info|termcap)\[)[{(]?\w/;

/** Such a row would show a variable's name as if it were a key. */
function hasComputedKey({ key, action }: Binding): boolean {
  return action !== undefined && COMPUTED.test(key);
}

function shell(name: string, own: Record<string, Builtin>): Program {
  const builtins = new Map(Object.entries({ ...own, source, ".": source }));
  const mentions = new RegExp(`${Object.keys(own).join("|")}|source|[&;] +\\. `);
  const isFish = name === "fish";
  return byStatement({
    name,
    preamble: PREAMBLE,
    never: /^\s*if\s+false\s*(?:;\s*then\s*)?(?:#.*)?$/,
    stops: /^return(?:\s+\d+)?\s*(?:#.*)?$/,
    reader(_, branches) {
      const state = { keymap: "emacs" };

      function read(words: readonly Word[], statement: string, comment?: string): Binding[] {
        const start = words.findIndex(({ raw }) => !BEFORE_COMMAND.test(raw));
        const builtin = builtins.get(words[start]?.raw);
        if (!builtin) return [];
        const end = words.findIndex(({ raw }) => REDIRECTION.test(raw) || raw === "|");
        const found =
          builtin(words.slice(start + 1, end < 0 ? undefined : end), statement, state) ??
            asWritten(writtenAs(statement, words.slice(start)));
        return found.filter((binding) => !hasComputedKey(binding)).map((binding) => ({
          ...binding,
          note: binding.note ?? comment,
          branch: branches.path,
        }));
      }

      return (statement) => {
        if (!mentions.test(statement) && !MAY_BRANCH.test(statement)) return [];
        const { commands, conditional, comment } = splitCommands(statement, isFish ? "fish" : "sh");
        return commands.flatMap((words) => {
          const lead = isFish
            ? 1
            : words[0]?.raw === "function"
            ? words.length
            : words.findIndex(({ raw }) => !BEFORE_COMMAND.test(raw)) + 1;
          for (const { raw } of words.slice(0, lead || undefined)) {
            branches.follow(raw, isFish ? FISH_BRANCHES : SH_BRANCHES);
          }
          const mayNotRun = conditional.has(words) || /^(?:and|or)$/.test(words[0]?.raw);
          return mayNotRun
            ? branches.within(() => read(words, statement, comment))
            : read(words, statement, comment);
        });
      };
    },
  });
}

export const BASH = shell("bash", { alias, unalias, bind: bashBind, set });
export const ZSH = shell("zsh", { alias, unalias, bindkey, abbr: zshAbbr });
export const SH = shell("Shell", { alias, unalias, bind: bashBind, bindkey, set });
export const FISH = shell("fish", { alias: fishAlias, bind: fishBind, abbr });
