import { leavesOf } from "../../document/document.ts";
import type { Parsed } from "../../document/parse_document.ts";
import { nameLinker } from "../../html/name_linker.ts";

export interface Plugin {
  name: string;
  href: string;
}

/** The plugins that a file's page links, without those that are commented out. */
export async function pluginsIn(parsed: Parsed): Promise<Plugin[]> {
  const linksOf = await nameLinker(parsed, { pluginsOnly: true });
  if (!linksOf) return [];
  return leavesOf(parsed.document.blocks)
    .flatMap((block) => block.kind === "code" ? block.lines : [])
    .filter(({ kind }) => kind === "code" || kind === "continued")
    .flatMap((line) =>
      linksOf(line).map(({ start, end, href }) => ({
        name: shortName(line.text.slice(start, end)),
        href,
      }))
    );
}

/** `owner/name`, without the host. At FlakeHub a version follows the name. */
function shortName(written: string): string {
  return /^https:\/\/flakehub\.com\/f\/([^/]+\/[^/]+)/.exec(written)?.[1] ??
    written.replace(/^(?:https:\/\/[^/]+\/|\w+:)|\.git$/g, "");
}
