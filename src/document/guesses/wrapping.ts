// Which line ends in a paragraph were meant, and which are only where it wrapped.
import { type Habits, widthOf } from "./habits.ts";
import type { Comment, Run } from "./runs.ts";
import { leadsOn } from "./wording.ts";

/** Where people wrap, in a file that does not show it. */
const USUAL_WIDTH = 76;
/** A line stopped on purpose if its next word would have left this much room. */
const SPARE_ROOM = 12;
/** Nobody wraps this far past their own width, so such a line was never wrapped at all. */
const OVERRUN = 25;

const ENDS_IN_URL = /https?:\/\/./;
/** `…/docs/` and then `page.html#part` */
const BREAKS_OFF = /[/?&=#_%-]$/;
const REST_OF_URL = /^(?!\w+:\/\/|[~./-])[^\s"'`<>]*[\w/][/?=#_.-][\w%][^\s"'`<>]*(?=\s|$)/;
/** "TODO: …", or an address on its own line */
const BEGINS_ANEW =
  /^(?:[A-Z]{3,}\b\W*:|(?:Note|See|Source|From|Default|Usage|Example)s?:\s|@\w+\s|https?:\S+$)/;

export function markLineEnds({ comments }: Run, { wrapWidth = USUAL_WIDTH }: Habits): void {
  for (let index = 1; index < comments.length; index++) {
    const [above, comment] = [comments[index - 1], comments[index]];
    if (above.line.kind !== "comment" || comment.line.kind !== "comment") continue;
    if (continuesUrl(above, comment, wrapWidth)) comment.line.follows = "directly";
    else if (stoppedOnPurpose(above, comment, wrapWidth)) comment.line.follows = "on a new line";
  }
}

function endsInUrl({ text }: Comment): boolean {
  return text.includes("://") && ENDS_IN_URL.test(text.slice(text.lastIndexOf(" ") + 1));
}

function continuesUrl(above: Comment, { text }: Comment, wrapWidth: number): boolean {
  const rest = endsInUrl(above) &&
    REST_OF_URL.exec(text.slice(0, 500))?.[0];
  if (!rest) return false;
  const isFull = widthOf(above) + rest.length > wrapWidth;
  return BREAKS_OFF.test(above.text)
    ? rest === text || isFull
    : rest === text && isFull && rest.includes("/");
}

function stoppedOnPurpose(above: Comment, next: Comment, wrapWidth: number): boolean {
  // A code span that runs over the line end would be cut in two.
  const spanIsOpen = next.text.includes("`") && above.text.split("`").length % 2 === 0;
  if (spanIsOpen || leadsOn(above.text, next.text)) return false;
  const width = widthOf(above);
  const firstWord = next.text.split(" ", 1)[0].length;
  return width + firstWord + SPARE_ROOM < wrapWidth || BEGINS_ANEW.test(next.text) ||
    width > wrapWidth + OVERRUN ||
    endsInUrl(above) && /^[A-Z]/.test(next.text);
}
