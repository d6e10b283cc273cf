// Credentials in addresses and headers.
import type { Kind } from "./kind.ts";

const WITH_LOGIN = ["://[^\\s/]{0,400}@"];
/** An address that a program calls, as opposed to a page that someone reads. */
const SERVICE = String
  .raw`https?://(?=[^\s"'<>]{0,200}?(?:\bapi\b|hooks?\b|\bping\b|/v\d[\d.]*/|/data/|\brss\b|\bfeeds?\b|\bical\b|/push|/update|\bntfy\b|announce))`;
/** What follows one of these is a commit, a checksum or a document. */
const NAMES_A_THING = String
  .raw`(?:commits?|blobs?|trees?|tags?|archive|raw|tarball|zipball|compare|gists?|releases|download|assets|sha\d*|md5|hash|checksum|digest|rev|ref|docs?|d|v|list|(?:channel|playlist|client|user|city)_?id|id)[/=:]`;
/** The schemes whose addresses say where a file or a record is. */
const NAMES_A_PLACE = "(?:https?|s?ftp|file|git|ssh|ip[fn]s|uid|res|spotify|sdns|vault|pass):";
/** A key stands in the query, after the host, or after a part that leads to it. Elsewhere a path has ids. */
const LEADS_TO_KEY =
  /(?:=|\/(?:web)?hooks?\.\S*\/|:\/\/[^/]+\/|(?:api|v\d|ping|push|hook|key|token|secret|feed|rss|ical|calendar|check|forecast|announce)s?\/)$/i;

export const ADDRESSES: readonly Kind[] = [
  {
    what: "a token in a URL",
    keywords: WITH_LOGIN,
    pattern: () => /:\/\/((?=[\w-]*\d)[\w-]{20,200})(?::[^\s@]{0,200})?@/,
    must: "look random",
    examples:
      () => ["https://«‹alnum 32›»:x-oauth-basic@h.io", "https://deploy-account-for-site-2@h.io"],
  },
  {
    what: "a token in a URL",
    keywords: WITH_LOGIN,
    pattern: () => /:\/\/((?=[A-Za-z]*\d)[A-Za-z\d]{20,200})@/,
    examples: () => ["https://«‹lower 20›7»@h.io", "ssh://git@h.io"],
  },
  {
    what: "a password in a URL",
    keywords: ["://[^\\s/:@]*:[^\\s@]{1,200}@", "://[^\\s/:]{1,200}:[^\\s@]{1,200}@"],
    pattern: () =>
      /:\/\/[\w.%+@~${}\\-]{0,200}:(?!\d+\/|x-oauth-basic@)([^\s"'<>]{1,200})@(?=[\w[$])/,
    examples: () => ["imap://me:«‹pw›»@h.io", "imap://me:$PASS@h.io"],
  },
  {
    what: "a password in an address",
    keywords: ["@tcp\\(", "@unix\\("],
    pattern: () => /\b[\w.-]{1,100}:([^\s"']{1,200})@(?:tcp|unix)\(/,
    examples: () => ["me:«‹pw›»@tcp(db)/app", "me:$PASS@tcp(db)/app"],
  },
  {
    what: "a password in a URL",
    keywords: ["jdbc:"],
    pattern: () => /\bjdbc:oracle:\w+:\w+\/([^\s@]{1,200})@/,
    examples: () => ["jdbc:oracle:thin:me/«‹pw›»@db", "jdbc:oracle:thin:@db"],
  },
  {
    what: "a password in a URL",
    keywords: ["obsws:"],
    pattern: () => /\bobsws:\/\/[^\s/]{1,200}\/([^\s"']+)/,
    examples: () => ["obsws://box:4455/«‹pw›»", "obsws://box:4455"],
  },
  {
    what: "a stream key",
    keywords: ["rtmp"],
    pattern: () => /\brtmps?:\/\/[^\s"']{1,200}\/([\w?=-]{12,})(?![\w/.-])/,
    must: "be issued",
    examples: () => ["rtmp://h.io/app/«live_‹alnum 12›»", "rtmp://h.io/app/living-room-cam"],
  },
  {
    what: "a webhook's token",
    keywords: ["hooks\\.slack"],
    pattern: () => /hooks\.slack\.com\/(?:services|workflows|triggers)\/([\w+/]{20,})/,
    examples: () => [
      "hooks.slack.com/services/«T‹upper 8›/B‹upper 8›/‹alnum 24›»",
      "hooks.slack.com/services/",
    ],
  },
  {
    what: "a webhook's token",
    keywords: ["/webhook"],
    pattern: () =>
      /(?:discord(?:app)?\.com\/api\/webhooks\/\d+|\.office\.com\/webhookb2)\/([\w@/-]{20,})/,
    examples:
      () => ["discord.com/api/webhooks/42/«‹alnum 68›»", "discord.com/api/webhooks/42/$HOOK"],
  },
  {
    what: "a bot's token",
    keywords: ["/bot\\d"],
    pattern: () => /\/bot\d{5,}:([\w-]{20,})/,
    examples: () => ["t.me/bot‹digit 9›:«‹alnum 35›»/send", "t.me/bot‹digit 9›:$BOT/send"],
  },
  {
    what: "a calendar's private address",
    keywords: ["/private-"],
    pattern: () => /\/private-([A-Za-z\d]{20,})\//,
    examples: () => ["h.io/ical/me/private-«‹hex 32›»/basic.ics", "h.io/private-notes/a"],
  },
  {
    what: "a key in a URL",
    keywords: [],
    pattern: () =>
      /[?&](?:app_?id|app_?code|sig|signature|sid|access|k|t|code|feed|uk)=([\w%.~-]{16,})/i,
    must: "look random",
    isDoubtful: (_, before) => /[?&](?:sid|k|t|code|uk)=$/i.test(before),
    examples: () => ["h.io/a?sig=«‹alnum 24›»", "h.io/a?code=introduction-to-part-2"],
  },
  {
    what: "a key in a URL",
    keywords: [],
    pattern: () =>
      new RegExp(
        String
          .raw`(?<=[/=])(?=[\w-]{20})(?<!\b${NAMES_A_THING})(?<=${SERVICE}[^\s"'<>]{1,400})([\w-]{20,})(?![\w.-]*\.[a-z])`,
      ),
    must: "look random",
    isDoubtful: (_, before) => !LEADS_TO_KEY.test(before),
    examples: () => [
      "https://h.io/ping/«‹alnum 24›»",
      "https://api.h.io/hooks/«‹alnum 24›»",
      "https://api.h.io/commits/‹hex 40›",
      "https://api.h.io/zones/‹hex 32›/records",
      "https://api.h.io/f/pinned/‹hex 32›/source.tar.gz",
    ],
  },
  {
    // Notifiers give each service a scheme of its own, and put its token in the path.
    what: "a key in a URL",
    keywords: [],
    pattern: () =>
      new RegExp(
        String
          .raw`(?<![\w+.\\-])(?!${NAMES_A_PLACE})[a-z]{3,20}://(?:[\w.:@-]{1,100}/){0,3}((?=[a-z\d]*[A-Z])[A-Za-z\d]{15,200})(?![\w.-])`,
      ),
    must: "look random",
    examples: () => ["gotify://h.io/«A‹alnum 24›»", "ipfs://Qm‹alnum 44›"],
  },
  {
    what: "an authorization header",
    keywords: ["authorization"],
    pattern: () =>
      /Authorization["']?\]?\s*(?:[:=,]\s*["']?|["']|(?=B))(?:Bearer|Basic|token|OAuth|Bot|Api-?Key|Client-ID)\s+([^\s"'`)]+)/i,
    must: "be issued",
    examples: () => ["Authorization: Basic «‹alnum 12›»", "Authorization: Basic $LOGIN"],
  },
  {
    what: "a bearer token",
    keywords: ["bearer "],
    pattern: () => /\bBearer\s+((?=[\w.~+/=-]{0,40}(?:\d|[a-z][A-Z]))[\w.~+/=-]{16,})/,
    examples: () => ["send Bearer «‹alnum 24›»", "send Bearer authentication-header"],
  },
];
