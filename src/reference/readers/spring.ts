import type { Part } from "../comments/commented_entries.ts";
import type { Entry } from "../comments/entry.ts";
import { lastAbove } from "./last_above.ts";

const NAMES_PROFILE = /^spring\.(?:config\.activate\.on-profile|profiles)$/;

/** The documents that begin at `lines`, each named after the Spring profile that it is for, if any. */
export function documentsAt(lines: readonly number[], live: readonly Entry[]): Part[] {
  const parts = lines.map((line, index): Part => ({ line, name: `Document ${index + 2}` }));
  for (const { key, line, defaultValue: profile } of parts.length ? live : []) {
    const part = profile && NAMES_PROFILE.test(key) && lastAbove(parts, line + 1);
    if (part) Object.assign(part, { name: `Profile ${profile}`, profile });
  }
  return parts;
}
