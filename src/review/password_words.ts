// Values that only their position makes credentials: words that look like one, where logins are spoken of.
import { groupBy } from "../collections.ts";
import { explains } from "../secrets/random_values.ts";
import { SMALL_WORD, spokenWords } from "../secrets/surroundings.ts";
import {
  isChosenPassword,
  isLiteral,
  isScrambled,
  looksLikePassword,
  looksRandom,
} from "../secrets/values.ts";
import { anyWord } from "../text/patterns.ts";
import type { Sighting } from "./review.ts";

const CREDENTIAL_WORDS = anyWord(
  String
    .raw`\w*pass(?:w(?:or)?d|phrase)s? (?:admin|db|root)?pass pwd? secrets? credentials? creds log[io]n
  auth(?:enticat\w+)? [th]?otp [2m]fa \w*psk identified securestring`,
);
const ACCOUNT_WORDS = anyWord(
  String
    .raw`\w*user(?:s|name|list)? accounts? admin root connect(?:ion)? nick(?:serv)? ssid wifi vpn
  smtp imap s?ftp ldap \w*sql\w* db database`,
);
const SPEAKS_OF_CREDENTIAL = wholeWord(CREDENTIAL_WORDS);
const SPEAKS_OF_KEY = wholeWord(`${CREDENTIAL_WORDS}|api|(?:api)?key|token|bearer`);
const SPEAKS_OF_LOGIN = wholeWord(`${CREDENTIAL_WORDS}|${ACCOUNT_WORDS}`);

/** An argument, a string, or a field between colons. */
const FIELD = /(?<![^\s"'`=:,|>(])[^\s"'`=:;,|<>(){}[\]\\/]{7,64}(?=$|[\s"'`;,|<)]|:(?![\s/]))/g;
const LEADS_TO_NAME = new RegExp(
  anyWord(
    String
      .raw`id name \buser host owner group author version image tag rev commit sha\d* hash sum -[uh]`,
  ) + /["']?[\s=:]*["']?$/.source,
  "i",
);
/** An address, what sops has encrypted, or one side of a comparison. */
const IN_OTHER_DATA = /(?::\/\/|\bENC\[)\S*$|[!=]= ["']?$/;
const GIVES_ARGUMENT = /\w(?: ?[=:] ?| |\()["']?$/;
/** A name or a flag of one letter, as in `P=` and `-w `, where a password may stand unannounced. */
const SUGGESTS_PASSWORD = /(?:^\s*[PpKk] ?= ?|\s-[PpwkKa] ?)["']?$/;
const SAYS_THE_PASSWORD = /\b(?:pass(?:word|phrase|code)?|pwd?|pin|psk|key) (?:is|was):? ["'`]?$/i;
/** Few names are one word with a capital and a number, and none ends in a sign. */
const AS_PEOPLE_CHOOSE = /^[A-Z][a-z]{4,}(?:[2-9]\d|(?:19|20)\d\d)$|\d[!@#$%*?]$/;
const FLAG_FOR_KEY = /\s-[atkKpP] ["']?$/;
/** A shell's variable, or the only argument of a call. */
const STANDS_ALONE = /^(?:export )?[A-Z_]+=["']?$|\w\(b?["']$/;
/** A client's id and its secret come as a pair of arguments. */
const AFTER_CLIENT_ID = /(?:_ID|[Cc]lient_?[Ii]d|_KEY)["'\])]*, ["']$/;
/** The second half of a pair, whose name is on the line above. */
const GIVES_UNNAMED_VALUE = /(?:value["']?\s*[=:>]|<string>)\s*["']?$/i;
/** A longer word is a key, which is looked for as a random word. */
const MAX_PASSWORD = 24;
/** A generator's signs stand anywhere. A name has one only before it, as in `!isRoot`. */
const HAS_ODD_SIGN = /\w[!#%&*?@^]\w/;
const DIGITS_AMID_CASES = /[a-z][A-Z\d].*\d[A-Za-z]|\d[A-Za-z].*[a-z][A-Z]/;
/** Both cases, and no variable, file name or number. */
const MAY_BE_GENERATED = /^(?!0x)(?=.*[a-z])(?=.*[A-Z])[^$.]{10,}$/;
const CHANGE_OF_CASE = /[a-z](?=[A-Z\d])|[A-Z](?=[a-z\d])|\d(?=[A-Za-z])/g;
const MIN_CHANGES = 4;
const KEY = /^(?:[A-Za-z\d]{20,}|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})$/;
const UUID_OR_MD5 = /^(?:[\da-f]{32}|[\da-f-]{36})$/;
/** A word that is also part of a path, an address or a longer name is a name. */
const PART_OF_NAME = /(?<=[/@.$-])\w{7,64}|(?<!\w)\w{7,64}(?=[/@(-]|\.\w)/g;

const BEGINS_AS_COMMENT = /^\s*(?:#|\/\/|--|;|\*) (?:\S+ ){3}/;
const OPERATOR = /^(?:\s*[-+*]?=|,? [+*<>] \w)/;

const MAX_LINE = 300;
/** A call's arguments, or the rows under a heading, reach about so far. */
const LINES_ABOVE = 3;
/** A word that a file uses more often is a name. */
const MAX_USES = 2;
const MAX_LEAD = 30;

export function findPasswordWords(text: string, file: string): Sighting[] {
  const rows = text.split("\n");
  const fileName = spokenWords(file.slice(file.lastIndexOf("/") + 1));
  const isSpokenOf = (topic: RegExp, at: number): boolean =>
    topic.test(fileName) ||
    rows.slice(Math.max(0, at - LINES_ABOVE), at + 1)
      .some((row) => row.length <= MAX_LINE && topic.test(spokenWords(row)));

  function isSuspect(value: string, before: string, after: string, at: number): boolean {
    if (KEY.test(value)) {
      return looksRandom(value) && isGivenAsKey(value, before, rows[at - 1] ?? "");
    }
    if (!isPasswordLike(value)) return false;
    const isQuoted = /["']$/.test(before) && /^["']/.test(after);
    if (SAYS_THE_PASSWORD.test(before)) return true;
    if (!isQuoted && isInSentence(before, after)) return false;
    if (isScrambled(value) && looksLikePassword(value)) return true;
    if (SUGGESTS_PASSWORD.test(before)) return true;
    if (AS_PEOPLE_CHOOSE.test(value) && !explains(before)) return true;
    // `openjdk11` is as likely the name of a thing, so it takes more to suspect it.
    const mayBeName = !isQuoted && !/\w:$/.test(before) && /^[a-z\d]+$/.test(value);
    return isSpokenOf(mayBeName ? SPEAKS_OF_CREDENTIAL : SPEAKS_OF_LOGIN, at);
  }

  const found: Sighting[] = [];
  let offset = 0;
  rows.forEach((row, at) => {
    for (const { 0: value, index } of row.length > MAX_LINE ? [] : row.matchAll(FIELD)) {
      const before = row.slice(0, index);
      if (!isSuspect(value, before, row.slice(index + value.length), at)) continue;
      if (LEADS_TO_NAME.test(before) || IN_OTHER_DATA.test(before)) continue;
      if (isLiteral(value, true)) {
        found.push({ what: "a password-like word near a login", value, start: offset + index });
      }
    }
    offset += row.length + 1;
  });
  const names = new Set(found.length ? text.match(PART_OF_NAME) : []);
  const counts = groupBy(found.length ? text.match(/\w+/g) ?? [] : [], (word) => word);
  return found.filter(({ value }) =>
    !names.has(value) && (counts.get(value)?.length ?? 0) <= MAX_USES
  );
}

/** Commits and ids have the form of keys, so something must lead up to it: a word, a flag or a name above. */
function isGivenAsKey(value: string, before: string, above: string): boolean {
  if (FLAG_FOR_KEY.test(before)) return true;
  const lead = spokenWords(before.slice(-MAX_LEAD));
  if (explains(lead) && !AFTER_CLIENT_ID.test(before)) return false;
  if (GIVES_ARGUMENT.test(before) && SPEAKS_OF_KEY.test(lead)) return true;
  if (AFTER_CLIENT_ID.test(before) || (UUID_OR_MD5.test(value) && STANDS_ALONE.test(before))) {
    return true;
  }
  if (!GIVES_UNNAMED_VALUE.test(before) || above.length > MAX_LINE) return false;
  // A property list calls every name a key.
  const name = spokenWords(above.replace(/<\/?key>/g, ""));
  return SPEAKS_OF_KEY.test(name) && !explains(name);
}

function isPasswordLike(value: string): boolean {
  if (isChosenPassword(value)) return true;
  if (value.length > MAX_PASSWORD || !MAY_BE_GENERATED.test(value)) return false;
  return (value.match(CHANGE_OF_CASE)?.length ?? 0) >= MIN_CHANGES &&
    (HAS_ODD_SIGN.test(value) || (looksLikePassword(value) && DIGITS_AMID_CASES.test(value)));
}

/** A word of a sentence, or an operand. An argument has few words around it. */
function isInSentence(before: string, after: string): boolean {
  return BEGINS_AS_COMMENT.test(before) || OPERATOR.test(after) || SMALL_WORD.test(before + after);
}

function wholeWord(words: string): RegExp {
  return new RegExp(String.raw`\b(?:${words})\b`);
}
