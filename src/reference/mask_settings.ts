import type { Warning } from "../problems.ts";
import { nextHint } from "../secrets/hints.ts";
import { maskedWarning, maskSecrets, PROSE } from "../secrets/mask_secrets.ts";
import { type Suspicion, suspicionOf } from "../secrets/names.ts";
import { maskTokens } from "../secrets/tokens.ts";
import { isSecretValue, literalPart, MASK } from "../secrets/values.ts";
import { either, literally } from "../text/patterns.ts";
import type { Draft } from "./reader.ts";
import { isBinding } from "./setting.ts";

const VALUE = { markers: [], values: "word" } as const;

/** Masks the credentials in every text of every setting, and in the values made from them. */
export function maskSettings(drafts: readonly Draft[], warnings: Warning[]): Draft[] {
  const secrets = new Set<string>();
  const masked = drafts.map((draft) => maskSetting(draft, secrets));

  if (secrets.size) maskRepeats(masked, secrets);
  masked.forEach((after, index) => {
    if (textsOf(after) === textsOf(drafts[index])) return;
    warnings.push({
      ...maskedWarning(`a credential in ${after.key}`, after.line),
      file: after.file,
    });
  });
  return masked;
}

/** `url = "db:"${password}` and "Defaults to …" hold a secret where no name gives it away. */
function maskRepeats(drafts: readonly Draft[], secrets: ReadonlySet<string>): void {
  const longestFirst = [...secrets].sort((a, b) => b.length - a.length);
  const anywhere = either(longestFirst.map((secret) => literally(secret.slice(0, 1000))), "g");
  // Elsewhere, a password that is an ordinary word is more likely just that word.
  const asWords = (text: string): string =>
    text.replace(
      /[^\s"'`(),]*[^\s"'`(),.;:]|[.;:]+/g,
      (word) => secrets.has(word) && /^(?=.*[^a-z]).{6}/.test(word) ? MASK : word,
    );
  for (const draft of drafts) {
    draft.description = asWords(draft.description);
    draft.defaultValue &&= draft.derived
      ? draft.defaultValue.replace(anywhere, MASK)
      : asWords(draft.defaultValue);
  }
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
  const prose = <T extends string | undefined>(text: T): T =>
    (text && maskSecrets(text, PROSE).text) as T;

  // A name holds no assignment, though `passwd program` looks like one.
  const label = <T extends string | undefined>(text: T): T =>
    (text && nextHint(text) >= 0 ? maskTokens(text, true, () => {}) : text) as T;

  function value(
    written: string,
    isSample: boolean,
    suspicion = suspicionOfSetting(draft),
  ): string {
    const { offset, text } = literalPart(written);
    if (isPassword ? text !== "" : isSecretValue(text, suspicion, isSample)) {
      if (text !== MASK) secrets.add(text);
      return written.slice(0, offset) + MASK + written.slice(offset + text.length);
    }
    const items = (list: string, suspicion: Suspicion): string =>
      list.replace(
        /"([^"\\]*(?:\\.[^"\\]*)*)"/g,
        (_, item: string) => `"${value(item, isSample, suspicion)}"`,
      );
    if (/^\["[^{]*$/.test(written) && suspicion !== "none") return items(written, suspicion);
    return maskSecrets(written, VALUE).text.replace(
      /(?<=[{,]"([\w.-]{1,100})":)\["[^[\]{}]*\]/g,
      (list, name: string) => items(list, suspicionOfList(name)),
    );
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
  const isList = type === "list" || key.endsWith("]");
  const found = [key, ...aliases].map(isList ? suspicionOfList : suspicionOf);
  return found.includes("secret") ? "secret" : found.includes("suspect") ? "suspect" : "none";
}

/** `passwords = […]` is as secret as one of them. */
function suspicionOfList(name: string): Suspicion {
  return suspicionOf(name.replace(/s(?:\[\d+\])?$/, ""));
}
