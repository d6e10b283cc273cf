import { byStatement } from "../notations/statements.ts";
import { lastSetting } from "../notations/variables.ts";
import { readFlags, splitCommands, type Word, writtenAs } from "../notations/words.ts";
import { asWritten, type Binding, included, type Program } from "../program.ts";

const PREFIX = /(?:^|;)\s*set(?:-option)?\s+(?:-\w+\s+)*prefix\s+["']?([^\s"';]+)/;
const SECOND_PREFIX = new RegExp(PREFIX.source.replace("prefix", "prefix2"));
const BRANCHES = { opens: /^%if$/, turns: /^%el(?:if|se)$/, closes: /^%endif$/ };
const MAX_NESTING = 5;

export const TMUX: Program = byStatement({
  name: "tmux",
  shares: /\bprefix2?\s/,
  preamble: /^\s*(?:unbind|set\S*\s.*\bprefix|is_vim=|%)/,
  never: /^\s*%if\s+0\s*$/,
  needsMore: (statement) =>
    /["']|\{\s*$/m.test(statement) && splitCommands(statement, "tmux").isOpen,
  reader(shared, branches) {
    const prefix = [lastSetting(shared, PREFIX) ?? "C-b", lastSetting(shared, SECOND_PREFIX)]
      .find((key) => key && key.toLowerCase() !== "none") ?? "prefix";
    // `^A` is another spelling of `C-a`.
    const named = (key: string): string =>
      key.replace(/^\^(.)$/, (_, letter: string) => `C-${letter.toLowerCase()}`);
    const keyIn = (table: string, key: string): string =>
      table === "prefix" ? `${named(prefix)} ${named(key)}` : named(key);
    const tableOf = (flags: Map<string, string>): string =>
      flags.get("T") ?? flags.get("t") ?? (flags.has("n") ? "root" : "prefix");

    function read(statement: string, depth = 0): Binding[] {
      if (!/bind|source|%/.test(statement) || depth > MAX_NESTING) return [];
      const { commands, comment } = splitCommands(statement, "tmux");
      return commands.flatMap(([{ text: name = "" } = {}, ...words]) => {
        branches.follow(name, BRANCHES);
        // The branches of `if-shell` are commands in quotes or braces.
        const found = /^if(?:-shell)?$/.test(name)
          ? readFlags(words, ["t"]).operands.slice(1).flatMap(({ text }) =>
            branches.within(() => read(text, depth + 1))
          )
          : /^bind(?:-key)?$/.test(name)
          ? bound(statement, words, comment)
          : /^unbind(?:-key)?$/.test(name)
          ? unbound(words)
          : /^source(?:-file)?$/.test(name)
          ? readFlags(words, ["t"]).operands.flatMap(({ text }) => included(text))
          : [];
        return found.map((binding) => ({ branch: branches.path, ...binding }));
      });
    }

    function bound(statement: string, words: readonly Word[], comment?: string): Binding[] {
      const { flags, operands: [key, ...command] } = readFlags(words, ["T", "t", "N"]);
      if (!key || (!command.length && !flags.has("N"))) return asWritten(statement);
      return [{
        key: keyIn(tableOf(flags), key.text),
        modes: [tableOf(flags)],
        action: writtenAs(statement, command),
        note: flags.get("N") ?? comment,
        repeats: flags.has("r"),
      }];
    }

    function unbound(words: readonly Word[]): Binding[] {
      const { flags, operands: [key] } = readFlags(words, ["T", "t"]);
      const table = tableOf(flags);
      return [{
        key: keyIn(table, key?.text ?? ""),
        modes: [table],
        does: flags.has("a") ? "clear" : "remove",
      }];
    }

    return (statement) => read(statement);
  },
});
