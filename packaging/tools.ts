/** Runs a program in the open, and ends this one if it fails. */
export function runOrExit(program: string, ...args: string[]): void {
  const { code } = new Deno.Command(program, { args, stdout: "inherit", stderr: "inherit" })
    .outputSync();
  if (code !== 0) Deno.exit(code);
}

/** Runs the Deno that is running this script. */
export function deno(...args: string[]): void {
  runOrExit(Deno.execPath(), ...args);
}

/** Bundles `entry` for any runtime. The default platform would add Node's shims to every start. */
export function bundle(entry: string, output: string): void {
  deno("bundle", "--quiet", "--platform", "browser", "--minify", entry, "--output", output);
}
