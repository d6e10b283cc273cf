// Whether a comment is about a binding that does not stand directly below it.
import { stemsOf } from "../document/notes/reach.ts";
import { anyWord } from "../text/patterns.ts";
import type { Binding } from "./program.ts";

/** `if`, `if-shell`, `%if`, `$if`, and a test before `&&`. */
const GUARD = /^\s*(?:[%$(]?(?:if|el(?:se)?if|when)\b|(?:\[|test\s|command -v|type\s|which\s).*&&)/;
/** The lines that clear the way for a binding, or define what it runs. */
const PREPARES =
  /^\s*(?:\w?un(?:bind|map|alias)|hl\.unbind|zle\s|aug|submap|hl\.define_submap|for\s|\(map!|\(use-package|bind\w.*\{$|is_vim=)/;
const TESTS = anyWord("check(?:s|ing)? test detect determine if only when unless see");
const ABOUT_GUARD = new RegExp(
  String.raw`^${TESTS}\b.*\b(?:if|whether|on|in|is|are|for|exists?|installed|available)\b|^only\b`,
  "i",
);
const ABOUT_REMOVAL = new RegExp(
  `^${anyWord("un-?bind unmap unalias free remove")}(?!.*(?:,| and ))`,
  "i",
);
/** A label that names a kind of binding is true of whatever follows. */
const NAMES_KIND =
  /\b(?:\w*keys?|\w*bind(?:ing)?s|alias(?:es)?|shortcuts|mappings|\w*maps|abbr\w*)\W*$/i;
/** A label that no action repeats is trusted this far. Lists grow at their end, whatever their label. */
const MAX_ON_TRUST = 10;

/**
 * Whether `comment` describes the bindings, and not the code that leads up to them. The last line of
 * `lead` is that of the first binding.
 */
export function getsPast(
  comment: string,
  lead: readonly string[],
  run: readonly Binding[],
): boolean {
  const between = lead.slice(0, -1);
  const isGuarded = lead.some((line) => GUARD.test(line));
  if (isGuarded && ABOUT_GUARD.test(comment)) return false;
  if (between.length && ABOUT_REMOVAL.test(comment)) return false;
  const leadsUp = (line: string): boolean =>
    GUARD.test(line) || PREPARES.test(line) || shares(stemsOf(line), subjectOf(run[0]));
  // A whole `if-shell` is one statement, and a comment above it is as likely about its test.
  if (!/^\s*if/.test(lead.at(-1) ?? "") && between.every(leadsUp)) return true;
  const said = stemsOf(comment);
  return NAMES_KIND.test(comment) || run.some((binding) => shares(said, subjectOf(binding)));
}

/** How many of `run` a shared comment is about, before the list strays from it. */
export function countOnTopic(comment: string, run: readonly Binding[]): number {
  const said = stemsOf(comment);
  const subjects = run.map(subjectOf);
  const fits = subjects.map((subject, at) =>
    shares(said, subject) || run[at].action?.includes(comment.toLowerCase())
  );
  // "git" above three of git's commands is not about the fourth, which runs something else.
  const isNamed = fits[0] && fits[1] && !NAMES_KIND.test(comment);
  const lastFitting = fits.lastIndexOf(true);
  const strays = subjects.findIndex((subject, at) =>
    at > lastFitting && (isNamed || at >= MAX_ON_TRUST) &&
    !shares(subject.slice(0, 2), subjects[at - 1].slice(0, 2))
  );
  return strays < 0 || (NAMES_KIND.test(comment) && !fits[0]) ? run.length : strays;
}

function subjectOf({ key, type, action = "", note = "" }: Binding): string[] {
  return stemsOf(`${action} ${note} ${type || key.includes("XF86") ? key : ""}`);
}

function shares(some: readonly string[], others: readonly string[]): boolean {
  return some.some((stem) => others.includes(stem));
}
