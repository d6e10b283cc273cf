import { InputError } from "../../../problems.ts";
import { settingsOfFile } from "../../comments/commented_entries.ts";
import { disabledEntries } from "../../comments/disabled_entries.ts";
import type { Entry } from "../../comments/entry.ts";
import { isCommentary, type Row, rowsOf } from "../../comments/row.ts";
import { Budget } from "../../limits.ts";
import type { Draft, Reader, TextSource } from "../../reader.ts";
import type { DialectName } from "../../reader_names.ts";
import { TEMPLATE_LINE } from "../../spelling.ts";
import { disabledInSections } from "../sections.ts";
import type { Dialect } from "./dialect.ts";
import { DIALECTS } from "./dialects.ts";

/** `[name]`, `[remote "origin"]`, and what follows on the line. */
const SECTION = /^\[((?:[^\]"]*"[^"]*")?[^\]]*)\]\s*(.*)$/;
const SETS_NOTHING = new RegExp(`^(?:[#;]|!include|${TEMPLATE_LINE})`);

/** A reader that takes each file for the dialect that `dialectOf` gives. */
export function iniReader(dialectOf: (name: string, text: string) => DialectName): Reader {
  return (sources, { keystone }) =>
    sources.flatMap((source) => {
      const chosen = dialectOf(source.path ?? source.name, source.text);
      return read(source, DIALECTS[chosen], keystone);
    });
}

function read({ name, text }: TextSource, dialect: Dialect, keystone?: string): Draft[] {
  const rows = rowsOf(text, dialect.syntax);
  const live = entriesOf(text, dialect, name);
  const parse = (run: string): Entry[] => {
    const entries = entriesOf(run, dialect);
    // A condition that is switched off shows how to write one, and the lines below it are not under it.
    return entries.some(({ profile }) => profile) ? [] : entries;
  };
  const findDisabled = dialect.sections === "keys" ? disabledInSections : disabledEntries;
  const all = [...live, ...findDisabled(rows, live, parse)];

  const headers = all.filter(({ isSection }) => isSection && dialect.sections !== "keys")
    .sort((a, b) => a.line - b.line);
  const firstCondition = headers.findIndex(({ profile }) => profile);
  const parts = (firstCondition < 0 ? [] : headers.slice(firstCondition))
    .map(({ line, key, profile }) => ({ line, name: key, profile }));
  const headings = new Map(headers.map(({ line, key }) => [line, key]));
  const entries = all.filter(({ line }) => !headings.has(line));
  return settingsOfFile({ name, rows: withHeadings(rows, headings), entries, parts }, keystone);
}

/** Makes a heading of each header's row. The comment above it goes below, to introduce its group. */
function withHeadings(rows: readonly Row[], headings: ReadonlyMap<number, string>): Row[] {
  const result: Row[] = [];
  for (const row of rows) {
    const text = headings.get(row.number);
    if (text === undefined) {
      result.push(row);
      continue;
    }
    const comment = result.splice(result.findLastIndex((above) => !isCommentary(above)) + 1);
    result.push({ ...row, role: "heading", text });
    for (const words of comment) result.push(words);
    result.push({ ...row, role: "gap" });
  }
  return result;
}

function entriesOf(text: string, dialect: Dialect, file?: string): Entry[] {
  const lines = text.split("\n");
  const entries: Entry[] = [];
  const budget = new Budget();
  let prefix = "";
  for (let index = 0; index < lines.length; index++) {
    const line = index + 1;
    const row = lines[index].trim();
    if (!row || SETS_NOTHING.test(row)) continue;
    const isCondition = dialect.condition?.test(row);
    if (row[0] === "[" && dialect.sections) {
      const [, written, rest] = SECTION.exec(row) ?? [];
      if (written === undefined) {
        throw new InputError('a section must end with "]"', { file, line });
      }
      const key = written.trim().replace(/(?<!\s)\s+"(?<=^[^"]*")(.*)"$/, ".$1");
      const trailing = /^[#;]+(.*)/.exec(rest)?.[1].trim();
      entries.push({ ...sectionAt(line, key, isCondition), trailing });
      if (dialect.sections === "keys") prefix = `${key}.`;
      // Git lets a key follow on the same line.
      if (!rest || trailing !== undefined) continue;
      lines[index] = rest;
    } else if (isCondition) {
      entries.push(sectionAt(line, row.replace(/\s#.*/, "").trimEnd(), true));
      continue;
    }
    const statement = dialect.statementAt(lines, index);
    if (!statement) throw new InputError(`expected ${dialect.expects}`, { file, line });
    const { extraLines, ...found } = statement;
    const key = prefix + found.key;
    budget.spend(key.length, { file, line });
    const whenRepeated = dialect.whenRepeated?.(key, row);
    entries.push({ ...found, key, line, lastLine: line + extraLines, whenRepeated });
    index += extraLines;
  }
  return entries;
}

function sectionAt(line: number, key: string, isCondition = false): Entry {
  const profile = isCondition ? key : undefined;
  return { key, line, type: "object", isParent: true, isSection: true, profile };
}
