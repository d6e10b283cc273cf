import { statedLanguage, syntaxNamed } from "../syntax/find_syntax.ts";
import type { DialectName, ReaderName } from "./reader_names.ts";

const BY_SYNTAX: Record<string, ReaderName> = {
  properties: "properties",
  hocon: "hocon",
  yaml: "yaml",
  toml: "toml",
  env: "env",
  ini: "ini",
  gitconfig: "ini",
  systemd: "ini",
  mpv: "ini",
  sshd: "sshd",
};

const SECTION = /^\[[\w .:"/$-]+\]\s*$/m;

/** Each dialect of INI, by its files' names and by a section that only they have. */
const INI_DIALECTS: [DialectName, RegExp, RegExp][] = [
  [
    "python-ini",
    /(?:^|[\\/.])(?:tox|pytest|mypy|alembic|setup|ansible|isort|bumpversion|buildout|pip)\.(?:ini|cfg|conf)\b|(?:^|[\\/])\.?(?:flake8|pylintrc|coveragerc|pypirc)$/i,
    /^\[(?:tox|testenv|flake8|pytest|mypy|isort|pycodestyle|tool:\w+|coverage:\w+|options\.\w+)\]/m,
  ],
  [
    "php-ini",
    /(?:^|[\\/])(?:php[^\\/]*\.ini[^\\/]*|\.user\.ini)$|[\\/]php[^\\/]*[\\/].*\.ini$/i,
    /^\[PHP\]/m,
  ],
  ["systemd", /\.(?:desktop|container|volume)$/i, /^\[(?:Unit|Service|Desktop Entry)\]/m],
  [
    "gitconfig",
    /(?:^|[\\/])\.git[\\/]config$/,
    /^\[(?:remote|branch|submodule|includeIf|url) ".*\n\t/m,
  ],
];
const FLAT_FILES: [DialectName, RegExp][] = [
  ["redis", /(?:^|[\\/])(?:redis|valkey|sentinel)[^\\/]*\.conf\b[^\\/]*$/i],
  [
    "conf",
    /(?:^|[\\/])(?:postgresql|sysctl|resolv(?=\.))[^\\/]*\.conf\b[^\\/]*$|[\\/]sysctl\.d[\\/]/i,
  ],
];
/** A block, a list, a substitution, an include or a `//` comment, on a line that is no `#` comment. */
const HOCON_SIGN = /^[^#\n']*?(?:[{[]\s*$|[=:]\s*[{[]|\$\{|\+=)|^\s*(?:\/\/|include\s+(?:"|\w+\())/;
/** `port 80` */
const KEY_AND_VALUE = /^\s*[\w.-]+[ \t]+[^\s=:{][^=]*$/;
/** `a = 'b'` and `a = host:80`, which HOCON would misread or refuse. */
const BARE_VALUE = /^\s*[\w.-]+\s*=\s*(?:'|(?:[^"#/]|\/(?!\/))*[:=@!*&?^\\`])/;
const MAX_SNIFFED = 100_000;

/** A document's name says nothing of a format, and the look of a text is judged here, by other signs. */
export function languageOf(name: string, text: string): string {
  const language = statedLanguage(name, text);
  return language && !language.document ? language.name : "plain";
}

/** The reader for a file, by its name and content. Nothing, if they suggest none. */
export function chooseReader(name: string, text: string, stated?: string): ReaderName | undefined {
  if (/\.java$/i.test(name)) return "java";
  const syntax = stated ? syntaxNamed(stated).name : languageOf(name, text);
  if (syntax === "xml" || /^\s*<[A-Za-z!]/.test(text) && syntax === "plain") {
    return /<(?:[\w.-]+:)?MetaData[\s>]/.test(text) ? "metatype" : "xml";
  }
  // JSON that is not our own is settings in itself, and HOCON is a superset of it.
  if (syntax === "jsonc" || isOwnJson(text)) return /^\s*\[/.test(text) ? "json" : "hocon";
  const flat = !stated && /^(?:plain|systemd)$/.test(syntax) &&
    FLAT_FILES.find(([, names]) => names.test(name))?.[0];
  if (flat && !isHocon(text)) return flat;
  if (/\.cfg$/i.test(name) && !SECTION.test(text)) return "properties";
  if (syntax !== "plain") return BY_SYNTAX[syntax];
  if (SECTION.test(text) && !/\{\s*$/m.test(text)) return "ini";
  if (INI_DIALECTS.some(([, names]) => names.test(name))) return "ini";
  if (!/\.conf$/i.test(name)) return undefined;
  return !isHocon(text) && isFlat(text) ? "conf" : "hocon";
}

/** Which program an INI file is for. */
export function iniDialectOf(name: string, text: string): DialectName {
  const language = languageOf(name, text);
  if (language === "gitconfig" || (language === "systemd" && /^\[/m.test(text))) return language;
  const found = INI_DIALECTS.find(([, names]) => names.test(name)) ??
    INI_DIALECTS.find(([, , section]) => section.test(text));
  return found?.[0] ?? (hasIndentedAssignment(text) ? "python-ini" : "ini");
}

/** `env =` with `A=b` indented below it: only Python takes the second line for the first one's value. */
function hasIndentedAssignment(text: string): boolean {
  return /^[\w.-]+[ \t]*=\n[ \t]+[^\s#;][^\n=]*=|^[\w.-]+[ \t]*=\n[ \t]+=/m.test(text);
}

function statementsOf(text: string): string[] {
  return text.slice(0, MAX_SNIFFED).split("\n").filter((line) => /^\s*[^\s#]/.test(line))
    .map((line) => line.slice(0, 500));
}

function isHocon(text: string): boolean {
  return statementsOf(text).some((line) => HOCON_SIGN.test(line));
}

function isFlat(text: string): boolean {
  const statements = statementsOf(text);
  return statements.some((line) => BARE_VALUE.test(line)) ||
    statements.filter((line) => KEY_AND_VALUE.test(line)).length > statements.length / 2;
}

/** Whether the file's name and first lines leave its format open, as `.conf` does. */
export function isGuess(name: string, text: string): boolean {
  return !/\.java$/i.test(name) && languageOf(name, text) === "plain";
}

export function isOwnJson(text: string): boolean {
  return /^\s*\[\s*\{\s*"key"\s*:/.test(text);
}

export function isJar(name: string): boolean {
  return /\.jar$/i.test(name);
}
