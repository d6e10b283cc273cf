// What the readers of line-based formats share: from a file's entries and comments to its settings.
import { groupBy } from "../../collections.ts";
import { dedent } from "../../text/indent.ts";
import { Budget, type Place } from "../limits.ts";
import type { Draft } from "../reader.ts";
import { lastAbove } from "../readers/last_above.ts";
import { withoutStandIns } from "../stand_ins.ts";
import { attachComments, type Attached, type Attachments } from "./attach.ts";
import { describe, paragraphs, proseOf, type Remarks, remarksOf } from "./describe.ts";
import { withTrueDefaults } from "./disabled_defaults.ts";
import type { Entry } from "./entry.ts";
import { foldRepeats } from "./fold_repeats.ts";
import { type CommentLine, loneItemOf, type Row, textOfLine } from "./row.ts";

/** From `line` on, a file has keys of its own, which replace none above. */
export interface Part {
  line: number;
  /** Nothing, for the one that holds the defaults. */
  name?: string;
  /** The condition under which its values hold. */
  profile?: string;
}

export interface ParsedFile {
  name: string;
  rows: readonly Row[];
  /** Live and disabled. */
  entries: Entry[];
  parts?: readonly Part[];
  /** The file itself sets the defaults, as a chart's values do, so a disabled key is unset. */
  areDefaultsLive?: boolean;
}

/** One file's settings: in the file's order, under their banners, and each key once. */
export function settingsOfFile(
  { name: file, rows, entries, parts = [], areDefaultsLive = false }: ParsedFile,
  keystone?: string,
): Draft[] {
  entries.sort((a, b) => a.line - b.line);
  const attachments = attachComments(rows, entries, keystone);
  const budget = new Budget();
  const drafts: (Draft & Entry)[] = [];
  entries.forEach((entry, index) => {
    const { line, isParent, whenRepeated } = entry;
    const describedAt = entry.describedAt ?? (line === entries[index - 1]?.line ? "none" : line);
    const attached = describedAt === "none" ? undefined : attachments.byLine.get(describedAt);
    const part = lastAbove(parts, line + 1);
    const heading = lastAbove(attachments.groups, line)?.name;
    const placed = {
      file,
      group: part?.name ?? heading,
      document: part?.line,
      profile: part?.profile,
    };
    spendOnComments(budget, attached, entry.remarks, { file, line });
    const draft = describeEntry({ ...placed, ...entry }, attached, keystone);
    if (!isParent || isDescribed(draft)) drafts.push(Object.assign(draft, { line, whenRepeated }));
  });
  const settings = foldRepeats(withoutStandIns(drafts));
  return introduce(withTrueDefaults(settings, { rows, areDefaultsLive }), attachments);
}

/** Comments are read again for each copy of the key that they describe. */
export function spendOnComments(
  budget: Budget,
  { above = [], wrapped = [], notes = [] }: Partial<Attached> = {},
  remarks: Remarks | undefined,
  place: Place,
): void {
  for (const lines of [above, wrapped, ...notes]) {
    const characters = lines.reduce((sum, line) => sum + textOfLine(line).length, 0);
    budget.spend(characters, place, lines.length);
  }
  if (remarks) budget.spend(remarks.text.length, place, remarks.tags.length);
}

function isDescribed({ description, deprecated, fields, exampleValues }: Draft): boolean {
  return Boolean(description || deprecated || fields || exampleValues.length);
}

/** An entry with what its comments say. */
export function describeEntry(entry: Entry, attached?: Attached, keystone?: string): Draft {
  const { above = [], wrapped = [], notes = [] } = attached ?? {};
  const trailing = entry.trailing?.startsWith("~") ? undefined : entry.trailing;
  const isSample = above.length > 1 && above.every((line) => typeof line !== "string");
  const remarks = isSample ? remarksOfNote(above) : remarksOf(above);
  if (trailing) add(remarks, "\n", remarksOf([` ${trailing}`, ...wrapped]));
  else if (wrapped.length && !entry.trailing) add(remarks, "\n", remarksOf(wrapped));
  // The comments inside a sample are about its parts.
  const isInSample = entry.disabled && entry.lastLine! > entry.line;
  const isEmpty = entry.defaultValue === "[]" || entry.defaultValue === "{}";
  for (const note of isInSample ? [] : isEmpty ? notes.flatMap(sampleApart) : notes) {
    add(remarks, "\n\n", remarksOfNote(note));
  }
  if (!entry.remarks) return describe(entry, remarks, keystone);
  const { text, tags } = entry.remarks;
  const details = remarks.text || undefined;
  return describe({ ...entry, details }, { text, tags: [...remarks.tags, ...tags] }, keystone);
}

function add(remarks: Remarks, gap: string, { text, tags }: Remarks): void {
  remarks.text += (remarks.text && text && gap) + text;
  for (const tag of tags) remarks.tags.push(tag);
}

/** Parts words from the sample that ends their comment, unless they lead to it or are part of it. */
function sampleApart(note: CommentLine[]): CommentLine[][] {
  const start = note.findIndex((line) => typeof line !== "string");
  const [words, sample] = [note.slice(0, start), note.slice(start)];
  const isApart = start > 0 && sample.every((line) => typeof line !== "string" || !line) &&
    !words.some((line) => /:(?: "\S*)?$|^\s*- /.test(textOfLine(line)));
  return isApart ? [words, sample] : [note];
}

/** What holds no words is an example, where it is also masked as a value is. */
function remarksOfNote(note: readonly CommentLine[]): Remarks {
  const lines = note.map(textOfLine).filter((line) => line.trim());
  const items = lines.map(loneItemOf);
  const examples = items.every((item) => item !== undefined)
    ? items
    : note.every((line) => typeof line !== "string" || !line)
    ? [dedent(lines).join("\n")]
    : undefined;
  if (!examples) return { text: proseOf(note), tags: [] };
  return { text: "", tags: examples.map((text) => ({ name: "example", text })) };
}

/** Gives the first row of each group its introduction, and the first of all the file's. */
export function introduce(drafts: Draft[], { groups, opening }: Attachments): Draft[] {
  if (!drafts.length) return drafts;
  const members = groupBy(groups.length ? drafts : [], ({ group }) => group);
  const texts = new Map<Draft | undefined, string[]>([[undefined, opening.map(proseOf)]]);
  let first: Draft | undefined;
  for (const { name, notes } of groups) {
    const prose = notes.map(proseOf);
    // What stands under a heading with no settings stays with the text above it.
    if (name === undefined) first = undefined;
    else if (members.has(name)) first = members.get(name)![0];
    else if (prose.length) prose.unshift(`**${name}**`);
    if (!texts.has(first)) texts.set(first, []);
    for (const text of prose) texts.get(first)!.push(text);
  }
  for (const [draft, parts] of texts) {
    if (draft) draft.groupDescription = paragraphs(parts) || undefined;
    else drafts[0].fileDescription = paragraphs(parts) || undefined;
  }
  return drafts;
}
