import { byStatement } from "../notations/statements.ts";
import { asWritten, included, type Program } from "../program.ts";
import { oneLine } from "../notations/words.ts";

export const GIT: Program = byStatement({
  name: "git",
  reader() {
    let inAliases = false;
    return (statement) => {
      const [, section, rest] = /^\s*(?:\[([^\]]*)\])?(.*)/s.exec(statement)!;
      if (section !== undefined) inAliases = section.trim().toLowerCase() === "alias";
      const path = !inAliases && /^\s*path\s*=\s*([^#;]+)/.exec(rest)?.[1];
      if (path) return included(path);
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
});
