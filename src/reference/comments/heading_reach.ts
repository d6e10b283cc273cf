// Which headings name a group, and how many of the keys below one evidently belong to it.
import { countWords, hasSentenceWord } from "../../document/notes/wording.ts";

const NOTICE =
  /^(?:!!|(?:(?:very|please) )?(?:important(?: not(?:e|ice))?|warning|caution|attention|notice|note)(?:$|\s*[:!])|do not\b|don't\b)/i;
const MIN_SENTENCE_WORDS = 8;
/** What any heading may say, whatever its subject. */
const EMPTY_WORD =
  /^(?:propert|setting|config|option|parameter|related|specific|(?:the|for|and|of|to|in)$)/;
/** `index`, `indexer` and `indexing` are one word. */
const STEM_LENGTH = 5;
/** A word in more than this share of a file's keys, such as the program's name, shows no kinship. */
const COMMON_SHARE = 0.4;
/** Fewer keys do not show which words are common. */
const MIN_KEYS = 20;

/** `VERY IMPORTANT` is drawn as a banner is, but names no group. */
export function isNotice(title: string): boolean {
  return NOTICE.test(title);
}

export function isSentence(title: string): boolean {
  return countWords(title) >= MIN_SENTENCE_WORDS && hasSentenceWord(title);
}

/** `Discovery services` heads things of many names, where `Logging settings` has one subject. */
export function namesSeveral(title: string): boolean {
  const last = wordsIn(title).at(-1) ?? "";
  return /[^su]s$/.test(last) && !EMPTY_WORD.test(last);
}

/** The words of `a.maxSize`, `A_MAX_SIZE` or a comment, in lower case. */
export function wordsIn(text: string): string[] {
  return text.replace(/([a-z])(?=[A-Z])/g, "$1 ").toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}

export function stemsIn(text: string): string[] {
  return wordsIn(text).filter((word) => !EMPTY_WORD.test(word))
    .map((word) => word.replace(/(?<=...)s$/, "").slice(0, STEM_LENGTH));
}

/** Counts how many of `keys`, which stand under `title`, belong to it. The first always does. */
export type HeadingReach = (title: string, keys: readonly string[]) => number;

/**
 * A key is akin to a heading if it has one of its words, or begins as the first key does. The group
 * ends where the keys that are akin lead the others by most, so a stray one neither ends nor extends it.
 */
export function headingReachIn(allKeys: readonly string[]): HeadingReach {
  const counts = new Map<string, number>();
  for (const key of allKeys) {
    for (const stem of new Set(stemsIn(key))) counts.set(stem, (counts.get(stem) ?? 0) + 1);
  }
  const most = Math.max(allKeys.length, MIN_KEYS) * COMMON_SHARE;
  const tellingStems = (text: string): string[] =>
    stemsIn(text).filter((stem) => (counts.get(stem) ?? 0) <= most);

  return (title, keys) => {
    const said = new Set(tellingStems(title));
    const [prefix] = tellingStems(keys[0]);
    let [lead, bestLead, count] = [0, 0, 1];
    keys.forEach((key, index) => {
      const stems = tellingStems(key);
      lead += stems[0] === prefix || stems.some((stem) => said.has(stem)) ? 1 : -1;
      if (lead >= bestLead) [bestLead, count] = [lead, index + 1];
    });
    return count;
  };
}

/** `Storage settings`, right above the map `storage`, ends at the first map that it does not name. */
export function reachByName(title: string, keys: readonly { key: string }[]): number | undefined {
  const stems = stemsIn(title);
  const depth = keys[0].key.split(".").length - 1;
  const isNamed = ({ key }: { key: string }): boolean =>
    stems.some((stem) => key.split(".")[depth]?.toLowerCase().includes(stem));
  const stranger = keys.findIndex((key) => !isNamed(key));
  return stranger < 0 ? keys.length : stranger || undefined;
}
