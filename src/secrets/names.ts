import { anyWord, either } from "../text/patterns.ts";

/**
 * How much a name says about its value.
 *
 * - `password`: a person chose it, so it may be any word
 * - `token`: a machine issued it, so words are only the name of one
 * - `likely`: it must look like a password, or random
 * - `suspect`: it must look generated, or random
 * - `random`: it must look random
 */
export type Suspicion = typeof SUSPICIONS[number];

/** The strongest first. */
export const SUSPICIONS = ["password", "token", "likely", "suspect", "random", "none"] as const;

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
  ["api.?hash"],
  ["licen"],
  ["otp"],
  ["nickserv"],
  ["private-lines"],
];

export const STEM = new RegExp(STEMS.map(([stem]) => stem).join("|"), "i");
export const NAME_KEYWORDS: readonly string[] = [
  ...STEMS.flatMap(([stem, keywords]) => keywords ?? stem),
  // These name no value, but speak of one.
  ..."assword keymat logon identify identified unlock wpa wifi createuser secures".split(" "),
  "login(?![a-z])",
  "\\{plain",
];

// These are tried on a name's words, in lower case and parted by spaces.
const OWNERS = anyWord(
  `require ssh smtp imap ftp sql db remote root bind admin user key store mail rpc
  proxy auth`,
);
const PASSWORD_END = either([
  /(?:passw(?:or)?d|passphrase|passcode|secret|masterauth|(?:^| )(?:pass|pwd|psk)| pw)$/,
  `${OWNERS}(?:pass|pw)$`,
  /(?:pre ?shared|wep|wpa|wi ?fi|wlan|wireless|encryption|master|stream) ?key$|key material$/,
]);
const TOKEN_END =
  /(?:token|(?:api|access|secret|private|licen[sc]e|auth|account|app|client) ?key(?: data| base)?|api hash)$/;
const LIKELY =
  /passw|passphrase|secret|token(?!i[sz])|api ?key|(?:^| )(?:psk|pass|pwd|nickserv)(?: |$)|(?:^| )pw\b/;
const SUSPECT =
  /(?:^| )(?:\w*keys?|auth(?:orization)?(?: ident| code)?|pat|credentials?|salt|cookies?|app ?id|licen[sc]e|t?otp|oauth)$|(?:^| )(?:session|key|auth)(?: |$)/;
/** An upstream server, a public value, a switch or a place. */
const INNOCENT =
  /(?:^| )(?:(?:proxy|fastcgi|uwsgi|scgi|grpc|memcached|first|second|one|single|multi|two|render) pass|no ?passw(?:or)?d|(?:existing|pull) secret|(?:max|min|id|unknown|ipv|per|page|continuation) token|(?:tests?|checks?|all|should|must) pass|ask ?pass|colou?r pwd|(?:generate|hide|empty) password|onepassword|(?:recv|receive|list|l?sign|edit|delete|locate) keys?|(?:export|delete|list) secret (?:sub)?keys?)$|(?:^| )(?:public|pub|publishable|gpg|pgp|signing|minisign|host|hot|default) ?key|(?:file|path|dir|url|uri|cmd|command|eval| env|(?<!app ?|^session ?)id|name|class|algorithm|store|type|mode|method|prompt|colou?r|style|icon|label|count|length|limit|regexp?|pattern|format)$/;
/** What is done with a secret, as in `log_pass` and `secrets-get-secret`: a function, not a setting. */
const ACTION =
  /(?:^| )(?:log|print|echo|test|assert|check|report|get|load|read|fetch|lookup|find|ask|prompt|show|require)(?= )/;

/** Files repeat their names, and judging one takes several patterns. */
const known = new Map<string, Suspicion>();
const MAX_KNOWN = 10_000;

export function suspicionOf(name: string): Suspicion {
  if (known.size === MAX_KNOWN) known.clear();
  if (!known.has(name)) known.set(name, judge(name));
  return known.get(name)!;
}

function judge(name: string): Suspicion {
  if (!STEM.test(name)) return "none";
  const words = wordsOf(name.replace(/(?<![a-z\d])1password/gi, "op"));
  if (INNOCENT.test(words)) return "none";
  // Django and Flask leave it to their users to make this one up.
  if (PASSWORD_END.test(words) || name === "SECRET_KEY") return "password";
  if (TOKEN_END.test(words)) return "token";
  return LIKELY.test(words) ? "likely" : SUSPECT.test(words) ? "suspect" : "none";
}

/** `passwords = […]` is as secret as one of them. */
export function suspicionOfList(name: string): Suspicion {
  const suspicion = suspicionOf(name.replace(/(?<!s)s(?:\[\d+\])?$/i, ""));
  return /licen[sc]es?$/i.test(name) ? "none" : suspicion;
}

export function namesOneSecret(name: string): boolean {
  return ["password", "token"].includes(suspicionOf(name));
}

export function namesAnAction(name: string): boolean {
  return ACTION.test(wordsOf(name));
}

export function wordsOf(name: string): string {
  return name.slice(-100).replace(/([a-z\d])([A-Z])/g, "$1 $2").toLowerCase()
    .replace(/[^a-z]+/g, " ").trim();
}
