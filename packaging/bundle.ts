// Writes the whole program, with its CSS, as one file.
import { linkChunks } from "./link_chunks.ts";
import { packLibraries } from "./pack_libraries.ts";
import { precompiled } from "./precompile.ts";
import { deno, FOR_ANY_RUNTIME } from "./tools.ts";

const OUTPUT = "dist/config-renderer.js";
/** Only what a page needs is compiled ahead: every page would load the other commands' bytecode too. */
const USUAL_RUNS = [".tmux.conf", ".zshrc"].map((name) => [`examples/dotfiles/${name}`, "-qo-"]);

/** The program as modules that each hold what is imported together, by their file names. */
async function chunksOfProgram(): Promise<Map<string, string>> {
  const folder = Deno.makeTempDirSync();
  try {
    const flags = ["--no-lock", "--import-map", await packLibraries(folder), "--code-splitting"];
    deno("bundle", ...FOR_ANY_RUNTIME, ...flags, "--outdir", `${folder}/chunks`, "main.ts");
    const names = [...Deno.readDirSync(`${folder}/chunks`)].map(({ name }) => name);
    return new Map(names.map((name) => [name, Deno.readTextFileSync(`${folder}/chunks/${name}`)]));
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

/**
 * V8 reads a script that is all ASCII without decoding it, which saves time at every start. The
 * other characters stand only in strings, patterns and comments, where an escape means the same.
 */
function inAscii(script: string): string {
  return script.replace(
    /[\x80-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

Deno.mkdirSync("dist", { recursive: true });
Deno.writeTextFileSync(OUTPUT, inAscii(linkChunks(await chunksOfProgram(), "main.js")));
Deno.writeTextFileSync(OUTPUT, precompiled(OUTPUT, USUAL_RUNS));
