import { countWhile } from "../collections.ts";
import type { Warning } from "../problems.ts";
import { merged } from "../secrets/find_secrets.ts";
import { keptTest } from "../secrets/kept_values.ts";
import { findKnownKinds, nextHint } from "../secrets/known_kinds.ts";
import { maskedWarning, maskSecrets, PROSE, withMasks } from "../secrets/mask_secrets.ts";
import { textMasker } from "../secrets/mask_texts.ts";
import { type Suspicion, suspicionOf, suspicionOfList, SUSPICIONS } from "../secrets/names.ts";
import { repeatMasker } from "../secrets/repeats.ts";
import { isSecretValue, literalPart, MASK } from "../secrets/values.ts";
import { either, literally } from "../text/patterns.ts";
import type { MarkedSource } from "./marked_source.ts";
import type { Draft } from "./reader.ts";
import type { Setting } from "./setting.ts";
import { type Mask, maskEveryText, type Role } from "./setting_texts.ts";

const VALUE = { markers: [], values: "word" } as const;
/** A mask in these alone gives no warning. */
const UNANNOUNCED: readonly (keyof Setting)[] = ["sortKey", "type", "profile", "component"];
/** A bare `name:` there begins a sample, and is no value. */
const VALUE_ON_NEXT_LINE = /(?<=\b(\w{1,100}):\n)(?![A-Za-z]+:\n\s)\S+$/gm;
const NAMED_LIST = /(?<=[{,]"([\w.-]{1,100})":)\["[^[\]{}]*\]/g;

/** Masks the credentials in every text of every setting, and in the values made from them. */
export function maskSettings(
  all: readonly Draft[],
  sources: ReadonlyMap<string, MarkedSource>,
  warnings: Warning[],
  keep: readonly string[] = [],
): void {
  const sourceOf = ({ file = "" }: Draft): MarkedSource | undefined => sources.get(file);
  // A row of our own JSON names a file that is not being read.
  const redacts = [...sources.values()].some(({ redact }) => redact);
  const isKept = (draft: Draft): boolean => sourceOf(draft)?.marks.kept.has(draft.line!) === true;
  const drafts = all.filter((draft) => !(draft.repeats ?? [draft]).every(isKept));
  const keptValues = (draft: Draft): Set<string | undefined> | undefined =>
    draft.repeats && new Set(draft.repeats.filter(isKept).map(({ defaultValue }) => defaultValue));
  const secrets = new Set<string>();
  const changed = new Set<Draft>();

  function maskEach(maskOf: (draft: Draft) => Mask | undefined): void {
    for (const draft of drafts) {
      const mask = maskOf(draft);
      const fields = mask ? maskEveryText(draft, mask) : [];
      if (fields.some((field) => !UNANNOUNCED.includes(field))) changed.add(draft);
    }
  }

  for (const draft of drafts) {
    if ((draft.repeats ?? [draft]).some((one) => isMarked(one, sourceOf(one)))) {
      maskValues(draft, secrets);
    }
  }
  const asOnPage = pageMasker(sources, keep);
  if (asOnPage) maskEach((draft) => sourceOf(draft)?.redact ? asOnPage : undefined);
  maskEach((draft) =>
    (sourceOf(draft)?.redact ?? redacts) && !draft.masked
      ? credentialMasker(draft, secrets, keep, keptValues(draft))
      : undefined
  );
  if (secrets.size) maskEach(derivedMasker(secrets));
  for (const draft of drafts.filter((draft) => changed.has(draft))) {
    const warning = maskedWarning(
      `a credential in ${draft.key}`,
      sourceOf(draft)?.syntax ?? PROSE,
      draft.line,
      sourceOf(draft)?.text,
    );
    warnings.push({ ...warning, file: draft.file });
  }
}

/** Masks each of the owner's `texts`, in every text of the settings. */
export function maskTexts(settings: Setting[], texts: readonly string[] = []): Setting[] {
  if (!texts.length) return settings;
  const mask = textMasker(texts, { areLinesJoined: true });
  for (const setting of settings) maskEveryText(setting, (text) => mask(text));
  return settings;
}

/** Whether a `#~:mask` covers any line of its value. */
function isMarked({ line = 0, lastLine = line }: Draft, source?: MarkedSource): boolean {
  const marked = source?.marks.masked ?? [];
  return marked.length > 0 &&
    marked[countWhile(marked, ([first]) => first <= lastLine) - 1]?.[1] >= line;
}

/** What its owner marked is masked whatever it is. */
function maskValues(draft: Draft, secrets: Set<string>): void {
  for (const { defaultValue } of draft.repeats ?? [draft]) {
    if (defaultValue) secrets.add(defaultValue);
  }
  maskEveryText(
    draft,
    (text, role, name) =>
      role === "default" || role === "example" ||
        (role === "field" && name === "attributes" && text)
        ? MASK
        : text,
  );
}

/** `url = "db:"${password}` and "Defaults to …" hold a secret where no name gives it away. */
function derivedMasker(secrets: ReadonlySet<string>): (draft: Draft) => Mask {
  const longestFirst = [...secrets].sort((a, b) => b.length - a.length);
  const anywhere = either(longestFirst.map((secret) => literally(secret.slice(0, 1000))), "g");
  // Elsewhere, a password that is an ordinary word is more likely just that word.
  const asWords = (text: string): string =>
    text.replace(
      /[^\s"'`(),]*[^\s"'`(),.;:]|[.;:]+/g,
      (word) => secrets.has(word) && /^(?=.*[^a-z]).{6}/.test(word) ? MASK : word,
    );
  return ({ derived }) => (text, role) => {
    if (role === "default" && derived) return text.replace(anywhere, MASK);
    return role === "default" || role === "description" ? asWords(text) : text;
  };
}

/** Some secrets show only in their whole line, as it stands in its language. A page finds those. */
function pageMasker(
  sources: ReadonlyMap<string, MarkedSource>,
  keep: readonly string[],
): Mask | undefined {
  const secrets = [...sources.values()].flatMap(({ text, syntax, marks, redact }) =>
    redact ? maskSecrets(text, syntax, marks.kept, keep).secrets : []
  );
  // A program may cut a secret short, where it takes the rest for a remark.
  const mask = repeatMasker(
    secrets.flatMap((secret) => [secret, secret.split(/[#;]/, 1)[0]]),
    keep,
  );
  return mask &&
    ((text, role) =>
      role === "description" || role === "default" || role === "example" ? mask(text) : text);
}

function credentialMasker(
  draft: Draft,
  secrets: Set<string>,
  keep: readonly string[],
  kept?: ReadonlySet<string | undefined>,
): Mask {
  const isPassword = draft.type?.toLowerCase() === "password";
  const ownSuspicion = suspicionOfSetting(draft);

  function value(written: string, isSample: boolean, suspicion = ownSuspicion): string {
    if (kept?.has(written)) return written;
    const { offset, text } = literalPart(written);
    if (keep.includes(written) || keep.includes(text)) return written;
    if (isPassword ? text !== "" : isSecretValue(text, suspicion, isSample)) {
      if (text !== MASK) secrets.add(text);
      return written.slice(0, offset) + MASK + written.slice(offset + text.length);
    }
    const items = (list: string, suspicion: Suspicion): string =>
      list.replace(
        /"([^"\\]*(?:\\.[^"\\]*)*)"/g,
        (_, item: string) => `"${value(item, isSample, suspicion)}"`,
      );
    // The items of a key that repeats were lines, each of which is judged alone.
    const isByItem = suspicion !== "none" || draft.repeats !== undefined;
    if (isByItem && /^\["[^{]*$/.test(written)) return items(written, suspicion);
    // The lists come first, so that their items are noted as secrets before a mask hides them.
    const masked = written.includes('":["')
      ? written.replace(NAMED_LIST, (list, name: string) => items(list, suspicionOfList(name)))
      : written;
    // A sample of several settings names its own secrets.
    return maskSecrets(masked, isSample && masked.includes("\n") ? PROSE : VALUE, undefined, keep)
      .text;
  }

  const byRole: Record<Role, (text: string, name: string) => string> = {
    label: (text) => label(text, keep),
    description: (text) => prose(text, keep),
    remark: (text) => prose(text, keep),
    default: (text) => value(text, draft.disabled ?? false),
    example: (text) => value(text, true),
    field: (text, name) => field(name, text, keep),
    identifier: (text) => text,
  };
  return (text, role, name) => byRole[role](text, name);
}

function prose(text: string, keep: readonly string[]): string {
  const masked = maskSecrets(text, PROSE, undefined, keep).text;
  return !masked.includes(":\n") ? masked : masked.replace(
    VALUE_ON_NEXT_LINE,
    (value, name: string) =>
      !keep.includes(value) && isSecretValue(value, suspicionOf(name), true) ? MASK : value,
  );
}

/** A name holds no assignment, though `passwd program` looks like one. */
function label(text: string, keep: readonly string[]): string {
  if (nextHint(text) < 0) return text;
  const found = merged(findKnownKinds({ line: text, offset: 0, inComment: true }));
  const isKept = keptTest(text, keep);
  return withMasks(text, found.filter((span) => !isKept(span)));
}

function field(name: string, text: string, keep: readonly string[]): string {
  if (keep.includes(text)) return text;
  return isSecretValue(text, suspicionOf(name), true) ? MASK : prose(text, keep);
}

function suspicionOfSetting({ key, aliases = [], type }: Draft): Suspicion {
  const isList = type === "list" || key.endsWith("]");
  const found = [key, ...aliases].map(isList ? suspicionOfList : suspicionOf);
  return SUSPICIONS.find((level) => found.includes(level))!;
}
