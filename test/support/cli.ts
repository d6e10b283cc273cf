import { dirname } from "@std/path/dirname";
import { join } from "@std/path/join";
import { run } from "../../src/cli/run.ts";

export const ROOT = join(import.meta.dirname, "..", "..");

/** Runs the command in process. */
export async function cli(args, stdin: string | Uint8Array = "") {
  let input = typeof stdin === "string" ? new TextEncoder().encode(stdin) : stdin;
  const [out, err] = [[], []];
  const sink = (chunks) => ({
    writeSync: (bytes) => (chunks.push(bytes.slice()), bytes.length),
    isTerminal: () => false,
  });
  const readSync = (buffer) => {
    const chunk = input.subarray(0, buffer.length);
    buffer.set(chunk);
    input = input.subarray(chunk.length);
    return chunk.length || null;
  };
  const code = await run(args, { stdin: { readSync }, stdout: sink(out), stderr: sink(err) });
  return { code, stdout: await new Blob(out).text(), stderr: await new Blob(err).text() };
}

/** Starts the command as a process of its own, with only the permissions that it claims to need. */
export function spawn(args, options = {}) {
  const deno = ["run", "--quiet", "--allow-read", "--allow-write", "--config", `${ROOT}/deno.json`];
  return new Deno.Command(Deno.execPath(), {
    args: [...deno, `${ROOT}/main.ts`, ...args],
    stdout: "piped",
    stderr: "piped",
    ...options,
  }).spawn();
}

/** A test that gets a new folder holding `files`, as a function from a name to its path. */
export function testInFolder(name, files, body) {
  Deno.test(name, async () => {
    const folder = Deno.realPathSync(Deno.makeTempDirSync());
    const at = (path = "") => join(folder, path);
    try {
      for (const [path, content] of Object.entries(files)) write(at(path), content);
      await body(at);
    } finally {
      Deno.removeSync(folder, { recursive: true });
    }
  });
}

export function write(path, content) {
  Deno.mkdirSync(dirname(path), { recursive: true });
  Deno.writeFileSync(
    path,
    typeof content === "string" ? new TextEncoder().encode(content) : content,
  );
}

export const read = (path) => Deno.readTextFileSync(path);

/** Every file below `folder`, as sorted relative paths. */
export function filesIn(folder, prefix = "") {
  return [...Deno.readDirSync(folder)].flatMap(({ name, isDirectory }) =>
    isDirectory ? filesIn(join(folder, name), `${prefix}${name}/`) : prefix + name
  ).sort();
}
