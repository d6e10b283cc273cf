import type { Writer } from "./writer.ts";
import { unicodeEscape, withUnicodeEscapes } from "./beyond_latin1.ts";

/** JSON lets these stand as they are, but a terminal would act on them. */
const UNESCAPED_CONTROL = /[\x7f-\x9f]/g;

export const writeJson: Writer = (settings, options) => {
  const json = JSON.stringify(settings, null, 2).replace(UNESCAPED_CONTROL, unicodeEscape);
  return withUnicodeEscapes(`${json}\n`, options);
};
