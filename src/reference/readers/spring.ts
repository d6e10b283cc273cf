import type { Part } from "../comments/commented_entries.ts";
import type { Entry } from "../comments/entry.ts";
import { lastAbove } from "./last_above.ts";

const NAMES_PROFILE = /^spring\.(?:config\.activate\.on-profile|profiles)$/;

/**
 * A file's documents, the second and later of which begin at `lines`. Each is named after the Spring
 * profile that it is for. The first that is for none holds the defaults.
 */
export function documentsAt(lines: readonly number[], entries: readonly Entry[]): Part[] {
  if (!lines.length) return [];
  const parts = [0, ...lines].map((line, index): Part => ({ line, name: `Document ${index + 1}` }));
  for (const { key, line, disabled, defaultValue: profile } of entries) {
    const part = profile && !disabled && NAMES_PROFILE.test(key) && lastAbove(parts, line + 1);
    if (part) Object.assign(part, { name: `Profile ${profile}`, profile });
  }
  delete parts.find(({ profile }) => !profile)?.name;
  return parts;
}
