import { forEachRun } from "../../../collections.ts";
import type { Remarks } from "../../comments/describe.ts";
import type { Entry } from "../../comments/entry.ts";
import type { Row } from "../../comments/row.ts";

/** What one of the notations for Helm charts says of a key. */
export interface Annotation {
  /** With these, the key has a row that shows its whole value, and what it holds has none unless annotated too. */
  remarks?: Remarks;
  /** The row only describes what is below it. */
  isParent?: boolean;
  /** It and all that it holds get no row. What is `ignored` is not part of its parent's value either. */
  leftOut?: "ignored" | "skipped";
  /** Its value is shown as YAML. */
  asYaml?: boolean;
  /** What else is stated, which outranks its value. */
  stated?: Pick<Entry, "type" | "options" | "required" | "deprecated">;
}

/** A file's annotations, by the line that they stand above, and by the key that they name. */
export interface Annotations {
  byLine: Map<number, Annotation>;
  /** The keys are without quotes. `line` is the annotation's own. */
  byKey: Map<string, Annotation & { key: string; line: number; mayBeAbsent?: boolean }>;
}

/** The notations differ in how they quote a key that has dots in it. */
export function unquoted(key: string): string {
  return key.replaceAll('"', "");
}

export function annotate(annotations: Annotations, line: number, more: Annotation): void {
  annotations.byLine.set(line, { ...annotations.byLine.get(line), ...more });
}

/** Calls `visit` with each comment, whatever was guessed of its lines, and the code that it touches below. */
export function forEachComment(
  rows: readonly Row[],
  visit: (run: Row[], code?: Row) => void,
): void {
  forEachRun(
    rows,
    ({ role, written }) => role !== "code" && written !== "",
    (run, end) => visit(run, rows[end]?.role === "code" ? rows[end] : undefined),
  );
}

/** The guesses have no say in what an author has marked. */
export function writtenText({ written }: Row): string {
  return written.replace(/^\s*#+/, "");
}
