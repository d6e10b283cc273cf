// The Lua that nixvim and nvf would write for their keymaps.
import type { Range } from "./expression.ts";
import type { Setting } from "./settings.ts";
import { calledName, type Value, type Values } from "./values.ts";

/** A statement of a program's own, and the Nix that it stands for. */
export interface Written {
  text: string;
  range: Range;
  branch: string;
}

export function keymapCalls(list: Value, values: Values): Written[] {
  const textsAt = (set: Value, ...path: string[]): string[] => {
    const value = values.at(set, ...path);
    return value ? values.items(value).flatMap((part) => textOf(part, values) ?? []) : [];
  };
  return values.items(list).flatMap((item) => {
    const [[key], [action]] = [textsAt(item, "key"), textsAt(item, "action")];
    // Other programs have `keymaps` too, but without a `key` or with other names for modes.
    const modes = textsAt(item, "mode");
    if (!key || !action || !modes.every((mode) => /^[nvxsoilct!]?$/.test(mode))) return [];
    const [desc = ""] = [...textsAt(item, "options", "desc"), ...textsAt(item, "desc")];
    const isLocal = textsAt(item, "options", "buffer")[0] === "true";
    const given = `{${(modes.length ? modes : [""]).map(quoted)}}, ${quoted(key)}, ${
      quoted(action)
    }`;
    const text = `vim.keymap.set(${given}, { desc = ${quoted(desc)}, buffer = ${isLocal} })`;
    return { text, range: item.expression.range, branch: item.branch };
  });
}

export function leaderSettings({ name, value }: Setting, values: Values): Written[] {
  return values.parts(value).flatMap((part) => {
    // It is most often a space, and so is not trimmed.
    const key = values.lines(part)[0]?.text;
    const { expression: { range }, branch } = part;
    return key ? { text: `vim.g.${name} = ${quoted(key)}`, range, branch } : [];
  });
}

/** Lua code is given as `mkRaw "…"` or `{ __raw = "…"; }`. */
function textOf(part: Value, values: Values): string | undefined {
  const { expression } = part;
  const isRaw = expression.type === "call" && calledName(expression.callee) === "mkRaw";
  const inner = isRaw ? { ...part, expression: expression.given[0] } : values.at(part, "__raw");
  return values.scalar(inner ?? part);
}

function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replace(/[\r\n]/g, " ")}"`;
}
