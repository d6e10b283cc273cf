// The state machine that turns lines and their notes into blocks.
//
//   blocks    = (heading | divider | paragraph | list | example | code | container)*
//   container = open blocks close
//   list      = item+
//
// The state is the block still being filled, if any. Each line extends it or replaces it.
import { MAX_DEPTH } from "../limits.ts";
import { LimitError, type Warning } from "../problems.ts";
import { isCode, type Line } from "../statements/line.ts";
import { isCloser } from "../statements/statements.ts";
import type { About, Block, Code, CodeLine, Container, ListItem } from "./document.ts";
import { BULLET, FIRST_WORD, TERM } from "./notes/list_leads.ts";
import type { Comment, Note } from "./notes/note.ts";
import { paragraphOf, wrapsInWord } from "./notes/paragraph.ts";
import { rankHeadings } from "./notes/ranks.ts";
import { passagesOf } from "./notes/read_notes.ts";
import type { Source } from "./notes/source.ts";

const LEADS = { bullet: BULLET, term: TERM, tag: /^\s*(\S+)\s*/ };

/** With `shown`, only the lines of those numbers make blocks. */
export function buildBlocks(
  source: Source,
  warnings: Warning[],
  shown?: ReadonlySet<number>,
): Block[] {
  const builder = new Builder(source, warnings, shown);
  source.lines.forEach((line, index) => builder.take(line, index));
  return builder.finish();
}

/** By the index of a line: what a comment that has room below it is about, if not the code there. */
function aboutEach(source: Source): Map<number, About> {
  const about = new Map<number, About>();
  for (const { start, end, place } of source.isMarkedUp() ? [] : passagesOf(source)) {
    const below = source.lines.at(end);
    if (place === "precedes" || (below && below.kind !== "blank")) continue;
    const isAbove = below && (place === "follows" || place === "remark");
    for (let index = start; index < end; index++) about.set(index, isAbove ? "above" : "nothing");
  }
  return about;
}

class Builder {
  readonly #root: Block[] = [];
  readonly #containers: { container: Container; marker: string }[] = [];
  readonly #levels: ReadonlyMap<Note, 2 | 3>;
  readonly #about: ReadonlyMap<number, About>;
  /** The open list's latest item at each depth. */
  #items: { item: ListItem; indent: number }[] = [];
  #filling?: Block;
  /** The blank lines below the open block of code, which it keeps if a body goes on after them. */
  #blanks: Line[] = [];
  /** The lines that open the body which a comment stands in, on their way to that body. */
  #openers: CodeLine[] = [];
  #isBelowTitle = false;
  #cut?: { whole: Note; part: Note };

  constructor(
    private readonly source: Source,
    private readonly warnings: Warning[],
    private readonly shown?: ReadonlySet<number>,
  ) {
    this.#levels = rankHeadings(source);
    this.#about = aboutEach(source);
  }

  take(line: Line, index: number): void {
    const comment = this.source.commentAt[index];
    const isEdge = comment?.note?.role === "open" || comment?.note?.role === "close";
    if (this.shown && !this.shown.has(line.number) && !isEdge) this.#filling = undefined;
    else if (comment) this.#comment(comment, this.#shownOf(comment.note!));
    else if (isCode(line)) this.#code(line, line);
    else if (this.#filling?.kind === "code") this.#blanks.push(line);
    else this.#filling = undefined;
  }

  finish(): Block[] {
    // An excerpt may end before the body that they were on their way to.
    const lines = this.#openers.splice(0);
    if (lines.length) this.#siblings.push({ kind: "code", line: lines[0].number, lines });
    for (const { container: { line }, marker } of this.#containers) {
      this.warnings.push({
        line,
        message: `"${marker}>" is never closed; end it with "${marker}<"`,
      });
    }
    return this.#root;
  }

  /** What an excerpt has of a note. The file's title is just words there, as is the middle of an item. */
  #shownOf(note: Note): Note {
    const { shown } = this;
    const isWords = note.role === "prose" || note.role === "item" ||
      (note.role === "title" && !note.isDirective);
    if (!shown || !isWords) return note;
    if (this.#cut?.whole !== note) {
      const lines = note.lines.filter(({ line }) => shown.has(line.number));
      const part = note.role === "item" && lines[0] === note.lines[0]
        ? { ...note, lines }
        : note.role === "title"
        ? { role: "prose" as const, parts: [note.text], lines }
        : paragraphOf(lines, this.source);
      const isWhole = lines.length === note.lines.length && note.role !== "title";
      this.#cut = { whole: note, part: isWhole ? note : { ...part, rule: note.rule } };
    }
    return this.#cut.part;
  }

  #comment(comment: Comment, note: Note): void {
    const { number, text } = comment.line;
    if (note.role === "prose" || note.role === "item" || note.role === "example") {
      this.#holdOpeners(comment);
    }
    const about = this.#openers.length ? undefined : this.#about.get(comment.index);
    const isFirst = comment === note.lines[0];
    switch (note.role) {
      case "disabled":
        return this.#code({ number, text, kind: "disabled" }, comment.line);
      case "code": {
        const isDirective = note.as === "directive" || undefined;
        const kind = note.rule === "data" ? "code" : "aside";
        return this.#code({ number, text, kind, isDirective }, comment.line);
      }
      case "title":
        if (note.isDirective) {
          return this.#code({ number, text, kind: "aside", isDirective: true }, comment.line);
        }
        if (!this.source.isMarkedUp()) this.#dropDivider();
        [this.#filling, this.#isBelowTitle] = [undefined, true];
        if (note.address && isFirst) {
          this.#start({ kind: "paragraph", line: number, parts: [note.address] });
        }
        return;
      case "heading":
        if (comment !== note.at) return void (this.#filling = undefined);
        if (!this.source.isMarkedUp()) this.#dropDivider();
        return this.#start({
          kind: "heading",
          line: number,
          level: this.#levels.get(note)!,
          text: note.text,
        });
      case "prose":
        if (isFirst && note.parts.length) {
          this.#start({ kind: "paragraph", line: number, parts: note.parts, about });
        }
        return;
      case "item":
        return isFirst ? this.#item(note, about) : undefined;
      case "example":
        if (this.#filling?.kind === "example") {
          return void this.#filling.lines.push(comment.written);
        }
        return this.#start({ kind: "example", line: number, lines: [comment.written], about });
      case "divider":
        return this.#divider(number);
      case "break":
        return void (this.#filling = undefined);
      case "open":
        return this.#open(comment.line, note.classes);
      case "close":
        return this.#close(comment.line);
      default:
        note satisfies never;
    }
  }

  get #siblings(): Block[] {
    return this.#containers.at(-1)?.container.blocks ?? this.#root;
  }

  /** `[push]` goes below the comment that follows it, so that it is not cut from its body. */
  #holdOpeners({ index, line }: Comment): void {
    const { lines, statements, commentAt, firstCode } = this.source;
    const body = statements.at[index];
    if (this.#filling?.kind !== "code" || !body || this.source.isMarkedUp()) return;
    const shown = this.#filling.lines;
    const kept = shown.length - 1;
    if (shown[kept].number !== lines[body.first].number) return;
    const { text, start } = lines[body.first];
    // Under spaces a tab only looks deeper, and the line above it opens nothing.
    if (!line.text.startsWith(text.slice(0, start))) return;
    // Above two opening lines it would seem to be about the outer one, so they get a box of their own.
    // So does a section that stands apart, and each section of a file whose first must stay on top.
    const isSecond = this.source.isSecondOpener(body);
    const isApart = body.isSection && (this.#blanks.length > 0 ||
      (statements.at[firstCode]?.isSection && commentAt[firstCode + 1]?.note?.role === "prose"));
    if (isSecond || isApart) {
      const from = kept - Number(isSecond);
      if (from > 0) {
        const openers = this.#cutOff(shown, from);
        this.#start({ kind: "code", line: openers[0].number, lines: openers });
      }
      return;
    }
    // What opens all of the file stays at its top, unless it is Lua's `return {`, which says nothing.
    const opensAll = text === "{" || (body.first === firstCode && text !== "return {");
    // An opener with a comment of its own stays under that one.
    if (opensAll || (!kept && commentAt[body.first - 1])) return;
    this.#openers = this.#cutOff(shown, kept);
    if (!kept) this.#siblings.pop();
    this.#filling = undefined;
  }

  /** Takes the lines from `start` on out of a block, with the blank lines above them. */
  #cutOff(lines: CodeLine[], start: number): CodeLine[] {
    const rest = lines.splice(start);
    while (lines.length && !lines[lines.length - 1].text) lines.pop();
    return rest;
  }

  #start(block: Block): void {
    if (this.#openers.length && !("about" in block)) {
      const lines = this.#openers.splice(0);
      const opened: Code = { kind: "code", line: lines[0].number, lines };
      if (block.kind === "code") block = { ...opened, lines: [...lines, ...block.lines] };
      else this.#siblings.push(opened);
    }
    this.#siblings.push(block);
    this.#filling = block;
    this.#isBelowTitle = false;
  }

  #code(shown: CodeLine, line: Line): void {
    // The blank lines inside a function or section stay in its block, so that it is not cut.
    const isCut = this.#blanks.length > 0 &&
      (this.source.options.strict || !(line.indent || isCloser(line)));
    if (this.#filling?.kind !== "code" || isCut) {
      this.#start({ kind: "code", line: line.number, lines: [shown] });
    } else {
      for (const blank of this.#blanks) this.#filling.lines.push({ ...blank, kind: "code" });
      this.#filling.lines.push(shown);
    }
    if (this.#blanks.length) this.#blanks = [];
  }

  /** A divider beside another, or beside a heading, parts nothing more. */
  #divider(line: number): void {
    const above = this.#siblings.at(-1)?.kind;
    const isParted = above === "divider" || above === "heading" || this.#isBelowTitle;
    if (isParted && !this.source.isMarkedUp()) this.#filling = undefined;
    else this.#start({ kind: "divider", line });
  }

  #dropDivider(): void {
    if (this.#siblings.at(-1)?.kind === "divider") this.#siblings.pop();
  }

  #item({ lines: [first, ...rest], lead }: Note & { role: "item" }, about?: About): void {
    const { written, line: { number: line } } = first;
    const indent = lead === "bullet" ? first.pad : 0;
    const [opening, label] = LEADS[lead].exec(written) ?? FIRST_WORD.exec(written)!;
    const more = rest.map((next) => (wrapsInWord(next.above!, next) ? "" : "\n") + next.text);
    const text = (written.slice(opening.length) + more.join("")).trimStart();
    const item: ListItem = { line, text, children: [] };
    if (lead !== "bullet") item.term = label.replace(/(?<=.):$/, "");
    else if (label) item.number = Number(label);

    if (this.#filling?.kind !== "list") this.#items = [];
    while (this.#items.length && this.#items[this.#items.length - 1].indent >= indent) {
      this.#items.pop();
    }
    const parent = this.#items[Math.min(this.#items.length, MAX_DEPTH) - 1];
    if (parent) parent.item.children.push(item);
    else if (this.#filling?.kind === "list") this.#filling.items.push(item);
    else this.#start({ kind: "list", line, items: [item], about });
    this.#items.push({ item, indent });
  }

  #open({ number: line, marker }: Line, classes: string): void {
    if (this.#containers.length === MAX_DEPTH) {
      throw new LimitError(
        `containers are nested more than ${MAX_DEPTH} deep; close each with "${marker}<"`,
        { line },
      );
    }
    const container: Container = { kind: "container", line, classes, blocks: [] };
    this.#start(container);
    this.#containers.push({ container, marker });
  }

  #close({ number: line, marker }: Line): void {
    this.#filling = undefined;
    if (this.#containers.pop()) return;
    this.warnings.push({
      line,
      message: `"${marker}<" closes nothing; open with "${marker}> note"`,
    });
  }
}
