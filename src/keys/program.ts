// What the reader of a program's bindings takes and gives.
import type { CodeLine } from "../document/document.ts";
import type { Source } from "../document/notes/source.ts";
import type { Owner } from "../repository/programs.ts";
import type { Line } from "../statements/line.ts";
import type { Memo } from "../memo.ts";
import type { Node } from "./notations/node.ts";

/** A file as its page would show it: masked, and without what is hidden. */
export interface KeysFile {
  name: string;
  /** Where it is installed, which may say more than its name. */
  path: string;
  language: string;
  /** What the inventory says, if it is one of a folder's files. */
  owner?: Owner;
  lines: readonly (Line | CodeLine)[];
  /** An article has none. */
  notes?: Source;
  /** Of a config inside a Nix file: its data, where it has no text to parse. */
  tree?: Node[];
  /** Of the same: its bindings as they are listed, from those that its program's reader finds. */
  amend?(found: readonly Placed[]): readonly Placed[];
}

/** Files of one family can include each other, as zsh's and bash's can. */
export function familyOf({ language }: KeysFile): string {
  return language === "bash" || language === "zsh" ? "sh" : language;
}

/** One key binding or alias, or a change to those above it. */
export interface Binding {
  /** As written, the whole statement, where it could not be understood. */
  key: string;
  modes: string[];
  /** Absent where the statement could not be understood. */
  action?: string;
  /** `binding` unless given. */
  type?: "alias" | "abbreviation";
  /** Its own description, or else the comment after it. */
  note?: string;
  repeats?: boolean;
  /** Whether a part of its key is an expression, whose value is not known. */
  isComputed?: boolean;
  /** The part of the sheet that it belongs to, where the file has no heading for it. */
  section?: string;
  /** What tells it from another binding of the same key and mode, which then is no rival. */
  variant?: string;
  /** The arms of conditions that it stands in, as `Branches` spells them. */
  branch?: string;
  /**
   * In place of binding the key: `remove` its bindings in these modes, `clear` these modes (or with
   * none, all), `extend` the last binding's action, `name` the keys that begin so by its note, or
   * `include` the file that `key` names.
   */
  does?: "remove" | "clear" | "extend" | "name" | "include";
}

/** A binding, with the lines of its statement. */
export interface Placed extends Binding {
  line: number;
  end: number;
}

/** What was found in one file, or why nothing could be. */
export type Found = readonly Placed[] | { fault: string; line?: number };

export interface Program {
  name: string;
  /** Whether all the bindings of one key run, and not only the last. */
  stacks?: true;
  /** Statements that may stand between a comment and the bindings that it describes. */
  preamble?: RegExp;
  /** Reads all of the program's files, since one may define what another uses. So may some of `all`. */
  read(
    files: readonly KeysFile[],
    memo: Memo,
    all: readonly KeysFile[],
  ): Found[] | Promise<Found[]>;
}

export function asWritten(statement: string): Binding[] {
  return [{
    key: statement.trim().replace(/\s+/g, (gap) => gap.includes("\n") ? " " : gap),
    modes: [],
  }];
}

export function included(path = ""): Binding[] {
  return [{ key: path.trim().replace(/["']/g, ""), modes: [], does: "include" }];
}

/** A chord that is written with spaces, as `SUPER + Q`. */
export function chordOf(keys: readonly (string | undefined)[]): string {
  return keys.map((key) => key?.trim()).filter(Boolean).join("+");
}
