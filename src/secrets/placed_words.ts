// Credentials that no name receives, told by their look together with what their surroundings speak of.
import { anyWord, either } from "../text/patterns.ts";
import type { Finding } from "./finding.ts";
import { explains, isRandom, PART_OF_ADDRESS } from "./random_values.ts";
import {
  baseNameOf,
  headingsOf,
  type LineInFile,
  SMALL_WORD,
  spokenWords,
} from "./surroundings.ts";
import { isChosenPassword, isLiteral, isScrambled, looksRandom, mayHaveKey } from "./values.ts";

const CREDENTIAL_WORDS = String
  .raw`\w*pass(?:w(?:or)?d|phrase)s? (?:admin|db|root)?pass (?:root|admin|user)?pwd? secrets?
  credentials? creds? log[io]n \w*auth authenticat\w+ [th]?otp [2m]fa psk identified \w*community
  userlist secure`;
const ACCOUNT_WORDS = String
  .raw`\w*users?(?:add)? accounts? \w*admin root connect(?:ion)? register localhost smtp imap
  s?ftp ldap \w*sql\w* postgres`;
const SPEAKS_OF_PASSWORD = wholeWord(`${CREDENTIAL_WORDS} pin`);
const SPEAKS_OF_KEY = wholeWord(
  `${CREDENTIAL_WORDS} api apikey tokens? bot jwt hmac seed pepper encrypt`,
);
const HOLDS_KEYS = wholeWord(`${CREDENTIAL_WORDS} (?:api)?keys tokens?`);
/** The heading of a map from names to credentials: `[tokens]`, `basic_auth_users:`. */
const OPENS_STORE = /\b(?:users|accounts|logins|passwords|credentials|secrets|tokens|api keys)\W*$/;
/** `user sam …`, `("root", …`, `-u sam:…`: an account is spoken of, and a name has come since. */
const AFTER_ACCOUNT = either([
  String.raw`${wholeWord(ACCOUNT_WORDS).source}(?:["'], ?|\W.*[\w"'][ ,:;]+)["']?$`,
  /\b(?:admin|root):$/,
  /(?:^|[\s"'])-u ["']?[\w.-]+[:;%]$/,
  /\((?:["'][\w.-]+["'], ?){2}["']$/,
]);
/** `sam:…@host`, `sam/…@db` */
const BEFORE_LOGIN = /(?:^|[\s"'=])(?!mailto|sips?:|xmpp|acct)[\w.-]+[:/]$/;
const AFTER_LOGIN = /^@[A-Za-z\d]/;

const FIELD_START = /(?<![^\s"'`=:;,|>(/%])/.source;
const FIELD_END = /(?=$|[\s"'`;,|<)@]|:(?![\s/]))/.source;
/** A word and a number, or else all up to the next space or quote. */
const PASSWORD = new RegExp(
  FIELD_START + /(?:[A-Za-z]+\d{2,4}[!#$%*?]?(?=@)|[^\s"'`=:;,|<>(){}[\]\\/]{7,24})/.source +
    FIELD_END,
  "g",
);
const KEY = /(?<![\w+/.$-])(?!\/\/)[\w+/-]{20,128}={0,2}(?=$|[\s"'`;,)]|<\/|@\w)/g;
/** Where a line may have a password: a number after a word, or a sign between letters of both cases. */
const SHAPE = /\d\d(?<=[a-z]{3}\d\d)|[!#%&*+@^](?<=[A-Za-z\d]{3}.)(?=[a-z\d]{0,9}[A-Z])/g;

/** The name that a value is given to, by a sign or as a flag. */
const RECEIVER = /([A-Za-z][\w-]*)["']?\]? *(?:=>?|:(?=\s|["'])) *["']?$|(?<!\S)--([\w-]+) ["']?$/;
/** A name that leaves it to its surroundings to say what it holds. */
const SAYS_NOTHING =
  /^.{1,2}$|(?:^| )(?:raw|value|data|text|plain\w*|string|default|seed|code)\d*$/;
const LEADS_TO_NAME = new RegExp(
  anyWord(
    String.raw`\bid name user login host(?:name)? ssid connect join owner group as from to in
    image tag -[uUhdgl]`,
  ) + /["']?[\s=:(]*["']?$/.source,
  "i",
);
/** What sops or Pulumi has encrypted, one side of a comparison, or the name to look a secret up by. */
const IN_OTHER_DATA = /\bENC\[\S*$|\bsecure: v1:\S*$|[!=]= ["']?$|\b(?:get|show|read) ["']?$/;
const AS_ARGUMENT = either([
  /^\s*(?:- )?[a-z][\w./-]* (?:[^\s=]+ )+["']?$/, // of a command, after its first
  /["']-[a-z]["'],? ["']$/, // after a flag in a list
  /\b[A-Z]\w+\(["']$/, // of a constructor, such as a service's client
]);
const PATH = /[\w.-]*\/[\w./-]+ /g;
const ID_OR_COMMIT = /^(?:[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|[\da-f]{40}|[\da-f]{128})$/;
const BASE32 = /^(?:[A-Z2-7]{8}){3,8}$/;
/** `"did:key:…"` */
const AFTER_SCHEME = /["'][a-z][a-z:]*:$/;
const GIVES_VALUE = /\w["']?(?: ?[=:] ?| |\()["']?$/;
const MIXED_CASE = /^(?=.*[a-z])(?=.*[A-Z])(?=.*\d.*\d)[A-Za-z\d]+$/;
const MAX_LINE = 300;
/** A word that stands again this near is a name. */
const REACH_OF_NAME = 2000;

/** A word, and what leads up to it and follows it in its line. */
interface Field {
  value: string;
  before: string;
  after: string;
}

/** Where `text` next has something of a password's shape; or else -1. */
export function nextShape(text: string, from = 0): number {
  SHAPE.lastIndex = from;
  return SHAPE.exec(text)?.index ?? -1;
}

export function findPlacedPasswords(place: LineInFile): Finding[] {
  return find(place, PASSWORD, "a password-like word near a login", isPassword);
}

export function findPlacedKeys(place: LineInFile): Finding[] {
  if (!mayHaveKey(place.line)) return [];
  return find(place, KEY, "a random value near a login", isKey);
}

function find(
  place: LineInFile,
  pattern: RegExp,
  what: string,
  isCredential: (field: Field, place: LineInFile) => boolean,
): Finding[] {
  const { line, offset } = place;
  // A cell of a table goes by its column, which the search for nearby words knows.
  if (line.length > MAX_LINE || line.startsWith("|")) return [];
  const findings: Finding[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(line); match; match = pattern.exec(line)) {
    const { 0: value, index } = match;
    const [before, after] = [line.slice(0, index), line.slice(index + value.length)];
    if (!isCredential({ value, before, after }, place)) continue;
    if (IN_OTHER_DATA.test(before) || SMALL_WORD.test(line) || !isLiteral(value, true)) continue;
    const start = offset + index;
    findings.push({ start, end: start + value.length, what, level: "masked" });
  }
  return findings;
}

function isPassword(field: Field, place: LineInFile): boolean {
  const { value, before, after } = field;
  if (!isChosenPassword(value) && !isScrambled(value)) return false;
  if (LEADS_TO_NAME.test(before) || PART_OF_ADDRESS.test(before)) return false;
  if (AFTER_LOGIN.test(after)) return BEFORE_LOGIN.test(before);
  // A line's first word is a name, and so is the end of a path.
  const isFirst = !/\w/.test(before) && /\w/.test(after);
  if (isFirst || (before.endsWith("/") && !/auth\W+\w+\/$/i.test(before))) return false;
  if (standsAgain(value, place.offset + before.length, place.text)) return false;
  const receiver = receiverOf(field);
  const headings = headingsOf(place);
  if (receiver && !SAYS_NOTHING.test(receiver)) {
    return SPEAKS_OF_PASSWORD.test(lastOf(receiver)) || headings.some(speaksOf(OPENS_STORE));
  }
  return AFTER_ACCOUNT.test(spokenWords(before)) ||
    (isScrambled(value) && AS_ARGUMENT.test(before)) ||
    [before, ...headings, baseNameOf(place)].some(speaksOf(SPEAKS_OF_PASSWORD));
}

function isKey(field: Field, place: LineInFile): boolean {
  const { value, before, after } = field;
  // Commits and ids have these forms too, so only the word before them can make them keys.
  const mayBeId = ID_OR_COMMIT.test(value);
  if (!(mayBeId || BASE32.test(value) ? looksRandom(value) : isRandom(value))) return false;
  if (PART_OF_ADDRESS.test(before) || AFTER_SCHEME.test(before)) return false;
  if (explains(before) || explains(after)) return false;
  if (AFTER_LOGIN.test(after)) return BEFORE_LOGIN.test(before);
  const lead = lastOf(spokenWords(before).replace(/\bkey\W*$/, ""));
  if (SPEAKS_OF_KEY.test(lead) && GIVES_VALUE.test(before)) return true;
  const headings = headingsOf(place);
  if (mayBeId || headings.some(explains)) return false;
  const isInStore = speaksOf(HOLDS_KEYS)(baseNameOf(place)) || headings.some(speaksOf(OPENS_STORE));
  const receiver = receiverOf(field);
  // Alone in a comment, it is a row of a signature or of other wrapped data.
  if (!/\w/.test(before)) return isInStore && !place.inComment;
  if (receiver && !SAYS_NOTHING.test(receiver)) return isInStore;
  const around = [before.replace(PATH, " "), ...headings];
  // A command's argument that is a checksum or an id is rarely in both cases.
  return isInStore || (MIXED_CASE.test(value) && !place.inComment && AS_ARGUMENT.test(before)) ||
    AFTER_ACCOUNT.test(spokenWords(around[0])) || around.some(speaksOf(SPEAKS_OF_KEY));
}

function receiverOf({ before }: Field): string {
  const [, name, flag] = RECEIVER.exec(before) ?? [];
  return spokenWords(name ?? flag ?? "").replaceAll("-", " ");
}

function lastOf(words: string): string {
  return words.match(/[a-z\d]+/g)?.at(-1) ?? "";
}

function standsAgain(value: string, at: number, text: string): boolean {
  const end = at + value.length;
  return text.slice(Math.max(0, at - REACH_OF_NAME), at).includes(value) ||
    text.slice(end, end + REACH_OF_NAME).includes(value);
}

function speaksOf(topic: RegExp): (text: string) => boolean {
  return (text) => topic.test(spokenWords(text));
}

function wholeWord(words: string): RegExp {
  return new RegExp(String.raw`\b${anyWord(words)}\b`);
}
