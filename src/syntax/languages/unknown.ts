// What is no config language: documents, and the rules for a file that only its comments describe.
import type { Language, Rules } from "../syntax.ts";
import * as common from "./common.ts";

function unknown(marker: string): Rules {
  return {
    ...common.commands(),
    markers: [marker],
    values: "line",
    unknown: true,
    openEnded: true,
    sections: true,
    steps: /^\s*(?:(?:function|def|fn|if|for|while|case)\s|[\w:.-]+ ?\(\) *\{)/,
    grammar: [
      marker === "#" ? common.HASH_COMMENT : ["comment", new RegExp(`(?<!\\S)${marker}\\s.*`)],
      common.SECTION,
      ["key", /^\s*[A-Za-z_][\w.-]*/],
      ...common.VALUES,
    ],
    setting: common.beginning(common.ASSIGNMENT, /export\s+\w+=|alias\s+[^\s=]+=/),
  };
}

/** The rules for a file that nothing identifies. */
export const PLAIN: Language = {
  name: "plain",
  aliases: ["conf", "text"],
  files: "",
  rules: () => unknown("#"),
};

export const BY_MARKER: Language[] = [
  { name: "slashes", files: "", rules: () => ({ ...unknown("//"), block: common.STAR_BLOCK }) },
  { name: "semicolons", files: "", rules: () => unknown(";") },
  { name: "dashes", files: "", rules: () => unknown("--") },
];

const text = (): Rules => ({ markers: [], values: "line", grammar: [], verbatim: true });

export const DOCUMENTS: Language[] = [
  {
    name: "markdown",
    aliases: ["md"],
    files: "*.md *.markdown",
    document: true,
    rules: () => ({ ...text(), article: "markdown" }),
  },
  { name: "org", files: "*.org", document: true, rules: () => ({ ...text(), article: "org" }) },
  {
    name: "txt",
    aliases: ["plaintext"],
    files: "*.txt *.rst *.adoc README LICENSE LICENCE LICENSE-* *.license UNLICENSE COPYING " +
      "COPYING.* COPYRIGHT NOTICE AUTHORS CHANGELOG",
    document: true,
    rules: text,
  },
  {
    name: "diff",
    aliases: ["patch"],
    files: "*.diff *.patch",
    document: true,
    rules: () => ({
      ...text(),
      keepsTrailingSpace: /^/,
      grammar: [["section", /^(?:@@|diff |--- |\+\+\+ ).*/], ["string", /^\+.*/], [
        "number",
        /^-.*/,
      ]],
    }),
  },
];
