// What tells a random key from a hash, a public key or an id.
import { anyWord, either } from "../text/patterns.ts";
import { looksRandom, MASK } from "./values.ts";

const MIN_LENGTH = 20;
/** A longer word is embedded data. */
const MAX_LENGTH = 200;
export const WORD = new RegExp(String.raw`[\w+/-]{${MIN_LENGTH},}={0,2}`, "g");
/** A path or a name is several short pieces. */
const LONG_PIECE = /[A-Za-z\d]{16,}/g;
/** Random text changes between digits, capitals and small letters at least this often. */
const MIN_SHARE_OF_CHANGES = 0.3;
/** In random text, about half of the letters come later in the alphabet than the one before. */
const MIN_SHARE_RISING = 0.85;
const MIN_LETTERS = 16;
const CHANGE = /\d(?=[A-Za-z])|[A-Za-z](?=\d)|[a-z](?=[A-Z])|[A-Z](?=[A-Z][a-z])/g;

const PUBLIC_BY_FORM = either([
  /^[\da-f]{40}$|^(?:0x)?[\dA-F]{40}$|^0x[\dA-Fa-f]+$/, // a commit, a fingerprint, a number
  /^(?:sha\d+|md5)-|^(?:age1|npub1|AAAA|MII|iVBOR|R0lGOD)/, // a hash, a public key, a picture
  /abcdef|ABCDEF|012345|123456|qwert|asdfg/, // an alphabet
  /0000[\dA-F]{4}[a-z]/, // a device's ids, as in `v00008086d00001237`
  /^RW[\w+/]{54}$|^(?:[13][\dA-Za-z]{33}|bc1[\da-z]{39})$/, // a minisign key, a Bitcoin address
]);
/** Under a secret-sounding name this may be a key. Without one it is a checksum. */
const SHA_256 = /^[\da-f]{64}$/;
/** The words of a name or a remark that say what a random value is. */
const EXPLAINS = new RegExp(
  `(?<![a-z])${
    anyWord(
      `sha\\d* base32 md5 blake\\w* hash(?:es|ed)? (?:check|sha\\d*)?sums? digest integrity commits? revs?
      revision refs? version fingerprints? thumbprint [ug]uid ids? identifier public pub(?:key)?s? signing\\w*
      signature gpg pgp (?:key)?grip keyid keyserver recv serial etag nonce cid recipients? extensions?
      cachix ed25519 ecdsa rsa dkim\\d? txt h1 certificate themes? colors? fonts?`,
    )
  }(?![a-z])`,
);
/** What a word goes on from: an address, a path, a file's name, or a key's name as in `cache-1:`. */
export const PART_OF_ADDRESS =
  /(?::\/\/|www\.|\bdata:|\/nix\/store|[~.]\/)[^\s"'<>]*$|(?:\w\.|-\d:|[~@#\\%])$/;

/** What leads up to the token or signature of a link to a picture or a stored file, which opens nothing else. */
export const LINK_TO_FILE =
  /(?:\.(?:png|jpe?g|gif|webp|avif|svg|mp4|webm)\?|\?alt=media\\?&)[^\s"'<>]{0,200}?(?<![\w-])(?:token|jwt|key|sig(?:nature)?|x-(?:amz|goog)-[\w-]+)=$/i;

/** Whether a value says by its own form that it is a hash, a public key or an id. */
export function isPublicByForm(value: string): boolean {
  return PUBLIC_BY_FORM.test(value);
}

export function isRandom(word: string): boolean {
  if (word.length > MAX_LENGTH || isPublicByForm(word)) return false;
  return (word.replaceAll(MASK, "-").match(LONG_PIECE) ?? []).some((piece) =>
    !isPublicByForm(piece) && !SHA_256.test(piece) && looksRandom(piece) &&
    !isAlphabetical(piece) &&
    (piece.match(CHANGE)?.length ?? 0) >= piece.length * MIN_SHARE_OF_CHANGES
  );
}

/** A list of option letters, such as `aAbBdDfF`. */
function isAlphabetical(piece: string): boolean {
  const letters = [...piece.toLowerCase().replace(/\d/g, "")];
  const rising = letters.filter((letter, at) => at > 0 && letter >= letters[at - 1]);
  return letters.length >= MIN_LETTERS && rising.length >= letters.length * MIN_SHARE_RISING;
}

export function explains(text: string): boolean {
  return EXPLAINS.test(
    text.replace(WORD, blankIfRandom).replace(/(?<=[a-z])(?=[A-Z])/g, " ").toLowerCase(),
  );
}

export function blankIfRandom(word: string): string {
  return isRandom(word) ? " " : word;
}
