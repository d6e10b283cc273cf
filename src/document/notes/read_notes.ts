// measure each line → learn the file's habits → rules make claims → one table decides → attach
import type { Line } from "../../statements/line.ts";
import { findStatements, isCloser, nameIn } from "../../statements/statements.ts";
import type { Syntax } from "../../syntax/syntax.ts";
import { measureComments } from "./measure.ts";
import type { Comment, Note, Role } from "./note.ts";
import { findOwners, type Layout, type Part, type Passage } from "./owners.ts";
import { decide } from "./precedence.ts";
import { type NoteOptions, Source } from "./source.ts";

/** The file with a note on each of its comments. */
export function readNotes(lines: readonly Line[], syntax: Syntax, options: NoteOptions): Source {
  const comments = measureComments(lines, syntax, options.strict);
  const source = new Source(lines, comments, findStatements(lines, syntax), syntax, options);
  decide(source);
  return source;
}

const passages = new WeakMap<Source, readonly Passage[]>();

/** Whose each comment is. A file's page and its keys both ask, so it is worked out once. */
export function passagesOf(source: Source): readonly Passage[] {
  if (!passages.has(source)) passages.set(source, findOwners(layoutOf(source)));
  return passages.get(source)!;
}

/** What `findOwners` asks of a file, as far as its notes and statements tell. */
function layoutOf({ lines, commentAt, statements, syntax }: Source): Layout {
  const textAt = (index: number): string => commentAt[index]?.text ?? lines[index]?.text ?? "";
  return {
    length: lines.length,
    partAt(index) {
      const [line, comment] = [lines[index], commentAt[index]];
      if (comment) return partOf(comment.note!);
      if (!line || line.kind === "blank") return "gap";
      if (line.kind !== "code" || isCloser(line)) return "rest";
      return statements.at[index]?.isSection ? "section" : "statement";
    },
    indentAt: (index) => commentAt[index] ? indentWhenOn(commentAt[index]) : lines[index].indent,
    textAt,
    nameAt: (index) => nameIn(textAt(index)),
    explainsAbove: syntax.explainsAbove &&
      ((comment, next) => syntax.explainsAbove!(lines[comment].text, lines[next]?.text ?? "")),
  };
}

const PARTS: Partial<Record<Role, Part>> = {
  heading: "heading",
  disabled: "statement",
  example: "sample",
  divider: "gap",
};

export function partOf(note: Note): Part {
  if (note.role !== "code") return PARTS[note.role] ?? "words";
  return note.as === "remark" ? "remark" : note.as === "text" ? "gap" : "words";
}

/** For a line that is switched off, the indentation that it would have if it were on. */
export function indentWhenOn({ line, pad, note }: Comment): number {
  return line.indent + (note?.role === "disabled" ? Math.max(0, pad - 1) : 0);
}

/** Whether its line says anything to a reader. */
export function hasWords({ note }: Comment): boolean {
  return note?.role === "code"
    ? note.as === "words" || note.as === "remark"
    : note?.role !== "break" && note?.role !== "open" && note?.role !== "close";
}
