import type { Look } from "../html/look.ts";
import { slug } from "../html/anchors.ts";
import type { Memo } from "../memo.ts";
import { InputError } from "../problems.ts";
import { messagesFor } from "../reference/messages.ts";
import { bindingsIn } from "../keys/read_keys.ts";
import type { Setting } from "../reference/setting.ts";
import { referenceHtml } from "../reference/writers/html.ts";
import { nameOf } from "../text/slash_paths.ts";
import type { Entry } from "./read_sources.ts";
import type { PageBody } from "./site.ts";

export interface SiteBindings {
  settings: Setting[];
  /** The page of each file that the settings name. */
  addresses: Map<string | undefined, string>;
}

/** Bindings that are past a limit cost the site its Keys page, and nothing more. */
export function bindingsOf(
  entries: readonly Entry[],
  failures: InputError[],
  _memo: Memo,
): SiteBindings {
  const addresses: SiteBindings["addresses"] = new Map();
  const files = entries.flatMap(({ page, content: parsed }) => {
    if (!("document" in parsed)) return [];
    const name = page.installed.slice(0, -nameOf(page.installed).length) + page.label;
    addresses.set(name, page.address);
    return { name, parsed };
  });
  try {
    return { settings: bindingsIn(files), addresses };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    failures.push(error);
    return { settings: [], addresses };
  }
}

/** The id of a program's part of the page. */
export function programId(name: string): string {
  return slug(name);
}

export async function keysPage(
  { settings, addresses }: SiteBindings,
  look: Look,
  _memo: Memo,
): Promise<Omit<PageBody, "passages">> {
  const sheet = await referenceHtml(
    settings,
    {},
    messagesFor(),
    look,
    ({ file, line }) => `${addresses.get(file)}#L${line}`,
  );
  const programs = [...new Set(settings.map(({ group }) => group))];
  return { ...sheet, opening: `Key bindings and aliases of ${programs.join(", ")}.` };
}
