import { asWritten, type Program } from "../program.ts";
import { oneLine } from "../words.ts";

export const GIT: Program = {
  name: "git",
  reader() {
    let inAliases = false;
    return (statement) => {
      const [, section, rest] = /^\s*(?:\[([^\]]*)\])?(.*)/s.exec(statement)!;
      if (section !== undefined) inAliases = section.trim().toLowerCase() === "alias";
      if (!inAliases || /^\s*(?:[#;]|$)/.test(rest)) return [];
      const [, key, value] = /^([\w.-]+)\s*=\s*(.*)/.exec(oneLine(rest)) ?? [];
      if (!key) return asWritten(rest);
      // Quotes only protect `#` and `;` from beginning a comment, and are no part of the value.
      const end = [...value.matchAll(/\\.|"(?:[^"\\]|\\.)*"|([#;])/g)].find((match) => match[1])
        ?.index;
      const action = value.slice(0, end).replace(/\\(["\\])|"/g, "$1").trim();
      return [{
        key,
        modes: ["alias"],
        action,
        type: "alias",
        note: end === undefined ? undefined : value.slice(end + 1).trim(),
      }];
    };
  },
};
