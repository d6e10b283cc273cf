import { symbolFor } from "../html/escape.ts";

/** `text` with symbols for its control characters, so that it cannot drive a terminal. */
export function visibleControls(text: string): string {
  // deno-lint-ignore no-control-regex
  return text.replace(/[\x00-\x08\x0b-\x1f\x7f-\x9f]/g, symbolFor);
}
