import { anyWord, either } from "../text/patterns.ts";
import type { Suspicion } from "./names.ts";

/** What stands in for a secret. A plain word is valid in every language and every output. */
export const MASK = "REDACTED";

const NOT_A_LITERAL = either([
  // Looked up elsewhere: variables, commands, templates, format strings.
  /^\$(?:[{(]|[A-Za-z_][\w:]*(?:$|[/$\s])|\d$|[@*])|\$\(|\$\{|^`|\{\{|^%[\w(]+[%)]?s?$|^<%|^#\{|^\{\w*\}$|^@\w+@$/,
  /^!(?:\w+\s|secret|vault|env)|^(?:env|file|cmd|op|vault|keyring|classpath):|^[&*][a-z][\w-]*$/,
  // Paths and addresses.
  /^(?:~|\.{1,2}|[A-Za-z]:)[/\\]|^\/(?:[\w.@-]+\/)*[a-z._-][a-z\d._-]*\/?$|^\/(?:home|Users|etc|var|run|usr|opt)\//,
  /^[a-z][a-z\d+]*:\/\/|^[\w./-]+\.(?:pem|key|txt|json|gpg|age|jks|p12|crt|conf|ya?ml|env)$/,
  // Small numbers, durations, colours and key chords.
  /^-?\d{1,4}(?:\.\d+)?\s?[a-z]{0,3}$|^#[\da-fA-F]{6}$|^(?:[CMS]-|(?:[Cc]trl|[Aa]lt|[Ss]uper|[Cc]md)[-+])\S{1,12}$/,
  // Placeholders and emptiness.
  /^<.*>$|^\[.*\]$|^\W*$|^(?:ssh-(?:rsa|ed25519|dss)|ecdsa-sha2-\S+)\s|^-----BEGIN /,
]);

const PLACEHOLDER = new RegExp(
  `^${
    anyWord(`true false yes no on off none null nil undefined empty unset default auto always never
      ask prompt required optional enabled? disabled? string boolean redacted todo tbd fixme n/a
      placeholder example dummy sample change_?-?(?:me|it|this) replace_?-?(?:me|this)
      (?:your|insert|enter|put|replace)[\\W_].* .*[\\W_]here (?:\\w{2,10}[_-])?x{3,}[x_-]* .*\\.\\.\\.
      (?:my|your|some)[_-]?(?:api[_-]?key|token)`)
  }$`,
  "i",
);

// What manuals write in a commented-out example. On a live line, the same word is the password.
const SAMPLE =
  /^(?:(?:my|the|some)?[_-]?(?:secret|password|passwd|pass|pwd|token|key)|foobar(?:ed)?|foo|bar|value)$/i;

/** Whether `value` is a credential, given what its name suggests. */
export function isSecretValue(value: string, suspicion: Suspicion, inComment: boolean): boolean {
  if (suspicion === "none") return false;
  const head = value.trim().slice(0, 500);
  if (NOT_A_LITERAL.test(head) || isPlaceholder(head) || (inComment && SAMPLE.test(head))) {
    return false;
  }
  return suspicion === "secret" || looksRandom(head);
}

export function isPlaceholder(value: string): boolean {
  return PLACEHOLDER.test(value);
}

/** Whether `value` is long, and mixes letters and digits in a way that no word or name does. */
export function looksRandom(value: string): boolean {
  return /^[\w+/=.-]{16,}$/.test(value) &&
    (value.match(/\d[A-Za-z]|[A-Za-z]\d/g)?.length ?? 0) >= 3;
}
