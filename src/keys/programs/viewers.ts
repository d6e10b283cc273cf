import { byStatement } from "../notations/statements.ts";
import { oneLine } from "../notations/words.ts";
import { included, type Program } from "../program.ts";

const LF_MODES: Record<string, string> = { "": "default", n: "normal", v: "visual", c: "command" };

export const LF: Program = byStatement({
  name: "lf",
  needsMore: (statement) => statement.lastIndexOf("{{") > statement.lastIndexOf("}}"),
  reader: () => (statement) => {
    const [, path] = /^\s*source\s+(\S+)/.exec(statement) ?? [];
    if (path) return included(path);
    const [, letter, key, rest] =
      /^\s*([nvc]?)map\s+("[^"]+"|'[^']+'|\S+)\s*(.*)/s.exec(statement) ?? [];
    if (!key) return [];
    // What goes to the shell takes the rest of its line.
    const [action, note] = /^[$%!&]/.test(rest) ? [rest] : rest.split(/(?:^|\s)#\s*(.*)/);
    const common = {
      key: key.replace(/^(["'])(.+)\1$/, "$2").replace(/^\\(?=.)/, ""),
      modes: [LF_MODES[letter]],
    };
    return [
      action.trim() ? { ...common, action: oneLine(action), note } : { ...common, does: "remove" },
    ];
  },
});

export const MPV: Program = byStatement({
  name: "mpv",
  reader: () => (statement) => {
    const [, key, section = "default", action, note] =
      /^\s*(\S+)\s+(?:\{(\w+)\}\s*)?((?:[^#"]|"[^"]*")*)(?:#!?\s*(.*))?/.exec(statement) ?? [];
    if (!action || key === "default-bindings") return [];
    const common = { key, modes: [section] };
    return [
      action.trim() === "ignore"
        ? { ...common, does: "remove" }
        : { ...common, action: action.trim(), note },
    ];
  },
});
