import { asWritten, lastSetting, type Program } from "../program.ts";

const KITTY_MOD = /^\s*kitty_mod\s+(\S+)/;

export const KITTY: Program = {
  name: "kitty",
  shares: KITTY_MOD,
  needsMore: (_, next) => /^\s*\\/.test(next),
  reader(shared) {
    const modifier = lastSetting(shared, KITTY_MOD) ?? "ctrl+shift";
    return (written) => {
      const statement = written.replace(/\n\s*\\/g, "").trim();
      if (!/^(?:mouse_)?map(?:\s|$)/.test(statement)) return [];
      const [, options, keys, action] =
        /^map\s+((?:--[\w-]+[=\s]+\S+\s+)*)(\S+)\s*(.*)/.exec(statement) ??
          /^mouse_map\s+()(\S+\s+\S+\s+\S+)\s*(.*)/.exec(statement) ?? [];
      const entered = /--new-mode[=\s]+(\S+)/.exec(options)?.[0];
      if (!keys) return asWritten(statement);
      return [{
        key: keys.replaceAll("kitty_mod", modifier),
        modes: [/--(?:mode|when-focus-on)[=\s]+(\S+)/.exec(options)?.[1] ?? "default"],
        action: action || (entered ?? "no_op"),
      }];
    };
  },
};

export const GHOSTTY: Program = {
  name: "Ghostty",
  reader: () => (statement) => {
    const value = /^\s*keybind\s*=(.*)/.exec(statement)?.[1].trim().replace(/^"(.*)"$/, "$1");
    if (!value || value === "clear") return [];
    // The key may itself be `=`, as in `ctrl+==increase_font_size:1`.
    const [, prefixes, table, key, action] =
      /^((?:(?:global|all|unconsumed|performable):)*)(?:(\w+)\/(?!=))?(.+?)\s*=\s*([a-z].*)/.exec(
        value,
      ) ?? [];
    return key
      ? [{ key, modes: [table ?? /global|all/.exec(prefixes)?.[0] ?? "default"], action }]
      : asWritten(statement);
  },
};
