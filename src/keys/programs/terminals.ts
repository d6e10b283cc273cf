import { byStatement } from "../notations/statements.ts";
import { lastSetting } from "../notations/variables.ts";
import { asWritten, included, type Program } from "../program.ts";

const KITTY_MOD = /^\s*kitty_mod\s+(\S+)/;

export const KITTY: Program = byStatement({
  name: "kitty",
  shares: KITTY_MOD,
  needsMore: (_, next) => /^\s*\\/.test(next),
  reader(shared) {
    const modifier = lastSetting(shared, KITTY_MOD) ?? "ctrl+shift";
    return (written) => {
      const statement = written.replace(/\n\s*\\/g, "").trim();
      if (/^include\s/.test(statement)) return included(statement.slice("include".length));
      if (/^clear_all_shortcuts\s+(?:y|true)/.test(statement)) {
        return [{ key: "", modes: [], does: "clear" }];
      }
      if (!/^(?:mouse_)?map(?:\s|$)/.test(statement)) return [];
      const [, options, keys, action] =
        /^map\s+((?:--[\w-]+[=\s]+\S+\s+)*)(\S+)\s*(.*)/.exec(statement) ??
          /^mouse_map\s+()(\S+\s+\S+\s+\S+)\s*(.*)/.exec(statement) ?? [];
      const entered = /--new-mode[=\s]+(\S+)/.exec(options)?.[0];
      if (!keys) return asWritten(statement);
      return [{
        key: keys.replaceAll("kitty_mod", modifier),
        modes: [/--(?:mode|when-focus-on)[=\s]+(\S+)/.exec(options)?.[1] ?? "default"],
        action: action || entered,
        does: (action || entered) && !/^no[_-]op$/.test(action) ? undefined : "remove",
      }];
    };
  },
});

export const GHOSTTY: Program = byStatement({
  name: "Ghostty",
  reader: () => (statement) => {
    const value = /^\s*keybind\s*=(.*)/.exec(statement)?.[1].trim().replace(/^"(.*)"$/, "$1");
    const path = /^\s*config-file\s*=\s*\??(.+)/.exec(statement)?.[1];
    if (!value) return path ? included(path.replace(/^"\?/, "")) : [];
    if (value === "clear") return [{ key: "", modes: [], does: "clear" }];
    // The key may itself be `=`, as in `ctrl+==increase_font_size:1`.
    const [, prefixes, table, key, action] =
      /^((?:(?:global|all|unconsumed|performable):)*)(?:(\w+)\/(?!=))?(.+?)\s*=\s*([a-z].*)/.exec(
        value,
      ) ?? [];
    if (!key) return asWritten(statement);
    const does = key === "chain" ? "extend" : action === "unbind" ? "remove" : undefined;
    return [{ key, modes: [table ?? /global|all/.exec(prefixes)?.[0] ?? "default"], action, does }];
  },
});
