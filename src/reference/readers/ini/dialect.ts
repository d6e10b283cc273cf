import type { Entry } from "../../comments/entry.ts";

/** A value as its program reads it. */
export type Value = Pick<Entry, "defaultValue" | "type" | "trailing">;

/** A statement, and how many lines after its first it takes up. */
export interface Statement extends Value {
  key: string;
  extraLines: number;
}

/** How one program reads a file of keys and values. */
export interface Dialect {
  /** The language in which its comments are read. */
  syntax: string;
  /** What a line must look like, for an error. */
  expects: string;
  /** The statement that begins at `lines[index]`, if that is one. */
  statementAt(lines: readonly string[], index: number): Statement | undefined;
  /** Whether `[section]` lines are part of the keys below, only head them, or are unknown. */
  sections?: "keys" | "groups";
  /** A statement or section that only holds in some cases, and so gives no defaults. */
  condition?: RegExp;
  whenRepeated?(key: string, line: string): Entry["whenRepeated"];
}
