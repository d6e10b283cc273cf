import { asWritten, type Program, Variables } from "../program.ts";
import { oneLine } from "../words.ts";

const I3_VARIABLE = /^\s*set\s+(\$[\w-]+)\s+(.*)/;
const HYPRLAND_VARIABLE = /^\s*(\$\w+)\s*=([^#]*)/;
const I3_BINDING =
  /^((?:--\S+\s+)*)((?:\{\{[^{}]*\}\}|[^\s{])+)\s+((?:--(?:release|border|whole-window|exclude-titlebar)\s+)*)(.+)/;

export function i3Like(name: string): Program {
  return {
    name,
    shares: I3_VARIABLE,
    preamble: /^\s*(?:set\s|bind\w+.*\{$)/,
    reader(shared) {
      const variables = new Variables(shared, I3_VARIABLE);
      // For each open brace: the mode inside it, and whether its lines are bindings without a command.
      const blocks: { mode: string; bare?: string }[] = [];
      return (written) => {
        variables.read(written);
        const statement = oneLine(written);
        const { mode = "default", bare } = blocks[blocks.length - 1] ?? {};
        const [, command, rest = ""] =
          /^(bind(?:sym|code|switch|gesture))(?:\s+(.*)|$)/.exec(statement) ?? [];
        if (statement === "}") {
          blocks.pop();
          return [];
        }
        if (statement.endsWith("{") && (!command || /^(?:--\S+\s+)*\{$/.test(rest))) {
          const named = /^mode\s+(?:--\S+\s+)?(.*)\{$/.exec(statement)?.[1].trim();
          const inner = named
            ? variables.expand(named).replace(/^"+|"+$/g, "")
            : /^bar\b/.test(statement)
            ? "bar"
            : mode;
          blocks.push({ mode: inner, bare: command });
          return [];
        }
        if (!command && !bare) return [];
        const match = I3_BINDING.exec(variables.expand(command ? rest : statement));
        if (!match) return asWritten(statement);
        const onRelease = (match[1] + match[3]).includes("--release");
        return [{
          key: match[2],
          modes: [onRelease ? `${mode} (release)` : mode],
          action: match[4],
        }];
      };
    },
  };
}

export const HYPRLAND: Program = {
  name: "Hyprland",
  shares: HYPRLAND_VARIABLE,
  preamble: /^\s*(?:\$|unbind|submap)/,
  reader(shared) {
    const variables = new Variables(shared, HYPRLAND_VARIABLE);
    let submap = "default";
    return (statement) => {
      variables.read(statement);
      // `##` is a `#` that begins no comment.
      const [, code, comment] = /^((?:[^#]+(?=#|$)|##)*)#?\s*(.*)/s.exec(statement)!;
      const [, keyword, value] =
        /^\s*(submap|bind[a-z]*)\s*=(.*)/s.exec(code.replaceAll("##", "#")) ?? [];
      if (keyword === "submap") submap = value.trim().replace(/^reset$/, "default");
      if (!keyword?.startsWith("bind")) return [];
      const flags = keyword.slice(4);
      const [modifiers, key, ...rest] = variables.expand(value).split(",");
      const note = flags.includes("d") ? rest.shift()?.trim() : comment;
      const [dispatcher, ...parameters] = rest;
      if (!key?.trim() || !dispatcher?.trim()) return asWritten(statement);
      return [{
        key: [...modifiers.split(/[\s+&]+|_(?![LR]\b)/), key.trim()].filter(Boolean).join("+"),
        modes: [flags.includes("r") ? `${submap} (release)` : submap],
        action: `${dispatcher.trim()} ${parameters.join(",").trim()}`.trim(),
        note,
        repeats: flags.includes("e"),
      }];
    };
  },
};
