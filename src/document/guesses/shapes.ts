import { forEachRun } from "../../collections.ts";
import { MAX_STYLED_LINE } from "../../limits.ts";
import { indentOf, marginOf } from "../../text/indent.ts";
import { BULLET } from "../list_leads.ts";
import { type Line, textOf } from "../line.ts";
import { isFramedLine } from "./banners.ts";
import { markDefinitions } from "./definitions.ts";
import type { Run } from "./runs.ts";
import { isDrawing } from "./strokes.ts";
import { countSentenceWords, endsSentence, FULL_LINE } from "./wording.ts";

const COLUMNS = /[^\s.!?](?: {3,}|\t+)\S|[.!?] {4,}\S|^\s*\|.*\|$/;
const NARROW_COLUMNS = /[^\s.!?] {2}\S|^\s*\S+(?: \S+)? (?:=>|->|→|[-=|:]) \S|^\s*[a-z\d-][\w-]*: /;
const LABEL = /^\s*(?:[\w.]+:|\S+\s+-)\s+/;
const ONLY_URL = /^\s*<?https?:\/\/\S+$/;
// Most comments are only this, and need none of the tests below.
const PLAIN_WORDS = /^ ?[A-Za-z]+ (?![-=|:→])[^\t| ]*(?: (?![ :=→-])[^\t| ]*)*(?<![#;"!])$/;

/** Finds paragraph breaks, lists, and text whose layout must be kept, in what is left of a run. */
export function markShapes({ comments }: Run): void {
  const lines = comments.map(({ line }) => line);
  forEachRun(lines, (line) => line.kind === "comment", (run) => {
    if (run.every(({ body }) => body.length <= MAX_STYLED_LINE && PLAIN_WORDS.test(body))) return;
    removeFrame(run);
    for (const line of run) if (!line.body.trim()) line.kind = "break";
    markLists(run);
    forEachRun(run, (line) => line.kind === "comment", markDefinitions);
    markExamples(run);
  });
}

/** Takes off repeated markers, and the right-hand side of a box drawn with the marker. */
function removeFrame(run: readonly Line[]): void {
  const framed = run.length > 1 &&
    run.every(({ marker, body, text }) =>
      marker && body.endsWith(` ${marker}`) && text.length === run[0].text.length
    );
  for (const line of run) {
    const side = isFramedLine(line) ? "##".length : framed ? line.marker.length : 0;
    line.body = side ? textOf(line).slice(0, -side).trimEnd() : textOf(line);
  }
}

function markLists(run: readonly Line[]): void {
  const bullets = run.map(({ kind, body }) =>
    kind === "comment" && BULLET.test(body) && !isDrawing(body)
  );
  const several = bullets.indexOf(true) < bullets.lastIndexOf(true);
  let item: Line | undefined;
  run.forEach((line, index) => {
    const above: Line | undefined = run[index - 1];
    // A lone dash in mid-sentence is where the line happened to wrap.
    if (bullets[index] && (several || above?.kind !== "comment" || endsSentence(above.body))) {
      item = Object.assign(line, { kind: "item", level: indentOf(line.body) });
    } else if (line.kind === "comment" && item && continues(item, above!, line)) {
      line.kind = "item-text";
    } else {
      item = undefined;
    }
  });
}

function continues(item: Line, above: Line, line: Line): boolean {
  return indentOf(line.body) > item.level ||
    (above.body.length >= FULL_LINE && !endsSentence(above.body) && /^\s*[a-z]/.test(line.body));
}

function markExamples(run: readonly Line[]): void {
  const margin = marginOf(run.map((line) => line.body));
  forEachRun(run, (line) => line.kind === "comment", (lines) => {
    const rows = lines.map(({ body }) => lines.length > 1 && mayBeRow(body));
    const drawn = lines.map(({ body }) => isDrawing(body));

    lines.forEach((line, index) => {
      const above: Line | undefined = lines[index - 1];
      const indent = indentOf(line.body);
      const hangs = above?.kind === "comment" && !above.body.endsWith(":") &&
        (indent === LABEL.exec(above.body)?.[0].length || indent === indentOf(above.body));
      const indented = indent >= Math.max(margin, 1) + 2 && !hangs && !ONLY_URL.test(line.body) &&
        !(above?.kind !== "example" && isRemark(line.body));
      const inTable = rows[index] && (rows[index - 1] || rows[index + 1]);
      const inDrawing = drawn[index] || (drawn[index - 1] && drawn[index + 1]);
      if (indented || inTable || inDrawing) line.kind = "example";
    });
  });
  // A bare marker between two parts of an example is one of its lines.
  run.forEach((line, index) => {
    const inside = run[index - 1]?.kind === "example" && run[index + 1]?.kind === "example";
    if (line.kind === "break" && !line.body && inside) line.kind = "example";
  });
}

function mayBeRow(text: string): boolean {
  return text.length <= MAX_STYLED_LINE && COLUMNS.test(text) ||
    NARROW_COLUMNS.test(text.slice(0, 200));
}

/** An indented sentence is a quotation or a remark, not a sample of anything. */
function isRemark(text: string): boolean {
  return /^\s*[A-Z]/.test(text) && countSentenceWords(text) >= 2 && !/[$|="]|\S {2}\S/.test(text);
}
