/** One row of a reference. Every reader gives these, and every writer needs nothing else. */
export interface Setting {
  key: string;
  /** Inline Markdown. A blank line parts paragraphs. Empty if there is none. */
  description: string;
  /** What else its comments say, where a notation such as helm-docs' fixes the description. */
  details?: string;
  /** Absent when there is none. For a key binding or an alias, what it does. */
  defaultValue?: string;
  exampleValues: ExampleValue[];
  /** What sorting by key goes by: the key, unless the source says otherwise. */
  sortKey: string;
  name?: string;
  type?: string;
  /** The type of the value in the file, where a comment states another. */
  valueType?: string;
  /** The default is what a comment states, in place of the typed value in the file. */
  isDefaultStated?: boolean;
  required?: boolean;
  options?: SettingOption[];
  /** The reason, or `true` if none is given. */
  deprecated?: string | true;
  /** The setting is commented out in its file. */
  disabled?: boolean;
  group?: string;
  /** What introduces its group. Only the first setting there has it. */
  groupDescription?: string;
  /** The comments that open its file. Only the file's first setting has them. */
  fileDescription?: string;
  /** The Spring profile, or other condition, under which its value replaces the default. */
  profile?: string;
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

/** Whether it is the row of an object, table or section, whose values have rows of their own. */
export function isParent({ type, valueType = type, defaultValue }: Setting): boolean {
  return defaultValue === undefined && (valueType === "object" || valueType === "list");
}

/** The settings that nothing describes. An object's comment serves for the only value that it holds. */
export function undescribed(settings: readonly Setting[]): Setting[] {
  return settings.filter(({ key, description }, index) => {
    if (isParent(settings[index])) return false;
    const [above, below] = [settings[index - 1], settings[index + 1]];
    const isInside = (key = ""): boolean =>
      key.startsWith(above.key) && /^[.[]/.test(key.slice(above.key.length));
    return !description && !(above && isParent(above) && isInside(key) && !isInside(below?.key));
  });
}

/** What opens the file that `settings` are from. With several files, no opening speaks for all. */
export function openingOf(settings: readonly Setting[]): string | undefined {
  if (settings.some(({ file }) => file !== settings[0].file)) return undefined;
  return settings.find(({ fileDescription }) => fileDescription)?.fileDescription;
}

/** What introduces the group of `settings`, in each of their files. */
export function introductionOf(settings: readonly Setting[]): string | undefined {
  const texts = new Set(settings.flatMap(({ groupDescription }) => groupDescription ?? []));
  return [...texts].join("\n\n") || undefined;
}

/** All that its comments say of it. */
export function wholeDescription({ description, details }: Setting): string {
  return details ? [description, details].filter(Boolean).join("\n") : description;
}

/** How much text a setting holds, with what it shares with others, such as its group. */
export function lengthOf(setting: Setting): number {
  const { key, description, defaultValue, name, group, fields, component, options } = setting;
  let length = key.length + description.length + (defaultValue?.length ?? 0) +
    (name?.length ?? 0) + (group?.length ?? 0);
  if (!fields && !component && !options && !setting.exampleValues.length) return length;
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
  if (given.valueType !== undefined) setting.valueType = given.valueType;
  if (given.isDefaultStated !== undefined) setting.isDefaultStated = given.isDefaultStated;
  if (given.details !== undefined) setting.details = given.details;
  if (given.required !== undefined) setting.required = given.required;
  if (given.options !== undefined) setting.options = given.options;
  if (given.deprecated !== undefined) setting.deprecated = given.deprecated;
  if (given.disabled !== undefined) setting.disabled = given.disabled;
  if (given.group !== undefined) setting.group = given.group;
  if (given.groupDescription !== undefined) setting.groupDescription = given.groupDescription;
  if (given.fileDescription !== undefined) setting.fileDescription = given.fileDescription;
  if (given.profile !== undefined) setting.profile = given.profile;
  if (given.fields !== undefined) setting.fields = given.fields;
  if (given.component !== undefined) setting.component = given.component;
  if (given.file !== undefined) setting.file = given.file;
  if (given.line !== undefined) setting.line = given.line;
  return setting;
}
