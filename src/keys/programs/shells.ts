import { asWritten, type Binding, type Program } from "../program.ts";
import { readlineBinding } from "./readline.ts";
import { oneLine, readFlags, splitCommands, type Word, writtenAs } from "../words.ts";

/** Nothing where the command cannot be understood. */
type Builtin = (words: readonly Word[], statement: string) => Binding[] | undefined;

const BEFORE_COMMAND = /^(?:then|else|do|\{|and|or|builtin|command|[^\s(]*\))$/;
const REDIRECTION = /^\d?&?>/;

const alias: Builtin = (words) => {
  const { flags, operands } = readFlags(words, []);
  const mode = flags.has("g") ? "global alias" : flags.has("s") ? "suffix alias" : "alias";
  // Without `=`, it only prints the alias.
  const definitions = operands.filter(({ text }) => text.indexOf("=") > 0);
  if (!definitions.length && operands.some(({ raw }) => /^["']?\$/.test(raw))) return undefined;
  return definitions.map(({ text }) => {
    const [key, action] = text.split(/(?<=.)=(.*)/s);
    return { key, modes: [mode], action: oneLine(action), type: "alias" };
  });
};

const bashBind: Builtin = (words) => {
  const { flags, operands } = readFlags(words, ["m", "f", "q", "u", "r"]);
  const lines = operands.length > 1 && operands[0].text.endsWith(":")
    ? [operands.map(({ text }) => text).join(" ")]
    : operands.map(({ text }) => text);
  return lines[0] === "set"
    ? []
    : lines.flatMap((line) => readlineBinding(line.trim(), flags.get("m") ?? "emacs"));
};

const bindkey: Builtin = (words) => {
  const { flags, operands } = readFlags(words, ["M"]);
  if (!operands.length || [..."lLrdDANp"].some((flag) => flags.has(flag))) return [];
  if (operands.length % 2) return undefined;
  const mode = flags.get("M") ??
    (flags.has("a") ? "vicmd" : flags.has("v") ? "viins" : flags.has("e") ? "emacs" : "main");
  return operands.flatMap(({ text: key }, at) =>
    at % 2 ? [] : { key, modes: [mode], action: operands[at + 1][flags.has("s") ? "raw" : "text"] }
  );
};

const commandOf = (words: readonly Word[], statement: string): string =>
  words.length === 1 ? oneLine(words[0].text) : writtenAs(statement, words);

const fishBind: Builtin = (words, statement) => {
  const { flags, operands: [key, ...command] } = readFlags(words, ["M", "mode", "m", "sets-mode"]);
  if (!key || flags.has("e") || flags.has("erase")) return [];
  if (!command.length || key.raw === "$argv") return undefined;
  return [{
    key: key.text || '""',
    modes: [flags.get("M") ?? flags.get("mode") ?? "default"],
    action: commandOf(command, statement),
  }];
};

const fishAlias: Builtin = (words, statement) => {
  const { operands: [name, ...command] } = readFlags(words, ["w", "wraps"]);
  if (!name || name.text.includes("=") || !command.length) return alias(words, statement);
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
  if (
    !name ||
    ["e", "erase", "q", "query", "l", "list", "s", "show", "rename"].some((flag) =>
      before.flags.has(flag)
    )
  ) return [];
  const after = readFlags(rest, ABBR_VALUES);
  const called = [before, after].map(({ flags }) => flags.get("f") ?? flags.get("function")).find(
    Boolean,
  );
  const action = called ?? commandOf(after.operands.length ? after.operands : rest, statement);
  return action
    ? [{ key: name.text, modes: ["abbreviation"], action, type: "abbreviation" }]
    : undefined;
};

function shell(name: string, builtins: Record<string, Builtin>): Program {
  const mentions = new RegExp(Object.keys(builtins).join("|"));
  return {
    name,
    preamble: /^\s*(?:if\s|else|elif\s|test\s|\[|unalias|zle\s|autoload\s|function\s+fish_user)/,
    reader: () => (statement) => {
      if (!mentions.test(statement)) return [];
      const { commands, comment } = splitCommands(statement);
      return commands.flatMap((words) => {
        const start = words.findIndex(({ raw }) => !BEFORE_COMMAND.test(raw));
        if (start < 0 || !Object.hasOwn(builtins, words[start].raw)) return [];
        const end = words.findIndex(({ raw }) => REDIRECTION.test(raw) || raw === "|");
        const found = builtins[words[start].raw](
          words.slice(start + 1, end < 0 ? undefined : end),
          statement,
        );
        return (found ?? asWritten(writtenAs(statement, words.slice(start)))).map((binding) => ({
          ...binding,
          note: binding.note ?? comment,
        }));
      });
    },
  };
}

export const BASH = shell("bash", { alias, bind: bashBind });
export const ZSH = shell("zsh", { alias, bindkey });
export const SH = shell("Shell", { alias, bind: bashBind, bindkey });
export const FISH = shell("fish", { alias: fishAlias, bind: fishBind, abbr });
