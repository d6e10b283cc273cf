import { byLua, type LuaFile, type LuaReader } from "../lua/lua_program.ts";
import {
  actionOf,
  Closure,
  fieldOf,
  type Site,
  stringOf,
  stringsOf,
  Table,
  Unknown,
  type Value,
} from "../lua/values.ts";
import { sharedIn } from "../notations/statements.ts";
import type { Binding, Program } from "../program.ts";
import { Leaders, readVimMaps, SETS_LEADER, vimModes } from "./vim.ts";

const SETS = /keymap[._]set$|nvim_(?:buf_)?set_keymap$/;
const DELETES = /keymap\.del$|nvim_(?:buf_)?del_keymap$/;
/** What people call the functions around it that they define elsewhere. */
const SHORT_NAME = /(?:map|Map|bind|key|\bset)$/;
const NAMES_ITS_MODE = /(?:^|\.)([nvxsoict])(?:nore)?map$/;
const MODE = /^(?:[nvxsoilct!]a?)?$/;
const WHICH_KEY = /^(?:wk|which_?key|require\("which-key"\))\.(add|register)$/;
/** What may stand among the keys of which-key's older form. */
const REGISTER_OPTION = /^(?:mode|prefix|buffer|silent|noremap|remap|nowait|expr|desc|cond)$/;
const PLUGIN = /^[\w.-]+\/[\w.-]+$|^https:/;
const RUN_WITH_PLUGIN = ["keys", "config", "init", "opts"];
const MAX_NESTING = 8;
const MAX_PICKERS = 100;

export const NEOVIM: Program = byLua({
  name: "Neovim",
  sharesWith: ["vim", "vim9"],
  hint: /map|keys|bind|which.key/i,
  preamble: /^\s*(?:local\s+(?:opts|map|keymap)\b|if\s|for\s|vim\.g\.map|\w+\.desc\b)/,
  readers(files) {
    const shared = sharedIn(files, SETS_LEADER);
    return (lua) => readerOf(lua, shared(lua.file));
  },
});

function readerOf(lua: LuaFile, shared: readonly string[]): LuaReader {
  const leaders = new Leaders(shared, lua.file);
  const assigned = new Map<string, Value>();
  const specs: Table[] = [];
  /** The functions that bind keys in one of Telescope's pickers. */
  const pickers: Site[] = [];
  const usesWhichKey = lua.file.lines.some(({ text }) => /which.key/.test(text));
  const keyOf = (written: string, isLater = lua.isLater()): string =>
    leaders.expand(written.replaceAll(" ", "<Space>"), isLater);

  function modesOf(mode: Value, options: Value, scope = ""): string[] {
    const letters = mode instanceof Unknown
      ? [mode.text]
      : mode === undefined
      ? ["n"]
      : stringsOf(mode);
    const isLocal = [fieldOf(options, "buffer"), fieldOf(options, "buf")].some((flag) =>
      flag !== undefined && flag !== false
    );
    const only = scope || stringsOf(fieldOf(options, "ft")).join(" ") || (isLocal ? "buffer" : "");
    // which-key takes "nv" for two modes.
    const each = letters.flatMap((letter) =>
      /^[nvxsoict]{2,}$/.test(letter) ? [...letter] : letter
    );
    return [...new Set(each.flatMap(vimModes))].map((name) => only ? `${name} (${only})` : name);
  }

  function set([mode, key, action, options]: readonly Value[], scope?: string): void {
    if (typeof key !== "string") return lua.giveUp(key ?? mode);
    const desc = options instanceof Unknown
      ? assigned.get(`${options.text}.desc`)
      : fieldOf(options, "desc");
    const note = labelOf(desc) ?? labelOf(options);
    // A wrapper may sift the modes in a way that cannot be followed.
    const given = mode instanceof Unknown
      ? lua.calls().map(([first]) => first).find(isMode)
      : undefined;
    lua.bind({
      key: keyOf(key),
      modes: modesOf(given ?? mode, options, scope),
      action: actionOf(fieldOf(options, "callback") ?? action),
      note,
    });
  }

  /** An entry of lazy.nvim's `keys`, or of which-key's specs, which nest and hand down their mode. */
  function spec(entry: Value, variant: string, inherited?: Value, depth = 0): void {
    if (!(entry instanceof Table) || depth > MAX_NESTING) return;
    const [key, action] = [fieldOf(entry, 1), fieldOf(entry, 2)];
    const mode = fieldOf(entry, "mode") ?? inherited;
    for (const inner of entry.items) spec(inner, variant, mode, depth + 1);
    if (typeof key !== "string") return;
    const note = labelOf(fieldOf(entry, "desc"));
    const group = stringOf(fieldOf(entry, "group")) ??
      (note?.startsWith("+") && !action ? note : undefined);
    const common = { key: keyOf(key, true), modes: modesOf(mode, entry) };
    if (group) lua.bind({ ...common, does: "name", note: group.replace(/^\+/, "") }, entry.site);
    // With `false`, it switches off a key that another spec of the plugin has.
    else if (action !== false && (action !== undefined || note || variant !== "label")) {
      // Without an action, it only labels a key or loads a plugin, and is no rival of what binds it.
      const own = action === undefined ? { action: "", variant } : { action: actionOf(action) };
      lua.bind({ ...common, ...own, note }, entry.site);
    }
  }

  /** which-key's older form, in which each level adds to the keys. */
  function register(tree: Value, keys: string, options: Value, depth = 0): void {
    if (!(tree instanceof Table) || depth > MAX_NESTING) return;
    for (const [more, entry] of tree.fields) {
      if (typeof more !== "string" || REGISTER_OPTION.test(more)) continue;
      const [first, second] = entry instanceof Table ? entry.items : [entry];
      const common = {
        key: keyOf(keys + more, true),
        modes: modesOf(fieldOf(entry, "mode") ?? fieldOf(options, "mode"), options),
      };
      const site = entry instanceof Table ? entry.site : tree.site;
      const own: Partial<Binding> = second === undefined
        ? { action: "", note: labelOf(first), variant: "label" }
        : { action: actionOf(first), note: labelOf(second) };
      if (more === "name") {
        lua.bind({
          key: keyOf(keys, true),
          modes: [],
          does: "name",
          note: stringOf(entry)?.replace(/^\+/, ""),
        }, site);
      } else if (first === undefined) register(entry, keys + more, options, depth + 1);
      else if (own.action || own.note) lua.bind({ ...common, ...own }, site);
    }
  }

  /** lazy.nvim and which-key have `enabled` and `cond`, and packer has `disable`. */
  function isSwitchedOff(table: Table): boolean {
    return fieldOf(table, "disable") === true ||
      [fieldOf(table, "enabled"), fieldOf(table, "cond")].some((test) =>
        (test instanceof Closure ? lua.enter(test) : test) === false
      );
  }

  return {
    assign(name, value) {
      assigned.set(name, value);
      const [isLeader, local = ""] = /^vim\.g\.map(local)?leader$/.exec(name) ?? [];
      if (isLeader && typeof value === "string") leaders.set(local, value);
    },

    table(table) {
      const isPlugin = PLUGIN.test(stringOf(fieldOf(table, 1)) ?? "") || table.fields.has("dir");
      if (isPlugin || stringOf(fieldOf(table, 1))) specs.push(table);
      const given = fieldOf(table, "keys");
      const keys = given instanceof Closure && isPlugin ? lua.enter(given) : given;
      for (const entry of keys instanceof Table ? keys.items : isPlugin ? [keys] : []) {
        if (typeof entry === "string" && isPlugin) {
          lua.bind(
            { key: keyOf(entry, true), modes: ["normal"], action: "", variant: "loads" },
            keys instanceof Table ? keys.site : table.site,
          );
        } else if (isPlugin || fieldOf(entry, "desc")) spec(entry, "loads");
      }
      const attach = fieldOf(table, "attach_mappings");
      if (attach instanceof Closure && pickers.length < MAX_PICKERS) pickers.push(attach.site);
      if (usesWhichKey) spec(fieldOf(table, "spec"), "label");
    },

    // Only now, since a spec's fields may be set after it is made.
    finish() {
      for (const table of specs.filter(isSwitchedOff)) {
        const parts = RUN_WITH_PLUGIN.map((name) => fieldOf(table, name));
        for (const part of [table, ...parts]) {
          if ((part instanceof Table || part instanceof Closure) && part.site) {
            lua.switchOff(part.site);
          }
        }
      }
    },

    call(name, args) {
      const scope = name.includes("_buf_") ? "buffer" : undefined;
      const own = scope ? args.slice(1) : args;
      const letter = NAMES_ITS_MODE.exec(name)?.[1];
      const whichKey = WHICH_KEY.exec(name)?.[1];
      if (SETS.test(name)) set(own, scope);
      else if (DELETES.test(name) && typeof own[1] === "string") {
        lua.bind({ key: keyOf(own[1]), modes: modesOf(own[0], own[2], scope), does: "remove" });
      } else if (/^vim\.(?:cmd|api\.nvim_(?:command|exec2?))$/.test(name)) {
        for (const line of stringOf(args[0])?.split("\n") ?? []) {
          readVimMaps(line, leaders).forEach((binding) => lua.bind(binding));
        }
      } else if (whichKey === "add") spec(args[0], "label", fieldOf(args[1], "mode"));
      else if (whichKey) register(args[0], stringOf(fieldOf(args[1], "prefix")) ?? "", args[1]);
      else if (SHORT_NAME.test(name) && args.length > 2 && isMode(args[0])) {
        set(args, pickers.some((site) => lua.isIn(site)) ? "picker" : undefined);
      } else if (letter && args.length > 1) set([letter, ...args]);
      else if (/^Snacks\.toggle.*\.map$/.test(name)) {
        const [, what, label] = /^Snacks\.toggle(?:\.option\("|\.)?(\w*)(?:.*?name = "(.*?)")?/
          .exec(name)!;
        set(["n", args[1], args[0], `Toggle ${label ?? what.replaceAll("_", " ")}`]);
      }
    },
  };
}

/** A description, unless it only tells which-key to hide the key. */
function labelOf(value: Value): string | undefined {
  return value === "which_key_ignore" ? undefined : stringOf(value);
}

function isMode(value: Value): boolean {
  const modes = stringsOf(value);
  return modes.length > 0 && modes.every((mode) => MODE.test(mode));
}
