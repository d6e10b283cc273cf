import { InputError } from "../../problems.ts";
import { lineFinder } from "../../text/line_finder.ts";
import type { Reader } from "../reader.ts";
import { isBinding, type Setting, settingOf } from "../setting.ts";

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === "string";
const isFlag: Check = (value) => typeof value === "boolean";
const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const textsWith = (needed?: string): Check => (value) =>
  isRecord(value) && (!needed || needed in value) && Object.values(value).every(isText);
const values: Check = (list) => Array.isArray(list) && list.every(textsWith("value"));

const SHAPE: Record<keyof Setting, Check> = {
  key: isText,
  description: isText,
  defaultValue: isText,
  exampleValues: values,
  sortKey: isText,
  name: isText,
  type: isText,
  required: isFlag,
  options: values,
  deprecated: (value) => isText(value) || isFlag(value),
  disabled: isFlag,
  group: isText,
  details: isText,
  valueType: isText,
  isDefaultStated: isFlag,
  groupDescription: isText,
  fileDescription: isText,
  profile: isText,
  fields: textsWith(),
  component: textsWith("id"),
  file: isText,
  line: Number.isInteger,
};

/** Reads our own JSON output, or config-doclet's. */
export const readJson: Reader = (sources) =>
  sources.flatMap(({ name: file, text }) => {
    const list = parse(text, file);
    if (!Array.isArray(list)) {
      throw new InputError("expected an array of settings", { file, line: 1 });
    }
    return list.map((item: unknown, index) => {
      const given = Object.entries(isRecord(item) ? item : {}).filter(([, value]) =>
        value !== null
      );
      const setting = Object.fromEntries(given);
      const wrong = Object.entries(SHAPE).find(([name, check]) =>
        (name === "key" || name in setting) && !check(setting[name])
      );
      if (wrong) {
        throw new InputError(`setting ${index + 1} has no valid "${wrong[0]}"`, { file });
      }
      const read = settingOf(
        { ...setting, deprecated: setting.deprecated || undefined } as Setting,
      );
      return { ...read, masked: isBinding(read) };
    });
  });

function parse(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError("not valid JSON", {
      file,
      line: lineFinder(text)(offsetOf(String(error), text)),
    });
  }
}

/** The engine gives a position for some faults, and for others only the text around them. */
function offsetOf(message: string, text: string): number {
  const position = /position (\d+)/.exec(message);
  if (position) return Number(position[1]);
  const [, cut, excerpt] = /, (\.\.\.)?"(.*)"(?:\.\.\.)? is not valid JSON$/s.exec(message) ?? [];
  return excerpt ? text.indexOf(excerpt) + (cut ? 10 : 0) : text.trimEnd().length;
}
