import { groupBy } from "../collections.ts";
import { type Parsed, parseDocument } from "../document/parse_document.ts";
import { InputError, type Warning } from "../problems.ts";
import type { Source } from "../repository/source.ts";
import { maskSecrets, PROSE } from "../secrets/mask_secrets.ts";
import { normalize } from "../text/normalize.ts";
import { nameOf } from "../text/slash_paths.ts";
import { FRONT_PAGE, pageAddress } from "./address.ts";
import { installedName, layoutOf } from "../repository/installed_name.ts";
import type { Page, SiteOptions } from "./site.ts";

export interface Entry {
  page: Page;
  /** What messages call it. */
  file: string;
  /** A config file, or the text of a Markdown file. Both are masked already. */
  content: Parsed | string;
}

const MARKDOWN = /\.(?:md|markdown)$/i;
/** Where GitHub looks for the README, in its order. */
const READMES = [
  /^\.github\/readme\.md$/i,
  /^readme\.(?:md|markdown)$/i,
  /^docs\/readme\.md$/i,
  /^readme(?:\.txt)?$/i,
];

/** Gives each source its place in the site, and parses it. One that fails is left out. */
export function readSources(
  sources: readonly Source[],
  options: SiteOptions,
): { entries: Entry[]; warnings: Warning[]; failures: InputError[] } {
  const layout = layoutOf(
    sources.map(({ path }) => path),
    sources.find(({ path }) => path === ".chezmoiroot")?.text,
  );
  const readme = READMES.map((name) => sources.find(({ path }) => name.test(path))).find(Boolean);
  const entries: Entry[] = [];
  const warnings: Warning[] = [];
  const failures: InputError[] = [];

  for (const source of sources) {
    const { path, file } = source;
    const installed = installedName(path, layout);
    const address = source === readme ? FRONT_PAGE : pageAddress(path);
    const page: Page = { path, installed, address, label: nameOf(installed) };
    try {
      const read = source === readme || MARKDOWN.test(installed)
        ? maskedMarkdown(source.text, options)
        : parseDocument(source.text, { ...options.parse, fileName: installed });
      for (const warning of read.warnings) warnings.push({ file, ...warning });
      entries.push({ page, file, content: "text" in read ? read.text : read });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      failures.push(Object.assign(error, { file }));
    }
  }
  tellApart(entries.map(({ page }) => page));
  return { entries, warnings, failures };
}

function maskedMarkdown(
  source: string,
  { parse }: SiteOptions,
): { text: string; warnings: Warning[] } {
  const text = normalize(source);
  const masked = parse.redact === false ? { text, warnings: [] } : maskSecrets(text, PROSE);
  return { ...masked, text: masked.text.replace(/^[ \t]*#~.*\n?/gm, "") };
}

/** Labels the files that are installed under one name, as yadm's alternates are, by their sources. */
function tellApart(pages: readonly Page[]): void {
  for (const alike of groupBy(pages, (page) => page.installed).values()) {
    for (const page of alike.length > 1 ? alike : []) {
      if (nameOf(page.path) !== page.label) page.label += ` (${nameOf(page.path)})`;
    }
  }
  for (const [first, second] of groupBy(pages, (page) => page.address).values()) {
    if (second) {
      throw new InputError(`would have the address of ${first.path}; rename one`, {
        file: second.path,
      });
    }
  }
}
