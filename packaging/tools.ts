/** Runs the Deno that is running this script, in the open, and ends this script if that fails. */
export function deno(...args: string[]): void {
  const { code } = new Deno.Command(Deno.execPath(), { args, stdout: "inherit", stderr: "inherit" })
    .outputSync();
  if (code !== 0) Deno.exit(code);
}

/** The default platform would add Node's shims to every start. */
export const FOR_ANY_RUNTIME: readonly string[] = ["--quiet", "--platform", "browser", "--minify"];

export function bundle(entry: string, output: string, ...flags: string[]): void {
  deno("bundle", ...FOR_ANY_RUNTIME, ...flags, entry, "--output", output);
}

/** Keeps the libraries in a bundle from `process`, where they look for debug switches if there is one. */
export function hideProcess(file: string): void {
  Deno.writeTextFileSync(file, `let process;${Deno.readTextFileSync(file)}`);
}
