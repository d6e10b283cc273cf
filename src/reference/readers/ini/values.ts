// What the dialects share in reading a value.
import { inferredType } from "../../spelling.ts";
import type { Value } from "./dialect.ts";

/** A line that is private stays so, even where the program knows no remarks. */
const PRIVATE_REMARK = /\s[#;](?=~)/;

/** `written` up to where `remark` finds one. */
export function bareValue(written: string, remark = PRIVATE_REMARK): Value {
  const found = remark.exec(written);
  const value = written.slice(0, found?.index).trim();
  const trailing = found ? written.slice(found.index + found[0].length).trim() : undefined;
  return { defaultValue: value, type: inferredType(value), trailing };
}

/** How a program quotes, and where its remarks begin. */
export interface Quoting {
  /** Matches each quoted string, escape outside one, and the remark, which alone it captures. */
  pieces: RegExp;
  unquote(piece: string): string;
}

/** A value that may have quoted parts, in which a remark's marker is only text. */
export function quotedValue(written: string, { pieces, unquote }: Quoting): Value {
  let [value, at] = ["", 0];
  let trailing: string | undefined;
  written = written.trim();
  for (const { 0: piece, 1: remark, index } of written.matchAll(pieces)) {
    const between = written.slice(at, index);
    value += remark === undefined ? between + unquote(piece) : between.trimEnd();
    // What follows a marker in mid-word may be the rest of a password.
    if (remark !== undefined && (!between || between !== between.trimEnd())) {
      trailing = remark.trim();
    }
    at = index + piece.length;
  }
  value += written.slice(at);
  return {
    defaultValue: value,
    type: /^["']/.test(written) ? "string" : inferredType(value),
    trailing,
  };
}

/** The key and the rest of `line`, parted by the first match of `separator`. */
export function keyAndRest(line: string, separator: RegExp): [string, string?] {
  const found = separator.exec(line);
  if (!found) return [line.trim()];
  return [line.slice(0, found.index).trim(), line.slice(found.index + found[0].length)];
}
