// Credentials that are told by the name that receives them.
import { levelOf, type LineInText, MAX_CONTEXT, MAX_QUOTED_NAME } from "./named_level.ts";
import {
  type Literal,
  literalsBelow,
  literalsContinued,
  literalsOfExpression,
  type Setting,
} from "../statements/literals.ts";
import { assignmentAt, findValue } from "./find_value.ts";
import type { Finding } from "./finding.ts";
import { namesOneSecret, STEM, suspicionOf, suspicionOfList } from "./names.ts";
import { unbounded } from "./unbounded.ts";
import { isSurelyCredential, literalPart, looksLikePassword, looksRandom } from "./values.ts";

const NAME = new RegExp(String.raw`(?<![\w.-])[\w.-]*(?:${STEM.source})[\w.-]*`, "gi");
// Looking for a value after each name inside one of these would take quadratic time.
const LONG_WORD = unbounded(/[^\s"'&;,]{500,}/y);
const WORD_IN_SENTENCE = /(?!require|master)[A-Za-z][a-z]* [A-Za-z]+[.,]?(?: |$)/y;
/** `password:`, or with YAML's `|`, after which the value is indented. */
const OPENS_BODY = /["']?:[ \t]*([|>][-+\d]*)?[ \t]*(?:#.*)?$/y;
/** Lisp's `(setq my-token`, `:key`, and a flag in a list of arguments, where no sign leads to the value. */
const LEADS_TO_FORM = /(?:\((?:set|def)\S* |\(| :|^\s*:?)$/;
const LISP_SETTER = /\((?:setq|defvar|defconst) $/;
/** A bracket, a long string, or the line's end. */
const OPENS_EXPRESSION = /^(?:@?[([{]|"""|'''|$)/;
/** `f("…")`, or `f "…"` */
const CALL = /^[\w.]+[( ] *["']/;
/** `A=word "$command"`, where the word is the value and calls nothing. */
const WORD_THEN_ARGUMENT = /^=[\w.]+ /;
const AFTER_FLAG = /["'],?[ \t]*$/y;
/** The second half of a pair: Kubernetes' `value:`, a property list's `<string>`, an element's text. */
const PAIRED_BELOW = new RegExp(
  [
    /(?<=\bname: *["']?[\w.-]+)["']?\s*\n[\s#]*value: *(["']?)(?<yaml>.+?)\1[ \t]*$/,
    /(?<=<(?:key|name|param-name)>[\w.-]+)<\/[\w-]+>\s*\n\s*<(?:string|value|param-value)>(?<plist>[^<>\n]+)</,
    /(?<=<[\w.-]+)>\s*\n\s*(?:<[Vv]alue>)?(?<element>[^\s<>]+)\s*<\//,
    /(?<=- --[\w-]+)\n[\s#]*- ["']?(?<flag>[^\s"'-][^\s"']*)["']?$/,
    /(?<=\bvariable "[\w-]+)" \{[^{}]{0,300}?\bdefault\s*=\s*"(?<terraform>[^"\n]+)"/,
  ].map(({ source }) => source).join("|"),
  "dmy",
);

/** The literals that the secret-sounding names of one line receive. */
export function findNamedValues(place: LineInText): Finding[] {
  const { line, offset, text } = place;
  const findings: Finding[] = [];
  NAME.lastIndex = 0;
  for (let match = NAME.exec(line); match; match = NAME.exec(line)) {
    const [name, index] = [match[0], match.index];
    const next = NAME.lastIndex;
    if (leadsNowhere(name, index, place)) continue;
    const isSuspect = suspicionOf(name) !== "none" || suspicionOfList(name) !== "none";
    const literals = isSuspect ? unwrapped(literalsOf(name, index, place), name, place) : [];
    for (const literal of literals.flatMap((literal) => byLine(literal, place))) {
      const part = literalPart(text.slice(literal.start, literal.end));
      const level = levelOf(part.text, literal, name, index, place);
      const start = literal.start + part.offset;
      const what = `the value of ${name.slice(-MAX_QUOTED_NAME)}`;
      if (level) findings.push({ start, end: start + part.text.length, what, level });
    }
    // The names in a value that is masked need no look of their own.
    const last = findings.at(-1);
    const isMasked = last?.level !== "suspicious" && literals.length === 1 &&
      last?.end === literals[0].end;
    LONG_WORD.lastIndex = next;
    NAME.lastIndex = isMasked
      ? Math.max(next, last!.end - offset)
      : LONG_WORD.test(line)
      ? LONG_WORD.lastIndex
      : next;
  }
  return findings;
}

/** Most such names are a word of a sentence, or have a flag after them. That is quick to see. */
function leadsNowhere(name: string, index: number, { line, inComment }: LineInText): boolean {
  const after = index + name.length;
  if (line[after] !== " " || line[index - 1] !== " ") return false;
  if (line[after + 1] === "-") return /\w/.test(line[index - 2] ?? "");
  WORD_IN_SENTENCE.lastIndex = index;
  return inComment && WORD_IN_SENTENCE.test(line);
}

function literalsOf(name: string, index: number, place: LineInText): Literal[] {
  const { line, offset, values } = place;
  const after = index + name.length;
  OPENS_BODY.lastIndex = after;
  const body = OPENS_BODY.exec(line);
  if (body && values !== "recipe" && line[after] !== '"') {
    return literalsBelow(place, offset + index, body[1] !== undefined);
  }
  const span = findValue(name, index, line, place);
  const inLine = span ? [asValue(offset + span.start, offset + span.end)] : [];
  const start = assignmentAt(name, index, line, place);
  if (start !== undefined) return assignedLiterals(place, after, start, inLine);
  return span ? inLine : literalsFurtherOn(name, index, place);
}

function asValue(start: number, end: number): Literal {
  return { start, end, as: "value", isQuoted: false };
}

/** What is assigned at `start` to the name that ends at `after`. `inLine` is that, if it is a plain value. */
function assignedLiterals(
  place: LineInText,
  after: number,
  start: number,
  inLine: Literal[],
): Literal[] {
  const { line, offset, text, values } = place;
  if (line.endsWith("\\") && !/\s./.test(line.slice(start))) {
    const end = offset + line.length - 1;
    return [
      ...inLine.map((first) => ({ ...first, end: Math.min(first.end, end) })),
      ...literalsContinued(place, end),
    ];
  }
  const value = inLine.length ? text.slice(inLine[0].start, inLine[0].end) : "";
  const head = line.slice(start, start + MAX_CONTEXT);
  const isCall = CALL.test(head) && !WORD_THEN_ARGUMENT.test(line.slice(after, start) + head);
  const isExpression = OPENS_EXPRESSION.test(head) || isCall ||
    (values === "quoted" && !looksRandom(value));
  // `a=` with nothing after it is empty, unless the next line is a string.
  const isEmpty = !head &&
    !/^\n\s*["']/.test(text.slice(offset + start, offset + start + MAX_CONTEXT));
  const found = isExpression && !isEmpty && !looksLikePassword(value)
    ? literalsOfExpression(place, offset + start)
    : [];
  const isBracketed = /^[([{]/.test(value) && !isSurelyCredential(value);
  return found.length || isBracketed ? found : inLine;
}

/** Where no sign leads to the value: a flag's next argument, a form of Lisp, or the second half of a pair. */
function literalsFurtherOn(name: string, index: number, place: LineInText): Literal[] {
  const { line, offset, text, values } = place;
  const after = index + name.length;
  const before = line.slice(Math.max(0, index - MAX_CONTEXT), index);
  AFTER_FLAG.lastIndex = after;
  if (name.startsWith("--") && AFTER_FLAG.test(line)) {
    return literalsOfExpression(place, offset + line.length).slice(0, 1);
  }
  const isForm = (values === "quoted" ? LEADS_TO_FORM : LISP_SETTER).test(before) &&
    (name.includes("-") || before.endsWith(":"));
  if (isForm && /^\s*$|^ \(lambda /.test(line.slice(after, after + MAX_CONTEXT))) {
    return literalsOfExpression(place, offset + after);
  }
  PAIRED_BELOW.lastIndex = offset + after;
  const pair = Object.values(PAIRED_BELOW.exec(text)?.indices?.groups ?? {}).find(Boolean);
  return pair ? [asValue(...pair)] : [];
}

/** A name for one secret that gets a list of one, as in `password = ("…")`, gets that value. */
function unwrapped(
  literals: Literal[],
  name: string,
  { offset, line, values }: LineInText,
): Literal[] {
  const [first] = literals;
  // A bare word in brackets is a variable or a placeholder, unlike YAML's `- word` below.
  const isSole = literals.length === 1 && first.as === "item" &&
    (first.isQuoted || (values !== "quoted" && first.start > offset + line.length));
  return isSole && namesOneSecret(name) ? [{ ...first, as: "value" }] : literals;
}

/** No mask may join two lines, so each line of a long string is judged alone. */
function byLine(literal: Literal, { text, inComment, markers }: Setting): Literal[] {
  const value = text.slice(literal.start, literal.end);
  if (!value.includes("\n")) return [literal];
  return [...value.matchAll(/\S(?:.*\S)?/g)].map(({ 0: row, index }) => {
    const marker = inComment && index ? markers.find((marker) => row.startsWith(marker)) : "";
    const end = literal.start + index + row.length;
    return { ...literal, start: end - row.slice(marker?.length).trimStart().length, end };
  });
}
