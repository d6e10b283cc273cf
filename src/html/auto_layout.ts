// The `auto` layout: a run of short remarks, each above a little code, becomes the rows of one table.
// Whether a row's code fits beside its remark depends on the reader's screen, so rows.css decides that.

import type { Block, Code, Paragraph } from "../document/document.ts";
import { indentOf } from "../text/indent.ts";

/** In columns. More is a paragraph. */
const LONGEST_REMARK = 160;
/** A paragraph up to this long does not cut a table in two. It has a row of the full width. */
const LONGEST_INTERRUPTION = 400;
const MOST_CODE_LINES = 12;
const FEWEST_ROWS = 2;

/** A remark may be this many lines taller than its code. Where it would be more, it stands above. */
const OVERHANG = 2;
/** In columns: what the narrowest column of words holds. */
const NARROWEST_WORDS = 28;

/** Each column is made wide enough for this share of a page's rows. */
const SHARE_TO_FIT = 0.9;
/** Wider code fits beside a remark on no screen, so the words give up no room for it. */
const WIDEST_BESIDE = 84;

const SECTION_HEADER = /^\s*\[.*\]\s*$/;
const DOUBLE_WIDTH = /[\u2e80-\ud7a3\uff00-\uff60]/g;

/** A remark, and the code up to the next words. */
interface Pair {
  /** What begins the section or block that the code is in, as `[push]` does. It has a row of its own. */
  opener?: Code;
  remark: Paragraph;
  code: Code[];
  afterword?: Paragraph;
  /** The length of the remark, and the lines of the code. */
  length: number;
  lines: number;
  /** How many blocks it holds. */
  size: number;
}

/** Returns the blocks of a document or a container, with the tags of rows between them. */
export type Arranger = (blocks: readonly Block[]) => (Block | string)[];

/** Nothing, if the document has no run. All its runs share one width, so that their columns line up. */
export function autoLayout(document: readonly Block[], prefix: string): Arranger | undefined {
  const runs = runsIn(document);
  if (!runs.some(isLongEnough)) return undefined;
  const opening = `<div class="${prefix}-rows" style="${widthsOf(runs.flat())}">`;
  const runAt = new Map<Block, Pair[]>(runs.map((run) => [run[0].opener ?? run[0].remark, run]));
  const cell = `<div class="${prefix}-cell">`;
  const row = `<div class="${prefix}-pair">`;
  const openerRow = `<div class="${prefix}-pair ${prefix}-opener">`;

  function rowFor({ length, lines }: Pair): string {
    const needs = length > LONGEST_REMARK ? length : Math.ceil(length / (lines + OVERHANG));
    return needs > NARROWEST_WORDS ? `<div class="${prefix}-pair" style="--needs:${needs}">` : row;
  }

  return (blocks) => {
    const arranged: (Block | string)[] = [];
    for (let at = 0; at < blocks.length;) {
      const run = runAt.get(blocks[at]);
      if (!run) {
        arranged.push(blocks[at++]);
        continue;
      }
      arranged.push(opening);
      for (const pair of run) {
        const { opener, remark, code, afterword, size } = pair;
        if (opener) arranged.push(openerRow, cell, opener, "</div></div>");
        arranged.push(rowFor(pair), remark, cell, ...code);
        if (afterword) arranged.push(afterword);
        arranged.push("</div></div>");
        at += size;
      }
      arranged.push("</div>");
    }
    return arranged;
  };
}

/** The theme makes one box of neighbouring code, which would leave `[push]` at the foot of the box above. */
export function sectionsApart(arranged: readonly (Block | string)[]): (Block | string)[] {
  return arranged.flatMap((block, at) =>
    isCode(arranged[at - 1]) && isHeaderAt(arranged, at) ? ["<div>", block, "</div>"] : block
  );
}

function isCode(block?: Block | string): block is Code {
  return typeof block === "object" && block.kind === "code";
}

/** Whether a block is only a section's header, with words below it. */
function isHeaderAt(blocks: readonly (Block | string)[], at: number): boolean {
  const [block, next] = [blocks[at], blocks[at + 1]];
  return isCode(block) && block.lines.length === 1 && typeof next === "object" && "about" in next &&
    SECTION_HEADER.test(block.lines[0].text) && !/^\s*\[ /.test(block.lines[0].text);
}

export function hasRuns(document: readonly Block[]): boolean {
  return runsIn(document).some(isLongEnough);
}

function isLongEnough(run: readonly Pair[]): boolean {
  return run.length >= FEWEST_ROWS;
}

/** A pair on its own counts if it is a whole section, so that it looks like the sections around it. */
function runsIn(blocks: readonly Block[], runs: Pair[][] = []): Pair[][] {
  for (let at = 0; at < blocks.length;) {
    const first = blocks[at];
    const before = blocks[at - 1];
    const run = leadsOn(before) ? [] : runFrom(blocks, at);
    for (const { size } of run) at += size;
    if (!run.length) {
      if (first.kind === "container") runsIn(first.blocks, runs);
      at++;
    } else if (isLongEnough(run) || (isBoundary(before) && isBoundary(blocks[at]))) {
      runs.push(run);
    }
  }
  return runs;
}

/** It begins and ends with a short remark, and has no two paragraphs in a row. */
function runFrom(blocks: readonly Block[], start: number): Pair[] {
  const run: Pair[] = [];
  let afterShort = false;
  for (let at = start, pair; (pair = pairAt(blocks, at)); at += pair.size) {
    const isShort = pair.length <= LONGEST_REMARK;
    if (!isShort && !afterShort) break;
    run.push(pair);
    afterShort = isShort;
  }
  if (!afterShort) run.pop();
  return run;
}

function pairAt(blocks: readonly Block[], start: number): Pair | undefined {
  const opener = openerAt(blocks, start);
  let at = opener ? start + 1 : start;
  const remark = blocks[at++];
  if (remark?.kind !== "paragraph" || remark.about) return undefined;
  const length = lengthOf(remark);
  if (length > LONGEST_INTERRUPTION) return undefined;
  const firstCode = at;
  let lines = 0;
  for (let next; (next = blocks[at])?.kind === "code"; at++) {
    if (lines && (openerAt(blocks, at) || isHeaderAt(blocks, at))) break;
    if ((lines += next.lines.length) > MOST_CODE_LINES) return undefined;
  }
  const code = blocks.slice(firstCode, at) as Code[];
  const last = blocks[at];
  const afterword = isAfterword(last) && isRemark(last) ? last : undefined;
  if (afterword) at++;
  if (!lines || isAfterword(blocks[at])) return undefined;
  return { opener, remark, code, afterword, length, lines, size: at - start };
}

/** A little code that only a remark parts from its body. */
function openerAt(blocks: readonly Block[], at: number): Code | undefined {
  const block = blocks[at];
  if (block?.kind !== "code" || block.lines.length > MOST_CODE_LINES) return undefined;
  const remark = blocks[at + 1];
  const body = blocks[at + 2];
  if (remark?.kind !== "paragraph" || remark.about || body?.kind !== "code") return undefined;
  const { text } = block.lines.at(-1)!;
  const opens = indentOf(text) < indentOf(body.lines[0].text) || SECTION_HEADER.test(text);
  return opens ? block : undefined;
}

function isRemark(block: Block | undefined): block is Paragraph {
  return block?.kind === "paragraph" && lengthOf(block) <= LONGEST_REMARK;
}

function isAfterword(block: Block | undefined): boolean {
  return block !== undefined && "about" in block && block.about === "above";
}

/** Whether this is prose that the next paragraph continues. An explanation is not split. */
function leadsOn(block: Block | undefined): boolean {
  return (block?.kind === "paragraph" || block?.kind === "list" || block?.kind === "example") &&
    !block.about;
}

function isBoundary(block: Block | undefined): boolean {
  return !block || block.kind === "heading" || block.kind === "divider";
}

/** What the stylesheet sizes the columns by, in characters. */
function widthsOf(pairs: readonly Pair[]): string {
  const remarks = new Uint32Array(pairs.map(({ length }) => length)).sort();
  const code = new Uint32Array(pairs.map(codeWidthOf)).sort();
  const most = (sorted: Uint32Array): number =>
    sorted[Math.ceil(sorted.length * SHARE_TO_FIT) - 1] ?? 0;
  const fitting = code.filter((width) => width <= WIDEST_BESIDE);
  return `--remarks:${most(remarks)};--code:${most(fitting)};--median-code:${
    code[(code.length - 1) >> 1]
  }`;
}

function codeWidthOf({ code }: Pair): number {
  let widest = 0;
  for (const { lines } of code) {
    for (const { text } of lines) {
      widest = Math.max(widest, indentOf(text) + text.trimStart().length);
    }
  }
  return widest;
}

/** In columns. */
function lengthOf({ parts }: Paragraph): number {
  let length = 0;
  for (const part of parts) length += part.length + (part.match(DOUBLE_WIDTH)?.length ?? 0);
  return length;
}
