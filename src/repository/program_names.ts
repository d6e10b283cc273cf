// Finds a program's row by its name, or by what its files and folders are called.
import { type KnownProgram, PROGRAMS } from "./known_programs.ts";

const BY_NAME = new Map(PROGRAMS.map((row) => [row.name.toLowerCase(), row]));
const BY_STEM = new Map(PROGRAMS.flatMap((row) => stemsOf(row).map((stem) => [stem, row])));

/** The row of the program called `name`, in any case. */
export function programNamed(name: string | undefined): KnownProgram | undefined {
  return BY_NAME.get(name?.toLowerCase() ?? "");
}

export function programWithStem(stem: string): KnownProgram | undefined {
  return BY_STEM.get(stem);
}

/** `input` and `code` are ordinary words, unless they are `inputrc` and `Code/User`. */
export function programOfPart(name: string, next = ""): KnownProgram | undefined {
  if (name.startsWith("Code") && next === "User") return BY_STEM.get("vscode");
  const stem = stemOf(name);
  return BY_STEM.get(stem) ?? (name.includes("rc") ? BY_STEM.get(`${stem}rc`) : undefined);
}

export function stemsOf({ name, stems = name.toLowerCase() }: KnownProgram): string[] {
  return stems.split(" ");
}

/** `.zshrc`, `zsh.d` and `_zshrc.local` are all `zsh`. */
export function stemOf(name: string): string {
  return name.toLowerCase().replace(/^(?:dot\.|[._])/, "").replace(
    /(?:rc|_profile)?(?:\..*)?$/,
    "",
  );
}
