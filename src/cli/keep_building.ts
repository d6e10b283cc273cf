import { watch, type Watched } from "../files/watch.ts";
import type { Terminal } from "./terminal.ts";

/** Builds on every change until the program is stopped. A failed build is reported, and no more. */
export async function keepBuilding(
  watched: Watched,
  build: () => Promise<unknown>,
  terminal: Terminal,
): Promise<number> {
  await watch(watched, async () => {
    await build().catch((error: unknown) => terminal.error(error));
    terminal.note("Watching for changes; Ctrl-C stops.");
  });
  return 0;
}
