import { attempt } from "./file_error.ts";
import { basename, dirname, join, pathWithin, realPathOf } from "./paths.ts";

export interface Watched {
  files: readonly string[];
  folder?: string;
  /** A folder whose changes are our own. */
  output?: string;
}

/** An editor's save is several events in a row, and the file may be missing between them. */
const SETTLE_MS = 80;

/** Calls `build` now, and again after each change, one call at a time. It never returns. */
export async function watch(watched: Watched, build: () => Promise<unknown>): Promise<void> {
  // Folders are watched, not files: saving by rename leaves a new file under the old name.
  const files = new Set(
    watched.files.flatMap((
      file,
    ) => [realPathOf(file), join(realPathOf(dirname(file)), basename(file))]),
  );
  const folder = watched.folder && realPathOf(watched.folder);
  const output = watched.output && realPathOf(watched.output);

  function matters(path: string): boolean {
    if (files.has(path)) return true;
    const inner = folder && pathWithin(folder, path);
    if (inner === undefined || /(?:^|\/)\.git(?:\/|$)/.test(inner)) return false;
    return !output || pathWithin(output, path) === undefined;
  }

  let building = Promise.resolve<unknown>(undefined);
  let timer: ReturnType<typeof setTimeout> | undefined;
  async function follow(path: string, recursive: boolean): Promise<void> {
    for await (const event of attempt("read", path, () => Deno.watchFs(path, { recursive }))) {
      if (event.kind === "access" || !event.paths.some(matters)) continue;
      clearTimeout(timer);
      timer = setTimeout(() => building = building.then(build), SETTLE_MS);
    }
  }

  const watchers = [...new Set([...files].map((file) => dirname(file)))].map((path) =>
    follow(path, false)
  );
  if (folder) watchers.push(follow(folder, true));
  building = build();
  await Promise.all(watchers);
}
