import { openingOf } from "../setting.ts";
import type { Writer } from "./writer.ts";
import { BEYOND_LATIN1, needsLatin1, withEntities } from "./beyond_latin1.ts";
import { markdownCode, markdownProse, markdownText } from "./markdown_text.ts";
import { type Cell, type Piece, type Table, tablesOf } from "./tables.ts";

/** Columns are padded to line up, but one long cell does not widen every row. */
const MAX_PADDED_WIDTH = 80;

export const writeMarkdown: Writer = (settings, options, messages) => {
  // An entity means nothing inside a code span.
  const unsafe = needsLatin1(options) ? BEYOND_LATIN1 : undefined;

  function piece({ kind, text }: Piece): string {
    if (kind === "prose") return markdownProse(text, unsafe);
    return kind === "code" || kind === "keys" ? markdownCode(text, unsafe) : markdownText(text);
  }

  function line(pieces: readonly Piece[]): string {
    return pieces.reduce((markdown, next) => markdown + piece(next), "");
  }

  function cell(content: Cell): string {
    if (!("items" in content)) return line(content);
    return content.items.length
      ? `<ul>${content.items.map((item) => `<li>${line(item)}</li>`).join("")}</ul>`
      : "";
  }

  function heading(level: number, text: string): string {
    return text &&
      `${"#".repeat(Math.min(6, level + (options.headingOffset ?? 0)))} ${
        text.replace(/ #(?=#*$)/, " \\#")
      }`;
  }

  /** What would begin a heading or a list is escaped. */
  function paragraphs(text = ""): string[] {
    return text.split(/\n\s*\n/).map((part) =>
      markdownProse(part.trim(), unsafe).replace(/^[#+-]|^\*(?=\s)|(?<=^\d+)[.)]/, "\\$&")
    );
  }

  function section(table: Table): string[] {
    const head = table.columns.map((column) => markdownText(column.heading));
    const rows = table.rows.map((row) => table.columns.map((column) => cell(column.cell(row))));
    return [
      heading(table.isComponent && !options.title ? 1 : 2, line(table.heading)),
      ...paragraphs(
        table.isComponent ? table.description?.replace(/\s+/g, " ") : table.description,
      ),
      aligned(head, rows),
    ];
  }

  const blocks = [
    options.header?.trimEnd(),
    heading(1, markdownText(options.title ?? "")),
    ...paragraphs(openingOf(settings)),
    ...tablesOf(settings, messages, options.fieldHeadings).flatMap(section),
    options.footer?.trimEnd(),
  ].filter(Boolean);
  return withEntities(blocks.map((block) => `${block}\n`).join("\n"), options);
};

function aligned(head: string[], rows: string[][]): string {
  const widths = head.map((heading, column) =>
    rows.reduce(
      (most, { [column]: { length } }) => length > MAX_PADDED_WIDTH ? most : Math.max(most, length),
      Math.max(3, Math.min(heading.length, MAX_PADDED_WIDTH)),
    )
  );
  const line = (row: string[]): string =>
    row.reduce((text, cell, column) => `${text} ${cell.padEnd(widths[column])} |`, "|");
  return [head, widths.map((width) => "-".repeat(width))].concat(rows).map(line).join("\n");
}
