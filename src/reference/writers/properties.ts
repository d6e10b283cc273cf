import { isParent, openingOf, wholeDescription } from "../setting.ts";
import type { Writer } from "./writer.ts";
import { unicodeEscape, withUnicodeEscapes } from "./beyond_latin1.ts";
import { visibleControls } from "../../text/controls.ts";

const ESCAPES: Record<string, string> = {
  "\\": "\\\\",
  "\t": "\\t",
  "\n": "\\n",
  "\r": "\\r",
  "\f": "\\f",
};
const WIDTH = 98;

/** A value as Java reads it back. It is all ASCII, so that it reads the same in any encoding. */
export function propertyValue(value: string): string {
  return value.replace(/[^ -~]|\\/g, (c) => ESCAPES[c] ?? unicodeEscape(c)).replace(/^ /, "\\ ")
    .replace(/(?<!^\\) $/, "\\u0020");
}

function propertyKey(key: string): string {
  return key.replace(
    /[^ -~]|[\\ =:#!]/g,
    (c) => ESCAPES[c] ?? (/[ -~]/.test(c) ? `\\${c}` : unicodeEscape(c)),
  );
}

export const writeProperties: Writer = (settings, options, messages) => {
  const blocks = [
    commentOut(options.header),
    commentOut(options.title),
    asComment(openingOf(settings)),
  ];
  let group: string | undefined;
  for (const setting of settings) {
    const { key, defaultValue, exampleValues, deprecated } = setting;
    if (setting.group !== group && setting.group) {
      blocks.push(`#### ${setting.group.replace(/\s+/g, " ")} ####`);
    }
    group = setting.group;
    blocks.push(asComment(setting.groupDescription));
    const description = asComment(wholeDescription(setting));
    if (isParent(setting)) {
      blocks.push(description);
      continue;
    }
    const value = propertyValue(defaultValue ?? exampleValues[0]?.value ?? "");
    blocks.push(
      [
        ...description ? [description] : [],
        ...deprecated
          ? [`# @deprecated ${deprecated === true ? "" : deprecated.replace(/\s+/g, " ")}`]
          : [],
        ...exampleValues.map((example) => `# ${messages.example}: ${propertyValue(example.value)}`),
        `${options.assignValue === "always" && !setting.profile ? "" : "#"}${propertyKey(key)} =${
          value && ` ${value}`
        }`,
      ].map((line, index, { length }) => index < length - 1 ? line.trimEnd() : line).join("\n"),
    );
  }
  blocks.push(commentOut(options.footer));
  return withUnicodeEscapes(
    blocks.filter(Boolean).map((block) => `${visibleControls(block)}\n`).join("\n"),
    options,
  );
};

/** Text that is not a comment already becomes one, so that it cannot turn into a setting. */
function commentOut(text = ""): string {
  return text.trimEnd().replace(/\r\n?/g, "\n").replace(/^(?=[^#!\n])/gm, "# ");
}

function asComment(text = ""): string {
  return text && text.split(/\r\n?|\n/).flatMap(wrapped).map((line) => line.trimEnd()).join("\n");
}

function wrapped(text: string): string[] {
  const lines = ["#"];
  for (const word of text.split(" ")) {
    const last = lines[lines.length - 1];
    if (last.length + word.length >= WIDTH && last !== "#") lines.push(`# ${word}`);
    else lines[lines.length - 1] += ` ${word}`;
  }
  return lines;
}
