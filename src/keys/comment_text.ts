// The part of a comment that says what a key does.
import { withoutLicence } from "../reference/comments/describe.ts";
import { anyWord } from "../text/patterns.ts";

/** A sheet has no room for a line that is only a link, an ornament or a tag. */
const SAYS_NOTHING = /^(?:\w+:? )?<?https?:\S+$|^[^\p{L}\d]*$|^\[.*\]$|^@\w/u;
/** A divider that repeats a letter: `A-A-A-A` */
const DIVIDER = /^(\w\W)\1{3,}\w?$/;
/** Org's headings, which outshine and its kin put in comments. Further down, one star begins a list item. */
const OUTLINE_HEADING = /^\*+ +\S/;
/** A remark to oneself or to a linter. It goes on to the end of the comment. */
const ASIDE =
  /^(?:TODO|FIXME|XXX|HACK|BUG|NOTE|NB|FYI|BTW|PRN|WARN(?:ING)?)\b|^(?:[Tt]odo|[Nn]ote|P\d):/;
/** It speaks of other lines than those below it. */
const POINTS_AWAY = /^(?:\^+|↑) |\bthe above\b|\b(?:been|were|was|now) moved to\b|^moved to\b/i;
const TOOL_TAG = /^(?:stylua|luacheck|selene|shellcheck|prettier-ignore|vint|fmt)\b[: ]/;
const TAKEN = anyWord(
  "stolen taken copied borrowed adapted inspired idea courtesy credits? thanks",
);
const CREDIT = new RegExp(String.raw`^\(?(?:\w+ )?${TAKEN}(?::| @| (?:from|by|to|of)\b)`, "i");
const BARE_HOST = String.raw`(?<![\w./@-])[\w.-]{1,60}\.(?:com|org|net|io)/`;
/** A link, and the words that only lead up to it. */
const LINK = new RegExp(
  String.raw`(?:\b(?:from|via|at|source|ref|and|or):? )?[<(]?(?:https?://|${BARE_HOST})\S+`,
  "gi",
);
const HELP_PAGE = /\bSee [`'"]?:h(?:elp)? .*/;
const POINTS_ELSEWHERE = /\b(?:see|refer|read more|more info|docs|documentation)\b/i;
const ORNAMENT = /^[\u2500-\u259f ]+|(?<![\u2500-\u259f ])[\u2500-\u259f ]+$/g;

/** A comment's lines, without asides, credits, links and ornaments. */
export function tellingLines(lines: readonly string[]): string[] {
  const all = withoutLicence([...lines]);
  if (POINTS_AWAY.test(all[0] ?? "")) return [];
  const aside = all.findIndex((line) => ASIDE.test(line));
  return all.slice(0, aside < 0 ? undefined : aside)
    .filter((line, at) => !OUTLINE_HEADING.test(line) || (at > 0 && !line.startsWith("**")))
    .filter((line) => ![SAYS_NOTHING, DIVIDER, TOOL_TAG, CREDIT].some((kind) => kind.test(line)))
    .map((line) => withoutLink(line).replace(ORNAMENT, "").replace(/^([^"]*\w)"$/, "$1"))
    .filter(Boolean);
}

/** The comment after an alias, unless it is an aside. */
export function unlessAside(remark: string): string {
  return ASIDE.test(remark) ? "" : remark;
}

function withoutLink(line: string): string {
  const rest = line.replace(LINK, "").replace(HELP_PAGE, "See");
  if (rest === line) return line;
  // Of "Join lines. See …" or "Join lines, see …", the first part is left.
  const sentences = rest.split(/(?<=[.!?]) |[,;] (?=see\b)/).filter((one) =>
    !POINTS_ELSEWHERE.test(one)
  );
  return sentences.join(" ").trim().replace(/ ?[:,-]$/, "");
}

/** A longer comment is no list of the keys below it. */
const MAX_LISTED = 30;

/**
 * The line for each of `keys`, if the comment lists them: its lines name different keys, each at the
 * same place, as "Use gh to go home" and "Use gl to go to the end" do.
 */
export function linePerKey(
  lines: readonly string[],
  keys: readonly string[],
): (string | undefined)[] | undefined {
  if (keys.length < 2 || lines.length < 2 || lines.length > MAX_LISTED) return undefined;
  const words = lines.map((line) => line.split(/[\s:]+/, 3).map(bare));
  const namesOfEach = keys.map((key) =>
    [bare(key), bare(key.split(/[ +]|(?<=>)(?=.)/).at(-1)!)].filter(Boolean)
  );
  for (const place of [0, 1, 2]) {
    const own = namesOfEach.map((names) => {
      const naming = lines.filter((_, at) => names.includes(words[at][place]));
      return naming.length === 1 ? naming[0] : undefined;
    });
    if (new Set(own.filter(Boolean)).size > 1) return own;
  }
}

/**
 * Whether a comment has a sentence for each of `subjects`, in their order. Each line but the first
 * must have a word that only its own subject has, and none may have one that only another has.
 */
export function isLinePerSubject(lines: readonly string[], subjects: readonly string[]): boolean {
  if (lines.length < 2 || lines.length > MAX_LISTED || lines.length !== subjects.length) {
    return false;
  }
  if (!lines.every((line) => /^\p{Lu}/u.test(line))) return false;
  const wordsOf = (text: string): string[] => text.toLowerCase().match(/[a-z]{3,}/g) ?? [];
  const known = subjects.map((subject) => new Set(wordsOf(subject)));
  return lines.every((line, at) => {
    const telling = wordsOf(line).filter((word) =>
      known.filter((own) => own.has(word)).length === 1
    );
    return (!at || telling.length > 0) && telling.every((word) => known[at].has(word));
  });
}

function bare(word: string): string {
  const plain = word.replace(/^[`'"<$[(]+(?=\w)|(?<=\w)[`'">\]),]+$/g, "");
  // A capital is another key only where it stands alone.
  return plain.length > 2 ? plain.toLowerCase() : plain;
}
