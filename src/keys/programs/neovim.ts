import { type Call, callsIn, literal, STRING, substituted } from "./lua_calls.ts";
import { asWritten, type Binding, type Program } from "../program.ts";
import { Leaders, readVimMaps, SETS_LEADER, vimModes } from "./vim.ts";
import { oneLine } from "../words.ts";

const API = /keymap\.set$|nvim_(?:buf_)?set_keymap$/;
/** What people call their short names for it, and their functions around it. */
const SHORT_NAME = /(?:map|Map|bind|key|\bset)$/;
const NAMES_ITS_MODE = /(?:^|\.)([nvxsoict])(?:nore)?map$/;
const MODE = /^(?:["'][nvxsoilct!]?["']|\{(?:\s*["'][nvxsoilct]["']\s*,?)+\s*\})$/;
const DEFINITION = /\bfunction\s+([\w.]+)\s*\(([^)]*)\)|\b([\w.]+)\s*=\s*function\s*\(([^)]*)\)/;
const DESCRIPTION = new RegExp(
  String.raw`\bdesc["'\]]*\s*=\s*((?:${STRING})(?:\s*\.\.\s*(?:${STRING}))*)`,
);
const VIM_COMMAND = new RegExp(String.raw`^\s*vim\.cmd\s*\(?\s*(${STRING})`);

/** A function of the file's own that passes its parameters on to the API. */
interface Helper {
  parameters: string[];
  args: string[];
}

export const NEOVIM: Program = {
  name: "Neovim",
  shares: SETS_LEADER,
  preamble: /^\s*(?:local\s+(?:opts|map|keymap)\b|if\s|vim\.g\.map|\w+\.desc\b)/,
  needsMore: (statement) =>
    callsIn(statement, (name) => API.test(name) || SHORT_NAME.test(name)).some((call) =>
      !call.args
    ),
  reader(shared) {
    const leaders = new Leaders(shared);
    const helpers = new Map<string, Helper>();
    let enclosing: { name: string; parameters: string[] } | undefined;
    // `opts.desc = "…"` describes the next call that passes `opts`.
    const descriptions = new Map<string, string | undefined>();

    /** A call's mode, keys, action and options. Nothing, if it sets no key. */
    function apiArguments({ name, args = [] }: Call): string[] | undefined {
      if (API.test(name)) return args.slice(name.includes("_buf_") ? 1 : 0);
      const helper = helpers.get(name);
      if (helper) return helper.args.map((arg) => substituted(arg, helper.parameters, args));
      if (MODE.test(args[0]) && args.length > 2) return args;
      const letter = NAMES_ITS_MODE.exec(name)?.[1];
      return letter && args.length > 1 ? [`"${letter}"`, ...args] : undefined;
    }

    return (statement) => {
      leaders.read(statement);
      const script = literal(VIM_COMMAND.exec(statement)?.[1]);
      if (script) return script.split("\n").flatMap((line) => readVimMaps(line, leaders));
      const [name, parameters] =
        DEFINITION.exec(statement)?.slice(1).filter((group) => group !== undefined) ?? [];
      if (name) {
        enclosing = {
          name,
          parameters: parameters.split(",").map((parameter) => parameter.trim()),
        };
      }
      const options = /^\s*(\w+)\.desc\s*=/.exec(statement)?.[1];
      if (options) descriptions.set(options, literal(DESCRIPTION.exec(statement)?.[1]));

      return callsIn(
        statement,
        (name) => API.test(name) || SHORT_NAME.test(name) || helpers.has(name),
      ).flatMap((call) => {
        const args = apiArguments(call);
        if (!args) return [];
        if (
          enclosing?.parameters.some((parameter) =>
            args[1]?.split(/\s*\.\.\s*/).includes(parameter)
          )
        ) {
          helpers.set(enclosing.name, { parameters: enclosing.parameters, args });
          return [];
        }
        return binding(args, leaders, descriptions.get(args[3]) ?? call.comment) ??
          asWritten(statement);
      });
    };
  },
};

function binding(
  [mode, keys, action, options = ""]: readonly string[],
  leaders: Leaders,
  fallback?: string,
): Binding[] | undefined {
  const key = literal(keys);
  if (!key || !action) return undefined;
  // A helper's mode may be `mode or "n"`, or left out for a default that is nearly always normal.
  const letters =
    mode.split(/\sor\s/).map((choice) => choice.match(new RegExp(STRING, "g"))).find(Boolean)
      ?.map((written) => literal(written)!) ?? [mode === "nil" ? "n" : mode];
  return [{
    key: leaders.expand(key.replaceAll(" ", "<Space>")),
    modes: [...new Set(letters.flatMap(vimModes))],
    action: literal(action) ?? oneLine(action),
    note: literal(DESCRIPTION.exec(options)?.[1] ?? options) ?? fallback,
  }];
}
