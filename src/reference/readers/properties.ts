import { forEachRun, textOf } from "../../document/line.ts";
import { type CommentIndex, isProse } from "../comments/comment_index.ts";
import { commentedReader, disabledEntries, type Entry } from "../comments/commented_entries.ts";
import { withoutLicence } from "../comments/describe.ts";
import type { Reader } from "../reader.ts";
import { parseProperties, withJavaLineEnds } from "./parse_properties.ts";

const PROPERTY_TAG = /^\s*@property\s+(\S+)\s*(.*)/;

export const readProperties: Reader = (sources, context) =>
  readLines(sources.map((source) => ({ ...source, text: withJavaLineEnds(source.text) })), context);

const readLines = commentedReader("properties", ({ name, text }, comments) => {
  const entries = [
    ...entriesOf(text, name),
    ...disabledEntries(comments, (run) => entriesOf(run)),
  ];
  return withPropDocBlocks(entries, comments);
});

function entriesOf(text: string, file?: string): Entry[] {
  return parseProperties(text, file).map(({ key, value, line }) => ({
    key,
    defaultValue: value,
    line,
  }));
}

/**
 * PropDoc's blocks stand between `##` lines. One with `@property` describes the key that it names,
 * present or not; any other describes the next key, also across blank lines.
 */
function withPropDocBlocks(entries: Entry[], comments: CommentIndex): Entry[] {
  const byLine = new Map(entries.map((entry) => [entry.line, entry]));
  const byKey = new Map(entries.map((entry) => [entry.key, entry]));
  const positions = new Map(comments.lines.map((line, position) => [line, position]));

  forEachRun(comments.lines, isProse, (run) => {
    const blocks = [{ line: run[0].number, comment: [] as string[] }];
    for (const line of run) {
      if (line.text.trim() === "##") blocks.push({ line: line.number, comment: [] });
      else blocks[blocks.length - 1].comment.push(textOf(line));
    }
    const fenced = blocks.length > 2 && blocks[blocks.length - 1].comment.length === 0;
    if (!fenced && !run.some((line) => PROPERTY_TAG.test(textOf(line)))) return;

    let position = positions.get(run[run.length - 1])! + 1;
    while (fenced && comments.lines[position]?.kind === "blank") position++;
    const next = byLine.get(comments.lines[position]?.number);
    if (next) next.comment ??= [];

    for (
      const { line, comment } of blocks.filter((block) => block.comment.some((text) => text.trim()))
    ) {
      const key = comment.map((text) => PROPERTY_TAG.exec(text)?.[1]).find(Boolean);
      const described = key ? byKey.get(key) : next;
      // Text after the name is description, like any untagged text.
      const lines = comment.map((text) => text.replace(PROPERTY_TAG, "@description $2"));
      if (described) described.comment = withoutLicence(lines);
      else if (key) entries.push({ key, line, comment: lines });
    }
  });
  return entries;
}
