// The guesses, in their order. Each comment is measured once, and the file's habits are learnt from
// all of them. Then each run of comments is decided as a whole.
import type { Syntax } from "../../syntax/syntax.ts";
import type { Line } from "../line.ts";
import { markAttachment } from "./attachment.ts";
import { markDirectives } from "./directives.ts";
import { keepDoubtful, markDisabled } from "./disabled.ts";
import { markFigures } from "./figures.ts";
import { learnHabits } from "./habits.ts";
import { dropNeedlessDividers, markHeadings } from "./headings.ts";
import { liftIndented } from "./indented.ts";
import { joinIndentedBodies } from "./indented_bodies.ts";
import { markWrappedRemarks } from "./remarks.ts";
import { runsOf } from "./runs.ts";
import { markShapes } from "./shapes.ts";
import { guessTitle } from "./title.ts";
import { markLineEnds } from "./wrapping.ts";
import { isWrittenInMarkup } from "./written_in_markup.ts";

export interface GuessOptions {
  path: string;
  /** Whether the author or the caller has given the title already. */
  hasTitle: boolean;
  /** Whether it is left to us which indented comments are prose. */
  mayLift: boolean;
}

/** Gives every line its final kind, and returns the title, if one was wanted and is found. */
export function guess(lines: Line[], syntax: Syntax, options: GuessOptions): string | undefined {
  const runs = runsOf(lines, syntax);
  const intricate = runs.filter((run) => !run.isPlain);
  const habits = learnHabits(lines, runs, syntax);
  runs.forEach(markWrappedRemarks);
  intricate.forEach(markDirectives);
  intricate.forEach(markFigures);
  markDisabled(lines, intricate, habits);

  // Whoever writes our markup knows what a comment becomes, and gets just that.
  const markedUp = isWrittenInMarkup(lines, intricate);
  if (!markedUp && options.mayLift) liftIndented(lines, runs, syntax);
  const styles = markHeadings(lines, intricate, habits, markedUp);
  for (const run of intricate) keepDoubtful(run, habits, markedUp);
  const title = options.hasTitle
    ? undefined
    : guessTitle(lines, runs, { path: options.path, syntax, styles, markedUp });
  intricate.forEach(markShapes);

  if (!markedUp) {
    for (const run of runs) markLineEnds(run, habits);
    markAttachment(lines, runs, syntax);
    dropNeedlessDividers(lines);
  }
  joinIndentedBodies(lines);
  return title;
}
