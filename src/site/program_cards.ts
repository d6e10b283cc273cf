// What is configured here, at a glance.
import { counted } from "../text/counted.ts";
import { escapeAttribute, escapeHtml } from "../html/escape.ts";
import { nameOf, parentOf } from "../text/slash_paths.ts";
import { countedKeys, keysHref } from "./setup/program_page.ts";
import type { Program } from "./setup/programs.ts";
import type { Page } from "./site.ts";

const FILES_ON_A_CARD = 3;
/** More would push the README off the first screens. Twelve fill rows of two, three or four. */
const MAX_CARDS = 12;
/** Past this many links, the least telling are folded away. */
const MAX_LINKS = 16;
const LINKS_BEFORE_FOLD = 12;
/** About as many characters as a card's line holds. */
const MAX_NAME = 24;
/** Alone, this name tells nothing. */
const NAMELESS = /^default\.nix$/;

const link = (href: string, text: string): string => `<a href="${href}">${escapeHtml(text)}</a>`;

/**
 * A card for each of the first programs, which leads to its page, its main files and its keys, and a
 * link for each of the others. Those that `wanted` names have a card in any case.
 */
export function programCardsHtml(
  programs: readonly Program[],
  wanted: readonly string[],
  prefix: string,
): string {
  if (!programs.length) return "";
  const isWanted = ({ name }: Program): boolean =>
    wanted.some((other) => other.toLowerCase() === name.toLowerCase());
  const carded = programs.filter((program) => program.shown.length || isWanted(program))
    .filter((program, nth) => nth < MAX_CARDS || isWanted(program));
  const others = programs.filter((program) => !carded.includes(program))
    .map(({ address, name }) => `<li>${link(address, name)}</li>`);
  return [
    `<h2 class="${prefix}-heading" id="site-programs">Programs</h2>`,
    carded.length && `<ul class="${prefix}-cards">\n${carded.map(cardHtml).join("\n")}\n</ul>`,
    others.length && othersHtml(others, prefix),
  ].filter(Boolean).join("\n");
}

function othersHtml(items: readonly string[], prefix: string): string {
  const listOf = (part: readonly string[]): string =>
    `<ul class="${prefix}-others" aria-label="More programs">${part.join(" ")}</ul>`;
  if (items.length <= MAX_LINKS) return listOf(items);
  const rest = items.slice(LINKS_BEFORE_FOLD);
  return `${listOf(items.slice(0, LINKS_BEFORE_FOLD))}
<details class="${prefix}-more-programs"><summary>${rest.length} more</summary>${
    listOf(rest)
  }</details>`;
}

function cardHtml(program: Program): string {
  const { name, address, files, keys } = program;
  const names = new Map<string, Page>();
  for (const { page } of program.shown.length ? program.shown : files) {
    const short = shortName(page.installed, files[0].page.installed);
    if (!names.has(short)) names.set(short, page);
    if (names.size === FILES_ON_A_CARD) break;
  }
  const shown = [...names].map(([short, { address, installed }]) =>
    `<li><a href="${address}" title="${escapeAttribute(installed)}">${escapeHtml(short)}</a></li>`
  );
  const more = [
    files.length > shown.length && link(address, counted(files.length, "file")),
    keys.length > 0 && link(keysHref(program), countedKeys(program)),
  ].filter(Boolean);
  return `<li><h3>${link(address, name)}</h3><ul>${shown.join("")}</ul>${
    more.length ? `<p>${more.join(" · ")}</p>` : ""
  }</li>`;
}

/** A file's path from the folder of `main`, less the first folders if it is too long for a card. */
function shortName(path: string, main: string): string {
  const folder = parentOf(main);
  const isNear = folder && path.startsWith(`${folder}/`) && !NAMELESS.test(nameOf(path));
  const parts = (isNear ? path.slice(folder.length + 1) : path).split("/");
  const fewest = NAMELESS.test(nameOf(path)) ? 2 : 1;
  while (parts.length > fewest && parts.join("/").length > MAX_NAME) parts.shift();
  return parts.join("/");
}
