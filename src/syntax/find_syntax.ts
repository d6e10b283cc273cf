import { UsageError } from "../problems.ts";
import { nearest } from "../text/nearest.ts";
import { literally } from "../text/patterns.ts";
import { COMMAND_LANGUAGES, PLAIN } from "./languages/commands.ts";
import { DATA_LANGUAGES } from "./languages/data.ts";
import { PROGRAMMING_LANGUAGES } from "./languages/programs.ts";
import { SHELLS } from "./languages/shells.ts";
import type { Language, Syntax } from "./syntax.ts";

export const LANGUAGES: readonly Language[] = [
  ...SHELLS,
  ...COMMAND_LANGUAGES,
  ...DATA_LANGUAGES,
  ...PROGRAMMING_LANGUAGES,
  PLAIN,
];

const VARIANT_SUFFIX =
  /[._-](?:local|example|sample|dist|default|tmpl|template|symlink|bak|j2|in)$/;
// What editors and patch leave behind. Read as another language, it would show its private lines.
const BACKUP_MARKS = /(?:\.~\d+)?~$|\.(?:orig|old|backup|save)$|(?<=^|\/)#(?=[^/]*#$)|#$/g;
const SHEBANG = /^#!\s*\S*\/(?:env\s+(?:-\S+\s+)*)?([a-z]+)/;
const MODELINE = /\b(?:vim?|ex):.{0,200}?\b(?:ft|filetype|syntax)=([\w-]+)/;
const EMACS_MODE = /-\*-\s*(?:.{0,200}?\bmode:\s*)?([\w-]+)\s*(?:;|-\*-)/;

/** The language that `name`, or one of its aliases, stands for. */
export function syntaxNamed(name: string): Syntax {
  const language = lookUp(name);
  if (language) return syntaxOf(language);
  const guess = nearest(name, LANGUAGES.map((known) => known.name));
  throw new UsageError(`unknown syntax "${name}"; did you mean "${guess}"? See --list-syntaxes`);
}

/** Tells a file's language by its path, else its shebang, else its modeline. */
export function findSyntax(path: string, text: string): Syntax {
  path = path.replaceAll("\\", "/").toLowerCase().replace(BACKUP_MARKS, "");
  if (/^vim9script\b/m.test(text.slice(0, 1000))) return syntaxNamed("vim9");
  const language = byPath(path) ?? byPath(path.replace(VARIANT_SUFFIX, "")) ?? byContent(text);
  return syntaxOf(language ?? PLAIN);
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

/** The most specific pattern wins. */
function byPath(path: string): Language | undefined {
  let best: { language: Language; score: number } | undefined;
  for (const language of LANGUAGES) {
    for (const pattern of language.files.toLowerCase().split(" ")) {
      if (!pattern || !matches(pattern, path)) continue;
      // A pattern that fixes the end of the name, as an extension does, beats one that leaves it open.
      const score = pattern.length + (pattern.endsWith("*") ? 0 : 100);
      if (!best || score > best.score) best = { language, score };
    }
  }
  return best?.language;
}

function matches(pattern: string, path: string): boolean {
  const pieces = pattern.split("*");
  // Compiling an expression for each pattern would take longer than rendering a short file.
  return pieces.every((piece) => path.includes(piece)) &&
    new RegExp(`(?:^|/)\\.?${pieces.map(literally).join("[^/]*")}$`).test(path);
}

function byContent(text: string): Language | undefined {
  const head = text.slice(0, 1000).trimStart();
  if (head.startsWith("<?xml")) return lookUp("xml");
  const edges = [...head.split("\n", 5), ...text.slice(-1000).trimEnd().split("\n").slice(-5)]
    .join("\n");
  return lookUp(SHEBANG.exec(head)?.[1]) ?? lookUp(MODELINE.exec(edges)?.[1]) ??
    lookUp(EMACS_MODE.exec(edges)?.[1]) ??
    (head.startsWith("#compdef") ? lookUp("zsh") : undefined);
}
