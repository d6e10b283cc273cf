// Credentials that no notation ties to a name: a word that looks like one, in a statement that speaks of one.
import { anyWord, either } from "../text/patterns.ts";
import type { Finding } from "./finding.ts";
import type { LineInText } from "./named_level.ts";
import { SMALL_WORD } from "./surroundings.ts";
import {
  isChosenPassword,
  isLiteral,
  LONG_WORD,
  looksLikePassword,
  looksRandom,
} from "./values.ts";

const SPEAKING_WORDS = anyWord(
  String.raw`pass(?:w(?:or)?d|phrase|code)? assword pwd secret psk wpa\w{0,3} wifi
  xauth auth(?:info|ident)? log[io]n identif(?:y|ied) unlock credentials? t?otp plain securestring
  createuser key(?:material|chain)`,
);
const SPEAKS_OF_SECRET = new RegExp(String.raw`(?<![a-z$])${SPEAKING_WORDS}(?![a-z])`, "i");
/** What only takes a key that a machine made. */
const SPEAKS_OF_KEY = /(?<![a-z])(?:t?otp|passw(?:or)?d|secret|token|api.?key|bearer)(?![a-z])/i;
const BEFORE_WORD = /(?<![^\s"'`=:;,|>}(])/.source;
const AFTER_WORD = /(?![^\s"'`:;,|<)\\])/.source;
/** An argument, a field between colons, or a cell of a table. */
const WORD = new RegExp(BEFORE_WORD + /[^\s"'`=:;,|<>(){}[\]\\/]{7,128}/.source + AFTER_WORD, "g");

const THEN_VALUE = /["']?[\s=:]*["']?$/.source;
const LEADS_TO_NAME = either([
  `(?:id|name|user|login|host|ssid|connect|join|-[uUh]|version|image|tag)${THEN_VALUE}`,
  /:\/\/\S*$/, // the rest of an address
  /\n\s*\w+=["']?$/, // another variable, on a continued line
], "i");
const LEADS_TO_CHECKSUM = new RegExp(String.raw`(?:rev|commit|sha\d*|hash|sum)${THEN_VALUE}`, "i");
const HAS_SIGN = /^\w.*[!#%&*+?@^_-]/;
/** A dotted name, a commit, or a GnuPG key's fingerprint or id. */
const IS_IDENTIFIER = /[.-]|^[\dA-Fa-f]{40}$|^[\dA-F]{16}$/;
const TABLE_ROW = /^\|.*\|$/;
const GOES_ON = either([
  /\\$/,
  /<<-?\s*["']?\w+["']?$|''$/, // a heredoc, or Nix's long string
  /^\s*expect\s/, // a prompt, which the next line answers
  TABLE_ROW,
]);
/** A table's head has a rule below it. */
const RULE_BELOW = /^.*\n\|[\s:|-]+(?:\n|$)/;
/** Two words on either side make a sentence. */
const AMID_WORDS = /(?<=[a-z] [a-z]+ )\S+ [a-z]+ [a-z]/y;

/** Most lines that speak of a password are such remarks. */
const ONLY_WORDS = /^[#;]+ (?:[A-Z]?[a-z]{1,15}[ ,.:-]+)*[A-Z]?[a-z]{0,15}$/;
const PASS_AS_VERB = /^pass (?:the|an?|it|them|this|that|in|on|to) /i;
const PLAIN_WORD = /(?<= )[a-z]+[,.]?(?= )/g;

const MAX_WORDS_BETWEEN = 5;
const MAX_LINE = 300;
/** How many lines a command may be continued over. */
const MAX_CONTINUED = 8;

export function findNearbyWords({ text, offset, line }: LineInText): Finding[] {
  const word = line.length <= MAX_LINE && !ONLY_WORDS.test(line)
    ? SPEAKS_OF_SECRET.exec(line)
    : null;
  if (!word) return [];
  const statement = statementAt(text, offset, line);
  const takesKey = SPEAKS_OF_KEY.test(line);
  const findings: Finding[] = [];
  for (const { 0: value, index } of statement.matchAll(WORD)) {
    const follows = index > word.index;
    const isChosen = follows && isChosenPassword(value);
    const isGenerated = looksLikePassword(value) && HAS_SIGN.test(value);
    const isKey = follows && takesKey && value.length >= LONG_WORD &&
      !IS_IDENTIFIER.test(value) && looksRandom(value);
    if (!(isChosen || isGenerated || isKey) || !isLiteral(value, true)) continue;
    const before = statement.slice(0, index);
    // In `SHA "Summer2024"`, the algorithm takes a password: no checksum looks like that.
    if (LEADS_TO_NAME.test(before) || (isKey && LEADS_TO_CHECKSUM.test(before))) continue;
    if (index > line.length && !isCarriedOn(statement, index)) continue;
    const start = offset + index;
    findings.push({
      start,
      end: start + value.length,
      what: `a value beside "${word[0]}"`,
      level: isKey || isSaidOf(statement, word.index, index) ? "masked" : "suspicious",
    });
  }
  return findings;
}

/** A sentence mentions many things, so there the value must come soon after the word that speaks of it. */
function isSaidOf(statement: string, speaking: number, value: number): boolean {
  const between = statement.slice(Math.min(speaking, value), Math.max(speaking, value));
  if (PASS_AS_VERB.test(between)) return false;
  return (between.match(PLAIN_WORD)?.length ?? 0) <= MAX_WORDS_BETWEEN &&
    (value > speaking || !SMALL_WORD.test(statement));
}

/** Whether the word at `index`, on a later line, belongs to what the first line speaks of. */
function isCarriedOn(statement: string, index: number): boolean {
  if (statement.startsWith("|")) {
    const columnOf = (at: number): number =>
      statement.slice(statement.lastIndexOf("\n", at) + 1, at).split("|").length;
    const heading = statement.split("|")[columnOf(index) - 1] ?? "";
    return RULE_BELOW.test(statement) && SPEAKS_OF_SECRET.test(heading);
  }
  AMID_WORDS.lastIndex = index;
  return !AMID_WORDS.test(statement);
}

/** The line, with those that carry it on: after a backslash, in a heredoc or a table, or in answer to a prompt. */
function statementAt(text: string, offset: number, line: string): string {
  let end = offset + line.length;
  for (let count = 0, last = line; count < MAX_CONTINUED && end < text.length; count++) {
    if (!GOES_ON.test(last)) break;
    const next = text.indexOf("\n", end + 1);
    last = text.slice(end + 1, Math.min(next < 0 ? text.length : next, end + 1 + MAX_LINE));
    end += last.length + 1;
  }
  return text.slice(offset, end);
}
