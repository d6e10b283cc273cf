/**
 * How much a name says about its value: a `secret` name hides any literal, a `suspect` name only
 * one that looks random.
 */
export type Suspicion = "secret" | "suspect" | "none";

/** Every name that raises a suspicion has one of these in it. */
export const STEM = /pass|pw|secret|token|key|auth|psk|pat|credential|salt/i;

const SECRET_END =
  /(?:passw(?:or)?d|passphrase|secret|token|apikey|masterauth|(?:require|ssh|smtp|imap|ftp|sql|db|remote|root|bind|admin|user|key|store|mail)(?:pass|pw)|(?:^| )(?:pass|pwd|psk)|(?:api|access|secret|private|licen[sc]e|encryption|master|auth|account|app|preshared|client) ?key(?: data| base)?)$/;
const SUSPECT = /passw|secret|token|api ?key|(?:^| )(?:keys?|auth|pat|credentials?|salt|pw)$/;
// These name an upstream server, a public value, a switch or a place.
const INNOCENT =
  /(?:^| )(?:(?:proxy|fastcgi|uwsgi|scgi|grpc|memcached|first|second|single|multi|two|render) pass|no ?passw(?:or)?d|(?:existing|pull) secret|(?:max|min|id|unknown) token)$|(?:^| )(?:public|pub|publishable|gpg|pgp|signing|host|default) ?key|(?:file|path|dir|url|uri|cmd|command|eval|id|name|class|algorithm)$/;

export function suspicionOf(name: string): Suspicion {
  if (!STEM.test(name.toLowerCase())) return "none";
  const words = name.slice(-100).replace(/([a-z\d])([A-Z])/g, "$1 $2").toLowerCase()
    .replace(/[^a-z]+/g, " ").trim();
  if (INNOCENT.test(words)) return "none";
  return SECRET_END.test(words) ? "secret" : SUSPECT.test(words) ? "suspect" : "none";
}

/** `passwords = […]` is as secret as one of them. */
export function suspicionOfList(name: string): Suspicion {
  return suspicionOf(name.replace(/(?<!s)s(?:\[\d+\])?$/i, ""));
}
