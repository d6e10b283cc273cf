// helm-docs' two ways of marking a comment as a description.
import { forEachRun, type Line, textOf } from "../../document/line.ts";

const MARKED = /^\s*--(?:\s+|$)(?:\(([\w/|[\] -]+)\)\s*)?(.*)/;
const BY_KEY = /^\s*([\w"[][^\s]*)\s(--\s.*)/;

/** The description that begins at `# --`, with its `(type)` as a tag. Nothing, if no line has the mark. */
export function helmComment(lines: readonly string[]): string[] | undefined {
  const start = lines.findLastIndex((line) => MARKED.test(line));
  if (start < 0) return undefined;
  const [, type, text] = MARKED.exec(lines[start])!;
  return [` ${text}`, ...lines.slice(start + 1), ...type ? [`@type ${type}`] : []];
}

/** The descriptions written as `# full.key -- text`, which may stand anywhere, by key. */
export function helmDescriptions(lines: readonly Line[]): Map<string, string[]> {
  const descriptions = new Map<string, string[]>();
  forEachRun(lines, (line) => line.kind === "comment", (run) => {
    let current: string[] = [];
    for (const text of run.map(textOf)) {
      const named = BY_KEY.exec(text);
      if (named) descriptions.set(named[1], current = [named[2]]);
      else current.push(text);
    }
  });
  return new Map([...descriptions].map(([key, comment]) => [key, helmComment(comment)!]));
}
