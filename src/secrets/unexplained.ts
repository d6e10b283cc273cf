import { looksRandom } from "./values.ts";

/** All of a value: in quotes, or after `=` or `:`. */
const LITERAL = /(?:["']|[=:] ?|^\s*[\w.-]{1,100} +)([\w+/=-]{20,200})(?=["']|\s*[,;]?$)/g;
/** Checksums, commits, public keys and ids are random too. */
const EXPLAINED =
  /sha\d|sha-?\d|\bsha\b|md5|hash|checksum|sums?\b|digest|integrity|commit|\brev\b|revision|\bref\b|version|fingerprint|uuid|guid|id\b|public|pub\b|ssh-|signing|gpg|pgp|grip|base64|\bage1|nix\/store|:\/\/|MII/i;
const ID_OR_COMMIT = /^(?:[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|[\da-f]{40})$/i;
/** A path or a name is several short words. */
const LONG_PIECE = /[A-Za-z\d]{16}/;

/** Whether `line` has a long random literal, of which nothing says if it is secret. */
export function hasUnexplainedLiteral(line: string): boolean {
  return line.length <= 500 && LONG_PIECE.test(line) && !EXPLAINED.test(line) &&
    [...line.matchAll(LITERAL)].some(([, literal]) =>
      LONG_PIECE.test(literal) && looksRandom(literal) && !ID_OR_COMMIT.test(literal)
    );
}
