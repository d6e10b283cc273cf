import { MAX_FILE_BYTES } from "../limits.ts";
import { LimitError } from "../problems.ts";
import { decode, latin1 } from "../text/decode.ts";
import { normalize } from "../text/normalize.ts";
import { attempt, ifPresent } from "./file_error.ts";

export interface ByteSource {
  readSync(buffer: Uint8Array): number | null;
}

/** `info` is what the caller may know of the file already. */
export function readBytes(path: string, limit = MAX_FILE_BYTES, info?: Deno.FileInfo): Uint8Array {
  return attempt("read", path, () => {
    const { size, isDirectory } = info ?? Deno.statSync(path);
    if (isDirectory) throw new Deno.errors.IsADirectory();
    if (size > limit) throw tooLarge(path, limit);
    const file = Deno.openSync(path);
    try {
      return readStream(file, path, size, limit);
    } finally {
      file.close();
    }
  });
}

/** Reads to the end of `source`, or gives up at the limit: a stream need never end. */
export function readStream(
  source: ByteSource,
  name: string,
  expectedSize = 65536,
  limit = MAX_FILE_BYTES,
): Uint8Array {
  let buffer = new Uint8Array(expectedSize + 1);
  for (let size = 0;;) {
    const read = attempt("read", name, () => source.readSync(buffer.subarray(size)));
    if (read === null) return buffer.subarray(0, size);
    size += read;
    if (size > limit) throw tooLarge(name, limit);
    if (size === buffer.length) {
      const larger = new Uint8Array(size * 2);
      larger.set(buffer);
      buffer = larger;
    }
  }
}

function tooLarge(file: string, limit: number): LimitError {
  return new LimitError(`larger than the limit of ${limit / 1024 / 1024} MiB`, { file });
}

/** The first few kilobytes of a file, which are enough to tell what kind it is. */
export function readStart(path: string): Uint8Array {
  return attempt("read", path, () => {
    const file = Deno.openSync(path);
    try {
      const buffer = new Uint8Array(8192);
      return buffer.subarray(0, file.readSync(buffer) ?? 0);
    } finally {
      file.close();
    }
  });
}

/** The start of a file as rough text, whatever its encoding. */
export function sniffStart(path: string): string {
  // Dropping the zero bytes of UTF-16 leaves enough to go by.
  return latin1(readStart(path)).replace(/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)|\0/g, "");
}

/** The bytes of the file at `path`, or nothing if no file is there. */
export function readIfPresent(path: string): Uint8Array | undefined {
  return ifPresent(path, Deno.statSync)?.isFile ? readBytes(path) : undefined;
}

/** The text at `path`, or nothing if what is there, if anything, cannot be read as text. */
export function textIn(path: string, limit = MAX_FILE_BYTES): string | undefined {
  try {
    if (Deno.statSync(path).isFile) return normalize(decode(readBytes(path, limit), path).text);
  } catch {
    return undefined;
  }
}
