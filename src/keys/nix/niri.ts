// niri's bindings, in the forms of niri-flake, Home Manager and the wrapper modules.
import { groupBy } from "../../collections.ts";
import type { Placed } from "../program.ts";
import { bodyOf, type Value, type Values } from "./values.ts";

/** What says how a key works, and not what it does. */
const PROPERTY = /^(?:_?props|repeat|cooldown-ms|allow-[\w-]+|hotkey-overlay[\w-]*)$/;
/** What only holds the action. */
const HOLDER = /^(?:content|_args|_children)$/;
const MAX_DEPTH = 4;

export function niriBindings(binds: Value, values: Values): Placed[] {
  /** `_: { … }` is the wrapper modules' way to write a node. */
  function opened(part: Value): Value {
    const { expression } = part;
    return expression.type === "function"
      ? bodyOf(part, expression.parameters, expression.body)
      : part;
  }

  /** niri-flake has a function for each action, as in `action = spawn "foot"`. */
  function actionOf(value: Value, depth: number): string[] {
    const [part, ...others] = values.parts(value);
    const expression = others.length ? undefined : part?.expression;
    if (expression?.type === "name") return [expression.name];
    if (expression?.type !== "call" || expression.callee.type !== "name") {
      return wordsOf(value, depth);
    }
    return [
      expression.callee.name,
      ...expression.given.flatMap((given) => wordsOf({ ...part, expression: given }, depth)),
    ];
  }

  function wordsOf(value: Value, depth: number): string[] {
    if (depth > MAX_DEPTH) return [];
    return values.items(value).map(opened).flatMap((part) => {
      const { expression } = part;
      if (expression.type === "set") {
        return values.entries(part).filter(({ name }) => !PROPERTY.test(name)).flatMap((
          { name, value },
        ) =>
          name === "action"
            ? actionOf(value, depth + 1)
            : [...HOLDER.test(name) ? [] : [name], ...wordsOf(value, depth + 1)]
        );
      }
      return values.scalar(part) ?? [];
    });
  }

  function titleOf(part: Value): string | undefined {
    const title = values.at(part, "hotkey-overlay", "title") ??
      values.at(part, "_props", "hotkey-overlay-title") ??
      values.at(part, "props", "hotkey-overlay-title");
    return title && values.scalar(title);
  }

  // `"Mod+T".action.spawn = …; "Mod+T".hotkey-overlay.title = …;` is one binding.
  const entries = groupBy(values.entries(binds), ({ name, value }) => `${name} ${value.branch}`);
  return [...entries.values()].flatMap((own) => {
    const [{ name: key, range }] = own;
    const parts = own.flatMap(({ value }) => values.parts(value)).map(opened);
    const arms = groupBy(parts, (part) => part.branch);
    return [...arms.values()].flatMap((arm) => {
      const action = arm.flatMap((part) => wordsOf(part, 0)).join(" ");
      const note = arm.map(titleOf).find(Boolean);
      const binding = { key, modes: ["default"], action, note, branch: arm[0].branch };
      return action ? values.source.place(binding, range) : [];
    });
  });
}
