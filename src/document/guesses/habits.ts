// How one file's author writes, which says more about a comment than any rule for all files.
import type { Syntax } from "../../syntax/syntax.ts";
import { indentOf } from "../../text/indent.ts";
import type { Line } from "../line.ts";
import { type Comment, type Run, RUNS_FOR_HABITS } from "./runs.ts";
import { hasSentenceWord, leadsOn } from "./wording.ts";

export interface Habits {
  syntax: Syntax;
  /** Words follow the marker without a space, so that says nothing of a line being switched off. */
  writesTight: boolean;
  /** Ordinary comments double the marker, so that `## Text` is no heading. */
  doublesMarker: boolean;
  /** The column at which paragraphs are wrapped, if any is. */
  wrapWidth?: number;
  /** Whether a word begins a live line of the file. */
  isLiveCommand(word: string): boolean;
}

/** Wrapped lines end raggedly, and a few run over. This share of them is within the width. */
const WITHIN_WIDTH = 0.75;

export function learnHabits(lines: readonly Line[], runs: readonly Run[], syntax: Syntax): Habits {
  const sentences: Comment[] = [];
  const widths: number[] = [];
  for (const { comments } of runs.slice(0, RUNS_FOR_HABITS)) {
    comments.forEach((comment, index) => {
      if (comment.hasShape || !hasSentenceWord(comment.bare)) return;
      sentences.push(comment);
      if (leadsOn(comment.text, comments.at(index + 1)?.text ?? "")) widths.push(widthOf(comment));
    });
  }
  const mostly = (test: (comment: Comment) => boolean): boolean =>
    sentences.filter(test).length > sentences.length / 2;
  return {
    syntax,
    writesTight: mostly(({ isTight }) => isTight),
    doublesMarker: mostly(({ line }) => hasDoubledMarker(line)),
    wrapWidth: widths.sort((a, b) => a - b)[Math.floor(widths.length * WITHIN_WIDTH)],
    isLiveCommand: liveCommands(lines),
  };
}

/** The column at which a comment's line ends. */
export function widthOf({ line: { text } }: Comment): number {
  return indentOf(text) + text.trimStart().length;
}

function hasDoubledMarker({ marker, body }: Line): boolean {
  return marker !== "" && body[0] === marker.at(-1);
}

/** The words are gathered on first use. */
function liveCommands(lines: readonly Line[]): (word: string) => boolean {
  let commands: Set<string> | undefined;
  return (word) => {
    commands ??= new Set(
      lines.filter(({ kind }) => kind === "code").map(({ text }) =>
        /[^\s=]*/.exec(text.trim())![0]
      ),
    );
    return commands.has(word);
  };
}
