// Whether a literal that a secret-sounding name receives is masked, suspicious or harmless.
import type { Literal } from "../statements/literals.ts";
import { isShownSecret, type Place } from "./evidence.ts";
import type { Finding } from "./finding.ts";
import { namesOneSecret, type Suspicion, suspicionOf, suspicionOfList } from "./names.ts";
import { LINK_TO_FILE } from "./random_values.ts";
import { readsAsCode } from "./reads_as_code.ts";
import {
  isChosenPassword,
  isFingerprint,
  isGenerated,
  isLiteral,
  isSecretValue,
  isSurelyCredential,
  looksRandom,
} from "./values.ts";

/** A line, and the text in which its statement may go on. */
export type LineInText = Place;

/** In a map, the keys whose values are random and public. */
const NAMES_A_THING =
  /(?:id|rev|ref|commit|hash|sha\d*|sum|integrity|version|name|image|url|pub\w*)$/i;
/** A badge or a shared file is there for everyone who has the address. */
const PUBLIC_ADDRESS =
  /https?:\S*(?:badge|shields\.io|\.svg\?|dropbox\.com|\/shar(?:e|ed|ing)\b)\S*[?&]?$/;
const LISTS_PASSWORDS = /(?:pass(?:w(?:or)?d|phrase|code)|pwd|psk)s$/i;
/** `pass` or `auth-source`, as a lock file pins it. */
const PACKAGE = /^(?!password$)[a-z\d.-]+(?<!token|api-?key|secret)$/;
const COMMIT = /^[\da-f]{40}$/;
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/;
export const MAX_QUOTED_NAME = 60;
export const MAX_CONTEXT = 200;

export function levelOf(
  value: string,
  literal: Literal,
  name: string,
  index: number,
  place: LineInText,
): Finding["level"] | undefined {
  const { line, inComment } = place;
  const before = line.slice(Math.max(0, index - MAX_CONTEXT), index);
  if (isPublic(name, value, before) || NAMES_A_THING.test(literal.key ?? "")) return undefined;
  if (isCode(value, literal, place)) return undefined;
  const suspicion = suspicionFor(literal, name, index, place);
  if (isSecretValue(value, suspicion, inComment)) {
    if (!isShownSecret({ name, index, value, literal, suspicion }, place)) return "suspicious";
    return isSurelyCredential(value) ? "sure" : "masked";
  }
  const isNamed = literal.as === "value" && suspicion !== "suspect" && suspicion !== "none";
  const isListed = literal.as === "item" && literal.isQuoted && namesOneSecret(name);
  // Several words may be a passphrase, unless the name is one of a sentence too.
  const mayBeOne = !/\s/.test(value) || suspicion === "password" || suspicion === "token";
  return (isNamed || isListed) && mayBeOne && isLiteral(value, inComment)
    ? "suspicious"
    : undefined;
}

function isCode(value: string, { start, as }: Literal, { line, offset }: LineInText): boolean {
  const at = start - offset;
  if (as !== "value" || at > line.length || /["'`>]/.test(line[at - 1])) return false;
  const before = line.slice(Math.max(0, at - MAX_CONTEXT), at);
  return readsAsCode(before, line.slice(at, at + MAX_CONTEXT)) &&
    !looksRandom(value) && !isGenerated(value) && !isChosenPassword(value);
}

/** The further a literal stands from the name, the more it must look like a credential itself. */
function suspicionFor(
  { as, isQuoted }: Literal,
  name: string,
  index: number,
  place: LineInText,
): Suspicion {
  const [own, ofList] = [suspicionOf(name), suspicionOfList(name)];
  switch (as) {
    case "value":
      return own !== "none" && isPhrase(name, index, place) ? "likely" : own;
    case "item": {
      // `passwords = [a, b]` lists passwords, but `tokens`, `keys` and `secrets` often list mere words.
      const isList = LISTS_PASSWORDS.test(name);
      if (ofList === "none") return ofList;
      const isValue = isQuoted || (place.values !== "quoted" && !place.inComment);
      return isList && isValue ? ofList : ofList === "suspect" || !isValue ? "random" : "likely";
    }
    case "entry":
      return LISTS_PASSWORDS.test(name) ? "likely" : "random";
    case "argument":
      return own === "suspect" || own === "none" ? "none" : "random";
  }
}

/** A name that ends a phrase in quotes, as in `"Enter password": "…"`, says less than a key does. */
function isPhrase(
  name: string,
  index: number,
  { line, inComment, isTranslation }: LineInText,
): boolean {
  if (name === "key" && line[index - 1] === ":") return true;
  // In a sentence, "pass" is a verb.
  if (
    inComment && /^pass$/i.test(name) && /[\w.] $/.test(line.slice(Math.max(0, index - 2), index))
  ) {
    return true;
  }
  const after = index + name.length;
  if (
    suspicionOf(name) === "suspect" || !/^":\s*"/.test(line.slice(after, after + MAX_QUOTED_NAME))
  ) return false;
  return /[\s/]/.test(line.slice(line.lastIndexOf('"', index) + 1, index).slice(-MAX_CONTEXT)) ||
    isTranslation();
}

/** The shell's own PWD, the `passwd` database of nsswitch.conf, a public key, a pinned commit and their like. */
function isPublic(name: string, value: string, before: string): boolean {
  // `"api-key" = "api-key"` says under which name it is stored.
  if (value === name && name.includes("-")) return true;
  if (/^session(?:[_-]?id)?$/i.test(name) && UUID.test(value)) return true;
  if (name === "PWD") return !/\d|^[^/]{8,}$/.test(value);
  if (name === "passwd") return /^(?:files|compat)\b/.test(value);
  return isFingerprint(name, value) || before.endsWith("did:") || /\? ["']$/.test(before) ||
    (COMMIT.test(value) && before.endsWith('("') && PACKAGE.test(name)) ||
    LINK_TO_FILE.test(`${before}${name}=`) ||
    (/[?&]$/.test(before) && PUBLIC_ADDRESS.test(before));
}
