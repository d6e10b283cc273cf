import { statedLanguage, syntaxNamed } from "../syntax/find_syntax.ts";
import type { ReaderName } from "./reader_names.ts";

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
};

const SECTION = /^\[[\w .:"/$-]+\]\s*$/m;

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
  if (/\.cfg$/i.test(name) && !SECTION.test(text)) return "properties";
  if (syntax !== "plain") return BY_SYNTAX[syntax];
  if (SECTION.test(text) && !/\{\s*$/m.test(text)) return "ini";
  return /\.conf$/i.test(name) ? "hocon" : undefined;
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
