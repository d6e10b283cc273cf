// A program's page: its palette, plugins, keys and files.
import { counted } from "../../text/counted.ts";
import { compare } from "../../collections.ts";
import { escapeAttribute, escapeHtml } from "../../html/escape.ts";
import { parseInline } from "../../html/inline/parse.ts";
import { toText } from "../../html/inline/to_text.ts";
import type { Look } from "../../html/look.ts";
import { Outline } from "../../html/outline.ts";
import { capsOf, folded, type Row, rowOf } from "../../keys/sheet/rows.ts";
import type { Memo } from "../../memo.ts";
import { shortened } from "../../text/shortened.ts";
import { parentOf } from "../../text/slash_paths.ts";
import { KEYS_PAGE } from "../address.ts";
import { programId, type SiteBindings } from "../keys_page.ts";
import type { PageBody } from "../site.ts";
import { listHtml } from "./list_html.ts";
import { type Palette, palettesOf } from "./palettes.ts";
import { type Plugin, pluginsIn } from "./plugins.ts";
import type { Program } from "./programs.ts";

/** The Keys page has them all. */
const MAX_KEYS = 40;
const MAX_KEY_LABEL = 90;
const MAX_COLOURS = 40;

/** The pages of its files must have been made, since their summaries are listed. */
export async function programPage(
  program: Program,
  { addresses }: SiteBindings,
  look: Look,
  memo: Memo,
): Promise<PageBody> {
  const { name, role, files, keys } = program;
  const { prefix } = look;
  const plugins = await pluginsOf(program, memo);
  const palettes = palettesOf(files, memo);
  const outline = new Outline(look);
  const title = escapeHtml(name);
  const top = outline.heading(1, title);
  const parts: string[] = [];
  const passages: PageBody["passages"] = [];

  function addSection(heading: string, html: string, words = ""): void {
    parts.push(outline.heading(2, heading), html);
    passages.push([outline.idsByLine.get(0)!, `${heading} ${words}`.trim()]);
  }

  if (palettes.length) {
    addSection("Palette", palettes.map((each) => paletteHtml(each, prefix)).join("\n"), "colours");
  }
  if (plugins.length) {
    const heading = /^(?:Homebrew|Nix|.*Emacs)$/.test(name) ? "Packages" : "Plugins";
    addSection(heading, pluginsHtml(plugins, prefix), plugins.map(({ name }) => name).join(" "));
  }
  const allRows = folded(keys.map(rowOf));
  for (const [heading, areKeys] of [["Keys", true], ["Aliases", false]] as const) {
    // Those that the owner explained come first.
    const shown = allRows.filter(({ bindings }) => (bindings[0].type === "binding") === areKeys)
      .sort((a, b) => Number(!a.isProse) - Number(!b.isProse)).slice(0, MAX_KEYS);
    const items: string[] = [];
    for (const row of shown) {
      const [{ file, line }] = row.bindings;
      items.push(await keyHtml(row, `${addresses.get(file)}#L${line}`));
    }
    if (!items.length) continue;
    addSection(heading, `<ul class="${prefix}-shortcuts">\n${items.join("\n")}\n</ul>`);
  }
  if (keys.length) {
    parts.push(
      `<p class="${prefix}-paragraph"><a href="${keysHref(program)}">${
        countedKeys(program)
      } on the cheat sheet</a></p>`,
    );
  }
  // The longest list comes last.
  const [main, ...others] = files.map(({ page }) => page);
  const rows = [main, ...others.sort((a, b) => compare(a.installed, b.installed))].map((page) => ({
    name: nearName(page.installed, program),
    href: page.address,
    words: page.summary,
  }));
  addSection("Files", listHtml(rows, prefix));

  const counts = [
    counted(files.length, "file"),
    plugins.length && counted(plugins.length, "plugin"),
    countedKeys(program),
  ].filter(Boolean);
  const lead = `<p class="${prefix}-lead">${[role, ...counts].filter(Boolean).join(" · ")}</p>`;
  const html = [top, lead, ...outline.contents(), ...parts].join("\n");
  return { title, html, opening: `How ${name} is set up: ${counts.join(", ")}.`, passages };
}

/** `3 keys, 12 aliases` */
export function countedKeys({ keys }: Program): string {
  const countOf = (wanted: string): number => keys.filter(({ type }) => type === wanted).length;
  const [bindings, aliases, abbreviations] = ["binding", "alias", "abbreviation"].map(countOf);
  return [
    bindings && counted(bindings, "key"),
    aliases && `${aliases} ${aliases === 1 ? "alias" : "aliases"}`,
    abbreviations && counted(abbreviations, "abbreviation"),
  ].filter(Boolean).join(", ");
}

export function keysHref({ keys }: Program): string {
  return `${KEYS_PAGE}#${programId(keys[0].program!)}`;
}

/** A file's path from the folder of its program's main file. */
function nearName(path: string, { files }: Program): string {
  const folder = parentOf(files[0].page.installed);
  return folder && path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : path;
}

/** Each once, in the order of their names without the author's. */
async function pluginsOf({ files }: Program, memo: Memo): Promise<Plugin[]> {
  const all = new Map<string, Plugin>();
  for (const { page, content } of files) {
    const own = await memo.get(`plugins ${page.address}`, [content], () => pluginsIn(content));
    for (const plugin of own) all.set(plugin.name.toLowerCase(), plugin);
  }
  const nameOf = (key: string): string => key.slice(key.lastIndexOf("/") + 1);
  return [...all].sort(([a], [b]) => compare(nameOf(a), nameOf(b))).map(([, plugin]) => plugin);
}

function pluginsHtml(plugins: readonly Plugin[], prefix: string): string {
  const items = plugins.map(({ name, href }) => {
    const slash = name.lastIndexOf("/");
    const author = slash > 0 ? ` <small>${escapeHtml(name.slice(0, slash))}</small>` : "";
    return `<li><a href="${escapeAttribute(href)}">${
      escapeHtml(name.slice(slash + 1))
    }${author}</a></li>`;
  });
  return `<ul class="${prefix}-plugins">\n${items.join("\n")}\n</ul>`;
}

function paletteHtml({ file: { page }, colours }: Palette, prefix: string): string {
  const items = colours.slice(0, MAX_COLOURS).map(([colour, line]) =>
    `<li><a href="${page.address}#L${line}" style="--colour:${colour}">${colour}</a></li>`
  );
  const part = colours.length > MAX_COLOURS
    ? `, the first ${MAX_COLOURS} of ${colours.length}`
    : "";
  return `<div class="${prefix}-file">${escapeHtml(page.installed)}${part}</div>\n` +
    `<ul class="${prefix}-palette">${items.join("")}</ul>`;
}

async function keyHtml(row: Row, href: string): Promise<string> {
  const caps = row.strokes
    ? capsOf(row).map((held) => held.map((cap) => `<kbd>${escapeHtml(cap)}</kbd>`).join("+"))
      .join(" ")
    : `<code>${escapeHtml(row.bindings[0].key)}</code>`;
  const words = row.isProse ? toText(await parseInline(row.label)) : row.label;
  const label = escapeHtml(shortened(words, MAX_KEY_LABEL));
  return `<li><a href="${href}"><span>${caps}</span> <span>${
    row.isProse ? label : `<code>${label}</code>`
  }</span></a></li>`;
}
