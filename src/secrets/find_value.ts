// The ways in which a line can give a value to a name.
import type { Span } from "../statements/literals.ts";
import type { Syntax } from "../syntax/syntax.ts";
import { anyWord, either } from "../text/patterns.ts";
import { namesAnAction } from "./names.ts";
import { isMinified } from "./reads_as_code.ts";
import { looksLikePassword, looksRandom } from "./values.ts";

export interface LineContext {
  values: Syntax["values"];
  inComment: boolean;
  /** Whether the file maps phrases to others, as a table of translations does. */
  isTranslation(): boolean;
}

/** A name in its line. */
interface Place extends LineContext {
  name: string;
  line: string;
  /** What leads up to the name. */
  before: string;
  /** Where the name ends. */
  after: number;
}

const ELEMENT_TEXT = either([
  /(?<=<[\w.:-]+)(?:\s[^<>]{0,200})?>(?:<!\[CDATA\[(?=.{0,2000}?\]\]>)|(?=[^<>]*<\/))/, // <password>
  /(?<=(?:name|key)=["'][\w.-]+)["']>(?=[^<>]*<\/)/, // <entry key="password">
  /(?<=<(?:key|name|param-name)>[\w.-]+)<\/[\w-]+>\s*<(?:string|value|param-value)>(?=[^<>]*<\/)/,
], "y");
const PAIRED = either([
  /["']\s+value=|",\s*"value":\s*/, // name="password" value=
  /(?<=["']--[\w-]+)["'](?:,\s*|\s+(?=["']))/, // ["--password",
  /"? \. (?=")/, // (password . "…")
  /(?<=\((?:setenv )?"[\w.-]+)" (?=")/, // (setenv "TOKEN"
  /(?<=\w\( ?["'][\w.-]+)["'],\s*(?=["'])(?<!(?:get|input|prompt|ask)\w*\(.{0,100})/, // set("token", but not get("token",
  /(?<=\$\{[\w.]+):(?![\d?+])[-=]?/, // ${TOKEN:-
  /(?<=(?:[Ee]nv|ENV)\w*(?:\.\w+)?\(["']\w+)["'],\s*/, // setenv("TOKEN", environ.get("TOKEN",
  /(?<=^\s*env\s*=\s*\w+),\s*|(?<=^SETUVAR (?:--export )?\w+):/, // Hyprland's and fish's variables
], "y");
const ASSIGNS = either([
  /["']?\]?(?:\s*:\s*(?:str|string|String))?\s*(?::=|\?=|\|\|=|=>|=(?![=~]))\s*/, // a: str = …
  /(?:\*\*:|:\*\*)\s+|["']?\s*:(?![-:/])\s*/, // a: …, and Markdown's **a:** …
], "y");
const YAML_TAG = /!!?[a-z]+ (?=["'])/y;
/** Each form's one group is its content. */
const STRING_FORMS = [
  /"""(.*?)"""/,
  /"((?:[^"\\]|\\.){0,20000})"/,
  /''([^']+)''/, // Nix
  /(?<=[=:*] )`([^`$\s]+)`/, // Markdown's code
  /'([^']*(?:'(?:'|\\'')[^']*){0,100})'/, // with '' or '\'' for a quote
  // A long one ends at the next `[[`, or each unclosed one would be read to the line's end.
  /\[\[([^\]]{0,500}|(?:[^[\]]|\[(?!\[)){0,20000})\]\]/,
];
const QUOTED = new RegExp(`[$rb]?(?:${either(STRING_FORMS).source})`, "dy");
const WORD = /(?:[^\s"'`<\\]|\\.){1,20000}/y;

const MAX_BEFORE = 200;
const STATEMENT_START = /^[\s#;!/"'(*-]*(?:export\s+)?[\w@:/-]*$/;
const SETTING_COMMAND = anyWord(
  "set setenv set-environment setq setx option defvar Set-Item ENV SetEnv config [a-z]+_param [a-z]+_set_header",
);
const ITS_FLAGS = /(?:\s+(?:-+\w+|set))*/.source;
const SIGIL_OR_SCOPE = /(?:["'@$]|\S*:)?/.source;
/** `set -gx `, `Set-Item Env:` */
const SETTER = new RegExp(
  String.raw`(?:^|[\s(;])${SETTING_COMMAND}${ITS_FLAGS}\s+${SIGIL_OR_SCOPE}$`,
);
/** What may follow a directive's name without being a bare password. */
const NO_BARE_VALUE = either([
  /^["'].*["'];?$|^\S+;$/, // a string, or a word that ends a statement
  /^(?:[=:] |\{$|[^=]* = )/, // an assignment or a block
  /\.so\b|^(?:include|substack) /, // a rule of PAM
  /\b(?:the|is|to|of|for|your|and)\b |^\d+: /, // a sentence, or a numbered step
  /\b(?:an?|as|with|from|that|in|on|or) \S+ |(?: \S+){2}[a-z)][.:,]$/,
]);
const NAMES_A_COMMAND = /\b(?:alias|abbr)(?:\s+-+\w*)*\s+$|\bzparseopts\s/;
const VALUE_FIRST = /\svalue=(["'])([^"']*)\1\s+(?:name|key)=["']$/d;
const DIRECTIVE = /^(?:[Pp]assword|Pass|passphrase|requirepass|masterauth|\w+[_-]password)$/;
/** `--token N   how many`, `[--token TOKEN]` */
const METAVARIABLE = /[A-Z][A-Z_]{0,15}(?:\]|\s{2,}\w)|N\b/y;
/** `--password`, PowerShell's `-Password`, and Java's or Go's `-storepass`. */
const FLAG = /^--|^-[A-Z]|^-[a-z-]*(?:[a-z]pass|password|secret|token)$/;
const LISP_SYMBOL = /^[a-z][a-z\d/]*(?:-[a-z\d]+)+$/;
const LOOKUP = /\([a-z][\w-]* [^()]*\)|(?:config|pkgs|self|this)(?:\.[a-z][\w-]*){2}/y;
/** From a word's last character: the line's end, a comment or a closing sign; or the next entry of a map. */
const ENDS_VALUE = /^[^.]\s*(?:[#"'},].*)?$|^, [\w-]+: /;
/** A .netrc or a .fetchmailrc. */
const NETRC =
  /\b(?:machine|login|user|port|account(?! (?:a|the) ))\s+(?!(?:and|or|an?|the|by|via|with|without) |[+&/] )\S+\s+(?:(?:there )?with\s+)?$/;

/** The value that `line` gives to the `name` at `index`, if it gives one. */
export function findValue(
  name: string,
  index: number,
  line: string,
  context: LineContext,
): Span | undefined {
  const place = placeOf(name, index, line, context);
  if (NAMES_A_COMMAND.test(place.before)) return undefined;
  return inElement(place) ?? paired(place) ?? valueFirst(place) ??
    (isRead(place) ? undefined : assigned(place) ?? argument(place));
}

/** Where the value begins that `=`, `:` or their like gives to the `name` at `index`. */
export function assignmentAt(
  name: string,
  index: number,
  line: string,
  context: LineContext,
): number | undefined {
  const place = placeOf(name, index, line, context);
  const isInString = openQuote(place.before, context.inComment) && !/["']/.test(line[place.after]);
  const sets = !NAMES_A_COMMAND.test(place.before) && !isRead(place) && !isInString;
  return sets ? valueStart(place) : undefined;
}

function placeOf(name: string, index: number, line: string, context: LineContext): Place {
  const { values, inComment, isTranslation } = context;
  const before = line.slice(Math.max(0, index - MAX_BEFORE), index);
  return { values, inComment, isTranslation, name, line, before, after: index + name.length };
}

/** `$TOKEN` is read, unless it begins an assignment as PowerShell's and Vim's do. Org quotes `=pass=`. */
function isRead({ before, line, after }: Place): boolean {
  if (line[after] === "=" && /(?:^|[\s(])=$/.test(before)) return true;
  return /\$\{?$/.test(before) && !/^\s*(?:let\s+|set\s+)?\$$/.test(before);
}

function valueStart({ line, before, after, inComment }: Place): number | undefined {
  const start = skip(ASSIGNS, line, after);
  if (start === undefined) return undefined;
  const quote = line[after] === line[start] ? undefined : openQuote(before, inComment);
  // A quote that closes the string the name stands in, as in `read -p "Password: "`, opens nothing.
  return (quote && quote === line[start]) || line.startsWith('=","', after) ? undefined : start;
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

function wordAt(line: string, start: number, pattern = WORD): Span | undefined {
  const end = skip(pattern, line, start);
  return end === undefined ? undefined : { start, end };
}

function inElement({ name, line, before, after }: Place): Span | undefined {
  // A property list's <key> holds a name.
  if (
    name === "key" && /^\s*<$/.test(before) &&
    !/^>[A-Za-z\d+/=]*\d[A-Za-z\d+/=]*</.test(line.slice(after, after + 500))
  ) return undefined;
  const start = skip(ELEMENT_TEXT, line, after);
  return start === undefined
    ? undefined
    : { start, end: line.indexOf(line[start - 1] === "[" ? "]]>" : "</", start) };
}

function paired({ line, after, values }: Place): Span | undefined {
  const start = skip(PAIRED, line, after);
  if (start === undefined) return undefined;
  const mayBeBare = values !== "quoted" || line[after] === ":";
  return quotedAt(line, start) ??
    (mayBeBare ? wordAt(line, start, /[^\s}"'()]+(?![^\s}"'])/y) : undefined);
}

/** `value="…" name="password"`. */
function valueFirst({ name, before, after }: Place): Span | undefined {
  const found = VALUE_FIRST.exec(before)?.indices?.[2];
  const offset = after - name.length - before.length;
  return found && { start: offset + found[0], end: offset + found[1] };
}

/** The value after `=` or `:`. */
function assigned(place: Place): Span | undefined {
  const { line, before, after, inComment } = place;
  const start = valueStart(place);
  if (start === undefined) return undefined;
  const quote = line[after] === line[start] ? undefined : openQuote(before, inComment);
  const quoted = quotedAt(line, skip(YAML_TAG, line, start) ?? start);
  if (quoted) return quoted;
  const bare = bareValue(place, start);
  const closing = bare && quote && line[after] !== quote
    ? line.slice(0, bare.end).indexOf(quote, start)
    : -1;
  return closing < 0 ? bare : { start, end: closing };
}

/** The quote that is still open at the end of `text`. Vim's comment marker is none. */
function openQuote(text: string, inComment: boolean): string | undefined {
  const code = inComment ? text.trimStart().slice(1) : text;
  return ['"', "'"].find((quote) => code.split(quote).length % 2 === 0);
}

/** An assigned value, where no quotes say how far it reaches. */
function bareValue(
  { name, line, before, after, values, inComment }: Place,
  start: number,
): Span | undefined {
  // fish's `(pass show db)`, a field of an object and a variable of the same name are looked up.
  if (
    skip(LOOKUP, line, start) || (/["']/.test(line[after]) && line.startsWith(name, start)) ||
    /^(?:self|this|root)\./.test(name) && line[after] === " "
  ) return undefined;
  const word = wordAt(
    line,
    /["']/.test(line[start]) ? start + 1 : start,
    values === "line" && STATEMENT_START.test(before) ? /\S{1,20000}/y : WORD,
  );
  if (!word) return undefined;
  const text = line.slice(word.start, word.end);
  const separator = line.slice(after, start);
  const byColon = !separator.includes("=") || (inComment && separator.includes("=>"));
  const opensStatement = STATEMENT_START.test(before);
  // `A= b` gives nothing to `A`, in a shell as in a sentence.
  if (/^=\s/.test(separator) && (values !== "line" || !opensStatement) && !looksRandom(text)) {
    return;
  }

  // In a programming language a bare word is a variable, except inside a string or a comment.
  const inString = separator === "=" && /["'>]/.test(before) && !isMinified(line, start);
  if (values === "quoted" && !inComment && !inString && !looksRandom(text)) return undefined;
  // `'login-token:Manage tokens'` describes a command, for its completion.
  if (
    separator === ":" && /["'][\w-]*$/.test(before) &&
    /^[A-Za-z]+ [A-Za-z]/.test(line.slice(start, start + 50))
  ) return undefined;
  if (byColon && values === "recipe" && !before) return undefined;
  if (byColon && (inComment || !opensStatement)) {
    // "password: see the wiki" is a sentence; one word, or one with a digit in it, is a value.
    const alone = ENDS_VALUE.test(line.slice(word.end - 1, word.end + MAX_BEFORE));
    const isName = !opensStatement &&
      (!/passw|phrase/i.test(name) || /^[A-Z][a-z]+[A-Z]/.test(text));
    const isWords = !/\d/.test(text) && (!alone || isName);
    if (isWords || (separator === ":" && !opensStatement)) return undefined;
  } else if ((values === "line" || values === "recipe") && opensStatement) {
    const rest = line.slice(start);
    const value = rest.slice(0, rest.search(/(?<!\s)\s+(?:#|;|\/\/)\s|$/)).trimEnd().replace(
      / ?\\$/,
      "",
    );
    const isSentence = inComment && value.split(" ", 6).length > 5;
    return isSentence ? undefined : { start: word.start, end: start + value.length };
  }
  // A query string's values end at `&`, and a connection string's or a command's at `;`.
  const stop = text.search(
    /[?&]$/.test(before) ? /[&#)]/ : text.startsWith("${") ? /;/ : /;|[,)}\]]+$/,
  );
  return stop < 0 ? word : { start: word.start, end: word.start + stop };
}

/** All the rest of the line, as msmtp reads `password abcd efgh`, unless that is a sentence or a rule of PAM. */
function restOfDirective(line: string, start: number): Span | undefined {
  const [value] = line.slice(start, start + 500).split(/\s+#\s/);
  return NO_BARE_VALUE.test(value) ? undefined : { start, end: start + value.trimEnd().length };
}

/** The value after a space: `requirepass x`, `set -x TOKEN x`, `--password x`, `:password "x"`. */
function argument({ name, line, before, after, values, inComment }: Place): Span | undefined {
  const start = skip(/["']?[ \t]+/y, line, after);
  if (start === undefined || namesAnAction(name)) return undefined;
  const opensLine = /^\s*[#;/]*\s*$/.test(before);
  const isDirective = opensLine && !inComment && values !== "quoted" && DIRECTIVE.test(name);
  const rest = isDirective && restOfDirective(line, start);
  if (rest) return rest;
  if (/[-(|>&=:]/.test(line[start]) || skip(METAVARIABLE, line, start)) return undefined;
  const endsString = /["']/.test(line[after]) && !/["']$/.test(before);
  const quoted = endsString ? undefined : quotedAt(line, start);
  const isFlag = FLAG.test(name) && !/^--?(?:no|ask|with|use|show)-/.test(name);
  const isSet = SETTER.test(before) && (!inComment || /[A-Z_-]{2}|\w[_-]\w/.test(name));
  // `pass show x` and `passwd alice` are commands.
  if (opensLine && /^pass(?:wd)?$/.test(name)) return undefined;
  if (
    quoted &&
    (isFlag || isSet || NETRC.test(before) || /(?:[(:]|\{\s*)$/.test(before) ||
      (opensLine && !inComment) ||
      (values === "quoted" && LISP_SYMBOL.test(name) && /[\s']$/.test(before)))
  ) {
    return quoted;
  }

  const value = quoted ?? (values === "quoted" && !isFlag ? undefined : wordAt(line, start));
  if (!value) return undefined;
  if (!quoted && line[value.end - 1] === ";") value.end--;
  // "# Password prompt" is a label, and `echo "Use --password to set it"` a sentence.
  const text = line.slice(value.start, value.end);
  const isSaid = inComment || (openQuote(before, inComment) && !/\balias\s/.test(before));
  const isWord = isSaid && !quoted && /^[A-Za-z]+[.,:]?$|^--?[a-z]|^\d+:$/.test(text);
  const isLast = /^["']?[;)]*\s*(?:#.*)?$/.test(line.slice(value.end, value.end + 200));
  // `# set -x API_TOKEN word` is switched off, since a sentence would go on.
  if (isSet && isLast && /^\w+$/.test(text)) return value;
  if (isFlag || NETRC.test(before) || isSet) return isWord ? undefined : value;
  if (looksLikePassword(text)) return value;
  if (/^!|\.$|^[A-Za-z]+:$/.test(text)) return undefined;
  return opensLine && isLast && !(isWord && /^(?!require|master)[A-Za-z][a-z]*$/.test(name))
    ? value
    : undefined;
}
