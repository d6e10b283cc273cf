// The value of a line that is switched off is the default, unless there is evidence of a sample.
import { groupBy } from "../../collections.ts";
import { either } from "../../text/patterns.ts";
import type { Draft } from "../reader.ts";
import { inferredType } from "../spelling.ts";
import { isMadeUpValue, isPlaceholder } from "../stand_ins.ts";
import { SAYS_DEFAULT, statedIn, withoutDefaultsOfParts } from "../stated_default.ts";
import { isCommentary, type Row } from "./row.ts";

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
  /\bto (?:replace|override) (?:\S+ ){0,2}default\b/,
  /\b(?:if|when) (?:(?:it|this)(?: is|'s) )?(?:(?:not |un|left un)(?:set|specified|defined|configured)|omitted|(?:left )?commented)\b/,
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
const TELLS_OF_DEFAULT = new RegExp(String.raw`${SAYS_DEFAULT}(?![a-z])|\bby default\b`, "i");
const SAYS_EMPTY = /\b(?:empty|blank|none|no|not|unset|disabled)\b|""|''/i;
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
  const disabled = drafts.filter(({ disabled, hasDefaultTag }) => disabled && !hasDefaultTag);
  if (!disabled.length) return drafts;
  // `a[0].b` and `a[1].b` are one key.
  const lines = [...groupBy(disabled, ({ key }) => key.replace(/\[\d+\]/g, "")).values()]
    .flatMap((alike) => {
      const written = alike.flatMap((draft) => draft.type !== "list" && draft.repeats || draft);
      const values = new Set(written.flatMap(({ defaultValue }) => defaultValue || []));
      return alike.map((draft) => evidenceOn(draft, values.size > 1));
    });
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
    const isKept = EMPTY.test(value) ? !isLeftBlank(draft) : !isExample;
    if (isNamed || (stated === undefined && isKept)) continue;
    draft.defaultValue = stated === undefined || NO_VALUE.test(stated) ? undefined : stated;
    draft.isDefaultStated = draft.defaultValue === undefined ? undefined : true;
    if (!value && draft.type && draft.defaultValue) draft.type = inferredType(draft.defaultValue);
    if (!EMPTY.test(value)) draft.exampleValues = [{ value }, ...draft.exampleValues];
  }
  return drafts;
}

/** `#key=` is only a place for a value, if its comment tells of a default that is not empty. */
function isLeftBlank({ key, defaultValue, description }: Draft): boolean {
  return defaultValue === "" && !SAYS_EMPTY.test(description) &&
    TELLS_OF_DEFAULT.test(withoutDefaultsOfParts(description, key));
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

function evidenceOn(draft: Draft, hasRivals: boolean): Evidence {
  const { key, defaultValue: value = "", description } = draft;
  const whole = withoutDefaultsOfParts(description, key);
  const stated = statedIn(whole);
  const words = value ? whole.toLowerCase().replaceAll(value.toLowerCase(), "§") : "";
  const isFlipped = !NEGATED_KEY.test(key) &&
    (ON.test(value) ? TURNS_ON.test(words) : OFF.test(value) && TURNS_OFF.test(words));
  const isNamed = stated !== undefined
    ? isSame(stated, value)
    : !isPlaceholder(key, value) && NAMES_VALUE.test(words);
  const isSample = isFlipped || isMadeUpValue(key, value) ||
    CALLS_IT_SAMPLE.test(words) || (!NEUTRAL.test(value) && HINTS_AT_OTHER.test(words));
  const mayBeSample = hasRivals ||
    (!NEUTRAL.test(value) && !ON.test(value) && MAY_HINT.test(words));
  return { draft, value, stated, isNamed, isSample, mayBeSample };
}

/** `Defaults to 90%` and `Defaults to 5s` may be the line's `90` and `5000` in other units. */
function isSame(stated: string, value: string): boolean {
  return stated.toLowerCase() === value.toLowerCase() ||
    [ON, OFF].some((side) => side.test(stated) && side.test(value)) ||
    (/^\d+$/.test(value) && /^\d+[a-z%]+$/i.test(stated));
}
