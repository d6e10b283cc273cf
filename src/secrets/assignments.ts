// Credentials that are told by the name they are given to.
import type { Syntax } from "../syntax/syntax.ts";
import { type Suspicion, suspicionOf } from "./names.ts";
import { isSecretValue, looksRandom, MASK } from "./values.ts";

export interface LineContext {
  values: Syntax["values"];
  inComment: boolean;
}

/** Where a value stands in its line. */
interface Span {
  start: number;
  end: number;
}

const NAME = /(?<![\w.-])[\w.-]*(?:pass|pw|secret|token|key|auth|psk|pat|credential|salt)[\w.-]*/gi;
const ASSIGNS =
  /["']?\]?(?:\s*:\s*(?:str|string|String))?\s*(?::=|\?=|=>|=(?![=~]))\s*|["']?\s*:(?![-:/])\s*/y;
// `<password>`, `name="password" value=`, `${TOKEN:-`, `setenv("TOKEN", `, `env = TOKEN,`
const INTRODUCES =
  /(?<=<[\w.:-]+)(?:\s[^<>]{0,200})?>(?=[^<>]*<\/)|(?<=(?:name|key)=["'][\w.-]+)["']>(?=[^<>]*<\/)|["']\s+value=|(?<=\$\{\w+):[-=]|(?<=[Ee]nv\w*\(["']\w+)["'],\s*|(?<=^\s*env\s*=\s*\w+),\s*/y;
const SPACES = /["']?[ \t]+/y;
const QUOTED = /[$rb]?(?:"""(.*?)"""|"((?:[^"\\]|\\.){0,20000})"|'([^']*)')/dy;
const WORD = /(?:[^\s"'`<\\]|\\.){1,20000}/y;
// Looking for a value after each name inside one of these would take quadratic time.
const LONG_WORD = /[^\s"'&;,]{500,}/y;

const STATEMENT_START = /^[\s#;!/"'(-]*(?:export\s+)?[\w@:/-]*$/;
const SETTER =
  /(?:^|[\s(;])(?:set|setenv|set-environment|setq|setx|defvar|ENV|SetEnv|config)(?:\s+(?:-+\w+|set))*\s+["'@$]?$/;
const NAMES_A_COMMAND = /\b(?:alias|abbr)(?:\s+-+\w*)*\s+$/;
const NETRC = /\b(?:machine|login|user)\s+\S+\s+$/;

/** Masks each literal in `line` that is given to a secret name, and tells `report` the name. */
export function maskAssignments(
  line: string,
  context: LineContext,
  report: (what: string) => void,
): string {
  let masked = "";
  let done = 0;
  NAME.lastIndex = 0;
  for (let name = NAME.exec(line); name; name = NAME.exec(line)) {
    const suspicion = suspicionOf(name[0]);
    const value = suspicion === "none" ? undefined : valueOf(name, line, context);
    if (value && isSecret(line.slice(value.start, value.end), suspicion, name[0], context)) {
      report(`the value of ${name[0].slice(-60)}`);
      masked += line.slice(done, value.start) + MASK;
      NAME.lastIndex = done = value.end;
    } else {
      NAME.lastIndex = skip(LONG_WORD, line, NAME.lastIndex) ?? NAME.lastIndex;
    }
  }
  return masked + line.slice(done);
}

function isSecret(
  value: string,
  suspicion: Suspicion,
  name: string,
  context: LineContext,
): boolean {
  // The shell's own PWD, and the `passwd` database of nsswitch.conf, hold no password.
  if (
    name === "PWD" && !/\d/.test(value) || name === "passwd" && /^(?:files|compat)\b/.test(value)
  ) {
    return false;
  }
  return isSecretValue(value, suspicion, context.inComment);
}

function skip(pattern: RegExp, line: string, from: number): number | undefined {
  pattern.lastIndex = from;
  return pattern.test(line) ? pattern.lastIndex : undefined;
}

function quotedAt(line: string, start: number): Span | undefined {
  QUOTED.lastIndex = start;
  const group = QUOTED.exec(line)?.indices?.slice(1).find(Boolean);
  return group && { start: group[0], end: group[1] };
}

function wordAt(line: string, start: number): Span | undefined {
  const end = skip(WORD, line, start);
  return end === undefined ? undefined : { start, end };
}

function valueOf(name: RegExpExecArray, line: string, context: LineContext): Span | undefined {
  const after = name.index + name[0].length;
  const before = line.slice(Math.max(0, name.index - 200), name.index);

  if (NAMES_A_COMMAND.test(before)) return undefined;

  let start = skip(INTRODUCES, line, after);
  if (start !== undefined) {
    if (line[start - 1] === ">") return { start, end: line.indexOf("</", start) };
    const end = skip(/[^\s}"'()]+(?![^\s}"'])/y, line, start);
    return quotedAt(line, start) ??
      (end && context.values !== "quoted" ? { start, end } : undefined);
  }
  if (/\$\{?$/.test(before) && !/^\s*(?:let\s+|set\s+)?\$$/.test(before)) return undefined;

  start = skip(ASSIGNS, line, after);
  if (start !== undefined) {
    // A quote that closes the string the name stands in, as in `read -p "Password: "`, opens nothing.
    const insideString = /["']/.test(line[start]) && before.split(line[start]).length % 2 === 0 &&
      line[after] !== line[start] && !(context.inComment && before.trimStart()[0] === line[start]);
    if (insideString) return undefined;
    return quotedAt(line, start) ??
      unquotedValue(line, start, line.slice(after, start), before, context);
  }
  start = skip(SPACES, line, after);
  return start === undefined ? undefined : argument(name[0], line, start, before, context);
}

/** The value after `=` or `:`, where no quotes say how far it reaches. */
function unquotedValue(
  line: string,
  start: number,
  separator: string,
  before: string,
  { values, inComment }: LineContext,
): Span | undefined {
  const word = wordAt(line, /["']/.test(line[start]) ? start + 1 : start);
  if (!word) return undefined;
  const text = line.slice(word.start, word.end);
  const tight = separator === "=";
  const opensStatement = STATEMENT_START.test(before);
  // In a programming language a bare word is a variable, except inside a string or a comment.
  if (values === "quoted" && !inComment && !(tight && /["'>]/.test(before)) && !looksRandom(text)) {
    return undefined;
  }
  if (separator.includes(":") && !separator.includes("=") && (inComment || !opensStatement)) {
    // "password: see the wiki" is a sentence; one word, or one with a digit in it, is a value.
    const alone = /^\s*(?:[#"'},].*)?$/.test(line.slice(word.end, word.end + 200)) &&
      !text.endsWith(".");
    if (!alone && !/\d/.test(text) || separator === ":" && !opensStatement) return undefined;
  } else if (values === "line" && opensStatement) {
    const rest = line.slice(start);
    const value = rest.slice(0, rest.search(/(?<!\s)\s+(?:#|;|\/\/)\s|$/)).trimEnd();
    const sentence = inComment && value.split(" ", 6).length > 5;
    return sentence
      ? undefined
      : { start: word.start, end: start + value.replace(/ ?\\$/, "").length };
  } else if (/^=\s/.test(separator) && values === "word" && !inComment && !opensStatement) {
    return undefined;
  }
  // A query string's values end at `&`, and a connection string's or a command's at `;`.
  const stop = /[?&]$/.test(before) ? text.search(/[&#)]/) : text.search(/;|[,)}\]]+$/);
  return stop < 0 ? word : { start: word.start, end: word.start + stop };
}

/** The value after a space: `requirepass x`, `set -x TOKEN x`, `--password x`. */
function argument(
  name: string,
  line: string,
  start: number,
  before: string,
  { values, inComment }: LineContext,
): Span | undefined {
  const isFlag = name.startsWith("--") && !/^--(?:no|ask|with|use|show)-/.test(name);
  const isSet = SETTER.test(before) && (!inComment || /[A-Z_-]{2}|\w[_-]\w/.test(name));
  const inList = /^\s*$/.test(before.replace(/^\s*[#;/]+/, ""));
  if (!isFlag && !isSet && !inList && !NETRC.test(before)) return undefined;
  const quoted = /["']/.test(line[start - 2]) && !/["']$/.test(before)
    ? undefined
    : quotedAt(line, start);
  const value = quoted ?? (values === "quoted" && !isFlag ? undefined : wordAt(line, start));
  if (!value || /^[-(|>&]/.test(line[start])) return undefined;
  if (!quoted && line[value.end - 1] === ";") value.end--;

  const last = /^["']?[;)]*\s*(?:#.*)?$/.test(line.slice(value.end, value.end + 200));
  const plainWord = /^[A-Za-z]+[.,:]?$/.test(line.slice(value.start, value.end)) && !quoted;
  if (isFlag || NETRC.test(before)) return inComment && plainWord ? undefined : value;
  // `pass show x` and `passwd alice` are commands, and "# Password prompt" is a label.
  if (
    inList &&
    (/^pass(?:wd)?$/.test(name) ||
      inComment && plainWord && /^[A-Za-z][a-z]*$/.test(name) && !/^(?:require|master)/.test(name))
  ) {
    return undefined;
  }
  return last || isSet ? value : undefined;
}
