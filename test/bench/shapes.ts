// Inputs that are small to describe and hard to read: long repeats of small pieces.

/** A command, the name of the file that it is given, and that file at a scale of `n`. */
export type Shape = [command: string, file: string, text: (n: number) => string];

const MEBI = 1024 * 1024;

const times = (n: number, piece: (index: number) => string): string =>
  Array.from({ length: n }, (_, index) => piece(index)).join("");
const java = (members: string): string => `class A {\n${members}\n}\n`;
const KEY = 'static final String CFG_A = "a";';

/** By name: the smaller of two scales, one ten times the other, and the shape. */
export const GROWING: Record<string, [number, ...Shape]> = {
  "comments above aliases": [
    500,
    "keys",
    "a.zsh",
    (n) => "# Some words on these.\n".repeat(n) + times(n, (i) => `alias a${i}=b\n`),
  ],
  "100 different tags": [
    300,
    "reference",
    "a.properties",
    (n) => times(n, (i) => `# @tag${i % 100} x\nk${i}=1\n`),
  ],
  "examples on one key": [
    5000,
    "reference",
    "a.properties",
    (n) => `${"# @example x\n".repeat(n)}k=1\n`,
  ],
  "spaces in a Javadoc": [
    100_000,
    "reference",
    "A.java",
    (n) => java(`/** a${" ".repeat(n)}b */ ${KEY}`),
  ],
  "Java terms": [4000, "reference", "A.java", (n) => java(`${KEY} int b = 1${" + 1".repeat(n)};`)],
  "Java calls": [2700, "reference", "A.java", (n) => java(`${KEY} B b = b()${".c()".repeat(n)};`)],
  "Java classes": [
    2000,
    "reference",
    "A.java",
    (n) => java(times(n, (i) => `class C${i} { ${KEY} static final int DEFAULT_A = 1; }\n`)),
  ],
  "tiny YAML keys": [16_000, "reference", "a.yaml", (n) => times(n, (i) => `k${i}: 1\n`)],
  "tiny TOML keys": [16_000, "reference", "a.toml", (n) => times(n, (i) => `k${i}=1\n`)],
  "tiny XML elements": [24_000, "reference", "a.xml", (n) => `<a>${"<value/>".repeat(n)}</a>`],
  "tiny HOCON keys": [24_000, "reference", "a.conf", (n) => times(n, (i) => `k${i}=1\n`)],
  "tiny INI keys": [24_000, "reference", "a.ini", (n) => times(n, (i) => `k${i}=1\n`)],
  "tiny env keys": [24_000, "reference", "a.env", (n) => times(n, (i) => `k${i}=1\n`)],
  "tiny properties": [24_000, "reference", "a.properties", (n) => times(n, (i) => `k${i}=1\n`)],
  "remarks in one value": [
    2000,
    "reference",
    "tox.ini",
    (n) => `k=\n${"  b  # a\n     # c\n".repeat(n)}`,
  ],
  "Org marks that never close": [2000, "page", "a.org", (n) => "a_b c+d\n".repeat(n)],
  "bullets in one line": [2500, "page", "a.md", (n) => `a\n${"* ".repeat(n)}b\n`],
  "a long AutoHotkey string": [5000, "page", "a.ahk", (n) => `(\n${"; a\n\n".repeat(n)})\n`],
  "open raw strings": [5000, "page", "a.rs", (n) => 'let a = r#"\n'.repeat(n)],
  "a long word in i3": [
    5000,
    "keys",
    "i3/config",
    (n) => `bind${"ind".repeat(n)} a\nbindsym a b\n`,
  ],
  "front matter": [
    13,
    "site",
    "README.md",
    (n) => `---\na:\n${"    b: c\n".repeat(n)}tags:\n- shell\n---\n# A\n`,
  ],
  "lazy quotes": [10_000, "site", "README.md", (n) => "> a\nb\n".repeat(n)],
  "open HTML comments": [15_000, "site", "README.md", (n) => "<!--".repeat(n)],
  "one-character lines": [49_000, "page", "a.sh", (n) => "a\n".repeat(n)],
};

const filled = (piece: string) => (): string => piece.repeat((16 * MEBI - 100) / piece.length);

/** By name: inputs that are past a limit. */
export const REFUSED: Record<string, Shape> = {
  "3,000 different tags": [
    "reference",
    "a.properties",
    () => times(3000, (i) => `# @tag${i} x\nk${i}=1\n`),
  ],
  "invalid Java": ["reference", "A.java", () => java("int ) = ( } a ;\n".repeat(50_000))],
  "a template's output": [
    "template",
    "a.liquid",
    () => `{% for i in (1..200000) %}${"x".repeat(1000)}{% endfor %}`,
  ],
  "16 MiB of one-character lines": ["page", "a.sh", filled("a\n")],
  "16 MiB of YAML": ["reference", "a.yaml", filled("a: 1\n")],
  "16 MiB of TOML": ["reference", "a.toml", filled("[[a]]\n")],
  "16 MiB of XML": ["reference", "a.xml", () => `<a>${filled("<b/>")()}</a>`],
  "16 MiB of metatype": ["reference", "a.xml", () => `<MetaData>${filled("<OCD/>")()}</MetaData>`],
  "16 MiB of HOCON": ["reference", "a.conf", filled("a=1,")],
  "16 MiB of Java": ["reference", "A.java", () => java(filled("int a;")())],
  "16 MiB of INI": ["reference", "a.ini", filled("a\n")],
  "16 MiB of env": ["reference", "a.env", filled("a\n")],
  "16 MiB of properties": ["reference", "a.properties", filled("a\n")],
  "16 MiB of JSON": ["reference", "a.json", () => `[${filled('{"key":"a"},')()}{"key":"a"}]`],
  "16 MiB of aliases": ["keys", "a.zsh", filled("alias a=b\n")],
};
