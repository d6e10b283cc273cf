// A large page is kept in parts: joining, copying and encoding it whole took longer than making it.

/** The lines of some HTML, or runs of them. A line end follows each. */
export type Parts = readonly string[];

/** Large enough for V8 to keep a part where its garbage collector never copies it. */
const PART_LENGTH = 256 * 1024;

/** Collects lines, and joins them as it goes, so that the small strings can be freed early. */
export class PartList {
  readonly #parts: string[] = [];
  #pending: string[] = [];
  #length = 0;

  add(line: string): void {
    this.#pending.push(line);
    if ((this.#length += line.length) > PART_LENGTH) this.finish();
  }

  finish(): Parts {
    if (this.#pending.length) this.#parts.push(this.#pending.join("\n"));
    this.#pending = [];
    this.#length = 0;
    return this.#parts;
  }
}

export function joined(parts: Parts): string {
  return `${parts.join("\n")}\n`;
}

/** The parts as UTF-8. Each piece is valid only until the next is asked for. */
export function* encodeParts(parts: Parts): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  const mostBytes = (part: string): number => 3 * part.length + 1;
  const buffer = new Uint8Array(parts.reduce((most, part) => Math.max(most, mostBytes(part)), 0));
  let used = 0;
  for (const part of parts) {
    if (used + mostBytes(part) > buffer.length) {
      yield buffer.subarray(0, used);
      used = 0;
    }
    used += encoder.encodeInto(part, buffer.subarray(used)).written;
    buffer[used++] = 0x0a;
  }
  yield buffer.subarray(0, used);
}
