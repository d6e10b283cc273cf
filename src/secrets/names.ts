/**
 * How much a name says about its value. A `secret` name hides any literal, a `likely` one what could be
 * a password, and a `suspect` one only what looks random.
 */
export type Suspicion = "secret" | "likely" | "suspect" | "none";

/**
 * A part of every name that raises a suspicion, and the patterns by which a line is known to have it,
 * where the part alone is too short or too common. A name without one of these raises none.
 */
const STEMS: [stem: string, keywords?: string[]][] = [
  ["pass"],
  ["pw", ["pwd", "_pw\\b", ...[..." \t=:\"'<>"].map((end) => `pw${end}`)]],
  ["secret"],
  ["token"],
  ["key", ["key(?<!bindkey)(?![sbm])", "api.?keys", "keys[\"']?\\s?[:=]"]],
  ["auth", ["auth(?!or\\b)"]],
  ["psk"],
  ["pat", ["_pat\\b", "-pat\\b"]],
  ["credential"],
  ["salt"],
  ["session"],
  ["cookie"],
  ["app.?id"],
  ["licen"],
  ["otp"],
  ["nickserv"],
  ["private-lines"],
];

export const STEM = new RegExp(STEMS.map(([stem]) => stem).join("|"), "i");
export const NAME_KEYWORDS: readonly string[] = STEMS.flatMap(([stem, keywords]) =>
  keywords ?? stem
);

// These are tried on a name's words, in lower case and parted by spaces.
const SECRET_END =
  /(?:passw(?:or)?d|passphrase|passcode|secret|token|apikey|masterauth|(?:require|ssh|smtp|imap|ftp|sql|db|remote|root|bind|admin|user|key|store|mail|rpc|proxy|auth)(?:pass|pw)|(?:^| )(?:pass|pwd|psk)| pw|(?:api|access|secret|private|licen[sc]e|encryption|master|auth|account|app|pre ?shared|client) ?key(?: data| base)?|wep key)$/;
const LIKELY =
  /passw|passphrase|secret|token|api ?key|(?:^| )(?:psk|pass|pwd|nickserv)(?: |$)|(?:^| )pw\b/;
const SUSPECT =
  /(?:^| )(?:\w*keys?|auth(?:orization)?(?: ident| code)?|pat|credentials?|salt|cookies?|app ?id|licen[sc]e|t?otp|oauth)$|(?:^| )(?:session|key|auth)(?: |$)/;
/** An upstream server, a public value, a switch or a place. */
const INNOCENT =
  /(?:^| )(?:(?:proxy|fastcgi|uwsgi|scgi|grpc|memcached|first|second|single|multi|two|render) pass|no ?passw(?:or)?d|(?:existing|pull) secret|(?:max|min|id|unknown) token|(?:recv|receive|list|l?sign|edit|delete|locate) keys?|(?:export|delete|list) secret (?:sub)?keys?)$|(?:^| )(?:public|pub|publishable|gpg|pgp|signing|minisign|host|default) ?key|(?:file|path|dir|url|uri|cmd|command|eval|(?<!app ?|session ?)id|name|class|algorithm)$/;
/** What is done with a secret, as in `log_pass` and `secrets-get-secret`: a function, not a setting. */
const ACTION =
  /(?:^| )(?:log|print|echo|test|assert|check|report|get|read|fetch|lookup|find|ask|prompt|show|require)(?= )/;

export function suspicionOf(name: string): Suspicion {
  if (!STEM.test(name) || name === "1Password") return "none";
  const words = wordsOf(name);
  if (INNOCENT.test(words)) return "none";
  if (SECRET_END.test(words)) return "secret";
  return LIKELY.test(words) ? "likely" : SUSPECT.test(words) ? "suspect" : "none";
}

/** `passwords = […]` is as secret as one of them. */
export function suspicionOfList(name: string): Suspicion {
  const suspicion = suspicionOf(name.replace(/(?<!s)s(?:\[\d+\])?$/i, ""));
  return /licen[sc]es?$/i.test(name) ? "none" : suspicion;
}

export function namesAnAction(name: string): boolean {
  return ACTION.test(wordsOf(name));
}

function wordsOf(name: string): string {
  return name.slice(-100).replace(/([a-z\d])([A-Z])/g, "$1 $2").toLowerCase()
    .replace(/[^a-z]+/g, " ").trim();
}
