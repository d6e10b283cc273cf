// What visitors come for, worked out from the owner's own files.
import { escapeHtml } from "../../html/escape.ts";
import type { Memo } from "../../memo.ts";
import type { Warning } from "../../problems.ts";
import { FRONT_PAGE, SCRIPTS_PAGE } from "../address.ts";
import type { SiteBindings } from "../keys_page.ts";
import { programCardsHtml } from "../program_cards.ts";
import { shownLines } from "../published.ts";
import type { Entry } from "../read_sources.ts";
import type { PageBody, SiteOptions } from "../site.ts";
import { ownConfigs } from "./code_lines.ts";
import { commandsOf } from "./commands.ts";
import { glanceHtml } from "./front_page.ts";
import { glanceAt } from "./glance.ts";
import { literateConfigs } from "./literate.ts";
import { programPage } from "./program_page.ts";
import { inOrder, programsOf } from "./programs.ts";
import { scriptsPage } from "./scripts_page.ts";

export interface Setup {
  /** The description, the glance and the cards, for the front page. */
  overview: string;
  /** Pages by their addresses. They list summaries, so are made after the pages of the files. */
  pages: Map<string, () => Promise<PageBody>>;
  warnings: Warning[];
}

function readmeLines(entries: readonly Entry[]): string[] {
  const readme = entries.find(({ page }) => page.address === FRONT_PAGE);
  if (!readme) return [];
  const shown = shownLines(readme);
  return readme.content.masked.split("\n").filter((_, nth) => shown.has(nth + 1));
}

export async function planSetup(
  entries: readonly Entry[],
  bindings: SiteBindings,
  { look, programOrder = [], identity }: Pick<SiteOptions, "look" | "programOrder" | "identity">,
  claim: (address: string) => string,
  memo: Memo,
): Promise<Setup> {
  const configs = [...ownConfigs(entries), ...await literateConfigs(entries, memo)];
  const found = programsOf(configs, bindings, claim);
  const facts = glanceAt(configs, found, readmeLines(entries), memo);
  const inUse = facts.filter(({ topic, value }) =>
    found.some(({ name, role }) => name === value && role === topic)
  );
  const programs = inOrder(found, [...programOrder, ...inUse.map(({ value }) => value)]);

  const pages: Setup["pages"] = new Map(
    programs.map((program) => [program.address, () => programPage(program, bindings, look, memo)]),
  );
  const commands = commandsOf(configs, memo);
  if (commands.scripts.length || commands.functions.length) {
    pages.set(SCRIPTS_PAGE, () => scriptsPage(commands, look));
  }
  const names = found.map(({ name }) => name);
  const warnings = programOrder
    .filter((wanted) => !names.some((name) => name.toLowerCase() === wanted.toLowerCase()))
    .map((wanted) => ({
      message: `program-order names "${wanted}", which has no card; the programs are ${
        names.join(", ") || "none"
      }`,
    }));
  const description = identity?.description;
  const overview = [
    description && `<p class="${look.prefix}-paragraph">${escapeHtml(description)}</p>`,
    glanceHtml(facts, look.prefix),
    programCardsHtml(programs, programOrder, look.prefix),
  ];
  return { overview: overview.filter(Boolean).join("\n"), pages, warnings };
}
