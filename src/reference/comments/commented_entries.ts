// What the readers of line-based formats share: entries, their comments, and their disabled kin.
import { groupBy } from "../../collections.ts";
import { type Line, textOf } from "../../document/line.ts";
import { InputError } from "../../problems.ts";
import { dedent } from "../../text/indent.ts";
import type { Draft, Reader, TextSource } from "../reader.ts";
import { CommentIndex } from "./comment_index.ts";
import { describe, remarksOf } from "./describe.ts";

/** A key and its value, as a parser finds them. */
export interface Entry extends Partial<Draft> {
  key: string;
  line: number;
  /** The comment after it on its line. */
  trailing?: string;
  /** Its comment, where that is not simply the one above its line. */
  comment?: readonly string[];
}

/** The reader of a format whose files stand alone. `find` gives one file's entries, live and disabled. */
export function commentedReader(
  syntaxName: string,
  find: (source: TextSource, comments: CommentIndex) => Entry[],
): Reader {
  return (sources, { keystone }) =>
    sources.flatMap((source) => {
      const comments = new CommentIndex(source.text, syntaxName, keystone);
      return settingsOfFile(find(source, comments), comments, source.name);
    });
}

/**
 * The entries among the lines that were commented out. `parse` gets a run of them without their
 * markers, or one line where the run as a whole does not parse. Its lines count from 1.
 */
export function disabledEntries(
  comments: CommentIndex,
  parse: (text: string, first: Line) => Entry[],
): Entry[] {
  function attempt(run: readonly Line[]): Entry[] {
    try {
      // A parser may count more lines than the run has, by taking a lone CR for the end of one.
      const numberOf = (line: number): number => (run[line - 1] ?? run[run.length - 1]).number;
      return parse(dedent(run.map(textOf)).join("\n"), run[0])
        .map((entry) => ({ ...entry, line: numberOf(entry.line), disabled: true }));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return run.length > 1 ? run.flatMap((line) => attempt([line])) : [];
    }
  }
  return comments.disabledRuns().flatMap(attempt);
}

/** An entry with what its comments say. Those are its own, unless they stand at another `place`. */
export function describeEntry(
  entry: Entry,
  comments: CommentIndex,
  place: Pick<Entry, "line" | "comment" | "trailing"> = entry,
): Draft {
  const { line, comment = comments.above(line), trailing } = place;
  const remarks = remarksOf(comment);
  if (trailing && !trailing.startsWith("~")) {
    const { text, tags } = remarksOf([` ${trailing}`, ...comments.wrappedAfter(line)]);
    remarks.text = [remarks.text, text].filter(Boolean).join("\n");
    remarks.tags.push(...tags);
  }
  return describe(entry, remarks, comments.keystone);
}

/** One file's entries as settings: in the file's order, under their banners, and each key once. */
function settingsOfFile(entries: Entry[], comments: CommentIndex, file: string): Draft[] {
  let previousLine = 0;
  const drafts = entries.sort((a, b) => a.line - b.line).map((entry) => {
    // Of several keys on one line, the comment above describes the first.
    const comment = entry.comment ?? (entry.line === previousLine ? [] : undefined);
    previousLine = entry.line;
    return describeEntry(
      { ...entry, comment, file, group: entry.group ?? comments.groupAt(entry.line) },
      comments,
    );
  });
  return foldRepeats(drafts);
}

/** The last live value of a key is its value. The others become examples. */
export function foldRepeats(drafts: readonly Draft[]): Draft[] {
  const hasDocuments = drafts.some(({ document }) => document);
  const identity = ({ document = 0, key }: Draft): string =>
    hasDocuments ? `${document} ${key}` : key;
  return [...groupBy(drafts, identity).values()].map((repeats) => {
    if (repeats.length === 1) return repeats[0];
    const winner = repeats.findLast((draft) => !draft.disabled) ?? repeats[0];
    const described = winner.description
      ? winner
      : repeats.find((draft) => draft.description) ?? winner;
    const examples = repeats.filter(({ defaultValue }) =>
      defaultValue && defaultValue !== winner.defaultValue
    )
      .map(({ defaultValue, description }) => ({
        value: defaultValue!,
        ...description && description !== described.description && { description },
      }));
    return {
      ...described,
      ...winner,
      disabled: winner.disabled,
      description: described.description,
      exampleValues: [...described.exampleValues, ...examples],
    };
  });
}
