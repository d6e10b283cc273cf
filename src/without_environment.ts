type Environment = { get(name: string): string | undefined };

let restore: (() => void) | undefined;
let running = 0;

/**
 * Runs `work` with the environment looking empty, if Deno forbids reading it.
 * Several libraries look up debug switches such as `LOG`, which would otherwise end the program.
 */
export async function withoutEnvironment<T>(work: () => T | Promise<T>): Promise<T> {
  if (typeof Deno === "undefined") return await work();
  if (running++ === 0 && Deno.permissions.querySync({ name: "env" }).state !== "granted") {
    const environment: Environment = Deno.env;
    const get = environment.get;
    environment.get = () => undefined;
    restore = () => environment.get = get;
  }
  try {
    return await work();
  } finally {
    if (--running === 0) restore?.();
  }
}
