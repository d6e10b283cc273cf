import { InputError, readSettings } from "../../src/mod.ts";
import { testCases } from "../support/cases.ts";

/** A setting a line. `--- name` in the input begins another file, which with `+` is only there to be included. */
async function rows(input, fileName, { keys }) {
  const files = `--- ${fileName}\n${input}`.split(/^--- /m).slice(1).map((part) => {
    const [, name, content] = /(.*)\n([^]*)/.exec(part);
    return { name, content };
  });
  const readFile = (path) => files.find(({ name }) => name.replace("+", "") === path)?.content;
  try {
    const sources = files.filter(({ name }) => name[0] !== "+");
    const { settings, warnings } = await readSettings(sources, {
      readFile,
      reader: keys && "keys",
    });
    return [
      ...settings.map(keys ? binding : row),
      ...warnings.map((w) => `warning ${w.line}: ${w.message}`),
    ].join("\n");
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return `error ${error.file}:${error.line}: ${error.message}`;
  }
}

function row(setting) {
  const { key, defaultValue, type, description, group, disabled, deprecated, fields } = setting;
  return [
    setting.fileDescription && `{file: ${setting.fileDescription}}`,
    group && `[${group}]`,
    setting.groupDescription && `{${setting.groupDescription}}`,
    disabled ? `~${key}` : key,
    defaultValue !== undefined && `= ${defaultValue}`,
    type && `(${type})`,
    description && `# ${description}`,
    setting.details && `## ${setting.details}`,
    deprecated && `@deprecated ${deprecated}`,
    ...setting.exampleValues.map(({ value }) => `@example ${value}`),
    ...setting.options?.map(({ value }) => `@option ${value}`) ?? [],
    ...Object.entries(fields ?? {}).map(([name, text]) => `@${name} ${text}`),
  ].filter(Boolean).join(" ").replaceAll("\n", "⏎").trimEnd();
}

function binding({ key, defaultValue = "?", description, fields }) {
  return [key, fields.mode, defaultValue, description, fields.conflict].filter(Boolean).join(" · ");
}

testCases(new URL("cases/", import.meta.url), rows);
testCases(
  new URL("keys/", import.meta.url),
  (input, fileName) => rows(input, fileName, { keys: true }),
);
