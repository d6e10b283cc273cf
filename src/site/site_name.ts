import type { Remote } from "../repository/remote.ts";

export const UNTITLED = "Dotfiles";
/** What thousands of repositories are called. */
const SAYS_NOTHING = /^\W*(?:my )?(?:dot ?files|dots?|config)?\W*$/i;
/** A README without a title begins with one of these. */
const NAMES_A_SECTION =
  /^\W*(?:intro(?:duction)?|about|overview|readme|install(?:ation)?|set-?up|usage|to-?dos?|screenshots?|requirements|prerequisites|getting started|quick ?start|(?:table of )?contents)\W*$/i;
const OWNER = /^https:\/\/(?:github\.com|gitlab\.com|codeberg\.org)\/([\w.-]+)\//;

export function namesSection(heading: string): boolean {
  // "Current setup:" introduces what follows.
  return NAMES_A_SECTION.test(heading) || /^[^:]+:\s*$/.test(heading);
}

/** The README's `heading`, unless any repository could have it and the remote tells whose this is. */
export function siteName(heading: string, remote?: Remote): string {
  const title = namesSection(heading) ? "" : heading;
  const owner = OWNER.exec(remote?.home ?? "")?.[1];
  const isCommon = SAYS_NOTHING.test(title) && !/[^\P{L}a-zA-Z]/u.test(title);
  return owner && isCommon ? `${owner}’s dotfiles` : title.trim() || UNTITLED;
}
