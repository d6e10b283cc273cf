import { once } from "../once.ts";
import { insideRows } from "../syntax/multiline.ts";
import type { Syntax } from "../syntax/syntax.ts";
import { lineFinder } from "../text/line_finder.ts";
import type { Finding } from "./finding.ts";
import { findKnownKinds, nextHint } from "./known_kinds.ts";
import { findNamedValues } from "./named_values.ts";
import { findNearbyWords } from "./nearby_words.ts";
import { findPlacedKeys, findPlacedPasswords, nextShape } from "./placed_words.ts";
import { findPrivateKeys, findStoredValues } from "./stores.ts";
import type { LineInFile } from "./surroundings.ts";

export type { Finding };

export type MaskSyntax = Pick<Syntax, "markers" | "values" | "multiline" | "block" | "library">;

export interface FindOptions {
  /** The lines on which nothing is to be found, by number. */
  kept?: ReadonlySet<number>;
  /** Also give what is only suspicious. */
  wide?: boolean;
  /** It may say what the file holds, as `rsyncd.secrets` does. */
  fileName?: string;
}

/** Where two find the same text, the earlier one names it. */
const FINDERS = [
  findPrivateKeys,
  findKnownKinds,
  findNamedValues,
  findStoredValues,
  findNearbyWords,
  findPlacedKeys,
];

const CRLF = /(?<!\r)\r+\n/g;
const PHRASE_AS_KEY = /^\s*"[^"\n]* [^"\n]*": "/gm;
const MIN_PHRASES = 5;
const SAMPLE_LENGTH = 20_000;

/** Whether a line has the pragma with which other scanners are told that it holds no secret. */
export function isAllowed(line: string): boolean {
  return line.includes("allow") && /gitleaks:allow|pragma: ?allowlist secret/.test(line);
}

/** The credentials in `text`, in order. None overlaps another, or reaches over a line's end. */
export function findSecrets(
  text: string,
  syntax: MaskSyntax,
  { kept, wide = false, fileName = "" }: FindOptions = {},
): Finding[] {
  if (text.includes("\r\n")) {
    return withCarriageReturns(
      findSecrets(text.replace(CRLF, "\n"), syntax, { kept, wide, fileName }),
      text,
    );
  }
  if (nextHint(text) < 0 && nextShape(text) < 0) return [];
  const findings: Finding[] = [];
  const lineFinding = once(() => lineFinder(text));
  const inside = once(() => insideRows(text.split("\n"), syntax.multiline));
  const isTranslation = once(() =>
    (text.slice(0, SAMPLE_LENGTH).match(PHRASE_AS_KEY)?.length ?? 0) >= MIN_PHRASES
  );
  const { markers } = syntax;
  const isConfig = !syntax.library && !markers.includes("");

  /** The lines in which `next` finds something. */
  function* linesOf(next: typeof nextHint): Generator<LineInFile> {
    for (let hint = next(text); hint >= 0;) {
      const offset = text.lastIndexOf("\n", hint) + 1;
      const line = lineAt(text, offset);
      hint = next(text, offset + line.length + 1);
      if (isAllowed(line)) continue;
      const content = line.trimStart();
      const inComment = markers.some((marker) => content.startsWith(marker));
      yield { text, offset, line, markers, inComment, fileName };
    }
  }

  for (const { offset, line, inComment } of linesOf(nextHint)) {
    // A program's long string is often a script or a config, where a bare word is a value.
    const isScript = syntax.values === "quoted" &&
      inside()[lineFinding()(offset) - 1] === "literal";
    const values = isScript ? "word" : syntax.values;
    const place = {
      text,
      offset,
      line,
      markers,
      values,
      inComment,
      fileName,
      isConfig,
      isTranslation,
    };
    for (const find of FINDERS) {
      for (const finding of find(place)) findings.push(finding);
    }
  }
  for (const place of linesOf(nextShape)) findings.push(...findPlacedPasswords(place));

  const hasPragma = once(() => isAllowed(text));
  const isKept = ({ start }: Finding): boolean =>
    (!!kept?.size && kept.has(lineFinding()(start))) ||
    (hasPragma() && isAllowed(lineAt(text, text.lastIndexOf("\n", start) + 1)));
  const masked = merged(findings.filter((found) => found.level !== "suspicious" && !isKept(found)));
  if (!wide) return masked;
  // What is suspicious gives way to a mask that it touches, so that no part of that is shown.
  const suspicious = findings.filter((found) => found.level === "suspicious" && !isKept(found));
  let next = 0;
  return merged([...masked, ...suspicious]).flatMap((found) => {
    const first = next;
    while (next < masked.length && masked[next].end <= found.end) next++;
    return next > first ? masked.slice(first, next) : found;
  });
}

/** Moves what was found in a copy of `text` with plain line ends to where it stands in `text`. */
function withCarriageReturns(findings: Finding[], text: string): Finding[] {
  const lineOf = lineFinder(text.replace(CRLF, "\n"));
  const dropped = [0];
  for (const [ending] of text.matchAll(/(?<!\r)\r*\n/g)) {
    dropped.push(dropped.at(-1)! + ending.length - 1);
  }
  const moved = (at: number): number => at + dropped[lineOf(at) - 1];
  return findings.map((found) => ({
    ...found,
    start: moved(found.start),
    end: moved(found.end),
    owner: found.owner && moved(found.owner),
  }));
}

function lineAt(text: string, start: number): string {
  const end = text.indexOf("\n", start);
  return text.slice(start, end < 0 ? undefined : end);
}

/** In order, with those that overlap made one. */
export function merged(findings: readonly Finding[]): Finding[] {
  const result: Finding[] = [];
  for (const finding of findings.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (finding.start === finding.end) continue;
    if (!last || finding.start >= last.end) result.push({ ...finding });
    else {
      last.end = Math.max(last.end, finding.end);
      if (last.level === "suspicious" || finding.level === "sure") last.level = finding.level;
    }
  }
  return result;
}
