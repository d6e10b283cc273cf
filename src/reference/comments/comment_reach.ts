// How many keys of a block the comment above it describes.
import { reachOf, stemsOf } from "../../document/notes/reach.ts";
import { hasSentenceWord, isLabel } from "../../document/notes/wording.ts";
import { either } from "../../text/patterns.ts";
import { namesSeveral, stemsIn, wordsIn } from "./heading_reach.ts";

/** A line of a block, in which no blank line or comment parts the keys. */
interface Member {
  text: string;
  key: string;
  trailing?: string;
}

const SEVERAL = String
  .raw`(?:the following|these|the next) (?:\w+ ){0,2}(?:options|settings|properties|parameters|variables|lines)\b`;
const SPEAKS_OF_SEVERAL = new RegExp(String.raw`\b${SEVERAL}`, "i");
/** `One of the following options` are values, and not the keys below. */
const OFFERS_VALUES = new RegExp(
  String
    .raw`\b(?:one of|from|supports|accepts) ${SEVERAL}|${SEVERAL}(?: are (?:available|supported|valid|possible)|: \S)`,
  "i",
);
const JOINS_SUBJECTS = / (?:[&+/]|and) /;
const NAMES_SETTINGS = /\b(?:settings|options|properties|parameters|config(?:uration)?):?$/i;
/** What is said of one value, and not of a family of keys. */
const ABOUT_ONE_VALUE = either([
  /\b(?:it|this) (?:should|must) be\b|^(?:how (?:much|many|long|often)|whether)\b/,
  /\bthis (?:option|setting|property|parameter|value)\b|(?:^| )\d+ ?(?:->|=>?|:) /,
], "i");
const MAX_LABELLED_KEYS = 4;
/** What the keys of one subject begin with: `a.b.` in `a.b.c`, `DB` in `DB_HOST`, `tls` in `tlsKey`. */
const FAMILY = /^\s*(?:export )?([\w.-]*\.|[A-Z]+(?![a-z])|.?[a-z]*)/;
const NAME = /^\s*(?:export )?([\w.-]*)/;
/** In `a b c|a b d`, the words that two names begin with, or else many letters, and the rest of each. */
const COMMON_START = /^(?:(.+ )|(\w{8,}))(.*)\|\1\2(.*)/;
const MAX_NAME = 100;

/** A table is stricter than a sheet, which gives a comment to all the keys that are akin to the first. */
export function countDescribed(texts: readonly string[], block: readonly Member[]): number {
  const lines = texts.map((text) => text.trim()).filter(Boolean);
  const comment = lines.join(" ");
  if (SPEAKS_OF_SEVERAL.test(comment) && !OFFERS_VALUES.test(comment)) return block.length;
  const isBareLabel = lines.length === 1 && reachOf(comment, block.map(({ text }) => text)).isLabel;
  const isShort = isBareLabel ||
    (lines.length === 1 && isLabel(comment.replace(JOINS_SUBJECTS, " ")));
  if (isShort && labelsAll(comment, block)) return block.length;
  if (lines.length === 1 && namesSubjectOfAll(comment, block)) return block.length;

  const said = ` ${wordsIn(comment.split(/\.\s/)[0]).join(" ")} `;
  const namesSubject = isBareLabel || (isShort && NAMES_SETTINGS.test(comment));
  const stems = namesSubject ? stemsIn(comment) : [];
  const names = block.map(({ text }) => NAME.exec(text)![1]);
  const stranger = block.findIndex((member, at) => {
    if (at > 0 && names[at] === names[0]) return true;
    if (!member.trailing && isAboutFamily(comment, names[0], names[at || 1])) {
      return false;
    }
    if (namesSubject) {
      return !stemsIn(member.text).some((stem) => stems.includes(stem)) &&
        familyOf(member) !== familyOf(block[0]);
    }
    const name = wordsIn(member.key.split(".").at(-1)!).join(" ");
    return !said.includes(" and ") || !said.includes(` ${name} `);
  });
  return stranger < 0 ? block.length : Math.max(stranger, 1);
}

/** `# Branches` heads keys of any name, where `# Timeouts` names those that it is about. */
function labelsAll(label: string, block: readonly Member[]): boolean {
  const stems = stemsIn(label);
  const [first, second] = block.slice(0, 2).map(({ key }) =>
    stemsIn(key.split(".").at(-1)!).filter((stem) => stems.includes(stem))
  );
  const singlesOutFirst = first.some((stem) => !second.includes(stem));
  if (JOINS_SUBJECTS.test(label)) return first.length < stems.length || !singlesOutFirst;
  if (first.length) return false;
  if (NAMES_SETTINGS.test(label)) return true;
  // `# Database` has found its subject in `DB_HOST` and `DB_PORT`.
  const isFamily = familyOf(block[0]) === familyOf(block[1]);
  return namesSeveral(label)
    ? !isFamily || block.length <= MAX_LABELLED_KEYS
    : !isFamily && /^[A-Z][a-z]/.test(label);
}

/** `# Audit logger for files` stands above `logger.audit`, `appender.audit` and `appender.audit.File`. */
function namesSubjectOfAll(comment: string, block: readonly Member[]): boolean {
  const [subject] = wordsIn(comment);
  const paths = block.map(({ key }) => key.toLowerCase().split("."));
  return paths[0].at(-1) === subject && paths.every((path) => path.includes(subject)) &&
    !hasSentenceWord(comment.replace(" of ", " "));
}

function familyOf({ text }: Member): string {
  return FAMILY.exec(text)![1].toLowerCase();
}

/** Whether a comment above `first` names what it and `other` begin with, and does not single it out. */
function isAboutFamily(comment: string, first: string, other: string): boolean {
  const said = stemsOf(comment);
  const isSaid = (words = ""): boolean => stemsOf(words).some((stem) => said.includes(stem));
  const pair = [first, other].map((name) => wordsIn(name.slice(-MAX_NAME)).join(" ")).join("|");
  const [, words, letters, own, others] = COMMON_START.exec(pair) ?? [];
  const isListed = comment.includes(" and ") &&
    (isSaid(others) || comment.includes(` and ${others} `));
  return !!own && own !== others && isSaid(letters ?? words) &&
    (isListed || !(isSaid(own) || ABOUT_ONE_VALUE.test(comment)));
}
