// The literals that a name receives: after it, inside a wrapper or a list, or on the lines below.
// It reads text by offset, since a statement may as well stand in a comment or in a string.
import { indentOf } from "../text/indent.ts";
import { either } from "../text/patterns.ts";

export interface Span {
  start: number;
  end: number;
}

export interface Literal extends Span {
  /**
   * - `value`: all that the name gets, or what a wrapper such as `lib.mkForce` or `return` hands on
   * - `item`: of a list
   * - `entry`: the value of a `key` in a map
   * - `argument`: of a call, which may only say where to look the value up
   */
  as: "value" | "item" | "entry" | "argument";
  isQuoted: boolean;
  key?: string;
}

/** Where the name stands. */
export interface Setting {
  text: string;
  /** If so, the statement goes on only in the comment's next lines. */
  inComment: boolean;
  markers: readonly string[];
}

const STRING = either([
  /"""(?<triple>(?:[^"]|"(?!"")){0,20000})"""/,
  /'''(?<raw>(?:[^']|'(?!'')){0,20000})'''/,
  // Elsewhere than in Nix, these quotes are an empty string, and so are the next such.
  /''(?<nix>[^'\n]{1,20000}|(?:[^']|'(?!')){1,20000}(?<![=,:] |\()(?=''[ \t]*[;)\]}]|(?<=\n[ \t#]*)''))''/,
  /(?<![\w\]])\[\[(?<lua>[^[\]]{0,20000})\]\]/,
  /r#'(?<nu>[^'\n]*)'#/,
  /%q\((?<ruby>[^()\n]*)\)/,
  /[rbfu$]?"(?<double>(?:[^"\\\n]|\\.){0,20000})"/,
  /[rbu$]?'(?<single>[^'\n]*(?:'(?:'|\\'')[^'\n]*){0,100})'/,
], "dy");
/** With the padding of base64, if it has any. */
const WORD = /[^\s"'`()[\]{},;=:]+(?:=+(?=[,\])]|$))?/my;
const REMARK = /(?:#|\/\/|--|;;)(?=\s|$)/my;
const IS_KEY = /\]?[ \t]*(?:=>|=(?!=)|:(?!:))/y;
/** `(lambda …`, or the empty list of its parameters. */
const LAMBDA = /\((?:lambda |\))/y;
const LISP_FUNCTION = /^[a-z]+[-/]/;
/** Calls that hand their argument on. */
const WRAPPER =
  /(?:^|\w\.|::)(?:mk[A-Z]\w+|Some|Secret\w*|String|str|bytes|from|lambda|b64encode)$/;
/** Words that may stand before a value without taking it as an argument. */
const PASSES_ON =
  /^(?:return|or|then|else|lambda|\|\||\?\?|\.\.|\+|<<|=|:|=>|>|@|-String|ConvertTo-SecureString)$/;

/** A name that is nested deeper has its own turn. This also bounds the work on brackets that never close. */
const MAX_NESTING = 3;
/** Outside a list, an expression ends within so many tokens. */
const MAX_TOKENS = 60;

/** How far an expression has been read. */
interface Scan {
  setting: Setting;
  at: number;
  tokens: number;
  literals: Literal[];
  /** The open brackets, each with what a literal in it is. */
  open: Literal["as"][];
  /** The last word, which may call what follows it. */
  word?: string;
  /** The key whose value is being read. */
  key?: string;
  /** Whether the expression is incomplete, and so goes on in the next line. */
  awaitsMore: boolean;
}

/** The literals of the expression at `from`, up to the end of its statement. */
export function literalsOfExpression(setting: Setting, from: number): Literal[] {
  const { text } = setting;
  const scan: Scan = { setting, at: from, tokens: 0, literals: [], open: [], awaitsMore: true };
  while (scan.at < text.length && (scan.open.length || scan.tokens < MAX_TOKENS)) {
    if (" \t\\".includes(text[scan.at])) scan.at++;
    else if (!readToken(scan)) break;
  }
  return scan.literals;
}

/** Like each reader below, it moves past one token, and says whether the statement goes on. */
function readToken(scan: Scan): boolean {
  const { setting: { text }, at } = scan;
  scan.tokens++;
  const string = matchAt(STRING, text, at);
  if (string) return readString(scan, string);
  if (text[at] === "\n" || matchAt(REMARK, text, at)) return readLineEnd(scan);
  if ("([{".includes(text[at])) return readOpening(scan);
  if (")]}".includes(text[at])) return readClosing(scan);
  if (",;".includes(text[at])) return readSeparator(scan);
  return readWord(scan);
}

function readString(scan: Scan, string: RegExpExecArray): boolean {
  // Further on, a pair of quotes more likely closes the string that the name stands in.
  if (scan.tokens > 1 && string.groups!.nix?.includes("\n")) return false;
  const [start, end] = Object.values(string.indices!.groups!).find(Boolean)!;
  scan.at += string[0].length;
  take(scan, { start, end }, true);
  scan.awaitsMore = false;
  return true;
}

function readLineEnd(scan: Scan): boolean {
  if (!scan.open.length && !scan.awaitsMore) return false;
  scan.at = nextLine(scan.setting, scan.at);
  scan.key = undefined;
  return true;
}

function readOpening(scan: Scan): boolean {
  const { setting: { text }, at, word, open } = scan;
  if (open.length === MAX_NESTING) return false;
  const isCall = word !== undefined && /[\w?!]/.test(text[at - 1]) && !WRAPPER.test(word);
  const handsOn = text[at] === "(" && (word !== undefined || !!matchAt(LAMBDA, text, at));
  // A list in a map belongs to its own key, and only through that to the name.
  const isEntry = scan.key !== undefined || open.includes("entry");
  open.push(isCall ? "argument" : isEntry ? "entry" : handsOn ? "value" : "item");
  scan.at++;
  scan.word = undefined;
  return true;
}

function readClosing(scan: Scan): boolean {
  scan.at++;
  scan.word = undefined;
  scan.awaitsMore = false;
  return scan.open.pop() !== undefined;
}

function readSeparator(scan: Scan): boolean {
  scan.at++;
  scan.word = scan.key = undefined;
  return scan.open.length > 0;
}

function readWord(scan: Scan): boolean {
  const { setting: { text }, at: start, open } = scan;
  const word = matchAt(WORD, text, start)?.[0] ?? text[start];
  if (!open.length && beginsAnother(scan, word)) return false;
  scan.at += word.length;
  scan.word = word;
  scan.awaitsMore = PASSES_ON.test(word);
  // A function's body, as in `function() return "…" end`, is a bracket too.
  if (word === "function") return open.push("value") <= MAX_NESTING + 1;
  if (word === "end" && !open.pop()) return false;
  else if (/\w/.test(word)) take(scan, { start, end: scan.at }, false);
  // In Lisp, the first word of a list calls it.
  if (text[start - 1] === "(" && text[scan.at] === " " && LISP_FUNCTION.test(word)) {
    open[open.length - 1] = "argument";
  }
  return true;
}

/** Whether `word` is of the next statement: the sign after its name, or any word after a whole value. */
function beginsAnother(scan: Scan, word: string): boolean {
  if (word === "=" || word === ":") return scan.word !== undefined;
  return !scan.awaitsMore && scan.literals.at(-1)?.as === "value" && /^\w/.test(word) &&
    !PASSES_ON.test(word);
}

/** Notes the string or word that was just read, as a key or as a literal. */
function take(scan: Scan, span: Span, isQuoted: boolean): void {
  const { setting: { text }, open, word, key } = scan;
  if (open.length && matchAt(IS_KEY, text, scan.at)) {
    scan.key = text.slice(span.start, span.end);
    return;
  }
  const isCalled = word !== undefined && !PASSES_ON.test(word) && !WRAPPER.test(word);
  const around = open.includes("argument") ? "argument" : open.at(-1) ?? "value";
  const as = key !== undefined ? "entry" : isCalled && around === "value" ? "argument" : around;
  if (isQuoted || (as === "item" && span.end - span.start > 1)) {
    scan.literals.push({ ...span, as, isQuoted, key });
  }
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Where the statement goes on after the line that holds `at`. An item that is switched off counts too. */
function nextLine(setting: Setting, at: number): number {
  const line = lineAfter(setting, at);
  if (!line) return setting.text.length;
  const isRemark = line.isComment && !setting.inComment && !/^["']/.test(line.content);
  return isRemark ? line.end : line.start;
}

interface BodyLine extends Span {
  /** Without its indentation and its comment marker. */
  content: string;
  indent: number;
  isComment: boolean;
}

/** The next line, unless that ends the comment in which the statement stands. */
function lineAfter({ text, inComment, markers }: Setting, at: number): BodyLine | undefined {
  const first = text.indexOf("\n", at) + 1;
  if (!first) return undefined;
  const end = text.indexOf("\n", first);
  const whole = text.slice(first, end < 0 ? undefined : end).trimEnd();
  const marker = markers.find((marker) => whole.trimStart().startsWith(marker));
  if (inComment && marker === undefined) return undefined;
  const uncommented = marker ? whole.replace(marker, (found) => " ".repeat(found.length)) : whole;
  const content = uncommented.replace(marker ? /^[\s#;]+/ : /^\s+/, "");
  const start = first + whole.length - content.length;
  const indent = indentOf(" ".repeat(whole.length - content.length));
  return { start, end: first + whole.length, content, indent, isComment: Boolean(marker) };
}

/** `- "a"  # remark`, `key: a` */
const BODY_ITEM =
  /^(?:- +)?(?:(?<key>[\w.-]+|"[^"]*"): +)?(["']?)(?<value>[^\s"']*[^\s"':])\2(?:\s+#.*)?$/d;
const MAX_BODY_LINE = 20_000;

/** The literals in the indented body of the name at `name`. In a block scalar, each line is one. */
export function literalsBelow(setting: Setting, name: number, isScalar: boolean): Literal[] {
  const column = name - setting.text.lastIndexOf("\n", name) - 1;
  const literals: Literal[] = [];
  let depth: number | undefined;
  for (let line = lineAfter(setting, name); line; line = lineAfter(setting, line.end)) {
    const { start, end, content, indent } = line;
    const isItem = content.startsWith("- ");
    if (!content) continue;
    // YAML lets a list stand as far out as its key, and a comment may stand anywhere.
    const isInside = indent > column || (isItem && !isScalar && indent === column);
    if (!isInside && (setting.inComment || !line.isComment)) break;
    if (isScalar) {
      // After an empty line, a comment at the margin is about the next setting.
      const lineStart = setting.text.lastIndexOf("\n", start) + 1;
      if (line.isComment && /^\n\n\S/.test(setting.text.slice(lineStart - 2, lineStart + 1))) break;
      if (isInside) literals.push({ start, end, as: "value", isQuoted: false });
      continue;
    }
    if (!line.isComment && indent > (depth ??= indent)) break;
    const item = content.length > MAX_BODY_LINE ? null : BODY_ITEM.exec(content);
    const key = item?.groups?.key;
    if (!item || (line.isComment && !setting.inComment && !isItem)) continue;
    const [from, to] = item.indices!.groups!.value;
    const as = key ? "entry" : isItem ? "item" : "value";
    literals.push({ start: start + from, end: start + to, as, isQuoted: item[2] !== "", key });
  }
  return literals;
}

/** The lines that carry on a value after a backslash. In a shell, more variables or the command may follow. */
export function literalsContinued(setting: Setting, at: number): Literal[] {
  const literals: Literal[] = [];
  for (let line = lineAfter(setting, at); line; line = lineAfter(setting, line.end)) {
    const value = line.content.replace(/ ?\\$/, "");
    if (/\s|=[^=]|^-/.test(value)) break;
    const quote = Number(/^(["']).*\1$/.test(value));
    const [start, end] = [line.start + quote, line.start + value.length - quote];
    literals.push({ start, end, as: "value", isQuoted: quote > 0 });
    // Padding ends a value, and a line that assigns has its own turn.
    if (value === line.content || /[=:]/.test(value)) break;
  }
  return literals;
}
