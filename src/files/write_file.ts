import { attempt, unlessMissing } from "./file_error.ts";
import { dirname, followLinks, join } from "./paths.ts";

export interface ByteSink {
  writeSync(bytes: Uint8Array): number;
}

export function writeAll(sink: ByteSink, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) done += sink.writeSync(bytes.subarray(done));
}

/** Writes `path` whole or not at all, and makes its folder. Links and devices are written through. */
export function writeFile(path: string, pieces: Iterable<Uint8Array>): void {
  attempt("write", path, () => {
    const existing = unlessMissing(() => Deno.statSync(path));
    if (existing?.isDirectory || /[\\/]$/.test(path)) throw new Deno.errors.IsADirectory();
    if (existing) {
      // Opening it first also respects a read-only file, which a rename would not.
      writePieces(Deno.openSync(path, { write: true }), existing.isFile ? [] : pieces);
      if (!existing.isFile) return;
    }
    const target = followLinks(path);
    makeFolder(dirname(target));
    replaceFile(target, pieces, ownDraftIn(dirname(target)), existing);
  });
}

/** A name for a draft that no other run uses. */
export function ownDraftIn(folder: string): string {
  return join(folder, `.config-renderer-${Deno.pid}-${Date.now()}.tmp`);
}

function writePieces(file: Deno.FsFile, pieces: Iterable<Uint8Array>): void {
  try {
    for (const bytes of pieces) writeAll(file, bytes);
  } finally {
    file.close();
  }
}

export function makeFolder(path: string): void {
  Deno.mkdirSync(path, { recursive: true });
}

/** Writes `draft` and renames it to `target`, with the mode and owner of the file that it replaces. */
export function replaceFile(
  target: string,
  content: Uint8Array | Iterable<Uint8Array>,
  draft: string,
  replaced?: Deno.FileInfo,
): void {
  const mode = Deno.build.os === "windows" ? undefined : replaced?.mode ?? undefined;
  try {
    const options = { createNew: true, mode: mode && 0o600 };
    if (content instanceof Uint8Array) Deno.writeFileSync(draft, content, options);
    else writePieces(Deno.openSync(draft, { write: true, ...options }), content);
    if (mode !== undefined) {
      keepOwner(draft, replaced!);
      Deno.chmodSync(draft, mode & 0o7777);
    }
    Deno.renameSync(draft, target);
  } catch (error) {
    unlessMissing(() => Deno.removeSync(draft));
    throw error;
  }
}

function keepOwner(path: string, { uid, gid }: Deno.FileInfo): void {
  try {
    Deno.chownSync(path, uid, gid);
  } catch {
    // Only root may give a file away, and anyone else is writing their own.
  }
}
