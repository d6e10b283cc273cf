// A line that is switched off often shows an example, where a live one would show the default.
import { hasLinkingWord, hasSentenceWord } from "../../document/notes/wording.ts";
import type { Draft } from "../reader.ts";

/** `<BOOL>`, `/path/to/log`, `your-name` and `www.example.com` */
const PLACEHOLDER =
  /^<[^<>]+>$|\/path\/to\/|^(?:your|my)[-_ ]|\bexample\.(?:com|org|net)\b|^x{3,}$|^change[-_]?me$/i;
const QUOTED = String.raw`"[^"\n]*"|'[^'\n]*'|\x60[^\x60\n]*\x60`;
const LITERAL = String.raw`${QUOTED}|-?\d+(?:\.\d+)*[a-z%]{0,3}|true|false|on|off|\[\]|\{\}`;
/** A comma before another value only goes on with a list. */
const ENDS_CLAUSE = String.raw`(?=[.,;]?(?:\)|$)|[.;]\s|,\s(?!["'\x60\d])| \(| if\b)`;
const SAYS_DEFAULT = String.raw`\bdefault(?:s to| value is| is|(?: value)? ?[:=])`;
/** `Default: os.Stdout`, on a line of its own. */
const LABELLED = new RegExp(
  String.raw`^default(?: value)? ?[:=] *(${QUOTED}|\[[^\]\n]*\]|\S*[^\s.])\.?$`,
  "gim",
);
/** `Defaults to 30.` In a sentence, a bare word is more often prose than a value. */
const IN_SENTENCE = new RegExp(`${SAYS_DEFAULT}:? *(${LITERAL})${ENDS_CLAUSE}`, "gim");
/** `(default 0)` and `…; default AUTO`, as a terse remark has it. */
const IN_ASIDE = new RegExp(
  String
    .raw`(?:\(|[,;] )(?:[Dd]efault|def):? (${LITERAL}|\d+[A-Za-z]{1,3}|[A-Z]{2,}|none)(?=\)|\.?$)`,
  "gm",
);
/** `Defaults to the release's name`. `Defaults to 5 seconds` may be the line's `5000`. */
const IN_WORDS = new RegExp(
  String
    .raw`${SAYS_DEFAULT}(?! *\d| (?:one|two|three|five|ten) )|\bif (?:not set|unset|undefined|omitted)\b`,
  "i",
);
/** `Uncomment to…` and `To stop the server:` lead to a line that differs from the default. */
const CHANGES_DEFAULT = /\b[Uu]n-?comment|(?:^|[.\n] ?)To [a-z][^.\n]{0,200}:$/;
const SET_TO = /\bset (?:this |it )?to ["'`]?(true|false)["'`]? (?:to|if)\b/gi;
/** `Default: none` */
const NO_VALUE = /^[<(]?(?:none|empty|unset|nil|n\/a)[>)]?$/i;
/** Four words or more, with no sign of a list, a path or an expression between them. */
const PHRASE = /^[A-Za-z][\w'-]*(?:[,.]? \(?[\w'-]+\)?){3,}\.?$/;
/** A key whose value may well be a sentence. */
const HOLDS_TEXT =
  /(?:message|msg|text|title|name|description|subject|comment|label|banner|motd|query|sql|author|prompt|realm|footer|header)s?$/i;
const MAX_PHRASE_LENGTH = 500;
const EMPTY = /^(?:|\{\}|\[\]|null)$/;

/**
 * A disabled setting with the default that its description states. Its own value is then an example,
 * as is a placeholder, and any value in a file that has all its defaults in live lines.
 */
export function withTrueDefaults(drafts: Draft[], areDefaultsLive = false): Draft[] {
  return drafts.map((draft) =>
    draft.disabled && !draft.hasDefaultTag ? withTrueDefault(draft, areDefaultsLive) : draft
  );
}

function withTrueDefault(draft: Draft, areDefaultsLive: boolean): Draft {
  const { defaultValue: value, description, exampleValues } = draft;
  const stated = statedIn(description);
  if (stated !== undefined && isSame(stated, value)) return draft;
  const isBlank = value === undefined || EMPTY.test(value);
  const isExample = stated !== undefined || (!isBlank && (
    PLACEHOLDER.test(value) || explainsItself(draft.key, value) ||
    ((areDefaultsLive || IN_WORDS.test(description) || isAdvised(value, description)) &&
      !isNamedAsDefault(value, description))
  ));
  if (!isExample) return draft;
  const defaultValue = stated === undefined || NO_VALUE.test(stated) ? undefined : stated;
  return {
    ...draft,
    defaultValue,
    isDefaultStated: defaultValue === undefined ? undefined : true,
    exampleValues: isBlank ? exampleValues : [{ value }, ...exampleValues],
  };
}

/** `#proxy.domain=The domain, if the proxy needs one` says what to write, and is no default. */
function explainsItself(key: string, value: string): boolean {
  return value.length <= MAX_PHRASE_LENGTH && PHRASE.test(value) && !HOLDS_TEXT.test(key) &&
    (hasSentenceWord(value) || hasLinkingWord(value));
}

/** Nothing, if the description states several. */
function statedIn(description: string): string | undefined {
  if (!/def/i.test(description)) return undefined;
  const found = [LABELLED, IN_SENTENCE, IN_ASIDE].flatMap((
    form,
  ) => [...description.matchAll(form)]);
  const values = new Set(found.map(([, value]) => value.replace(/^(["'`])(.*)\1$/, "$2")));
  return values.size === 1 ? [...values][0] : undefined;
}

/** `Defaults to 90%` and `Defaults to 5s` may be the line's `90` and `5000` in other units. */
function isSame(stated: string, value = ""): boolean {
  return stated.toLowerCase() === value.toLowerCase() ||
    (/^\d+$/.test(value) && /^\d+[a-z%]+$/i.test(stated));
}

/** `(default UTF-8)`, `Standard (the default)`, or a last `Default:` that leads to the line. */
function isNamedAsDefault(value: string, description: string): boolean {
  const words = description.toLowerCase();
  return /\bdefault(?: is)?:$/.test(words) ||
    words.split(/\.\s|\n/).some((sentence) =>
      sentence.includes("default") && hasWord(sentence, value.toLowerCase())
    );
}

/** `Set to true to…`, above a line that does so. */
function isAdvised(value: string, description: string): boolean {
  return CHANGES_DEFAULT.test(description) ||
    [...description.matchAll(SET_TO)].some(([, advised]) => advised === value);
}

function hasWord(text: string, word: string): boolean {
  const [before, after] = text.split(word, 2);
  return after !== undefined && !/\w$/.test(before) && !/^\w/.test(after);
}
