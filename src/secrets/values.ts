import { anyWord, either } from "../text/patterns.ts";
import { namesOneSecret, type Suspicion } from "./names.ts";

/** What stands in for a secret. A plain word is valid in every language and every output. */
export const MASK = "REDACTED";

/** So many letters and digits in a row are worth a look, whatever stands around them. */
export const LONG_WORD = 16;
const LONG_WORDS = /[\w+/-]{16}[\w+/-]*/g;
/** At most an abbreviation, then whole words. */
const IN_CAMEL_CASE = /^[A-Z]{0,3}(?:[A-Z][a-z]{1,20}\d?){3,20}$/;
const WORDS_IN_CAMEL_CASE = /^[A-Z]?[a-z]{2,20}(?:[A-Z][a-z]{2,20}){1,20}$/;
const IN_PARTS = /\.|[-_/].*[-_/]/;
/** A name has at least this share of its characters in words. */
const MOSTLY_WORDS = 0.6;
/** Letters with digits or signs among them, as in `tr0ub4dor` and `hunter2!`, but not `sha256` or `a.b_c`. */
const MAY_BE_PASSWORD =
  /^(?=.*[A-Za-z])(?=.*(?:\d[A-Za-z]|[!#%&*@^]|[A-Za-z]{4}\d+$))(?![a-z]+\d*[-_.:/])\S{8,}$/;
const LOOKS_UP = /\$\([\w-]+[ )]|\$\{\w[^{}]*\}|\{\{.*\}\}|^\$\w+$|:\/\/|^[~.]?\/.*\//;

const NOT_A_LITERAL = either([
  // Looked up elsewhere: variables, by value or by name, commands, templates and format strings.
  /^\$(?:[{(]|(?:[A-Z_][A-Z\d_]*|[a-z_][a-z\d_]*|[A-Za-z_]+|env:\w+)(?:$|[/$\s.:])|\d$|[@*])/,
  /\$\(.*\)|\$\{.*\}|\$\{[a-z]+\.[a-z]|\$RANDOM|^--[a-z-]+ |^\.\*|^`|\{\{|^%[\w(]+[%)]?s?$|^<%|^#\{|^\{\w*\}$|^@(?:\w+|[a-z\d-]+)@$/,
  /^%[sbq](?:\\[nr])+$|^%\d?[~/]$|^%[{F]\{?|\s%[sdq]\b|^[a-z-]+ -\w+ (?:--[a-z]|\w+=)/,
  /^(?:[A-Z\d]+_)+(?:KEY|TOKEN|SECRET|PASSWORD)$|^[a-z-]+ --[a-z]|^(?:rofi-pass|gopass|passmenu|keepassxc)\b/,
  /^!(?:\w+\s|secret|vault|env)|^(?:env|file|cmd|op|ext|vault|keyring|classpath):|^[&*][A-Za-z_-]+$/,
  /^(?:\\\$|\$\$)[\w{(]|^\{(?:env|file):|^%env\(|^\$env\(|^\$__\w+\{|^\/?\$[A-Z_]+\/|^[a-z][\w-]*:\$[a-z_]+$/,
  // Expressions and patterns, in a sentence or a sample.
  /^[A-Za-z_]+(?:\.[A-Za-z_]+)+[([]|^(?:process|os|self|this|config|env|opts)\.[A-Za-z_./]+[!,]?$/,
  /^[a-z_]{3,}\(["'$)]|^\[[^\]]+\][{+*]|^\\(?!["'][^$])|^\d>[/&]|^\*[|)]-|^\^\d+\.\d/,
  /^\{[\w.]+(?:![rs]|:[^{}]{1,8})\}$|^["']\$\{?\w+\}?["']$/,
  // The start of a description in brackets, as a completion or a usage line has it.
  /^[[<][A-Za-z][a-z]*(?:[A-Z][a-z]+)*(?:$| [a-z-]+ )|^<[\w-]+>\W|^\W<\w+>$/,
  // Paths and addresses.
  /^(?:~|\.{1,2}|[A-Za-z]:)[/\\]|^\/(?:[\w.@-]+\/)*[a-z._-][a-z\d._-]*\/?$|^\/(?:home|Users|etc|var|run|usr|opt)\//,
  /^[a-z][a-z\d+]*:\/\/|^[\w./-]+\.(?:pem|key|txt|json|gpg|age|jks|p12|crt|conf|ya?ml|env)$|^\d+:\d+$|^(?:com|org|net|io)\.[a-z]+\./,
  // Small numbers, durations, colours and key chords.
  /^-?\d{1,4}(?:\.\d+)?\s?(?:[mnu]?s|[mhdk]|min|sec|px|(?:hour|day|month)s?)?$|^#[\da-fA-F]{6}$|^[fb]g=/,
  /^(?:[CMS]-|(?:[Cc]trl|[Aa]lt|[Ss]uper|[Cc]md)[-+])\S{1,12}$|^XF86/,
  // Placeholders, what is masked already, and emptiness.
  /^__[A-Z_]+__$|^[\w-]{0,12}\*{4,}\w{0,4}$/,
  /^<.*>$|^<[A-Z_]+>|^:[a-z_]+:$|^\[.*\]$|^\W*$|^(?:ssh-(?:rsa|ed25519|dss)|ecdsa-sha2-\S+)\s|^-----BEGIN |^MIIB[Ii]jANBg/,
]);

/** Checksums, public keys, packages with their versions, formats of dates, and the keys of a keyboard. */
const PUBLIC = either([
  /^\[a-z|^sha\d{3}[-:]|^did:|^sk-(?:ssh|ecdsa)-|@\d+\.\d+\.\d|%Y-?%m|YYYY-?MM|abcdefg|asdfg|…$|^1[Pp]assword\b/,
  /^[A-Z][A-Za-z]+-\d+\.\d+(?:[-+.]|$)|^0x[\dA-F]{16}$/, // a licence with its version, a key's id
  /^[\w.-]+-\d:[A-Za-z\d+/]{43}=$/, // a Nix cache's public key, which is half as long as its private one
  /@sha256:[\da-f]{64}/, // a container's image
  /(?:^| )AAAA(?:B3NzaC1|C3NzaC1|E2VjZHNh|GnNrLXNz|InNrLWVj)/, // SSH's public keys, which begin with their type
  /^(?:age|npub)1[a-z\d]{58,}$/, // the public keys of age and Nostr
  /^YWdlLWVuY3J5cHRpb24|^ENC\[[A-Z]/, // what age or sops has encrypted
  /^\/(?:dev|sys|proc|nix|tmp|mnt|media)\/[a-z]+\//, // a device or a file
  /^[a-z]{2}_[A-Z]{2}\.(?:UTF|utf|ISO)/, // a locale
  /^\d+(?:\.\d+)?e-\d+$|^\d{1,3}(?:\.\d{1,3}){3}(?::\d+)?$/, // a fraction, a host
  /^(?:[LR]?(?:Ctrl|CTRL|Alt|ALT|Shift|SHIFT|Win|Super|SUPER|Cmd|Meta|Mod\d?)[+-])+\w{1,12}$/, // a chord
  /\\(?:e|033|x1[bB]|u001[bB])\[/, // a terminal's escape
  /^U\+[\dA-Fa-f]{4,6}(?:$|[-,])|^\d{3,4}x\d{3,4}(?:$|[@+_-])/, // a range of characters, a screen's mode
  /\[\^?(?:A-Z|a-z|0-9)|\(\[\^.{1,8}\][+*]\)|\\[dsw][+*{]|^\\\[|\[REDACTED/, // a pattern
  /^[a-z][\w-]* (?:-\w+ [~/$]|.* (?:&&|\|\|?) [a-z])/, // a command
]);
/** What tokens are made of. Brackets, commas and spaces make an expression or a sentence. */
const TOKEN = /^[^\s()[\]{},\\\x7f-\uffff]{6,}$/;
/** No issuer makes these: a path of words, or a word with the shell's process number. */
const MADE_UP = /^(?:[a-z_.-]+\/)+[a-z_.-]+$|^\w+\$\$(?:$|[_-])/;

const MAX_PLACEHOLDER = 500;
const PLACEHOLDER = new RegExp(
  `^${
    anyWord(`true false yes no on off none null nil undefined empty unset default auto always never
      ask prompt read write required optional enabled? disabled? string boolean redacted todo tbd fixme n/a [ynm]
      placeholder example dummy sample change_?-?(?:me|it|this) replace_?-?(?:me|this) .*replace[_-]me
      [\\w-]*[_-]your[_-][a-z_-]*(?:key|token|secret) [\\w-]*#{8,}
      (?:your|insert|enter|put|replace)[\\W_]\\D* .*[\\W_]here (?:\\w{2,10}[_-])?x{3,}[x_-]* y{4,} .*\\.\\.\\.\\w{0,6}
      (?:my|your|some)[_-]?(?:api[_-]?key|token) your[a-z]*(?:password|secret|key|token) 0{8,} x{8}[xy-]*
      @@[a-z_]+@@`)
  }\\.?$`,
  "i",
);

// What manuals write in a commented-out example. On a live line, the same word is the password.
const SAMPLE =
  /^(?:(?:my|the|some)?[_-]?(?:secret|password|passwd|pass|pwd?|token|key)|foobar(?:ed)?|foo|bar|value)$/i;

/** Words, as a name or a sentence has them: `lm-studio`, `EnvironmentFile`, `Not yet implemented`. */
const WORDS = /^[A-Za-z]+(?:[-_ .][A-Za-z]+)*[.…]?$/;
/** What names a secret, or stands in for one in a test: `work_client_secret`, `test-key`. */
const NAMES_A_SECRET = /_(?:secret|token|key)$|^(?:test|fake|mock|dummy|example|sample)[-_]/i;
const SENTENCE =
  /^[A-Z][a-z]*(?: [a-z]+){2,}|\s(?:the|an?|is|to|of|for|your|not)\s|(?: [a-z]+){2}\.$/;
/** A prompt or a description, as opposed to a passphrase. */
const ABOUT_A_SECRET = /pass|secret|token|key|\byour?\b|\bnot\b|[.:?…]$/i;
/** Both cases and a digit, in what is no call or index: a generator's brackets stand anywhere. */
const MIXED = /^(?![\w.]+[([].*[)\]]$)(?=.*[a-z])(?=.*[A-Z])(?=.*\d)[!-~]{12,}$/;
/** One word this long may be a token that somebody made up. */
const LONGEST_COMMON_WORD = 9;
/** `Summer2024`, `falcon77!`, but no `sha256`, `python311` or `Windows10`. */
const CHOSEN_PASSWORD = /^[A-Za-z][a-z]{3,}(?:[A-Z][a-z]+)*\d{2,4}[!@#$%*?]?$/;
const NAME_WITH_NUMBER = new RegExp(
  `^${
    anyWord(
      String
        .raw`\w*(?:sha|base|crypt|cs|tls|ssl|aes|chacha|poly|hash|pkcs|curve|argon) python node\w* ruby
      java \w*jdk lib[a-z]{1,3} perl php postgres\w* mysql windows ubuntu debian fedora office outlook colou?r u?int float
      port error issue utf latin [a-z]+(?:32|64|256|512)`,
    )
  }\\d*$`,
  "i",
);

/** Whether `value` stands for itself, and is no variable, path, placeholder or the like. */
export function isLiteral(value: string, inComment: boolean): boolean {
  const head = value.trim().slice(0, MAX_PLACEHOLDER);
  if (isPlaceholder(head) || PUBLIC.test(head) || (inComment && SAMPLE.test(head))) return false;
  return !NOT_A_LITERAL.test(head) || isGenerated(head);
}

/** Whether `value` is a credential, given what its name suggests. */
export function isSecretValue(value: string, suspicion: Suspicion, inComment: boolean): boolean {
  if (suspicion === "none" || !isLiteral(value, inComment)) return false;
  const head = value.trim().slice(0, MAX_PLACEHOLDER);
  if (head.split(/[,\s:]+|=(?=\w)/).some(looksRandom)) return true;
  const isWords = WORDS.test(head) && shareOfWords(head) > MOSTLY_WORDS / 2;
  const unnamed = head.replace(/^[\w.@-]+[:=]/, "");
  switch (suspicion) {
    case "password":
      if (isWords && NAMES_A_SECRET.test(head)) return false;
      return !SENTENCE.test(head) || !ABOUT_A_SECRET.test(head);
    case "token":
      if (MADE_UP.test(head)) return false;
      if (isWords) return /^[a-z]+$/.test(head) && head.length > LONGEST_COMMON_WORD;
      return isGenerated(head) || MIXED.test(head) ||
        (TOKEN.test(head) &&
          (!NAMES_A_SECRET.test(head) || MAY_BE_PASSWORD.test(head.replace(/^[a-z]+[-_]/, ""))));
    case "likely":
      return MAY_BE_PASSWORD.test(head) || isGenerated(head) || looksLikePassword(unnamed);
    case "suspect":
      return looksLikePassword(unnamed) || isChosenPassword(unnamed);
    case "random":
      return false;
  }
}

/** Whether `value` is a word and a number, as people choose their passwords. */
export function isChosenPassword(value: string): boolean {
  return CHOSEN_PASSWORD.test(value) && !NAME_WITH_NUMBER.test(value);
}

/** Whether `value` could stand nowhere by chance. */
export function isSurelyCredential(value: string): boolean {
  const head = value.slice(0, MAX_PLACEHOLDER);
  return looksRandom(head) || isGenerated(head) || isChosenPassword(head) ||
    (MAY_BE_PASSWORD.test(head) && !NAME_WITH_NUMBER.test(head));
}

/** Whether `value` would be taken for a password wherever it stood, unlike a chord or an expression. */
export function looksLikePassword(value: string): boolean {
  return !/[<>()[\]{}|\\/,;:]|^(?:\w+[-+])+\w$|\.[a-z]+$/.test(value) && isGenerated(value);
}

/** Whether `value` has both cases and a sign in no word's order, as a password manager makes it. */
export function isScrambled(value: string): boolean {
  return /^(?![a-z]{6})(?=.*[a-z])(?=.*[A-Z])(?=.*\w[!#%&*+@^]\w)[^$.]{12,}$/.test(value) &&
    (value.match(/[a-z][A-Z]|[A-Za-z]\d|\d[A-Za-z]/g)?.length ?? 0) >= 2 &&
    shareOfWords(value) < MOSTLY_WORDS;
}

/** A generated password may begin as a variable, a path or a template does. It has none of their order. */
export function isGenerated(value: string): boolean {
  if (!/^(?=.*[a-z])(?=.*[A-Z])[!-~]{10,128}$/.test(value) || LOOKS_UP.test(value)) return false;
  return /\d|[!#%&*+?@^]/.test(value.slice(1)) && shareOfWords(value) < MOSTLY_WORDS / 2;
}

export function isPlaceholder(value: string): boolean {
  return value.length <= MAX_PLACEHOLDER && PLACEHOLDER.test(value);
}

/** Whether `value` mixes letters and digits, or letters of both cases, in a way that no word or name does. */
export function looksRandom(value: string): boolean {
  const changes = (): number =>
    value.slice(0, 500).match(/\d(?=[A-Za-z])|[A-Za-z](?=\d)/g)?.length ?? 0;
  if (value.length < LONG_WORD) {
    return /^(?=.*[a-z])(?=.*[A-Z])[A-Za-z\d]{8,}$/.test(value) && changes() >= 4;
  }
  if (!/^[\w+/=.-]+$/.test(value)) return false;
  const head = value.slice(0, 500);
  if (WORDS_IN_CAMEL_CASE.test(head)) return false;
  if (IN_PARTS.test(head) && shareOfWords(head) > MOSTLY_WORDS) return false;
  return changes() >= 3 ||
    (/[A-Za-z\d]{16}/.test(head) && /[a-z].*[a-z]/.test(head) && /[A-Z\d]/.test(head) &&
      shareOfWords(head) < MOSTLY_WORDS);
}

/** Whether `line` has a long word that is no name, unlike `WebKit2TabsToLinks`. Few lines have. */
export function mayHaveKey(line: string): boolean {
  for (const word of line.match(LONG_WORDS) ?? []) {
    const digits = word.length - word.replace(/\d+/g, "").length;
    if (digits > 1 || (digits === 1 && !IN_CAMEL_CASE.test(word))) return true;
  }
  return false;
}

/** How much of `value` is in pieces that could be spoken: `Http`, `request`, `HOME_`. */
function shareOfWords(value: string): number {
  const pieces = value.match(/[A-Z]?[a-z]{3,}|(?<![A-Za-z\d])[A-Z]{3,}(?![a-z\d])/g) ?? [];
  const words = pieces.filter((piece) =>
    /[aeiouy]/i.test(piece) && !/[^aeiouy]{5}|(?:[jqz]|(?<!e)x)[^aeiouytp]/i.test(piece)
  );
  return words.join("").length / value.length;
}

/** The part of `value` that could be a credential: all of it, or the fallback in `${NAME:-fallback}`. */
export function literalPart(value: string): { offset: number; text: string } {
  const lead = /^\$\{[\w.-]+:(?![\d?+])[-=]?(?=[^{}]+\}$)/.exec(value)?.[0];
  return lead
    ? { offset: lead.length, text: value.slice(lead.length, -1) }
    : { offset: 0, text: value };
}

/** GnuPG's name for a key, in the capitals that it prints. */
export function isFingerprint(name: string, value: string): boolean {
  return /keys?$|key.?groups$/i.test(name) && !namesOneSecret(name) &&
    /^(?:0x[\dA-F]{16}|(?:0x)?[\dA-F]{40})$/.test(value);
}
