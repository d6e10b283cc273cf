import { asWritten, type Binding, type Program } from "./program.ts";
import { Leaders, readVimMaps, SETS_LEADER, vimModes } from "./vim.ts";
import { oneLine } from "./words.ts";

const STRING = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\[=*\[[^]*?\]=*\]/.source;
const TOKEN = new RegExp(String.raw`--.*|${STRING}|\b(?:function|if|do|end)\b|[(){}[\],]`, "g");
const MODE = /(?:["'][nvxsoilct!]?["']|\{(?:\s*["'][nvxsoilct]["']\s*,?)+\s*\})\s*,/.source;
// The API itself, or a short name for it, which shows by having a mode as its first argument.
const CALL = new RegExp(
  String
    .raw`--.*|${STRING}|(\b(?:keymap\.set|nvim_(buf_)?set_keymap)\s*\(|(?<![\w.:])(?:\w*(?:map|Map|bind|key)|set)\s*\((?=\s*(?:${MODE}|$)))`,
  "g",
);
const VIM_COMMAND = new RegExp(String.raw`^\s*vim\.cmd\s*\(?\s*(${STRING})`);

export const NEOVIM: Program = {
  name: "Neovim",
  shares: SETS_LEADER,
  preamble: /^\s*(?:local\s+(?:opts|map|keymap)\b|if\s|vim\.g\.map)/,
  needsMore: (statement) =>
    /map|bind|key|set/i.test(statement) && callsIn(statement).some((call) => !call.args),
  reader(shared) {
    const leaders = new Leaders(shared);
    return (statement) => {
      leaders.read(statement);
      const script = literal(VIM_COMMAND.exec(statement)?.[1]);
      if (script) return script.split("\n").flatMap((line) => readVimMaps(line, leaders));
      return callsIn(statement).flatMap(({ args, comment }) =>
        args && binding(args, leaders, comment) || asWritten(statement)
      );
    };
  },
};

function binding(
  [mode, keys, action, options]: readonly string[],
  leaders: Leaders,
  comment?: string,
): Binding[] | undefined {
  const key = literal(keys);
  if (!key || !action) return undefined;
  const letters = mode.match(new RegExp(STRING, "g"))?.map((written) => literal(written)!) ??
    [mode];
  const described = new RegExp(String.raw`\bdesc["'\]]*\s*=\s*(${STRING})`).exec(options ?? "")
    ?.[1];
  return [{
    key: leaders.expand(key.replaceAll(" ", "<Space>")),
    modes: [...new Set(letters.flatMap(vimModes))],
    action: literal(action) ?? oneLine(action),
    note: literal(described ?? options) ?? comment,
  }];
}

/** The text of a Lua string. Nothing, if `written` is any other expression. */
function literal(written = ""): string | undefined {
  if (new RegExp(`^(?:${STRING})`).exec(written)?.[0] !== written) return undefined;
  return written[0] === "["
    ? written.replace(/^\[=*\[|\]=*\]$/g, "")
    : written.slice(1, -1).replace(/\\(["'\\])/g, "$1");
}

/** Each call that sets a key, with its arguments if its bracket closes. */
function callsIn(statement: string): { args?: string[]; comment?: string }[] {
  return [...statement.matchAll(CALL)].filter((match) => match[1]).slice(0, 20).map((match) => {
    const call = argumentsOf(statement.slice(match.index + match[0].length));
    return { ...call, args: call.args?.slice(match[2] ? 1 : 0) };
  });
}

function argumentsOf(text: string): { args?: string[]; comment?: string } {
  const args = [""];
  let depth = 0;
  let done = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    args[args.length - 1] += text.slice(done, index);
    done = index + token.length;
    if (/^(?:[({[]|function|if|do)$/.test(token)) depth++;
    if (/^(?:[)}\]]|end)$/.test(token) && --depth < 0) {
      return {
        args: args.map((arg) => arg.trim()),
        comment: /^[\s;]*--+\s*(.*)/.exec(text.slice(done))?.[1],
      };
    }
    if (token === "," && depth === 0) args.push("");
    else if (!token.startsWith("--")) args[args.length - 1] += token;
  }
  return {};
}
