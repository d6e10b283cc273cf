import { UsageError } from "../problems.ts";
import { nearest } from "../text/nearest.ts";
import { literally } from "../text/patterns.ts";
import { byLook, byShebang, declaredIn, hasHashMarkup } from "./by_content.ts";
import { COMMAND_LANGUAGES } from "./languages/commands.ts";
import { DATA_LANGUAGES } from "./languages/data.ts";
import { DESKTOP_LANGUAGES } from "./languages/desktop.ts";
import { LIBRARY_LANGUAGES } from "./languages/library.ts";
import { PROGRAMMING_LANGUAGES } from "./languages/programs.ts";
import { SHELLS } from "./languages/shells.ts";
import { BY_MARKER, DOCUMENTS, PLAIN } from "./languages/unknown.ts";
import type { Language, Syntax } from "./syntax.ts";

export const LANGUAGES: readonly Language[] = [
  ...SHELLS,
  ...COMMAND_LANGUAGES,
  ...DATA_LANGUAGES,
  ...DESKTOP_LANGUAGES,
  ...PROGRAMMING_LANGUAGES,
  ...LIBRARY_LANGUAGES,
  ...DOCUMENTS,
  ...BY_MARKER,
  PLAIN,
];

const VARIANT_SUFFIX =
  /[._-](?:local|example|sample|dist|default|tmpl|template|symlink|bak|j2|jinja2?|in|tpl|erb)$/;
// What editors and patch leave behind. Read as another language, it would show its private lines.
const BACKUP_MARKS = /(?:\.~\d+)?~$|\.(?:orig|old|backup|save)$|(?<=^|\/)#(?=[^/]*#$)|#$/g;
// chezmoi keeps `.ssh/config` as `private_dot_ssh/config`.
const CHEZMOI_PREFIX = /(?<=^|\/)(?=[a-z]+_)(?:exact_|private_|readonly_|executable_)*(dot_)?/g;
// Lists that have comments, whatever their extension says.
const NO_PROSE = /(?:^|\/)(?:requirements[^/]*|constraints|cmakelists|robots)\.txt$/;

/** The language that `name`, or one of its aliases, stands for. */
export function syntaxNamed(name: string): Syntax {
  const language = lookUp(name);
  if (language) return syntaxOf(language);
  const guess = nearest(name, LANGUAGES.map((known) => known.name));
  const hint = guess ? `did you mean "${guess}"? See` : "see";
  throw new UsageError(`unknown syntax "${name}"; ${hint} --list-syntaxes`);
}

/** Tells a file's language by what names it, or else by the look of its content. */
export function findSyntax(path: string, text: string): Syntax {
  return syntaxOf(statedLanguage(path, text) ?? lookUp(byLook(text))!);
}

/** The language that a file's name, shebang, modeline or folder gives, the first of these that does. */
export function statedLanguage(path: string, text: string): Language | undefined {
  if (/^vim9script\b/m.test(text.slice(0, 1000))) return lookUp("vim9");
  const plain = path.replaceAll("\\", "/").toLowerCase().replace(BACKUP_MARKS, "");
  const names = [plain.replace(CHEZMOI_PREFIX, (_, dot) => dot ? "." : "")];
  // A template or a sample is read as what it makes.
  while (names.length < 4 && VARIANT_SUFFIX.test(names.at(-1)!)) {
    names.push(names.at(-1)!.replace(VARIANT_SUFFIX, ""));
  }
  const byName = first(names, (name) => byPath(name, "closed"));
  if (byName?.name === "txt" && (NO_PROSE.test(names[0]) || hasHashMarkup(text))) return PLAIN;
  return byName ?? lookUp(byShebang(text)) ?? first(names, (name) => byPath(name, "open")) ??
    first(declaredIn(text), lookUp);
}

/** The language of a block of code in an article, which may be given as a name or an extension. */
export function syntaxOfBlock(label = ""): Syntax | undefined {
  const name = /^[{.]*([\w+-]*)/.exec(label.toLowerCase())![1];
  const language = lookUp(name) ?? byPath(`a.${name}`, "closed");
  return language && language !== PLAIN ? syntaxOf(language) : undefined;
}

/** `syntax`, made ready for `text`. Only now is a programming language's library loaded. */
export async function syntaxFor(text: string, syntax: Syntax): Promise<Syntax> {
  if (!syntax.library) return syntax;
  return await (await import("./lex_program.ts")).lexProgram(text, syntax, syntax.library);
}

function first<T>(
  items: readonly T[],
  find: (item: T) => Language | undefined,
): Language | undefined {
  return items.reduce<Language | undefined>((found, item) => found ?? find(item), undefined);
}

const inUse = new Map<Language, Syntax>();

export function syntaxOf(language: Language): Syntax {
  if (!inUse.has(language)) inUse.set(language, { name: language.name, ...language.rules() });
  return inUse.get(language)!;
}

function lookUp(name = ""): Language | undefined {
  name = name.toLowerCase();
  return LANGUAGES.find((language) => language.name === name || language.aliases?.includes(name));
}

interface NamePattern {
  language: Language;
  /** What stands between its wildcards. */
  pieces: string[];
  ending: string;
}

const NAME_PATTERNS: readonly NamePattern[] = LANGUAGES.flatMap((language) =>
  language.files.toLowerCase().split(" ").filter(Boolean).map((pattern) => {
    const pieces = pattern.split("*");
    return { language, pieces, ending: pieces[pieces.length - 1] };
  })
);

/** The longest pattern wins, of those that fix the end of a name, or of those that leave it open. */
function byPath(path: string, end: "closed" | "open"): Language | undefined {
  const lengthOf = ({ pieces }: NamePattern): number => pieces.join("*").length;
  return NAME_PATTERNS.filter(({ pieces, ending }) =>
    (ending === "") === (end === "open") && path.endsWith(ending) && matches(pieces, path)
  ).sort((a, b) => lengthOf(b) - lengthOf(a)).at(0)?.language;
}

function matches(pieces: readonly string[], path: string): boolean {
  // Compiling an expression for each pattern would take longer than rendering a short file.
  return pieces.every((piece) => path.includes(piece)) &&
    new RegExp(`(?:^|/)\\.?${pieces.map(literally).join("[^/]*")}$`).test(path);
}
