import type { Warning } from "../problems.ts";
import { maskedWarning, maskSecrets } from "../secrets/mask_secrets.ts";
import { type Suspicion, suspicionOf } from "../secrets/names.ts";
import { maskTokens, TOKEN_HINT } from "../secrets/tokens.ts";
import { isSecretValue, MASK } from "../secrets/values.ts";
import { either, literally } from "../text/patterns.ts";
import type { Draft } from "./reader.ts";
import { isBinding } from "./setting.ts";

const VALUE = { markers: [], values: "word" } as const;
const PROSE = { markers: [""], values: "word" } as const;

/** Masks the credentials in every text of every setting, and in the values made from them. */
export function maskSettings(drafts: readonly Draft[], warnings: Warning[]): Draft[] {
  const secrets = new Set<string>();
  const masked = drafts.map((draft) => maskSetting(draft, secrets));

  // `url = "db:"${password}` holds the password under a name that gives nothing away.
  if (secrets.size && masked.some((draft) => draft.derived)) {
    const known = either(
      [...secrets].sort((a, b) => b.length - a.length).map((s) => literally(s.slice(0, 1000))),
      "g",
    );
    for (const draft of masked) {
      if (draft.derived) draft.defaultValue = draft.defaultValue?.replace(known, MASK);
    }
  }
  masked.forEach((after, index) => {
    if (textsOf(after) === textsOf(drafts[index])) return;
    warnings.push({
      ...maskedWarning(`a credential in ${after.key}`, after.line),
      file: after.file,
    });
  });
  return masked;
}

function textsOf(
  { key, description, defaultValue, exampleValues, fields, deprecated, options }: Draft,
): string {
  return JSON.stringify([
    key,
    description,
    defaultValue,
    exampleValues,
    fields,
    deprecated,
    options,
  ]);
}

function maskSetting(draft: Draft, secrets: Set<string>): Draft {
  // Bindings come from lines that were masked as a page's are.
  if (isBinding(draft)) return { ...draft };
  const isPassword = /^password$/i.test(draft.type ?? "");
  const suspicion = suspicionOfSetting(draft);
  const prose = <T extends string | undefined>(text: T): T =>
    (text && maskSecrets(text, PROSE).text) as T;

  // A name holds no assignment, though `passwd program` looks like one.
  const label = <T extends string | undefined>(text: T): T =>
    (text && TOKEN_HINT.test(text) ? maskTokens(text, true, () => {}) : text) as T;

  function value(text: string, isSample: boolean): string {
    if (isPassword ? text !== "" : isSecretValue(text, suspicion, isSample)) {
      if (text !== MASK) secrets.add(text);
      return MASK;
    }
    if (draft.type === "list" && suspicion !== "none" && !text.includes("{")) {
      return text.replace(
        /"((?:[^"\\]|\\.)*)"/g,
        (_, item: string) => `"${value(item, isSample)}"`,
      );
    }
    return maskSecrets(text, VALUE).text;
  }

  const { component, defaultValue, deprecated, fields } = draft;
  return {
    ...draft,
    key: label(draft.key),
    sortKey: label(draft.sortKey),
    name: label(draft.name),
    type: label(draft.type),
    group: label(draft.group),
    description: prose(draft.description),
    defaultValue: defaultValue && value(defaultValue, draft.disabled ?? false),
    exampleValues: draft.exampleValues.map((example) => ({
      value: value(example.value, true),
      ...example.description && { description: prose(example.description) },
    })),
    options: draft.options?.map((option) => ({
      ...option,
      value: prose(option.value),
      ...option.label && { label: prose(option.label) },
    })),
    deprecated: deprecated === true || prose(deprecated),
    fields: fields && Object.fromEntries(
      Object.entries(fields).map((
        [name, text],
      ) => [name, isSecretValue(text, suspicionOf(name), true) ? MASK : prose(text)]),
    ),
    component: component &&
      { ...component, ...component.description && { description: prose(component.description) } },
  };
}

function suspicionOfSetting({ key, aliases = [], type }: Draft): Suspicion {
  // `passwords = [...]` is as secret as one of them.
  const found = [key, ...aliases].map((name) =>
    suspicionOf(type === "list" ? name.replace(/s$/, "") : name)
  );
  return found.includes("secret") ? "secret" : found.includes("suspect") ? "suspect" : "none";
}
