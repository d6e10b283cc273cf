import { asWritten, type Binding, lastSetting, type Program } from "../program.ts";
import { readFlags, splitCommands, type Word, writtenAs } from "../words.ts";

const PREFIX = /^\s*set(?:-option)?\s+(?:-\w+\s+)*prefix\s+["']?([^\s"';]+)/;
const BIND = /^bind(?:-key)?$/;

export const TMUX: Program = {
  name: "tmux",
  shares: PREFIX,
  preamble: /^\s*(?:unbind|set\S*\s.*\bprefix|is_vim=|%)/,
  needsMore: (statement) =>
    /^\s*bind/.test(statement) && /\{\s*$/m.test(statement) && openBraces(statement) > 0,
  reader(shared) {
    const prefix = lastSetting(shared, PREFIX) ?? "C-b";

    function read(statement: string): Binding[] {
      if (!statement.includes("bind")) return [];
      const { commands, comment } = splitCommands(statement, /\{\s*\n/.test(statement));
      return commands.flatMap(([command, ...words]) => {
        // The branches of `if-shell` are commands in quotes.
        if (/^if(?:-shell)?$/.test(command?.text)) {
          return readFlags(words, ["t"]).operands.slice(1).flatMap(({ text }) => read(text));
        }
        return BIND.test(command?.text) ? binding(statement, words, comment) : [];
      });
    }

    function binding(statement: string, words: readonly Word[], comment?: string): Binding[] {
      const { flags, operands: [key, ...command] } = readFlags(words, ["T", "t", "N"]);
      if (!key || (!command.length && !flags.has("N"))) return asWritten(statement);
      const table = flags.get("T") ?? flags.get("t") ?? (flags.has("n") ? "root" : "prefix");
      return [{
        key: table === "prefix" ? `${prefix} ${key.text}` : key.text,
        modes: [table],
        action: writtenAs(statement, command),
        note: flags.get("N") ?? comment,
        repeats: flags.has("r"),
      }];
    }

    return read;
  },
};

function openBraces(statement: string): number {
  const [words] = splitCommands(statement, true).commands;
  return words.reduce((open, { raw }) => open + Number(raw === "{") - Number(raw === "}"), 0);
}
