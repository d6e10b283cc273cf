import type { Remote } from "../repository/remote.ts";

export const UNTITLED = "Dotfiles";
/** What thousands of repositories are called. */
const SAYS_NOTHING = /^\W*(?:my )?(?:dot ?files|dots?|config)?\W*$/i;
/** A README without a title may have one of these as its only `#` heading. */
const NAMES_A_SECTION =
  /^\W*(?:intro(?:duction)?|about|overview|readme|install(?:ation)?|set-?up|usage|to-?dos?|screenshots?|requirements|prerequisites|getting started|quick ?start|(?:table of )?contents)\W*$/i;
const OWNER = /^https:\/\/(?:github\.com|gitlab\.com|codeberg\.org)\/([\w.-]+)\//;

const DOTFILES = String.raw`(?:\b(?:dot[ -]?files|dots|configs?|\w*vimrc|init\.\w+)|\.files)`;
/** "ann's dotfiles ❤" or "Dotfiles for Arch", but not "Dotfiles management". */
const NAME_OF_DOTFILES = new RegExp(String.raw`${DOTFILES}(?: (?:for|of|by)\b| ?[^\w ]| ?$)`, "i");
const INSTRUCTS = /^\W*(?:how|why|what|about|(?:install|us|sett?|manag|updat|clon)(?:e|ing)?) /i;
/** "Ann's Flakes", "My Dev Environment Files" */
const SOMEONES = /^\W*(?:(?!(?:what|let|t?here|it|that)\W)[\w-]+['’]s \w|my [\w ]+ files\W*$)/i;
const MAX_NAME = 60;

export function namesDotfiles(heading: string): boolean {
  return heading.length <= MAX_NAME && (NAME_OF_DOTFILES.test(heading) || SOMEONES.test(heading)) &&
    !INSTRUCTS.test(heading);
}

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
