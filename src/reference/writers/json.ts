import { unicodeEscape, withUnicodeEscapes } from "./beyond_latin1.ts";
import type { WriteOptions, Writer } from "./writer.ts";

/** JSON lets these stand as they are, but a terminal would act on them. */
const UNESCAPED_CONTROL = /[\x7f-\x9f]/g;

export const writeJson: Writer = jsonText;

export function jsonText(data: unknown, options: WriteOptions): string {
  const json = JSON.stringify(data, null, 2).replace(UNESCAPED_CONTROL, unicodeEscape);
  return withUnicodeEscapes(`${json}\n`, options);
}
