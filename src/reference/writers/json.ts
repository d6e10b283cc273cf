import type { Writer } from "../write_settings.ts";
import { withUnicodeEscapes } from "./beyond_latin1.ts";

export const writeJson: Writer = (settings, options) =>
  withUnicodeEscapes(`${JSON.stringify(settings, null, 2)}\n`, options);
