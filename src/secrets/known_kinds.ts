// Credentials that can be told by their own look, or by their place in an address or a command.
import { groupBy } from "../collections.ts";
import { once } from "../once.ts";
import { patternFinder } from "../text/pattern_finder.ts";
import type { Finding } from "./finding.ts";
import { ADDRESSES } from "./kinds/addresses.ts";
import { COMMANDS } from "./kinds/commands.ts";
import type { Kind } from "./kinds/kind.ts";
import { TOKENS } from "./kinds/tokens.ts";
import { isOnlyWords, lookOf } from "./looks.ts";
import { type LineInText, MAX_CONTEXT } from "./named_level.ts";
import { NAME_KEYWORDS } from "./names.ts";
import { LINK_TO_FILE } from "./random_values.ts";
import { unbounded } from "./unbounded.ts";
import {
  isLiteral,
  isPlaceholder,
  isSecretValue,
  isSurelyCredential,
  LONG_WORD,
  looksRandom,
  mayHaveKey,
} from "./values.ts";

export const KINDS: readonly Kind[] = [...TOKENS, ...ADDRESSES, ...COMMANDS];

const KEYWORDS = KINDS.flatMap(({ keywords }) => keywords);
const WITHOUT_KEYWORDS = KINDS.filter(({ keywords }) => !keywords.length);
/** What manuals print in place of a token. */
const SAMPLE_TOKEN = /[xX]{8}|EXAMPLE$|[_-]YOUR[_-]|abcdefgh|12345678/;
/** fish stores `sk-proj` as `sk\x2dproj`. */
const ESCAPED_WORD = /(?<![\w\\-])[\w-]{1,200}(?:\\x[2-7][\da-f][\w-]{0,2000})+/gi;

/** Where `text` next has a keyword or a long word, and so is worth a closer look; or else -1. */
export const nextHint = patternFinder([...new Set([...NAME_KEYWORDS, ...KEYWORDS])], LONG_WORD);

const compiled = new Map<Kind, RegExp>();
const keywordIndex = once(() => ({
  next: patternFinder([...new Set(KEYWORDS)]),
  byHead: groupBy(
    KINDS.flatMap((kind) => kind.keywords.map((keyword) => ({ kind, keyword }))),
    ({ keyword }) => keyword.replaceAll("\\", "").slice(0, 3).toLowerCase(),
  ),
}));

/** The credentials of a known kind in one line. */
export function findKnownKinds(
  { line, offset, inComment }: Pick<LineInText, "line" | "offset" | "inComment">,
): Finding[] {
  const findings: Finding[] = [];
  for (const { 0: word, index } of line.includes("\\x") ? line.matchAll(ESCAPED_WORD) : []) {
    const meant = word.replace(/\\x(..)/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
    const [found] = findKnownKinds({ line: meant.replaceAll("\\", ""), offset, inComment });
    if (found && found.level !== "suspicious") {
      findings.push({ ...found, start: offset + index, end: offset + index + word.length });
    }
  }
  const hinted = kindsHintedIn(line);
  for (const kind of mayHaveKey(line) ? [...hinted, ...WITHOUT_KEYWORDS] : hinted) {
    for (const match of line.matchAll(patternOf(kind))) {
      const level = levelOf(match[1], kind, inComment);
      if (!level) continue;
      const [start, end] = match.indices![1]!;
      const before = line.slice(Math.max(0, start - MAX_CONTEXT), start);
      const maySign = kind.must === "look random" || before.endsWith("jwt=");
      if (maySign && LINK_TO_FILE.test(before)) continue;
      const isDoubtful = kind.isDoubtful?.(match[1], before);
      findings.push({
        start: offset + start,
        end: offset + end,
        what: kind.what,
        level: isDoubtful ? "suspicious" : level,
      });
    }
  }
  return findings;
}

/** What a warning calls the first token in `line` that names its issuer. */
export function issuedTokenIn(line: string): string | undefined {
  return findKnownKinds({ line, offset: 0, inComment: false })
    .find(({ what }) => TOKENS.some((kind) => kind.what === what))?.what;
}

function kindsHintedIn(line: string): Set<Kind> {
  const { next, byHead } = keywordIndex();
  const kinds = new Set<Kind>();
  for (let at = next(line); at >= 0; at = next(line, at + 1)) {
    for (const { kind } of byHead.get(line.slice(at, at + 3).toLowerCase()) ?? []) kinds.add(kind);
  }
  return kinds;
}

function patternOf(kind: Kind): RegExp {
  if (!compiled.has(kind)) {
    const { source, flags } = unbounded(kind.pattern());
    compiled.set(kind, new RegExp(source, `${flags}dg`));
  }
  return compiled.get(kind)!;
}

function levelOf(found: string, kind: Kind, inComment: boolean): Finding["level"] | undefined {
  const isToken = TOKENS.includes(kind);
  if (isCredential(found, kind, inComment)) {
    if (isToken) return "sure";
    if (inComment && lookOf(found) === "notation") return "suspicious";
    return isSurelyCredential(found) ? "sure" : "masked";
  }
  // Words where only a credential can stand.
  return !isToken && kind.must !== "look random" && isLiteral(found, true)
    ? "suspicious"
    : undefined;
}

function isCredential(found: string, kind: Kind, inComment: boolean): boolean {
  if (kind.must === "look random" && !looksRandom(found)) return false;
  if (TOKENS.includes(kind)) {
    return !isPlaceholder(found) && !SAMPLE_TOKEN.test(found) && !isOnlyWords(found);
  }
  const isSample = inComment || /^(?:pw|pass(?:word)?)$/.test(found);
  return isSecretValue(found, kind.must === "be issued" ? "token" : "password", isSample);
}
