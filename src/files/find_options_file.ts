import { OPTIONS_FILE } from "../repository/private_files.ts";
import { exists } from "./inspect.ts";
import { dirname, join, pathWithin, resolve } from "./paths.ts";

/** The nearest options file at or above `input`, up to the root of its repository. */
export function findOptionsFile(input: string): string | undefined {
  for (let folder = resolve(input);; folder = dirname(folder)) {
    const file = join(folder, OPTIONS_FILE);
    if (isThere(file)) return pathWithin(Deno.cwd(), file) ?? file;
    if (isThere(join(folder, ".git")) || dirname(folder) === folder) return undefined;
  }
}

function isThere(path: string): boolean {
  try {
    return exists(path);
  } catch {
    // What is wrong with the input's path is reported when that is read.
    return false;
  }
}
