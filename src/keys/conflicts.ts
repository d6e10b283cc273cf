import { addTo } from "../collections.ts";
import type { Warning } from "../problems.ts";
import type { Setting } from "../reference/setting.ts";
import type { Binding } from "./program.ts";

export interface Found {
  binding: Binding;
  setting: Setting;
}

/** Files that are not loaded together with the others: yadm's alternates, and Vim's for one file type. */
const STANDS_ALONE = /##|(?:^|\/)ftplugin\//;

/** Points each binding of a key in one mode at the one before it, and the first at the second. */
export function markConflicts(found: readonly Found[], warnings: Warning[]): void {
  const byKey = new Map<string, Setting[]>();
  for (const { binding, setting } of found) {
    const key = binding.type ? binding.key : canonical(binding.key);
    const scope = STANDS_ALONE.test(setting.file!) ? setting.file : "";
    for (const mode of binding.modes) addTo(byKey, `${scope} ${mode} ${key}`, setting);
  }
  const warned = new Set<Setting>();
  for (const rivals of byKey.values()) {
    for (const [index, setting] of rivals.length > 1 ? rivals.entries() : []) {
      const rival = rivals[index ? index - 1 : 1];
      const { key, file, line, fields } = setting;
      fields!.conflict = `${rival.file}:${rival.line}`;
      if (!index || warned.has(setting)) continue;
      warned.add(setting);
      warnings.push({ file, line, message: `${key} is bound twice; also at ${fields!.conflict}` });
    }
  }
}

/** `<C-A>` is `<c-a>`, and `Shift+Mod4+q` is `Mod4+Shift+q`. */
function canonical(key: string): string {
  if (/^\w+(?:\+\w+)+$/.test(key)) return key.toLowerCase().split("+").sort().join("+");
  return key.replace(/<(?![AM]-)[^<>]+>/gi, (name) => name.toLowerCase());
}
