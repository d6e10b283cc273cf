// Liquid limits what its filters make, but not what a template writes.
import { type Emitter, type Liquid, toValue } from "liquidjs";

const MAX_WRITTEN = 100_000_000;
export const TOO_MUCH_WRITTEN = "writes more than 100 million characters";
/** A string that is added to piece by piece costs 32 bytes a piece, until it is joined. */
const PIECES_TO_JOIN = 4096;

export function isTooLong(characters: number): boolean {
  return characters > MAX_WRITTEN;
}

/** Makes `engine` count all that it writes, also into a `capture`, and stop at the limit. */
export function limitOutput({ renderer }: Liquid): void {
  let written = 0;

  function countingEmitter(): Emitter {
    let joined = "";
    let pieces: string[] = [];
    return {
      buffer: "",
      write(value: unknown): void {
        const text = stringOf(value);
        if (isTooLong(written += text.length)) throw new Error(TOO_MUCH_WRITTEN);
        this.buffer += text;
        if (pieces.push(text) < PIECES_TO_JOIN) return;
        this.buffer = joined += pieces.join("");
        pieces = [];
      },
    };
  }

  const render = renderer.renderTemplates.bind(renderer);
  renderer.renderTemplates = (templates, context, emitter) =>
    render(templates, context, emitter ?? countingEmitter());
}

/** A value as Liquid prints it. */
export function stringOf(value: unknown): string {
  return Array.isArray(value) ? value.map(stringOf).join("") : String(toValue(value) ?? "");
}
