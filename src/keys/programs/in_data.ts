// The programs that keep their bindings in TOML, JSON or KDL.
import { below, leavesOf, type Node, spelled, valuesAt } from "../notations/node.ts";
import { byTree, JSONC, KDL, TOML } from "../notations/tree.ts";
import { chordOf, included, type Program } from "../program.ts";

const commandsOf = ({ children }: Node): string =>
  children.filter(({ name }) => !name.endsWith("=")).map(spelled).join("; ").replaceAll("= ", "=");

export const ZELLIJ: Program = byTree("Zellij", KDL, (top, bind) => {
  const keyOf = (written: string): string => chordOf(written.split(" ")) || "Space";
  for (const mode of below(top, "keybinds")) {
    const { name, values } = mode;
    const section = name === "shared_among"
      ? values.join(", ")
      : name === "shared_except"
      ? `all but ${values.join(", ")}`
      : name;
    const modes = name === "shared_among" ? values : [section];
    for (const node of mode.children) {
      for (const key of node.values.map(keyOf)) {
        if (node.name === "bind") bind(node, { key, modes, section, action: commandsOf(node) });
        if (node.name === "unbind") bind(node, { key, modes, does: "remove" });
      }
    }
  }
  // One that stands outside the modes holds for them all, wherever it stands.
  for (const node of below(top, "keybinds").filter(({ name }) => name === "unbind")) {
    for (const key of node.values.map(keyOf)) bind(node, { key, modes: [], does: "remove" });
  }
});

export const NIRI: Program = byTree("niri", KDL, (top, bind) => {
  for (const block of top) {
    if (block.name === "include") bind(block, included(block.values[0])[0]);
    for (const node of below([block, ...below([block], "recent-windows")], "binds")) {
      const [title] = valuesAt(node, "hotkey-overlay-title=");
      const note = title === "null" ? undefined : title?.replace(/<\/?\w+[^<>]*>/g, "");
      bind(node, { key: node.name, modes: ["default"], action: commandsOf(node), note });
    }
  }
});

export const AEROSPACE: Program = byTree("AeroSpace", TOML, (top, bind) => {
  for (const { name, children } of below(top, "mode")) {
    for (const node of below(children, "binding")) {
      const action = leavesOf(node).join("; ").replace(/\s*\n\s*/g, " ");
      bind(node, {
        key: node.name,
        modes: [name],
        section: name === "main" ? undefined : name,
        action,
      });
    }
  }
});

export const HELIX: Program = byTree("Helix", TOML, (top, bind) => {
  function visit(node: Node, keys: string[], mode: string): void {
    if (node.children[0]?.name) {
      node.children.forEach((next) => visit(next, [...keys, next.name], mode));
    } else if (keys.length && leavesOf(node).length) {
      bind(node, {
        key: keys.join(" "),
        modes: [mode],
        section: mode,
        action: leavesOf(node).join("; "),
      });
    }
  }
  const modes = below(top, "keys");
  // No key of Helix's has a space, so the file is another editor's.
  if (modes.some(({ children }) => children.some(({ name }) => /\S\s/.test(name)))) return;
  for (const mode of modes) visit(mode, [], mode.name);
});

export const ALACRITTY: Program = byTree("Alacritty", TOML, (top, bind) => {
  for (const node of [...below(top, "keyboard", "bindings"), ...below(top, "key_bindings")]) {
    const [key, mods = "", mode = "default", action, chars] = [
      "key",
      "mods",
      "mode",
      "action",
      "chars",
    ].map((name) => valuesAt(node, name)[0]);
    const command = valuesAt(node, "command").join(" ");
    if (key) {
      bind(node, {
        key: chordOf([...mods.split("|").filter((name) => name !== "None"), key]),
        modes: [mode],
        action: action ?? (command || `chars ${JSON.stringify(chars ?? "")}`),
        variant: String(node.range),
      });
    }
  }
});

export const YAZI: Program = byTree("yazi", TOML, (top, bind) => {
  for (const { name: layer, children } of top) {
    for (
      const node of children.filter(({ name }) => name.endsWith("keymap")).flatMap((list) =>
        list.children
      )
    ) {
      const [key, action] = [valuesAt(node, "on").join(""), valuesAt(node, "run").join("; ")];
      if (key) {
        bind(node, {
          key,
          modes: [layer],
          section: layer,
          action,
          note: valuesAt(node, "desc")[0],
        });
      }
    }
  }
});

export const VS_CODE: Program = byTree("VS Code", JSONC, (top, bind) => {
  for (const node of top) {
    const [[key], [command], [when]] = ["key", "command", "when"].map((name) =>
      valuesAt(node, name)
    );
    // A command with a minus takes away one of the editor's own bindings.
    if (!key || !command || command.startsWith("-")) continue;
    const args = below(node.children, "args").map(spelled).join(", ");
    bind(node, { key, modes: [when || "default"], action: `${command} ${args}`.trim() });
  }
});
