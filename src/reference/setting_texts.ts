// The one way to every text of a setting, so that no pass of masking can miss a field.
import type { Setting } from "./setting.ts";

/** What a text is, which decides how it is searched for secrets. */
export type Role =
  /** A key, or the name of its type, group or profile. */
  | "label"
  /** What comments say of the setting, its group or its file. */
  | "description"
  /** Any other prose. */
  | "remark"
  | "default"
  | "example"
  /** One of `fields`, which comes with its name. */
  | "field"
  /** A name for machines, such as a path. */
  | "identifier";

export type Mask = (text: string, role: Role, name: string) => string;

type Masker<Value> = (value: Value, mask: Mask) => Value;
type Present = Required<Setting>;

const text = (role: Role): Masker<string> => (value, mask) => value && mask(value, role, "");
const noText = <Value>(value: Value): Value => value;

/** A copy with every string masked, also those under names that a user's JSON has added. */
function record<Texts extends object>(
  texts: Texts,
  mask: Mask,
  roleOf: (name: string) => Role,
): Texts {
  const masked = Object.entries(texts).map((
    [name, value],
  ) => [name, typeof value === "string" ? mask(value, roleOf(name), name) : value]);
  return Object.fromEntries(masked) as Texts;
}

/** A new field of `Setting` is a type error until it has a line here. */
const MASKERS: { [Field in keyof Present]: Masker<Present[Field]> } = {
  key: text("label"),
  sortKey: text("label"),
  name: text("label"),
  type: text("label"),
  group: text("label"),
  profile: text("label"),
  description: text("description"),
  details: text("description"),
  groupDescription: text("description"),
  fileDescription: text("description"),
  defaultValue: text("default"),
  exampleValues: (examples, mask) =>
    examples.map(({ value, description }) => ({
      value: mask(value, "example", ""),
      ...description && { description: mask(description, "remark", "") },
    })),
  options: (options, mask) => options.map((option) => record(option, mask, () => "remark")),
  deprecated: (reason, mask) => typeof reason === "string" ? mask(reason, "remark", "") : reason,
  fields: (fields, mask) => record(fields, mask, () => "field"),
  component: (component, mask) =>
    record(component, mask, (name) => name === "description" ? "remark" : "identifier"),
  valueType: text("identifier"),
  file: text("identifier"),
  isDefaultStated: noText,
  required: noText,
  disabled: noText,
  line: noText,
};

/** Replaces each text of `setting` by what `mask` makes of it, and gives the fields that changed. */
export function maskEveryText(setting: Setting, mask: Mask): (keyof Setting)[] {
  let hasChanged = false;
  const noting: Mask = (before, role, name) => {
    const after = mask(before, role, name);
    hasChanged ||= after !== before;
    return after;
  };
  const values: Partial<Present> = setting;
  const changed: (keyof Setting)[] = [];
  function maskField<Field extends keyof Present>(field: Field): void {
    const value: Present[Field] | undefined = values[field];
    if (value === undefined || !(field in MASKERS)) return;
    hasChanged = false;
    values[field] = MASKERS[field](value, noting);
    if (hasChanged) changed.push(field);
  }
  // Most fields are absent, and looking for each of them is slow.
  for (const field in setting) maskField(field as keyof Setting);
  return changed;
}
