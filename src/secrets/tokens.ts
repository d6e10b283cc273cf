// Credentials that can be told by their own look, whatever they are called.
// A line is searched for them only if it has one of the signs in `hints.ts`.
import { either } from "../text/patterns.ts";
import { unbounded } from "./unbounded.ts";
import { isPlaceholder, isSecretValue, MASK } from "./values.ts";

const PREFIXED = [
  /gh[pousr]_[A-Za-z\d]{20,}|github_pat_\w{20,}|gl(?:pat|rt|dt|ptt)-[\w-]{16,}/,
  /xox[abeprs]-[A-Za-z\d-]{10,}|xapp-\d-[A-Za-z\d-]{10,}/,
  /(?:AKIA|ASIA)[A-Z\d]{16}\b|AIza[\w-]{30,}|ya29\.[\w-]{20,}|GOCSPX-[\w-]{20,}/,
  /sk-(?=[\w-]{0,200}?[A-Z\d]{2})(?!ssh-|ecdsa-)[\w-]{20,}|[sr]k_(?:live|test)_[A-Za-z\d]{16,}|whsec_\w{20,}/,
  /(?:npm|hf|gsk|shpat|lin_api|dop_v1|ntn)_[A-Za-z\d]{30,}|pypi-[\w-]{50,}|dckr_pat_[\w-]{20,}/,
  /SG\.[\w-]{16,}\.[\w-]{16,}|hvs\.[\w-]{24,}|tskey-[\w-]{16,}|AGE-SECRET-KEY-1[A-Z\d]{20,}/,
  /eyJ[\w-]{8,}\.eyJ[\w-]{8,}\.[\w-]{8,}/,
];

const TOKEN = new RegExp(`(?<![A-Za-z\\d_-])(?:${unbounded(either(PREFIXED)).source})`, "g");

// In each of these, the one group is the secret.
const IN_CONTEXT: [what: string, pattern: RegExp][] = [
  ["a password in a URL", /:\/\/[\w.%+@~${}\\-]{0,200}:(?!\d+\/)([^\s"'<>]{1,200})@(?=[\w[$])/dg],
  ["a token in a URL", /:\/\/((?=[A-Za-z]*\d)[A-Za-z\d]{20,200})@/dg],
  ["a password in a URL", /\bjdbc:oracle:\w+:\w+\/([^\s@]{1,200})@/dg],
  ["a webhook's token", unbounded(/hooks\.slack\.com\/services\/([\w/]{20,})/dg)],
  ["a webhook's token", unbounded(/discord(?:app)?\.com\/api\/webhooks\/\d+\/([\w-]{20,})/dg)],
  [
    "an authorization header",
    /Authorization["']?\s*(?:[:=,]\s*)?["']?(?:Bearer|Basic|token)\s+([^\s"']+)/dgi,
  ],
  ["a bearer token", unbounded(/\bBearer\s+((?=[\w.~+/=-]{0,40}\d)[\w.~+/=-]{16,})/dg)],
  ["a password", /\bcurl\s.{0,300}?(?<=\s)(?:-u|--user)\s*["']?[^\s:"']+:([^\s"']+)/dg],
  ["a password", /\b(?:sshpass\s+-p\s*|mysql\w*\s.{0,300}?(?<=\s)-p)["']?([^\s"']+)/dg],
  ["a password", /\bredis-cli\s.{0,300}?(?<=\s)-a\s+["']?([^\s"']+)/dg],
  // A .curlrc's, where `www:www` and `1000:1000` would be a user and a group.
  [
    "a password",
    /^[\s#]{0,20}(?:--)?(?:proxy-)?user(?:\s*=\s*|\s+)"?[\w.@+\\-]+:(?![a-z_-]+"?$|\d+"?$)([^\s"]+)"?$/dg,
  ],
  // A rule of Redis's access lists, live or switched off. Its manual indents its samples.
  ["a password", /\s>(?<=^(?:\s{0,20}|# ?)user\s.{1,300})([^\s>&]\S*)/dg],
];

/** Masks the tokens in one line, and tells `report` what each was. */
export function maskTokens(
  line: string,
  inComment: boolean,
  report: (what: string) => void,
): string {
  line = line.replace(TOKEN, (token) => {
    if (isPlaceholder(token) || /[xX]{8}|EXAMPLE$/.test(token)) return token;
    report("an access token");
    return MASK;
  });
  for (const [what, pattern] of IN_CONTEXT) {
    let masked = "";
    let done = 0;
    for (const match of line.matchAll(pattern)) {
      const sample = inComment || /^pass(?:word)?$/.test(match[1]);
      if (!isSecretValue(match[1], "secret", sample)) continue;
      report(what);
      masked += line.slice(done, match.indices![1]![0]) + MASK;
      done = match.indices![1]![1];
    }
    line = masked + line.slice(done);
  }
  return line;
}
