import { byLua } from "../lua/lua_program.ts";
import { actionOf, Closure, fieldOf, stringOf, Unknown, type Value } from "../lua/values.ts";
import { chordOf, type Program } from "../program.ts";

export const HYPRLAND_LUA: Program = byLua({
  name: "Hyprland",
  stacks: true,
  hint: /bind/,
  preamble: /^\s*(?:local\s|if\s|for\s|hl\.(?:unbind|define_submap))/,
  readers: () => (lua) => {
    let submap = "default";

    function bind(given: Value, action: Value, flags: Value, note?: string): void {
      const keys = withNames(given);
      if (typeof keys !== "string") return lua.giveUp(keys);
      lua.bind({
        key: chordOf(keys.split("+")),
        modes: [fieldOf(flags, "release") === true ? `${submap} (release)` : submap],
        action: actionOf(action).replace(/^hl\.dsp\./, ""),
        note: note ?? stringOf(fieldOf(flags, "description") ?? fieldOf(flags, "desc")),
        repeats: fieldOf(flags, "repeating") === true,
      });
    }

    return {
      call(name, [first, ...rest]) {
        const body = rest.at(-1);
        if (name === "hl.bind") bind(first, rest[0], rest[1]);
        else if (name === "hl.unbind" && typeof first === "string") {
          lua.bind({ key: chordOf(first.split("+")), modes: [submap], does: "remove" });
        } else if (name === "hl.define_submap" && body instanceof Closure) {
          const outer = submap;
          submap = actionOf(first);
          lua.enter(body);
          submap = outer;
        } else if (/(?:^|\.)bind$/.test(name) && typeof first === "string") {
          // A wrapper from a file that is not read may take a description before the action.
          const note = rest.length > 1 ? stringOf(rest[0]) : undefined;
          const [action, flags] = rest.slice(note === undefined && rest[0] !== undefined ? 0 : 1);
          bind(first, action, flags, note);
        }
      },
    };
  },
});

/** A modifier that no file defines is shown by its name: `mod .. " + Q"` is `mod + Q`. */
function withNames(keys: Value): Value {
  const isPlain = keys instanceof Unknown && !keys.isParameter &&
    /^[\w.]+ \.\. "[^"]*"$/.test(keys.text);
  return isPlain ? keys.text.replace(/ \.\. |"/g, "") : keys;
}
