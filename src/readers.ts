// One row for each format that settings are read from. Only `reference` and `keys` load this table.
import type { Size } from "./reference/check_size.ts";
import type { Reader } from "./reference/reader.ts";
import { type DialectName, isDialect, type ReaderName } from "./reference/reader_names.ts";
import { statedLanguage, syntaxNamed } from "./syntax/find_syntax.ts";
import type { Syntax } from "./syntax/syntax.ts";
import { either } from "./text/patterns.ts";

export interface ReaderRow {
  /** Each parser is loaded only for the files that need it. */
  load(): Promise<Reader>;
  size: Size;
  /** The language whose comments hold its marks, where that has another name than the reader. */
  marksIn?: string;
  /** The languages whose files it reads. */
  languages?: readonly string[];
  /** The names of its files, where their language does not tell. */
  fileNames?: RegExp;
  /** A dialect of INI has these: a section that only its files have. */
  section?: RegExp;
  /** Files that it is chosen for, by name, each with a text that holds a setting. */
  examples: Record<string, string>;
}

const MEBI = 1024 * 1024;
const XML_SIZE: Size = { format: "XML", tokens: 1_000_000 };
const INI_SIZE: Size = { format: "INI", tokens: 2_000_000 };

function dialect(name: DialectName): Pick<ReaderRow, "load" | "size"> {
  const dialectOf = name === "ini" ? iniDialectOf : () => name;
  return {
    load: async () => (await import("./reference/readers/ini/read_ini.ts")).iniReader(dialectOf),
    size: INI_SIZE,
  };
}

/** Where two rows claim a file, the earlier one has it. */
export const READERS: Record<ReaderName, ReaderRow> = {
  properties: {
    load: async () => (await import("./reference/readers/properties.ts")).readProperties,
    size: { format: "properties", tokens: 2_000_000 },
    languages: ["properties"],
    examples: { "app.properties": "a=1", "zoo.cfg": "a=1" },
  },
  hocon: {
    load: async () => (await import("./reference/readers/hocon/read_hocon.ts")).readHocon,
    size: { format: "HOCON", tokens: 3_000_000 },
    languages: ["hocon"],
    examples: { "reference.conf": "a = 1", "app.conf": "a {\nb = 1\n}", "app.json": '{"a": 1}' },
  },
  xml: {
    load: async () => (await import("./reference/readers/xml.ts")).readXml,
    size: XML_SIZE,
    examples: { "app.xml": "<app><port>1</port></app>" },
  },
  metatype: {
    load: async () => (await import("./reference/readers/metatype.ts")).readMetatype,
    size: XML_SIZE,
    marksIn: "xml",
    examples: { "app.xml": '<MetaData><OCD id="a"><AD id="b" type="String"/></OCD></MetaData>' },
  },
  java: {
    load: async () => (await import("./reference/readers/java/read_java.ts")).readJava,
    size: { format: "Java", tokens: 1_000_000, characters: 4 * MEBI },
    marksIn: "slashes",
    fileNames: /\.java$/i,
    examples: { "App.java": 'class App { static final String CFG_A = "a"; }' },
  },
  yaml: {
    load: async () => (await import("./reference/readers/yaml/read_yaml.ts")).readYaml,
    size: { format: "YAML", tokens: 500_000, characters: 4 * MEBI },
    languages: ["yaml"],
    examples: { "values.yaml": "a: 1", "compose.yml": "a: 1" },
  },
  toml: {
    load: async () => (await import("./reference/readers/toml.ts")).readToml,
    size: { format: "TOML", tokens: 500_000, characters: 4 * MEBI },
    languages: ["toml"],
    examples: { "app.toml": "a = 1" },
  },
  env: {
    load: async () => (await import("./reference/readers/env.ts")).readEnv,
    size: { format: "env", tokens: 2_000_000 },
    languages: ["env"],
    fileNames: /(?:^|[\\/])env[._-](?:example|sample|template|dist)$/,
    examples: { ".env.example": "A=1", "env.sample": "A=1" },
  },
  json: {
    load: async () => (await import("./reference/readers/json.ts")).readJson,
    size: { format: "JSON", tokens: 3_000_000, lines: Infinity },
    marksIn: "jsonc",
    examples: { "settings.json": '[{"key": "a"}]' },
  },
  keys: {
    load: async () => (await import("./keys/read_keys.ts")).readKeys,
    size: { format: "key bindings", tokens: 1_000_000 },
    // It reads a file only when it is asked to.
    examples: {},
  },
  ini: {
    ...dialect("ini"),
    languages: ["ini", "gitconfig", "systemd", "mpv"],
    examples: { "app.ini": "[a]\nb = 1", "mpv.conf": "a=1" },
  },
  "python-ini": {
    ...dialect("python-ini"),
    marksIn: "ini",
    fileNames: either([
      /(?:^|[\\/.])(?:tox|pytest|mypy|alembic|setup|ansible|isort|bumpversion|buildout|pip)\.(?:ini|cfg|conf)\b/,
      /(?:^|[\\/])\.?(?:flake8|pylintrc|coveragerc|pypirc)$/,
    ], "i"),
    section:
      /^\[(?:tox|testenv|flake8|pytest|mypy|isort|pycodestyle|tool:\w+|coverage:\w+|options\.\w+)\]/m,
    examples: { "tox.ini": "[a]\nb = 1", ".flake8": "[a]\nb = 1", "app.ini": "[mypy]\nb = 1" },
  },
  "php-ini": {
    ...dialect("php-ini"),
    marksIn: "ini",
    fileNames: either([
      /(?:^|[\\/])(?:php[^\\/]*\.ini[^\\/]*|\.user\.ini)$/,
      /[\\/]php[^\\/]*[\\/].*\.ini$/,
    ], "i"),
    section: /^\[PHP\]/m,
    examples: {
      "php.ini-production": "a = 1",
      "etc/php8/a.ini": "a = 1",
      "app.ini": "[PHP]\na = 1",
    },
  },
  systemd: {
    ...dialect("systemd"),
    fileNames: /\.(?:desktop|container|volume)$/i,
    section: /^\[(?:Unit|Service|Desktop Entry)\]/m,
    examples: { "app.service": "[Service]\nA=1", "app.desktop": "[a]\nB=1" },
  },
  gitconfig: {
    ...dialect("gitconfig"),
    fileNames: /(?:^|[\\/])\.git[\\/]config$/,
    section: /^\[(?:remote|branch|submodule|includeIf|url) ".*\n\t/m,
    examples: { ".gitconfig": "[a]\nb = 1", "app/.git/config": "[a]\nb = 1" },
  },
  redis: {
    ...dialect("redis"),
    marksIn: "conf",
    fileNames: /(?:^|[\\/])(?:redis|valkey|sentinel)[^\\/]*\.conf\b[^\\/]*$/i,
    examples: { "redis.conf": "port 1", "sentinel.conf": "port 1" },
  },
  conf: {
    ...dialect("conf"),
    fileNames: either([
      /(?:^|[\\/])(?:postgresql|sysctl|resolv(?=\.))[^\\/]*\.conf\b[^\\/]*$/,
      /[\\/]sysctl\.d[\\/]/,
    ], "i"),
    examples: { "postgresql.conf": "a = 1", "etc/sysctl.d/a.conf": "a = 1", "app.conf": "port 1" },
  },
  sshd: {
    ...dialect("sshd"),
    languages: ["sshd"],
    examples: { "sshd_config": "Port 22" },
  },
};

/** The first reader whose row `fits`. */
export function findReader(
  fits: (row: ReaderRow, name: ReaderName) => boolean | undefined,
): ReaderName | undefined {
  return (Object.keys(READERS) as ReaderName[]).find((name) => fits(READERS[name], name));
}

/** A document's name says nothing of a format, and the look of a text is judged by other signs. */
export function languageOf(name: string, text: string): string {
  const language = statedLanguage(name, text);
  return language && !language.document ? language.name : "plain";
}

/** The dialect of INI whose files have such a name. */
export function iniDialectNamedBy(name: string): ReaderName | undefined {
  return findReader(({ section, fileNames }) => section && fileNames?.test(name));
}

/** Which program an INI file is for. */
export function iniDialectOf(name: string, text: string): DialectName {
  const language = languageOf(name, text);
  if (language === "gitconfig" || (language === "systemd" && /^\[/m.test(text))) return language;
  const found = iniDialectNamedBy(name) ?? findReader(({ section }) => section?.test(text));
  if (found && isDialect(found)) return found;
  return hasIndentedAssignment(text) ? "python-ini" : "ini";
}

/** `env =` with `A=b` indented below it: only Python takes the second line for the first one's value. */
function hasIndentedAssignment(text: string): boolean {
  return /^[\w.-]+[ \t]*=\n[ \t]+[^\s#;][^\n=]*=|^[\w.-]+[ \t]*=\n[ \t]+=/m.test(text);
}

export function syntaxForMarks(reader: ReaderName, name: string): Syntax {
  // What HOCON includes may be a properties file.
  const isIncluded = reader === "hocon" && name.endsWith(".properties");
  return syntaxNamed(isIncluded ? "properties" : READERS[reader].marksIn ?? reader);
}
