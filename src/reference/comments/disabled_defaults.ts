// A line that is switched off shows a sample as often as a default, so a default needs evidence.
import { either } from "../../text/patterns.ts";
import type { Draft } from "../reader.ts";
import { isCommentary, type Row } from "./row.ts";

const QUOTED = String.raw`"[^"\n]*"|'[^'\n]*'|\x60[^\x60\n]*\x60`;
const QUANTITY = String.raw`-?\d+(?:\.\d+)?[a-z%]{0,3}|true|false|on|off|yes|no`;
const LITERAL = String.raw`${QUOTED}|\d+(?:\.\d+){2,}|${QUANTITY}|\[\]|\{\}`;
/** A comma before another value only goes on with a list. */
const ENDS_CLAUSE = String.raw`(?=[.,;]?(?:\)|$)|[.;]\s|,\s(?!["'\x60\d])| \(| if\b)`;
const SAYS_DEFAULT = String.raw`\bdefault(?:s to| value is| is|(?: value)? ?[:=])`;
const STATEMENTS = [
  // `Default: os.Stdout`, on a line of its own.
  String.raw`^default(?: value)? ?[:=] *(${QUOTED}|\[[^\]\n]*\]|\S*[^\s.])\.?$`,
  // `Defaults to 30.` In a sentence, a bare word is more often prose than a value.
  `${SAYS_DEFAULT}:? *(${LITERAL})${ENDS_CLAUSE}`,
  // `(default 0)` and `…; default 5`, as a terse remark has it.
  String.raw`(?:\(|[,;] )(?:default|def):? (${LITERAL}|none)(?=\)|\.?$)`,
].map((form) => new RegExp(form, "gim")).concat(/[(,;] ?(?:default|def):? ([A-Z]{2,})(?=\)|$)/gm);
/** `Defaults to the release's name` and `Uncomment to…` lead to a line that differs from the default. */
const DIFFERS = either([
  SAYS_DEFAULT,
  /\b(?:by default|(?:if|when) (?:not |set|unset|omitted|enabled)|un-?comment|optional)|:$/,
], "i");
/** The line's own value stands as `§`. */
const NAMES_VALUE =
  /\bdefaults?(?: [a-z]+)?(?: is| to| of| ?[:=])?,? §(?![\w-]|[.,]\d)|(?<![\w-])§ (?:\(|is |by )(?:the )?default|\bdefault(?: is)?:$/;
/** `Default: none` */
const NO_VALUE = /^[<(]?(?:none|empty|unset|nil|n\/a)[>)]?$/i;
const EMPTY = /^(?:|\{\}|\[\]|null)$/;
/** Even a file that shows its defaults makes up paths, hosts and names. */
const PLAIN_VALUE = new RegExp(`^(?:${QUANTITY})$`, "i");
/** All in one sentence: `The commented-out settings show the defaults.` */
const SHOWS_DEFAULTS = [
  /\b(?:values|settings|options|lines|entries|parameters|defaults|each \w+|everything)\b/i,
  /\b(?:commented|uncomment|show[ns]?|listed)\b/i,
  /^(?![^]*\b(?:not|examples?|overrid\w+)\b)[^]*\bdefault/i,
];
const OPENING_LINES = 60;
/** So many lines that agree with their comments, and such shares, show a file's habit. */
const MIN_AGREEING = 3;
const SHARE_OF_CHECKED = 0.85;
const SHARE_OF_DESCRIBED = 0.2;

/**
 * Makes an example of each disabled value, unless its comment names it as the default, or its file
 * shows its defaults so. `rows` are left out where live lines set the defaults, as a chart's do.
 */
export function withTrueDefaults(drafts: Draft[], rows?: readonly Row[]): Draft[] {
  const disabled = drafts.filter(({ disabled, hasDefaultTag }) => disabled && !hasDefaultTag)
    .map((draft) => ({ draft, stated: statedIn(draft), isNamed: isNamedAsDefault(draft) }));
  if (!disabled.length) return drafts;
  const agrees = ({ draft, stated, isNamed }: typeof disabled[number]): boolean =>
    stated === undefined ? isNamed : isSame(stated, draft.defaultValue);
  const checked = disabled.filter(({ stated, isNamed }) => stated !== undefined || isNamed);
  const isSaid = rows && saysItShowsDefaults(rows);
  const described = disabled.filter(({ draft }) => draft.description).length;
  const isHabit = rows && checked.filter(agrees).length >=
      Math.max(MIN_AGREEING, checked.length * SHARE_OF_CHECKED, described * SHARE_OF_DESCRIBED);

  for (const { draft, stated } of disabled.filter((found) => !agrees(found))) {
    const { defaultValue: value = "", description, exampleValues } = draft;
    // A habit does not reach bare lines, or those that switch something on.
    const isShown = isSaid || (isHabit && description && !/^(?:true|on|yes)$/i.test(value));
    if (isShown && !stated && PLAIN_VALUE.test(value) && !DIFFERS.test(description)) continue;
    draft.defaultValue = stated === undefined || NO_VALUE.test(stated) ? undefined : stated;
    draft.isDefaultStated = draft.defaultValue === undefined ? undefined : true;
    if (/^<[^<>]+>$/.test(value) && draft.type === "string") draft.type = undefined;
    if (!EMPTY.test(value)) draft.exampleValues = [{ value }, ...exampleValues];
  }
  return drafts;
}

function saysItShowsDefaults(rows: readonly Row[]): boolean {
  const opening = rows.slice(0, OPENING_LINES).map((row) => isCommentary(row) ? row.text : ". ");
  return opening.join(" ").split(/\.\s/).some((sentence) =>
    SHOWS_DEFAULTS.every((part) => part.test(sentence))
  );
}

/** Nothing, if the description states several. */
function statedIn({ description }: Draft): string | undefined {
  if (!/def/i.test(description)) return undefined;
  const found = STATEMENTS.flatMap((form) => [...description.matchAll(form)]);
  const values = new Set(found.map(([, value]) => value.replace(/^(["'`])(.*)\1$/, "$2")));
  return values.size === 1 ? [...values][0] : undefined;
}

/** `Defaults to 90%` and `Defaults to 5s` may be the line's `90` and `5000` in other units. */
function isSame(stated: string, value = ""): boolean {
  const digitsOf = (text: string): string => text.replace(/0*[a-z%]*$/i, "");
  return stated.toLowerCase() === value.toLowerCase() ||
    (/^\d{1,20}$/.test(value) && /^\d{1,20}[a-z%]{1,3}$/i.test(stated) &&
      digitsOf(stated) === digitsOf(value));
}

/** `(default UTF-8)`, `Standard (the default)`, or a last `Default:` that leads to the line. */
function isNamedAsDefault({ defaultValue, description }: Draft): boolean {
  if (!defaultValue || !/default/i.test(description)) return false;
  const bare = (text: string): string => text.toLowerCase().replace(/["'`\s]+/g, " ").trim();
  return NAMES_VALUE.test(bare(description).replaceAll(bare(defaultValue), "§"));
}
