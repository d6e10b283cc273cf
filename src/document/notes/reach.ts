// How many of the statements below a comment it is about.
import { anyWord } from "../../text/patterns.ts";
import { beginsWithVerb } from "./wording.ts";

/** A comment that names a kind, as "Navigation" or "Some more ls aliases" do. */
const KINDS = anyWord(String.raw`keys \w*bind(?:ing)?s aliases shortcuts mappings \w*maps commands
  abbreviations`);
const LABEL = new RegExp(String.raw`^(?:\S+ ){0,2}\S+$|\b${KINDS}\b|:$`, "i");
/** "Branches", "Status", "npm tools": a noun or two, and no sentence. */
const BARE_LABEL = /^(?!(?:[Tt]he|[Aa]n?) )(?:\p{Lu}[\p{L}\d-]*|(?:[\p{L}\d&/-]+ )?[\p{L}\d-]+s)$/u;
/** What nearly every action has, and so shows no kinship. */
const COMMON_STEM = anyWord(
  `cmd exe spa fun end req vim lua run the and for wit dsp lea sen set con bin usr
  (?:cr|to|in|of|on|it|is|hl)(?![a-z])`,
);
const STEM = new RegExp(`(?<![a-z])(?!${COMMON_STEM})[a-z]{2,3}`, "g");
const CAMEL_HUMP = /[A-Z](?<=[a-z].)/g;
const LISTS_SEVERAL = /[,/&{]|\b(?:and|or)\b/;
/** A longer comment is a page of the manual, and heads nothing. */
const MAX_SHARED_COMMENT = 300;

export interface Reach {
  count: number;
  /** It is plainly the label of them all. Otherwise it reaches those that are akin to the first. */
  isLabel: boolean;
}

/** `subjects` are what the statements do or set, in their order. */
export function reachOf(comment: string, subjects: readonly string[]): Reach {
  if (subjects.length === 1 || comment.length > MAX_SHARED_COMMENT) {
    return { count: 1, isLabel: false };
  }
  const said = stemsOf(comment);
  const known: string[][] = [];
  const stemsAt = (at: number): string[] => known[at] ??= stemsOf(subjects[at]);
  const fits = (at: number): boolean => stemsAt(at).some((stem) => said.includes(stem));
  const follows = (at: number): boolean => {
    const [own, above] = [at, at - 1].map((index) => stemsAt(index).slice(0, 2));
    return own.length || above.length
      ? own.some((stem) => above.includes(stem))
      : subjects[at].length === subjects[at - 1].length;
  };
  const namesFirst = fits(0) && !fits(1);
  const isAboutFirst = namesFirst && !follows(1) && !comment.endsWith("s");
  if (LABEL.test(comment) && !isAboutFirst && !beginsWithVerb(comment)) {
    return { count: subjects.length, isLabel: BARE_LABEL.test(comment) };
  }
  let count = 1;
  // A comment that names what the first does is not about a neighbour that only resembles it.
  const named = stemsAt(0).filter((stem) => said.includes(stem));
  const isAkin = (at: number): boolean => {
    if (!named.length) return fits(at) || follows(at);
    if (LISTS_SEVERAL.test(comment)) return fits(at);
    // "Toggle comments" is not about all that toggles.
    return stemsAt(at).some((stem) =>
      named.includes(stem) && (stem !== said[0] || new Set(named).size === 1)
    );
  };
  while (count < subjects.length && isAkin(count)) count++;
  return { count, isLabel: false };
}

/** The first three letters of each word that may tell what `text` is about. */
export function stemsOf(text: string): string[] {
  const words = text.slice(0, MAX_SHARED_COMMENT).replace(CAMEL_HUMP, " $&").toLowerCase();
  return words.match(STEM) ?? [];
}
