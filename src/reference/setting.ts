/** One row of a reference. Every reader gives these, and every writer needs nothing else. */
export interface Setting {
  key: string;
  /** Inline Markdown. A blank line parts paragraphs. Empty if there is none. */
  description: string;
  /** Absent when there is none. For a key binding or an alias, what it does. */
  defaultValue?: string;
  exampleValues: ExampleValue[];
  /** What sorting by key goes by: the key, unless the source says otherwise. */
  sortKey: string;
  name?: string;
  type?: string;
  required?: boolean;
  options?: SettingOption[];
  /** The reason, or `true` if none is given. */
  deprecated?: string | true;
  /** The setting is commented out in its file. */
  disabled?: boolean;
  group?: string;
  /** Any other tag, by its name. */
  fields?: Record<string, string>;
  /** The OSGi component that it configures. */
  component?: Component;
  file?: string;
  line?: number;
}

/** A value that a setting could have. */
export interface ExampleValue {
  value: string;
  description?: string;
}

/** One of the values that a setting is limited to. */
export interface SettingOption {
  value: string;
  label?: string;
}

/** An OSGi `Designate`, with its object class definition. */
export interface Component {
  id: string;
  name?: string;
  description?: string;
  pid?: string;
}

/** The `type` of the rows that the keys reader gives. */
const BINDING_TYPES: readonly unknown[] = ["binding", "alias", "abbreviation"];

export function isBinding({ type, fields }: Setting): boolean {
  return BINDING_TYPES.includes(type) && fields?.mode !== undefined;
}

/** How much text a setting holds, with what it shares with others, such as its group. */
export function lengthOf(setting: Setting): number {
  const { key, description, defaultValue, name, group, fields, component, options } = setting;
  let length = key.length + description.length + (defaultValue?.length ?? 0) +
    (name?.length ?? 0) + (group?.length ?? 0);
  for (const texts of [fields, component, ...options ?? [], ...setting.exampleValues]) {
    if (texts) { for (const text of Object.values(texts)) length += text?.length ?? 0; }
  }
  return length;
}

/** A setting with the defaults filled in, its properties in a fixed order, and none undefined. */
export function settingOf(given: Partial<Setting> & { key: string }): Setting {
  const { key, description = "", defaultValue, exampleValues = [], sortKey = key } = given;
  const setting: Setting = defaultValue === undefined
    ? { key, description, exampleValues, sortKey }
    : { key, description, defaultValue, exampleValues, sortKey };
  // A loop over the names would be shorter, and several times slower.
  if (given.name !== undefined) setting.name = given.name;
  if (given.type !== undefined) setting.type = given.type;
  if (given.required !== undefined) setting.required = given.required;
  if (given.options !== undefined) setting.options = given.options;
  if (given.deprecated !== undefined) setting.deprecated = given.deprecated;
  if (given.disabled !== undefined) setting.disabled = given.disabled;
  if (given.group !== undefined) setting.group = given.group;
  if (given.fields !== undefined) setting.fields = given.fields;
  if (given.component !== undefined) setting.component = given.component;
  if (given.file !== undefined) setting.file = given.file;
  if (given.line !== undefined) setting.line = given.line;
  return setting;
}
