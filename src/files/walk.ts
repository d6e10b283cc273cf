import { compare } from "../collections.ts";
import type { Ignore } from "ignore";
import { InputError } from "../problems.ts";
import { decode } from "../text/decode.ts";
import { attempt, unlessMissing } from "./file_error.ts";
import { dirname, join, pathWithin } from "./paths.ts";
import { exists } from "./write_file.ts";

export const MAX_FILES = 20_000;

export interface Found {
  /** From the folder that was walked, with forward slashes. A skipped folder ends with one. */
  path: string;
  isLink: boolean;
  /** Why it is left out, if it is. */
  skipped?: string;
  /** Why it could not be looked into. */
  failure?: InputError;
}

/** The rules of one ignore file, and what to put before a path to make it relative to that file. */
interface Rules {
  rules: Ignore;
  relative(path: string): string;
}

/** Reads patterns as `.gitignore` does. */
export async function patternList(patterns: string | readonly string[]): Promise<Ignore> {
  const { default: ignore } = await import("ignore");
  return ignore({ allowRelativePaths: true }).add(patterns);
}

/**
 * Lists the files below the real path `root`, in a fixed order and without following links.
 * What git ignores, or `skip` gives a reason for, is listed as skipped and not looked into.
 */
export async function walk(
  root: string,
  skip: (path: string) => string | undefined,
): Promise<Found[]> {
  const found: Found[] = [];
  let kept = 0;

  async function visit(folder: string, inherited: readonly Rules[]): Promise<void> {
    const location = join(root, folder);
    const entries = attempt("read", location, () => [...Deno.readDirSync(location)]);
    const rules = entries.some(({ name }) => name === ".gitignore")
      ? [
        ...await rulesIn(join(location, ".gitignore"), (path) => path.slice(folder.length)),
        ...inherited,
      ]
      : inherited;

    for (
      const { name, isDirectory, isFile, isSymlink } of entries.sort((a, b) =>
        compare(a.name, b.name)
      )
    ) {
      const path = folder + name + (isDirectory ? "/" : "");
      const skipped = /^\.(?:git|hg|svn|jj)$/.test(name)
        ? "version control"
        : skip(path) ?? (isIgnored(path, rules) ? "ignored by git" : undefined) ??
          (isDirectory || isFile || isSymlink ? undefined : "not a regular file");
      if (isDirectory && !skipped) {
        await visit(path, rules).catch((failure: unknown) => {
          if (!(failure instanceof InputError) || kept > MAX_FILES) throw failure;
          found.push({ path, isLink: false, failure });
        });
        continue;
      }
      found.push({ path, isLink: isSymlink, skipped });
      if (!skipped && ++kept > MAX_FILES) {
        throw new InputError(
          "holds more than 20,000 files; name a smaller folder, or leave some out",
          { file: root },
        );
      }
    }
  }

  await visit("", await rulesAbove(root));
  return found;
}

/** The nearest ignore file that speaks of a path decides. */
function isIgnored(path: string, files: readonly Rules[]): boolean {
  for (const { rules, relative } of files) {
    const { ignored, unignored } = rules.test(relative(path));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** An ignore file that cannot be read is an error: going on would publish what it protects. */
async function rulesIn(file: string, relative: Rules["relative"]): Promise<Rules[]> {
  const bytes = attempt("read", file, () => unlessMissing(() => Deno.readFileSync(file)));
  if (!bytes) return [];
  return [{ rules: await patternList(decode(bytes, file).text.replace(/\r\n?/g, "\n")), relative }];
}

/** The rules that reach `root` from the repository it is in. */
async function rulesAbove(root: string): Promise<Rules[]> {
  const folders = [root];
  while (!exists(join(folders[folders.length - 1], ".git"))) {
    const parent = dirname(folders[folders.length - 1]);
    if (folders.includes(parent)) return [];
    folders.push(parent);
  }
  const top = folders[folders.length - 1];
  const rules: Rules[] = [];
  for (
    const [folder, file] of [...folders.slice(1).map((f) => [f, ".gitignore"]), [
      top,
      ".git/info/exclude",
    ]]
  ) {
    const way = pathWithin(folder, root);
    const found = await rulesIn(join(folder, file), (path) => way ? `${way}/${path}` : path);
    // A folder that was asked for by name is read even if its repository ignores all of it.
    rules.push(...found.filter((above) => !way || !above.rules.ignores(`${way}/`)));
  }
  return rules;
}
