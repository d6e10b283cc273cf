// What a repository says of its own files: which git ignores, and which it stores encrypted.
import type { Ignore } from "ignore";
import { decode } from "../text/decode.ts";
import { normalize } from "../text/normalize.ts";
import { ifPresent } from "./file_error.ts";
import { dirname, join, pathWithin } from "./paths.ts";
import { exists } from "./inspect.ts";

/** The patterns of one file. */
export interface Rules {
  patterns: Ignore;
  reason: typeof REASONS[number];
  /** Makes a path from the walked folder relative to the file that has the patterns. */
  relative(path: string): string;
}

const REASONS = ["ignored by git", "encrypted"] as const;
export const RULE_FILES = [".gitignore", ".gitattributes"];

// Such a file is plain text in an unlocked checkout, so only its attribute gives it away.
const ENCRYPTS = /^\s*(\S+)\s.*\bfilter=\S*(?:crypt|sops|age\b|secret)/;

/** Reads patterns as `.gitignore` does. */
export async function patternList(patterns: readonly string[]): Promise<Ignore> {
  const { default: ignore } = await import("ignore");
  return ignore({ allowRelativePaths: true }).add(patterns);
}

/** Why git keeps `path` from the public, if it does. The nearest file that speaks of it decides. */
export function reasonByRules(path: string, rules: readonly Rules[]): string | undefined {
  return REASONS.find((wanted) => {
    for (const { patterns, relative, reason } of rules) {
      const result = reason === wanted ? patterns.test(relative(path)) : undefined;
      if (result?.ignored || result?.unignored) return result.ignored;
    }
  });
}

/** A file of rules that cannot be read is an error: going on would publish what it protects. */
export async function rulesIn(file: string, relative: Rules["relative"]): Promise<Rules[]> {
  const bytes = ifPresent(file, Deno.readFileSync);
  if (!bytes) return [];
  const lines = normalize(decode(bytes, file).text).split("\n");
  if (!file.endsWith(".gitattributes")) {
    return [{ patterns: await patternList(lines), reason: "ignored by git", relative }];
  }
  const encrypted = lines.flatMap((line) => ENCRYPTS.exec(line)?.[1] ?? []);
  return [{ patterns: await patternList(encrypted), reason: "encrypted", relative }];
}

/** The rules that reach `root` from the repository that it is in. */
export async function rulesAbove(root: string): Promise<Rules[]> {
  const files: [folder: string, name: string][] = [];
  let top = root;
  while (!exists(join(top, ".git"))) {
    if (dirname(top) === top) return [];
    top = dirname(top);
    for (const name of RULE_FILES) files.push([top, name]);
  }
  files.push([top, ".git/info/exclude"]);

  const rules: Rules[] = [];
  for (const [folder, name] of files) {
    const way = pathWithin(folder, root)!;
    for (
      const found of await rulesIn(join(folder, name), (path) => way ? `${way}/${path}` : path)
    ) {
      if (!way || found.reason === "encrypted" || admit(found.patterns, way)) rules.push(found);
    }
  }
  return rules;
}

/** Lets in a folder that was asked for by name. False, if the patterns would still ignore all in it. */
function admit(patterns: Ignore, folder: string): boolean {
  let way = "";
  for (const part of folder.split("/")) {
    patterns.add(`!${way += `/${part.replace(/[[\]*?\\]/g, "\\$&")}`}/`);
  }
  return !patterns.ignores(`${folder}/any`);
}
