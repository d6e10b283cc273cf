import { type Line, textOf } from "./line.ts";

/** The line that could be the title: the first but for blank lines, a shebang and directives. */
export function titleCandidate(lines: readonly Line[]): number {
  return lines.findIndex((line) =>
    line.kind !== "blank" && !(line.kind === "aside" && !line.marker)
  );
}

/** Marks the title line, if the file has one that `accept` agrees to. */
export function findTitle(
  lines: readonly Line[],
  accept: (line: Line, next?: Line) => boolean,
): Line | undefined {
  const index = titleCandidate(lines);
  const line: Line | undefined = lines[index];
  if (line?.kind !== "comment" || !textOf(line).trim() || !accept(line, lines[index + 1])) return;
  return Object.assign(line, { kind: "title", body: textOf(line).trim() });
}

/** Marks a `#+ Title` line, before any guess can take it for something else. */
export function findStatedTitle(lines: readonly Line[]): Line | undefined {
  const line: Line | undefined = lines[titleCandidate(lines)];
  if (line?.kind !== "comment" || !/^\+\s*[^\s+=-]/.test(line.body)) return;
  return Object.assign(line, { kind: "title", body: line.body.slice(1).trim() });
}
