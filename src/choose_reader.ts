import { findReader, iniDialectNamedBy, languageOf } from "./readers.ts";
import { isDialect, type ReaderName } from "./reference/reader_names.ts";
import { TEMPLATE_LINE } from "./reference/spelling.ts";
import { syntaxNamed } from "./syntax/find_syntax.ts";

const SECTION = /^\[[\w .:"/$-]+\]\s*$/m;
/** `[[servers]]`, which of the formats with sections only TOML has. */
const TABLE_IN_ARRAY = /^[ \t]*\[\[[\w.-]+\]\][ \t]*$/m;
/** A block, a list, a substitution, an include or a `//` comment, on a line that is no `#` comment. */
const HOCON_SIGN = /^[^#\n']*?(?:[{[]\s*$|[=:]\s*[{[]|\$\{|\+=)|^\s*(?:\/\/|include\s+(?:"|\w+\())/;
/** `port 80` */
const KEY_AND_VALUE = /^\s*[\w.-]+[ \t]+[^\s=:{][^=]*$/;
/** `a = 'b'` and `a = host:80`, which HOCON would misread or refuse. */
const BARE_VALUE = /^\s*[\w.-]+\s*=\s*(?:'|(?:[^"#/]|\/(?!\/))*[:=@!*&?^\\`])/;
/** `verbose`, which HOCON would refuse too. */
const LONE_SWITCH = /^[a-z][\w-]*\s*$/;
/** `a = [` with its items below, which a file with sections has only if it is TOML. */
const LONG_ARRAY = /^[\w.-]+ *= *\[ *$/m;
/** `a="b"`, whose quotes a properties file would keep. */
const QUOTED_VALUE = /^[\w.-]+ ?= ?"[^"\n]*"$/m;
/** `app.conf.template` is read as `app.conf` is. */
const SAMPLE_SUFFIX =
  /(?:[._-](?:example|sample|dist|defaults?|tmpl|template|tpl|in|j2|jinja2?|erb|orig|local)){1,3}$/i;
const STATEMENT = new RegExp(String.raw`^\s*(?!${TEMPLATE_LINE})[^\s#]`);
const MAX_SNIFFED = 100_000;

/** The reader for a file, by its name and content. Nothing, if they suggest none. */
export function chooseReader(name: string, text: string, stated?: string): ReaderName | undefined {
  const made = name.replace(SAMPLE_SUFFIX, "");
  const reader = readerOf(name, text, stated);
  return reader ?? (made === name ? undefined : readerOf(made, text, stated));
}

function readerOf(name: string, text: string, stated?: string): ReaderName | undefined {
  const named = readerNamedBy(name);
  if (named) return named;
  const syntax = stated ? syntaxNamed(stated).name : languageOf(name, text);
  if (syntax === "xml" || /^\s*<[A-Za-z!]/.test(text) && syntax === "plain") {
    return /<(?:[\w.-]+:)?MetaData[\s>]/.test(text) ? "metatype" : "xml";
  }
  // JSON that is not our own is settings in itself, and HOCON is a superset of it.
  if (syntax === "jsonc" || isOwnJson(text)) return /^\s*\[/.test(text) ? "json" : "hocon";
  const flat = !stated && /^(?:plain|systemd)$/.test(syntax) &&
    findReader(({ section, fileNames }) => !section && fileNames?.test(name));
  if (flat && !isHocon(text)) return flat;
  if (/\.cfg$/i.test(name) && !SECTION.test(text)) {
    return QUOTED_VALUE.test(text) ? "conf" : "properties";
  }
  if (syntax !== "plain") return findReader(({ languages }) => languages?.includes(syntax));
  // In a file of nothing but comments, a disabled table counts too.
  const tables = statementsOf(text).length ? text : text.replace(/^# ?/gm, "");
  const isToml = TABLE_IN_ARRAY.test(tables) || (LONG_ARRAY.test(text) && SECTION.test(text));
  if (isToml && /\.conf$/i.test(name.replace(SAMPLE_SUFFIX, ""))) return "toml";
  if (SECTION.test(text) && !/\{\s*$/m.test(text)) return "ini";
  if (iniDialectNamedBy(name)) return "ini";
  if (!/\.conf$/i.test(name)) return undefined;
  return !isHocon(text) && isFlat(text) ? "conf" : "hocon";
}

/** The reader that a name settles alone. A dialect's names are weighed against the content. */
function readerNamedBy(name: string): ReaderName | undefined {
  return findReader(({ fileNames }, reader) => !isDialect(reader) && fileNames?.test(name));
}

function statementsOf(text: string): string[] {
  return text.slice(0, MAX_SNIFFED).split("\n").filter((line) => STATEMENT.test(line))
    .map((line) => line.slice(0, 500));
}

function isHocon(text: string): boolean {
  return statementsOf(text).some((line) => HOCON_SIGN.test(line));
}

function isFlat(text: string): boolean {
  const statements = statementsOf(text);
  // In a file of nothing but comments, only a block shows HOCON.
  if (!statements.length) return !/\{$/m.test(text);
  return statements.some((line) => BARE_VALUE.test(line) || LONE_SWITCH.test(line)) ||
    statements.filter((line) => KEY_AND_VALUE.test(line)).length > statements.length / 2;
}

/** Whether the file's name and first lines leave its format open, as `.conf` does. */
export function isGuess(name: string, text: string): boolean {
  return !readerNamedBy(name) && languageOf(name, text) === "plain";
}

export function isOwnJson(text: string): boolean {
  return /^\s*\[\s*\{\s*"key"\s*:/.test(text);
}

export function isJar(name: string): boolean {
  return /\.jar$/i.test(name);
}
