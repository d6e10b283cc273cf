import { indentOf } from "../text/indent.ts";
import { either } from "../text/patterns.ts";
import type { Inside, Multiline } from "./syntax.ts";

export const NOTHING: readonly Inside[] = [];

/** Longer lines are not searched for openings: a pattern for strings would overflow its stack. */
const MAX_SEARCHED_LINE = 100_000;

function repeated(kind: Inside, count: number): Inside[] {
  return new Array<Inside>(count).fill(kind);
}

export function endsWithBackslash(line: string): boolean {
  let at = line.length;
  while (line[at - 1] === "\\") at--;
  return (line.length - at) % 2 === 1;
}

/** A Windows path may end with a backslash, which then continues nothing. */
export function hasWindowsPath(line: string): boolean {
  return /[A-Za-z]:\\/.test(line);
}

/** A backslash at the end of a line continues it. */
export const backslash: Multiline = (lines, index) => {
  let last = index;
  while (last + 1 < lines.length && endsWithBackslash(lines[last])) last++;
  return last === index ? NOTHING : repeated("continued", last - index);
};

/** A body that runs to a line of its own, which `closing` names, or else the first group does. */
export function heredoc(opening: RegExp, closing?: string): Multiline {
  return (lines, index) => {
    const match = lines[index].length > MAX_SEARCHED_LINE ? null : opening.exec(lines[index]);
    if (!match) return NOTHING;
    const terminator = closing ?? match[1] ?? ".";
    for (let last = index + 1; last < lines.length; last++) {
      if (lines[last].trim() === terminator) return repeated("literal", last - index);
    }
    return "unclosed";
  };
}

/** The first of several kinds of construct that the line opens. */
export function firstOf(...kinds: Multiline[]): Multiline {
  return (lines, index) => {
    for (const kind of kinds) {
      const inside = kind(lines, index);
      if (inside !== NOTHING) return inside;
    }
    return NOTHING;
  };
}

/** For each row that stands inside a construct, what it is there. */
export function insideRows(rows: readonly string[], multiline?: Multiline): (Inside | undefined)[] {
  const inside: (Inside | undefined)[] = [];
  for (let index = 0; multiline && index < rows.length; index++) {
    const found = multiline(rows, index);
    if (found === "unclosed") break;
    for (const kind of found) inside[++index] = kind;
  }
  return inside;
}

/** A string or comment that may span lines. */
export interface Span {
  open: RegExp;
  /** Its one group matches the end; whatever else it matches is an escape to step over. */
  close: RegExp | ((opening: string) => RegExp);
  kind?: Inside;
}

/** Follows `spans` across lines. Text that `skip` matches (short strings, comments) opens none. */
export function delimited(spans: readonly Span[], skip?: RegExp): Multiline {
  const openings = spans.map((span) => `(${span.open.source})`);
  const next = either(skip ? [...openings, skip] : openings, "g");
  return (lines, index) => {
    const inside: Inside[] = [];
    let row = index;
    next.lastIndex = 0;
    while (lines[row].length <= MAX_SEARCHED_LINE) {
      const match = next.exec(lines[row]);
      if (!match) break;
      const span = spans.find((_, group) => match[group + 1] !== undefined);
      if (!span) continue;
      const close = typeof span.close === "function" ? span.close(match[0]) : span.close;
      let end = endOf(close, lines[row], next.lastIndex);
      while (end < 0) {
        if (++row === lines.length) return "unclosed";
        inside.push(span.kind ?? "literal");
        end = endOf(close, lines[row], 0);
      }
      next.lastIndex = end;
    }
    return inside.length ? inside : NOTHING;
  };
}

function endOf(close: RegExp, line: string, from: number): number {
  close.lastIndex = from;
  for (let match = close.exec(line); match; match = close.exec(line)) {
    if (match[1] !== undefined) return close.lastIndex;
  }
  return -1;
}

const YAML_KEY = String.raw`(?:"[^"]*"|'[^']*'|[^\s#"'](?:[^#:]|:(?=\S)|(?<=\S)#)*):\s+`;
const YAML_VALUE = new RegExp(
  String
    .raw`^(\s*(?:-\s+)*)(?!-\s)(${YAML_KEY})?(?:[&!]\S+\s+)*([|>][-+\d]{0,2}(?=\s*$|\s+#)|["'])`,
);
const YAML_QUOTE_END = { '"': /\\.|(")/g, "'": /''|(')/g };

/** YAML's block scalars, and quoted values that run on. */
export const yamlScalar: Multiline = (lines, index) => {
  const match = lines[index].length > MAX_SEARCHED_LINE ? null : YAML_VALUE.exec(lines[index]);
  if (!match) return NOTHING;
  const [whole, lead, key, opening] = match;
  const owner = key ? lead.length : lead.includes("-") ? lead.lastIndexOf("-") : lead.length - 1;
  if (opening === '"' || opening === "'") {
    for (let row = index; row < lines.length; row++) {
      const end = endOf(YAML_QUOTE_END[opening], lines[row], row === index ? whole.length : 0);
      if (end >= 0) return repeated("literal", row - index);
    }
    return "unclosed";
  }
  // The first line of the body sets its depth, unless the header does; a shallower comment is outside.
  const stated = /\d/.exec(opening);
  let depth = stated ? owner + Number(stated[0]) : undefined;
  let last = index;
  for (let row = index + 1; row < lines.length; row++) {
    if (!lines[row].trim()) continue;
    const indent = indentOf(lines[row]);
    if (indent <= owner || indent < (depth ??= indent)) break;
    last = row;
  }
  return repeated("literal", last - index);
};
