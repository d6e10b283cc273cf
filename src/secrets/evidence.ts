// A mask damages the page, so it takes two witnesses: the statement, and the value's own look.
// The less one of them says, the more the other must. What falls short is left to the review.
import type { Literal } from "../statements/literals.ts";
import { anyWord, either } from "../text/patterns.ts";
import type { LineContext } from "./find_value.ts";
import { isMachineMade, type Look, lookOf, namesACredential } from "./looks.ts";
import { namesOneSecret, type Suspicion, wordsOf } from "./names.ts";
import { baseNameOf, type LineInFile, spokenWords } from "./surroundings.ts";

/** A literal that a secret-sounding name receives. */
export interface Claim {
  name: string;
  /** Where the name begins in its line. */
  index: number;
  value: string;
  literal: Literal;
  suspicion: Suspicion;
}

export interface Place extends LineInFile, LineContext {
  /** A program or an article is none: it handles and discusses more than it sets. */
  isConfig: boolean;
}

/**
 * - `setting`: a config's line that sets the name, and does nothing else
 * - `given`: the value is all that the name gets, in an argument, a map or a program
 * - `near`: it is an item, an operand, or a word of a sentence
 */
type Tie = "setting" | "given" | "near";

const REACH = 200;
/** Indentation, a comment marker, a list's dash, a tag, and words such as `export` or `set -gx`. */
const OPENS_LINE =
  /^[\s#;!/"'(<*\\-]*(?:(?:export|local|readonly|declare|let|set\w*|def\w+|ENV)\s+(?:-\w+\s+)*)?[\w@:/$]*["']?$/;
/** More words after a colon's first, or an operator after a string. */
const SENTENCE_GOES_ON = /^[`*]* [A-Za-z(]/;
const OPERATOR_FOLLOWS = /^["'] ?(?:[%+?] |\.(?:\. |format|join|repeat|split))/;
const NO_SIGN = /^["']?[\s,]+["']?$/;
/** A keyword of Lisp, or a command or call that sets what follows. */
const SETS = /:$|\b(?:set|def|put|pref|option|config)\w*!?[ (]/i;
const ENDS_IN_COMMON_WORD = /\b(?:pass|pwd|secret|token)$/;
/** In `lpass show --password mail`, the flag says what to print, and takes no value. */
const LOOKS_UP = /\s(?:show|get|find|read)\s/;
/** `a ? password : "…"` */
const IS_BRANCH = /(?:^|\s)\? $/;

/** A round, a verdict or a program, and the working directory. */
const HAS_TWO_MEANINGS = /^(?:pass|pwd)$/i;
const SPEAKS_OF_ACCOUNT =
  /user|login|account|auth|host|server|mail|ssid|nick|passw|\bdb|database|(?:smtp|imap|ftp|sql|admin|root|wifi|vpn|proxy|require).?p[aw]/i;
/** D-Bus calls the service that stores secrets so. */
const INTERFACE = /^org\.[a-z.]+\.Secret$/;
/** A service issues one as a key, but a window has one too. */
const APP_ID = /app.?ids?$/i;
const ISSUED_ID = /^(?=.*\d)(?:[A-Za-z\d]+|[\dA-Fa-f-]+|[A-Z\d-]+)$/;
/** Rows, runs and caches have these too. A flag or a variable of the environment is set by a person. */
const MAY_NAME_AN_ID = /(?:key|cookie)s?$|session(?: id|s)?$/;
const SET_BY_A_PERSON = /^-|^[A-Z\d_]+$/;
/** A UUID, a cuid, or a code that is too short for a key. */
const SHAPED_AS_ID = /[\da-f]{8}(?:-[\da-f]{4}){3}-|^c[a-z\d]{24}$|^0x\w{0,13}$/i;
const SPEAKS_OF_ACCESS = /\b(?:api|o?auth|access|token|secret|priv(?:ate)?|login|password)\b/;
/** So many values of one length under one name are a column, if they are among the nearest. */
const MIN_COLUMN = 4;
const MAX_ROWS = 20;
const COLUMN_REACH = 5000;
/** GnuPG's long id of a key, or a short key itself. */
const KEY_ID = /^[\dA-F]{16}$/;
const ENDS_PLIST_KEY = /^<\/key>\s*<(?:dict|array|string|integer|real|true|false|dat[ae])\b/;
/** An Ed25519 key, whose public half looks the same as its private one. */
const HALF_OF_PAIR = /^[A-Za-z\d+/]{43}=$/;
const SPEAKS_OF_PUBLIC = /\b(?:pub(?:lic)?|caches?|cachix|substituters?|trusted)\b/;

/** `tlsSecret` says which stored secret to use. */
const REFERS_TO_SECRET = /[a-z]Secret$/;
const HOLDS_ANOTHER = /(?:Key|Token|Password)Secret$/;
/** Tokens and secrets have other uses, as in a parser. These are the ones that let someone in. */
const GRANTS_ACCESS = new RegExp(
  String.raw`\b${
    anyWord(`api\\w* o?auth\\w* access secret\\s bot bearer refresh private licen[sc]e client app
      consumer jwt hmac rpc shared session cookie webhook signing`)
  }`,
);
const VARIABLE = /^[A-Z\d]+(?:_[A-Z\d]+)+$/;
const JOINED_WORDS = /[A-Za-z\d][-_.][A-Za-z\d]/;
/** A label or a prompt, such as "Show password". */
const ABOUT_A_SECRET = either([/\b(?:pass(?:word|phrase)?|secret|token)s?\b/, /[.:?…]$/], "i");

/** Whether a value that could be a credential under its name is shown to be one. */
export function isShownSecret(claim: Claim, place: Place): boolean {
  const { name, value, literal: { start, end }, suspicion } = claim;
  const quote = place.text[start - 1];
  const look = lookOf(value, (quote === '"' || quote === "'") && place.text[end] === quote);
  if (hasOtherMeaning(claim, look, place)) return false;
  const tie = tieOf(claim, place);
  // `Certainly!` looks like a password only to a name that plainly receives it.
  if (look === "credential") return tie !== "near" || /\d/.test(value) || isMachineMade(value);
  if (tie === "near") return false;
  const isPassword = suspicion === "password" && !/secret$/i.test(name);
  const isForAccess = VARIABLE.test(name) || GRANTS_ACCESS.test(wordsOf(name));
  // People choose these too, as in `jwtSecret = "my-secret"`.
  const isChosen = isPassword || (isForAccess && /secret/i.test(name) && !HOLDS_ANOTHER.test(name));
  // A bare `pass` or `secret` receives code and places as often as it does an odd password.
  const isStrong = isChosen && !HAS_TWO_MEANINGS.test(name);
  const isWords = (look === "word" || look === "phrase") && !REFERS_TO_SECRET.test(name);
  if (suspicion === "password" && tie === "setting" && (isStrong || isWords)) return true;
  if (look === "notation" || (!isChosen && namesACredential(value))) return false;
  switch (suspicion) {
    case "password":
      if (look === "phrase") return isStrong && isPassword && !ABOUT_A_SECRET.test(value);
      if (look === "place") return isPassword && !value.startsWith("/");
      return isChosen || !REFERS_TO_SECRET.test(name) || !JOINED_WORDS.test(value);
    case "token":
      // A machine issues it, and puts in digits. Its owner would make up one word.
      if (!isChosen && !/\d|^[A-Za-z]+$/.test(value)) return false;
      if (look === "place") return isForAccess && /^\w.*\d/.test(value);
      if (isForAccess || /^[a-z]+$/.test(value)) return isForAccess;
      return tie === "setting" || (/\d/.test(value) && !JOINED_WORDS.test(value));
    default:
      // `user:password`, where only the second half is the credential.
      return lookOf(value.replace(/^[\w.@-]+[:=]/, "")) === "credential";
  }
}

function tieOf({ name, index, value, literal, suspicion }: Claim, place: Place): Tie {
  const { line, offset, text, isConfig } = place;
  // Only a list of passwords passes its name's full weight on to its items.
  if (literal.as === "item" && suspicion === "password") return "given";
  if (literal.as !== "value") return "near";
  const before = line.slice(Math.max(0, index - REACH), index);
  const between = text.slice(offset + index + name.length, literal.start).slice(0, REACH);
  const after = text.slice(literal.end, literal.end + REACH);
  const isSentence = /^\W*:[ *`]+$/.test(between) && SENTENCE_GOES_ON.test(after);
  if (isSentence || IS_BRANCH.test(before) || OPERATOR_FOLLOWS.test(after)) return "near";
  // `("password" "secret" "token")` is a list, and no pair.
  if (between === '" "' && after.startsWith('" "') && !name.startsWith("-")) return "near";
  // In `"password=%s"`, the name is part of a string.
  const isInString = /["']$/.test(before) && !/^["']/.test(between) && !place.inComment;
  const isFlag = name.startsWith("-");
  const isSetting = isConfig && !isInString && !isFlag && OPENS_LINE.test(before);
  // Without a sign, `log_pass "…"` is as likely a command, and `--password` a switch, before an argument.
  if (NO_SIGN.test(between) && !VARIABLE.test(name) && !SETS.test(before)) {
    const isDirective = isSetting && !place.inComment && !/\s/.test(value) &&
      (SPEAKS_OF_ACCOUNT.test(name) || !/\w_pass$/.test(name));
    const isCommand = !isFlag && !isDirective && ENDS_IN_COMMON_WORD.test(wordsOf(name));
    const isSwitch = isFlag && !/\d/.test(value) && (place.inComment || LOOKS_UP.test(before));
    if (isCommand || isSwitch) return "near";
  }
  // A tab alone parts the columns of a manual or an index, too.
  return isSetting && !/^\t+$/.test(between) ? "setting" : "given";
}

/** Whether a name that has another meaning too may have that one here. */
function hasOtherMeaning(claim: Claim, look: Look, place: Place): boolean {
  const { name, value, literal: { start, end } } = claim;
  const { text } = place;
  if (INTERFACE.test(name) && look !== "credential") return true;
  if (APP_ID.test(name) && !ISSUED_ID.test(value)) return true;
  // A dictionary gives each word's spelling after a tab.
  if (value.toLowerCase() === name.toLowerCase() && text[start - 1] === "\t") return true;
  const around = text.slice(Math.max(0, start - REACH), start + REACH);
  if (MAY_NAME_AN_ID.test(wordsOf(name)) && !namesOneSecret(name)) {
    return KEY_ID.test(value) || ENDS_PLIST_KEY.test(text.slice(end, end + REACH)) ||
      isAnId(claim, around, place);
  }
  if (look === "credential" || !HAS_TWO_MEANINGS.test(name)) return false;
  // Alone in a short file, it has nothing else to mean, and nor has a variable that is given a word.
  const isPlain = text.length <= REACH || (place.isConfig && /PASS$/.test(name) && look === "word");
  return !isPlain && !SPEAKS_OF_ACCOUNT.test(around);
}

/** Under a weak name, talk of access nearby outweighs one sign of an id, but not two. */
function isAnId({ name, index, value, literal }: Claim, around: string, place: Place): boolean {
  if (SET_BY_A_PERSON.test(name) || SPEAKS_OF_ACCESS.test(wordsOf(name))) return false;
  const { text, offset } = place;
  const words = spokenWords(`${baseNameOf(place)} ${around}`);
  const [from, to] = [Math.max(0, literal.start - COLUMN_REACH), literal.end + COLUMN_REACH];
  const column = text.slice(from, to).split(text.slice(offset + index, literal.start), MAX_ROWS)
    .filter((rest) => rest.search(/[^\w+/=-]|$/) === value.length);
  const signs = [
    SHAPED_AS_ID.test(value) || /id$/i.test(name),
    HALF_OF_PAIR.test(value) && SPEAKS_OF_PUBLIC.test(words),
    // A list of services has an address beside each key.
    column.length >= MIN_COLUMN && !around.includes("://"),
    literal.as !== "value",
  ];
  return signs.filter(Boolean).length > Number(SPEAKS_OF_ACCESS.test(words));
}
