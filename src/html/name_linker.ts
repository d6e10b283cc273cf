// Gives the finders of names each line of code, with what stands around it.
import type { CodeLine } from "../document/document.ts";
import { type Parsed, shownText } from "../document/parse_document.ts";
import type { NameLink } from "../names/name_link.ts";
import { pluginFinder } from "../names/plugins.ts";
import { settingFinder } from "../names/settings.ts";
import { NO_LINKS } from "../names/words.ts";
import { MASK } from "../secrets/values.ts";
import { isCode, type Line } from "../statements/line.ts";
import type { Statement } from "../statements/statements.ts";

/** The links of a line, in order and without overlap. Lines are asked for in the file's order. */
export type NameLinker = (line: CodeLine) => readonly NameLink[];

/** A longer line is data, and searching it around each name would be slow. */
const MAX_LINKED_LINE = 500;
const MAX_STATEMENT_LINES = 40;
const MAX_PARENTS = 8;
const SECTION = /^\s*\[[^=]*\]\s*$/;

/** The linker for a file, if any of its lines could have a link. */
export async function nameLinker(
  parsed: Parsed,
  { pluginsOnly = false } = {},
): Promise<NameLinker | undefined> {
  const { lines, statements, syntax, options } = parsed.notes;
  const shown = shownText(parsed);
  const path = options.path?.replaceAll("\\", "/") ?? "";
  const answers = new Map<RegExp, boolean>();
  function has(pattern: RegExp): boolean {
    if (!answers.has(pattern)) answers.set(pattern, pattern.test(shown));
    return answers.get(pattern)!;
  }
  const findSettings = pluginsOnly ? undefined : await settingFinder(syntax.name, path);
  const findPlugins = await pluginFinder({ language: syntax.name, path, has });
  if (!findSettings && !findPlugins) return undefined;

  let index = 0;
  /** The statement of the last line of code. */
  let latest: Statement | undefined;
  /** The lines that are commented out since then and may still hold others, outermost first. */
  let disabled: { text: string; indent: number }[] = [];

  function headsFrom(statement: Statement | undefined): string[] {
    const heads: string[] = [];
    for (let at = statement; at && heads.length < MAX_PARENTS; at = at.parent) {
      heads.push(lines[at.first].text.slice(0, MAX_LINKED_LINE));
    }
    return heads;
  }

  /** The statement that begins on the current line, or else that line alone. */
  function statement(): string {
    const own = statements.at[index];
    const last = Math.min(own?.first === index ? own.last : index, index + MAX_STATEMENT_LINES);
    return lines.slice(index, last + 1).map(({ text }) => text.slice(0, MAX_LINKED_LINE)).join(
      "\n",
    );
  }

  /** A line that is commented out is in no statement, so its indentation and sections have to tell. */
  function parentsOfDisabled(line: Line, text: string): string[] {
    const isSection = syntax.sections && SECTION.test(text);
    const indent = isSection ? -1 : line.indent + text.length - text.trimStart().length;
    disabled = disabled.filter((above) => above.indent < indent).slice(-MAX_PARENTS);
    let section = latest;
    while (section?.parent) section = section.parent;
    const around = statements.at[index] ?? (section?.isSection ? section : undefined);
    const parents = [...disabled.map((above) => above.text).reverse(), ...headsFrom(around)];
    disabled.push({ text, indent });
    return isSection ? [] : parents;
  }

  return ({ number, kind, text: whole }) => {
    for (; lines[index].number < number; index++) {
      if (!isCode(lines[index])) continue;
      latest = statements.at[index];
      if (disabled.length) disabled = [];
    }
    const line = lines[index];
    const offset = kind === "disabled" || kind === "aside" ? codeStart(line, syntax.markers) : 0;
    // Within a statement, as in a shell's list, a comment of one word is an item that is switched off.
    const isItem = kind === "aside" && offset > 0 && !/\s/.test(whole.slice(offset).trim());
    if (kind === "literal" || kind === "aside" && !isItem) return [];
    if (whole.length > MAX_LINKED_LINE) return [];
    const text = whole.slice(offset);
    const own = statements.at[index];
    const parents = kind === "disabled"
      ? parentsOfDisabled(line, text)
      : headsFrom(own?.first === index ? own.parent : own);
    const plugins = findPlugins?.({ text, parents, isContinued: kind === "continued", statement });
    const settings = isItem ? undefined : findSettings?.(text, parents[0]);
    if (!plugins?.length && !settings?.length) return NO_LINKS;
    const found = [...plugins ?? [], ...settings ?? []].sort((a, b) => a.start - b.start);

    const links: NameLink[] = [];
    for (const link of found) {
      const [start, end] = [link.start + offset, link.end + offset];
      const isMasked = link.href.includes(MASK) || whole.slice(start, end).includes(MASK);
      if (!isMasked && start >= (links.at(-1)?.end ?? 0)) links.push({ ...link, start, end });
    }
    return links;
  };
}

/** Where the code begins in a line that is commented out: after its marker and one space. */
function codeStart({ text, start }: Line, markers: readonly string[]): number {
  const marker = markers.find((each) => text.startsWith(each, start));
  if (!marker) return 0;
  let at = start + marker.length;
  while (text[at] === marker[marker.length - 1]) at++;
  return text[at] === " " ? at + 1 : at;
}
