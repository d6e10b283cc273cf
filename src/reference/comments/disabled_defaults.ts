// The value of a line that is switched off is the default, unless there is evidence of a sample.
import { either } from "../../text/patterns.ts";
import type { Draft } from "../reader.ts";
import { inferredType } from "../spelling.ts";
import { isMadeUpValue, isPlaceholder } from "../stand_ins.ts";
import { isCommentary, type Row } from "./row.ts";

const QUOTED = String.raw`"[^"\n]*"|'[^'\n]*'|\x60[^\x60\n]*\x60`;
const LITERAL = String.raw`${QUOTED}|-?\d+(?:\.\d+)*[a-z%]{0,3}|true|false|on|off|yes|\[\]|\{\}`;
/** A comma before another value only goes on with a list. */
const ENDS_CLAUSE = String.raw`(?=[.,;]?(?:\)|$)|[.;]\s|,\s(?!["'\x60\d])| \(| if\b)`;
const SAYS_DEFAULT = String
  .raw`\bdefault(?:s to|(?: values?| size|, (?:this value|it))? is|(?: value)? ?[:=])`;
const STATEMENTS = [
  // `Default: os.Stdout`, on a line of its own.
  String.raw`^default(?: value)? ?[:=] *(${QUOTED}|\[[^\]\n]*\]|\S*[^\s.])\.?$`,
  // `Defaults to 30.` In a sentence, a bare word is more often prose than a value.
  `${SAYS_DEFAULT}:? *(${LITERAL})${ENDS_CLAUSE}`,
  // `(default 0)`, `…; default 5` and `(false by default)`, as a terse remark has it.
  String.raw`(?:\(|[,;] )(?:default|def):? (${LITERAL}|none)(?=\)|\.?$)`,
  String.raw`\((true|false|\d+) by default\)`,
].map((form) => new RegExp(form, "gim")).concat(/[(,;] ?(?:default|def):? ([A-Z]{2,})(?=\)|$)/gm);
/** `Port defaults to 53`, above an address, is about a part of it. */
const ABOUT_A_PART = /\b(port|scheme|protocol|unit|weight|suffix) defaults to \S*/gi;
/** The line's own value stands as `§`. */
const OWN = String.raw`["'\x60]?(?<![\w-])§(?![\w-])["'\x60]?`;
const SAME_SENTENCE = String.raw`(?:[^.\n]|\.\S){0,200}`;
const NAMES_VALUE = either([
  `default${SAME_SENTENCE}${OWN}|${OWN}${SAME_SENTENCE}default`,
  /\bdefault(?:(?: is)?:| value is:?)$|\bdefault value(?: below\b|:\n§)/,
]);
/** The comment says that the line changes something, or calls it an example. */
const CALLS_IT_SAMPLE = either([
  String.raw`\bun-?comment|(?:^|[.\n] ?)to [a-z]${SAME_SENTENCE}:$|^alternatively\b`,
  /^(?:an? )?(?:example|sample)\b(?!s?:)|\b(?:examples?|e\.g\.):?$/,
]);
/** The comment tells what happens without the line. */
const HINTS_AT_OTHER = either([
  String.raw`${SAYS_DEFAULT}(?!(?: \w+){0,2} *~?\d| (?:one|two|three|five|ten) )`,
  /\b(?:if|when) (?:(?:it|this)(?: is|'s) )?(?:(?:not |un|left un)(?:set|specified|defined|configured)|omitted)\b/,
]);
const MAY_HINT = either([
  /(?:^|[.\n] ?)by default\b|\b(?:if|when) (?:set(?! to)|specified|defined|provided)\b/,
  String.raw`\b(?:example|e\.g\.|such as)[:,]? ${OWN}`,
]);
/** What stands above a line that turns a switch on, or off, against its default. */
const ADVISED = String.raw`\bset (?:this |it )?to ${OWN} (?:to|if)\b`;
const TURNS_ON = either([ADVISED, /\b(?:disabled|off|not enabled) by default\b/]);
const TURNS_OFF = either([ADVISED, /(?:\bis |[.(] ?)(?:enabled|on) by default(?:[.;,)]|$)/]);
const NEGATED_KEY = /disable|(?:^|[-_.])no[-_]/i;
const [ON, OFF] = [/^(?:true|on|yes)$/i, /^(?:false|off|no)$/i];
/** Values that leave things as they are, which nobody would pick for a sample. */
const NEUTRAL = /^(?:false|off|no|none|auto|default|0|-1)$/i;
const NO_VALUE = /^[<(]?(?:none|empty|unset|nil|n\/a)[>)]?$/i;
const EMPTY = /^(?:|\{\}|\[\]|null)$/;
const SHOWS_EXAMPLES =
  /\b(?:values|settings|lines)\b[^.]{0,60} are (?:only |just )?(?:examples|samples)\b/i;
const OPENING_LINES = 60;
/** So many lines show a file's habit. */
const MIN_FOR_HABIT = 4;

/**
 * Gives each disabled setting the default that its comment states. The value of a sample becomes an
 * example. In a file that has all its defaults in live lines, any disabled value is one.
 */
export function withTrueDefaults(
  drafts: Draft[],
  { rows = [], areDefaultsLive }: { rows?: readonly Row[]; areDefaultsLive?: boolean } = {},
): Draft[] {
  const lines = drafts.filter(({ disabled, hasDefaultTag }) => disabled && !hasDefaultTag)
    .map(evidenceOn);
  if (!lines.length) return drafts;
  const count = (test: (line: Evidence) => boolean): number => lines.filter(test).length;
  const agreeing = count(({ isNamed }) => isNamed);
  const differing = count(({ stated, isNamed, value }) => !!stated && !isNamed && value !== "");
  const opening = rows.slice(0, OPENING_LINES).map((row) => isCommentary(row) ? row.text : ".");
  const showsSamples = areDefaultsLive || SHOWS_EXAMPLES.test(opening.join("")) ||
    differing >= Math.max(MIN_FOR_HABIT, agreeing + 1);
  const showsDefaults = agreeing >= MIN_FOR_HABIT * Math.max(differing, 2);
  // A file that shows its defaults has switches that are off, too.
  const switchesOn = count(({ value, isNamed }) => ON.test(value) && !isNamed) >=
    MIN_FOR_HABIT * Math.max(count(({ value }) => OFF.test(value)) * 2, 1);

  for (const { draft, value, stated, isNamed, isSample, mayBeSample } of lines) {
    const isExample = isSample || showsSamples || (mayBeSample && !showsDefaults) ||
      (switchesOn && ON.test(value));
    if (isNamed || (stated === undefined && (!isExample || EMPTY.test(value)))) continue;
    draft.defaultValue = stated === undefined || NO_VALUE.test(stated) ? undefined : stated;
    draft.isDefaultStated = draft.defaultValue === undefined ? undefined : true;
    if (!value && draft.type && draft.defaultValue) draft.type = inferredType(draft.defaultValue);
    if (!EMPTY.test(value)) draft.exampleValues = [{ value }, ...draft.exampleValues];
  }
  return drafts;
}

interface Evidence {
  draft: Draft;
  value: string;
  /** The default, by the comment. */
  stated?: string;
  /** The comment calls the line's own value the default. */
  isNamed: boolean;
  isSample: boolean;
  /** Weaker evidence, which gives way to a file's habit of showing its defaults. */
  mayBeSample: boolean;
}

function evidenceOn(draft: Draft): Evidence {
  const { key, defaultValue: value = "", description, repeats = [], type } = draft;
  const whole = description.replace(
    ABOUT_A_PART,
    (all, part: string) => key.toLowerCase().includes(part.toLowerCase()) ? all : "",
  );
  const stated = statedIn(whole);
  const words = value ? whole.toLowerCase().replaceAll(value.toLowerCase(), "§") : "";
  const isFlipped = !NEGATED_KEY.test(key) &&
    (ON.test(value) ? TURNS_ON.test(words) : OFF.test(value) && TURNS_OFF.test(words));
  const hasRivals = type !== "list" &&
    repeats.some(({ defaultValue }) => defaultValue && defaultValue !== value);
  const isNamed = stated !== undefined
    ? isSame(stated, value)
    : !isPlaceholder(key, value) && NAMES_VALUE.test(words);
  const isSample = isFlipped || isMadeUpValue(key, value) ||
    CALLS_IT_SAMPLE.test(words) || (!NEUTRAL.test(value) && HINTS_AT_OTHER.test(words));
  const mayBeSample = hasRivals ||
    (!NEUTRAL.test(value) && !ON.test(value) && MAY_HINT.test(words));
  return { draft, value, stated, isNamed, isSample, mayBeSample };
}

/** Nothing, if the description states several. */
function statedIn(description: string): string | undefined {
  if (!/def/i.test(description)) return undefined;
  const found = STATEMENTS.flatMap((form) => [...description.matchAll(form)]);
  const values = new Set(found.map(([, value]) => value.replace(/^(["'`])(.*)\1$/, "$2")));
  return values.size === 1 ? [...values][0] : undefined;
}

/** `Defaults to 90%` and `Defaults to 5s` may be the line's `90` and `5000` in other units. */
function isSame(stated: string, value: string): boolean {
  return stated.toLowerCase() === value.toLowerCase() ||
    [ON, OFF].some((side) => side.test(stated) && side.test(value)) ||
    (/^\d+$/.test(value) && /^\d+[a-z%]+$/i.test(stated));
}
