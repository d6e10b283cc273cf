import { anyWord, either } from "../text/patterns.ts";
import type { Suspicion } from "./names.ts";

/** What stands in for a secret. A plain word is valid in every language and every output. */
export const MASK = "REDACTED";

const NOT_A_LITERAL = either([
  // Looked up elsewhere: variables, by value or by name, commands, templates and format strings.
  /^\$(?:[{(]|(?:[A-Z_][A-Z\d_]*|[a-z_][a-z\d_]*|[A-Za-z_]+|env:\w+)(?:$|[/$\s.:])|\d$|[@*])/,
  /\$\(.*\)|\$\{.*\}|^`|\{\{|^%[\w(]+[%)]?s?$|^<%|^#\{|^\{\w*\}$|^@\w+@$/,
  /^%[sbq](?:\\[nr])+$/,
  /^(?:[A-Z]+_)+(?:KEY|TOKEN|SECRET|PASSWORD)$|^[a-z-]+ --[a-z]|^(?:rofi-pass|gopass|passmenu|keepassxc)\b/,
  /^!(?:\w+\s|secret|vault|env)|^(?:env|file|cmd|op|vault|keyring|classpath):|^[&*][A-Za-z_-]+$/,
  // Paths and addresses.
  /^(?:~|\.{1,2}|[A-Za-z]:)[/\\]|^\/(?:[\w.@-]+\/)*[a-z._-][a-z\d._-]*\/?$|^\/(?:home|Users|etc|var|run|usr|opt)\//,
  /^[a-z][a-z\d+]*:\/\/|^[\w./-]+\.(?:pem|key|txt|json|gpg|age|jks|p12|crt|conf|ya?ml|env)$|^\d+:\d+$/,
  // Small numbers, durations, colours and key chords.
  /^-?\d{1,4}(?:\.\d+)?\s?(?:[mnu]?s|[mhdk]|min|sec|px)?$|^#[\da-fA-F]{6}$|^[fb]g=/,
  /^(?:[CMS]-|(?:[Cc]trl|[Aa]lt|[Ss]uper|[Cc]md)[-+])\S{1,12}$|^XF86/,
  // Placeholders and emptiness.
  /^<.*>$|^\[.*\]$|^\W*$|^(?:ssh-(?:rsa|ed25519|dss)|ecdsa-sha2-\S+)\s|^-----BEGIN /,
]);

const MAX_PLACEHOLDER = 500;
const PLACEHOLDER = new RegExp(
  `^${
    anyWord(`true false yes no on off none null nil undefined empty unset default auto always never
      ask prompt read write required optional enabled? disabled? string boolean redacted todo tbd fixme n/a
      placeholder example dummy sample change_?-?(?:me|it|this) replace_?-?(?:me|this)
      (?:your|insert|enter|put|replace)[\\W_]\\D* .*[\\W_]here (?:\\w{2,10}[_-])?x{3,}[x_-]* .*\\.\\.\\.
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
  return suspicion === "secret" || head.split(/, ?/).some(looksRandom);
}

export function isPlaceholder(value: string): boolean {
  return value.length <= MAX_PLACEHOLDER && PLACEHOLDER.test(value);
}

/** Whether `value` mixes letters and digits in a way that no word or name does. */
export function looksRandom(value: string): boolean {
  const isLongEnough = /^(?=.{16})[\w+/=.-]+$|^(?=.*[a-z])(?=.*[A-Z])[A-Za-z\d]{8,15}$/.test(value);
  return isLongEnough &&
    (value.match(/\d(?=[A-Za-z])|[A-Za-z](?=\d)/g)?.length ?? 0) >= (value.length < 16 ? 4 : 3);
}

/** The part of `value` that could be a credential: all of it, or the fallback in `${NAME:-fallback}`. */
export function literalPart(value: string): { offset: number; text: string } {
  const lead = /^\$\{[\w.-]+:(?![\d?+])[-=]?(?=[^{}]+\}$)/.exec(value)?.[0];
  return lead
    ? { offset: lead.length, text: value.slice(lead.length, -1) }
    : { offset: 0, text: value };
}
