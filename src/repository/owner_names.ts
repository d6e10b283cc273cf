// What the owner of a repository is called, going by its git config and its licence.

const GIT_CONFIG = /gitconfig|git\/config$|git(?:\/default)?\.nix$/;
/** `name = Ann Lee`, `userEmail = "ann@example.org"`, of which it captures `ann` */
const GIT_USER = /^[ \t]*(?:user\.?)?(?:name|email|user) = "?([^"@\n{$]+)/gim;
const WORD = /\p{L}{3,}/gu;
/** The start of an e-mail address that names nobody. */
const MAILBOX = /^(?:code|git|github|dev|mail|email|hello|contact|info|admin|user|name|your)$/;

/** The words of the owner's names, in lower case. `holder` is the name in the repository's licence. */
export function ownerNames(
  files: readonly { installed: string; text: string }[],
  holder = "",
): string[] {
  const names = files.filter(({ installed }) => GIT_CONFIG.test(installed))
    .flatMap(({ text }) => [...text.matchAll(GIT_USER)].map(([, name]) => name));
  return wordsOf([holder, ...names].join(" ")).filter((word) => !MAILBOX.test(word));
}

export function wordsOf(name: string): string[] {
  return name.toLowerCase().match(WORD) ?? [];
}

export function namesOwner(text: string, owner: readonly string[]): boolean {
  const lowered = text.toLowerCase();
  return owner.some((word) => lowered.includes(word));
}
