// A quick search for the few places in a text that are worth a closer look.
import { patternFinder } from "../text/pattern_finder.ts";

/** A part of every name in `names.ts`, and of the lines that open a private key. */
const OF_NAMES = String
  .raw`pass pwd secret token key(?<!bindkey)(?![sbm]) api.?keys keys["']?\s?[:=] auth(?!or\b) psk
  _pat\b -pat\b _pw\b credential salt private-lines`;

/** A part of every pattern in `tokens.ts` that has none of the above. */
const OF_TOKENS = String.raw`ghp_ gho_ ghu_ ghs_ ghr_ github_pat glpat- glrt- gldt- glptt- xox.-
  xapp- AKIA ASIA AIza ya29 GOCSPX sk- sk_[lt] rk_[lt] whsec npm_ hf_ gsk_ shpat_ _api_ _v1_ ntn_
  _pat_ pypi- SG\. hvs\. eyJ /services/ /webhooks/ ://[^\s/:@]*(?::[^\s@]{1,200})?@ jdbc: mysql
  redis-cli user\b[^:>\n]{1,100}:\S user\s.{0,300}\s>`;

/** Where `text` next has a sign of a credential, or else -1. */
export const nextHint = patternFinder([
  ...`${OF_NAMES} ${OF_TOKENS}`.split(/\s+/),
  ...[..." \t=:\"'<>"].map((end) => `pw${end}`),
  "bearer ",
  "basic ",
  "curl ",
]);
