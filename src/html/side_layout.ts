import { type Block, leavesOf } from "../document/document.ts";

/** One explanation, and the code that it is level with. */
interface Row {
  before: Block[];
  code: Block[];
  /** What is said of the code above it. It follows the code where the columns stack. */
  after: Block[];
}

/** The blocks in their order, with the tags between them that set prose beside its code. */
export function inRows(blocks: readonly Block[], prefix: string): (Block | string)[] {
  if (!hasCode(blocks)) return [...blocks];
  const cell = (name: string, content: readonly (Block | string)[]): (Block | string)[] =>
    content.length ? [`<div class="${prefix}-${name}">`, ...content, "</div>"] : [];
  return cell(
    "side",
    rowsOf(blocks).flatMap((row) =>
      "kind" in row ? row : cell("row", [
        ...cell("words", row.before),
        ...cell("column", row.code),
        ...cell("words", row.after),
      ])
    ),
  );
}

function hasCode(blocks: readonly Block[]): boolean {
  return leavesOf(blocks).some(({ kind }) => kind === "code");
}

/** A container with code in it has rows of its own. */
function rowsOf(blocks: readonly Block[]): (Row | Block)[] {
  const rows: (Row | Block)[] = [];
  let row: Row | undefined;
  const begin = (): Row => rows[rows.push({ before: [], code: [], after: [] }) - 1] as Row;
  for (const block of blocks) {
    if (block.kind === "container" && hasCode(block.blocks)) {
      rows.push(block);
      row = undefined;
    } else if ("about" in block && block.about === "above" && row?.code.length) {
      row.after.push(block);
    } else {
      const previous = row?.before.at(-1);
      if (!row || row.code.length || (previous && standsAlone(previous))) row = begin();
      (block.kind === "code" ? row.code : row.before).push(block);
    }
  }
  return rows;
}

function standsAlone(block: Block): boolean {
  return block.kind === "heading" || block.kind === "divider" || block.kind === "container" ||
    ("about" in block && block.about !== undefined);
}
