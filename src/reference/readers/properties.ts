import { forEachRun } from "../../collections.ts";
import { settingsOfFile } from "../comments/commented_entries.ts";
import { remarksOf, withoutLicence } from "../comments/describe.ts";
import { disabledEntries } from "../comments/disabled_entries.ts";
import type { Entry } from "../comments/entry.ts";
import { commentLineOf, isCommentary, type Row, rowsOf, textOfLine } from "../comments/row.ts";
import type { Reader } from "../reader.ts";
import { parseProperties, withJavaLineEnds } from "./parse_properties.ts";
import { documentsAt } from "./spring.ts";
import { isSpringFile, readPlaceholders } from "./spring_placeholders.ts";

const PROPERTY_TAG = /^\s*@property\s+(\S+)\s*(.*)/;

export const readProperties: Reader = (sources, { keystone }) =>
  sources.flatMap(({ name, path = name, text: saved }) => {
    const text = withJavaLineEnds(saved);
    const rows = rowsOf(text, "properties");
    takePropDocAsWords(rows);
    takeLabelsAsWords(rows);
    const live = entriesOf(text, name);
    const entries = [...live, ...disabledEntries(rows, live, (run) => entriesOf(run))];
    readPlaceholders(entries, path);
    const parts = documentsAt(isSpringFile(path, live) ? separatorsIn(rows) : [], live);
    readPropDoc(rows, entries);
    return settingsOfFile({ name, rows, entries, parts }, keystone);
  });

function entriesOf(text: string, file?: string): Entry[] {
  return parseProperties(text, file).map(({ key, value, line }) => ({
    key,
    defaultValue: value,
    line,
  }));
}

/** Spring parts documents at `#---`, unless a comment stands right above it. A banner parts nothing that matters. */
function separatorsIn(rows: readonly Row[]): number[] {
  const separators = rows.filter(({ written }, index) =>
    /^[#!]---$/.test(written) && rows[index - 1]?.written.trimStart()[0] !== written[0] &&
    rows[index + 1]?.role !== "heading"
  );
  for (const row of separators) row.role = "gap";
  return separators.map(({ number }) => number);
}

/** `#linkis token` would set `linkis`, but not in a file whose live lines all have `=` or `:`. */
function takeLabelsAsWords(rows: readonly Row[]): void {
  const isSpaced = ({ text }: Row): boolean => /^\s*[A-Za-z]+ +[^\s=:]/.test(text);
  const live = rows.filter(({ role }) => role === "code");
  if (!live.length || live.some(isSpaced)) return;
  for (const row of rows) if (row.role === "disabled" && isSpaced(row)) row.role = "words";
}

/** Between PropDoc's two `##` lines, nothing is a setting. */
function takePropDocAsWords(rows: readonly Row[]): void {
  forEachRun(rows, (row) => row.role === "disabled" || isCommentary(row), (run) => {
    const isEdge = ({ written }: Row): boolean => written.trim() === "##";
    const [first, last] = [run.findIndex(isEdge), run.findLastIndex(isEdge)];
    if (run.slice(0, first).some(({ role, text }) => role === "words" && text.trim())) return;
    let isInside = false;
    for (const row of run.slice(first, last)) {
      if (isEdge(row)) isInside = !isInside;
      else if (isInside && row.role === "disabled") row.role = "words";
    }
  });
}

/**
 * PropDoc's blocks stand between `##` lines. One with `@property` describes the key that it names,
 * present or not; any other describes the next key, also across blank lines.
 */
function readPropDoc(rows: readonly Row[], entries: Entry[]): void {
  const byLine = new Map(entries.map((entry) => [entry.line, entry]));
  const byKey = new Map(entries.map((entry) => [entry.key, entry]));

  forEachRun(rows, isCommentary, (run, end) => {
    const blocks = [{ line: run[0].number, comment: [] as string[] }];
    for (const row of run) {
      if (row.written.trim() === "##") blocks.push({ line: row.number, comment: [] });
      else blocks[blocks.length - 1].comment.push(textOfLine(commentLineOf(row)));
    }
    const fenced = blocks.length > 2 && blocks[blocks.length - 1].comment.length === 0;
    if (!fenced && !run.some(({ text }) => PROPERTY_TAG.test(text))) return;

    let position = end;
    while (fenced && rows[position]?.written === "") position++;
    const next = byLine.get(rows[position]?.number);
    let isUsed = false;
    for (const { line, comment } of blocks) {
      if (!comment.some((text) => text.trim())) continue;
      const key = comment.map((text) => PROPERTY_TAG.exec(text)?.[1]).find(Boolean);
      const described = key ? byKey.get(key) : next;
      // Text after the name is description, like any untagged text.
      const lines = comment.map((text) => text.replace(PROPERTY_TAG, "@description $2"));
      const remarks = remarksOf(withoutLicence(lines));
      if (described) described.remarks = remarks;
      else if (key) entries.push({ key, line, remarks });
      isUsed ||= Boolean(described || key);
    }
    if (isUsed) { for (const row of run) row.role = "gap"; }
  });
}
