// A file's lines as a page reads them, reduced to what a table needs to know.
import { guess } from "../../document/guesses/guess.ts";
import { type Line, type LineKind, textOf } from "../../document/line.ts";
import { type Marks, obeyMarks, readMarks } from "../../document/marks.ts";
import { readMarkup } from "../../document/read_markup.ts";
import { scanLines } from "../../document/scan_lines.ts";
import { syntaxNamed } from "../../syntax/find_syntax.ts";
import { indentOf } from "../../text/indent.ts";
import type { Row } from "./row.ts";
import { markSamples } from "./samples.ts";

/** `@default 5` is said to us, whatever it looks like. */
const TAG_LINE = /^\s*@[A-Za-z]/;
/** Inside a disabled block, `#   # Text` and a bare `#` are comments as they would be in a live one. */
const INNER_COMMENT = /^(\s*)(?:(?:#+|\/\/)(.*))?$/;
/** The right-hand side of a box: `## Text ##` */
const CLOSING_MARKERS = /(?<=\S)\s+(?:#+|;{2,})$/;

const ENDS_COMMENT: readonly LineKind[] = ["disabled", "heading", "divider"];

export function readRows(text: string, syntaxName: string): Row[] {
  const syntax = syntaxNamed(syntaxName);
  const marks = readMarks(text, syntax);
  const lines = obeyMarks(scanLines(text, syntax, true), marks);
  // The guesses take ornaments off, which a line that turns out to be a sample must keep.
  const texts = lines.map(textOf);
  readMarkup(lines);
  guess(lines, syntax, { path: "", hasTitle: true, mayLift: false });

  const rows: Row[] = [];
  lines.forEach((line, index) => {
    if (line.isDirective || line.kind === "open" || line.kind === "close") return;
    const isFaint = line.isQuiet || (line.kind === "divider" && !line.body.endsWith("="));
    if (isFaint && leadsToSetting(lines, index)) line.kind = line.isQuiet ? "comment" : "break";
    rows.push(rowOf(line, texts[index]));
  });
  markSamples(rows);
  if (marks.masked.length) noteMasked(rows, marks);
  return rows;
}

/** On a page, little ornament is enough to set a line apart. Here it would rob a setting of its comment. */
function leadsToSetting(lines: readonly Line[], index: number): boolean {
  let next = index + 1;
  while (lines[index].isQuiet && lines[next]?.marker && !ENDS_COMMENT.includes(lines[next].kind)) {
    next++;
  }
  return lines[next]?.kind === "disabled" ||
    (lines[next]?.kind === "code" && lines[next].text !== "");
}

function rowOf(line: Line, text: string): Row {
  const { number, text: written, kind, marker, continuesRemark } = line;
  const row: Row = {
    number,
    role: "words",
    text,
    written,
    indent: indentOf(written),
    continuesRemark,
  };
  if (!written || kind === "aside" || kind === "divider") {
    row.role = "gap";
  } else if (!marker) {
    row.role = "code";
    row.text = written;
  } else if (TAG_LINE.test(text)) {
    return row;
  } else if (kind === "heading") {
    row.role = "heading";
    row.text = line.body;
  } else if (kind === "break") {
    row.text = "";
  } else if (kind === "disabled") {
    const inner = INNER_COMMENT.exec(text);
    row.indent += Math.max(0, indentOf(text) - 1);
    if (inner) row.text = inner[2] ? inner[1].slice(1) + inner[2] : "";
    else row.role = "disabled";
  } else if (kind === "example" || kind === "code") {
    row.role = "sample";
  } else if (text.endsWith(marker)) {
    row.text = text.replace(CLOSING_MARKERS, "");
  }
  return row;
}

function noteMasked(rows: readonly Row[], { masked }: Marks): void {
  let next = 0;
  for (const row of rows) {
    while (next < masked.length && masked[next][1] < row.number) next++;
    if (masked[next]?.[0] <= row.number) row.isMasked = true;
  }
}
