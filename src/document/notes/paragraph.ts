// Which line ends in a paragraph were meant, and which are only where it wrapped.
import { anyWord, either } from "../../text/patterns.ts";
import { type Claim, type Comment, isFreeText, nearby } from "./note.ts";
import { type Source, widthOf } from "./source.ts";
import { beginsWithVerb, endsSentence, leadsOn, needsMore } from "./wording.ts";

/** A line stopped on purpose if its next word would have left this much room. */
const SPARE_ROOM = 12;
/** Nobody wraps this far past their own width, so such a line was never wrapped at all. */
const OVERRUN = 25;
/** Where people wrap, in a file that does not show it. */
const USUAL_WIDTH = 76;
const MAX_URL = 500;

/** `…/docs/` and then `page.html#part` */
const BREAKS_OFF = /[/?&=#_%-]$/;
const REST_OF_URL = /^(?!\w+:\/\/|[~.$/-])[^\s"'`<>]*[\w/][/?=#_.-][\w%][^\s"'`<>]*$/;
/** But not "pre-" and then "and post-". */
const AT_HYPHEN = /^\w[a-z]-\n(?!(?:and|or|to|und|oder|vs)\b[ ./])[a-z]/i;
/** A capital, or a letter of a script that has none. */
const MAY_BEGIN_SENTENCE = /^[A-Z\u00c0-\u00de\u0400-\u042f\u3040-\ud7ff]/;
/** Unlike a name, these have a capital only at the start of a sentence. */
const OPENING_WORD =
  /^(?:The|This|These|It|If|When|You|An?|For|To|Note|See|Default|But|So|Also|Try|\w{4,}ed|\w+s the)\b/;
const COMMON_WORD = /^(?:the|which|that|of|is|are|be|with|from|by)$/;
const FULL_STOP = /[\w)`'"][.!?](?:\s|$)/;
const FOLD_MARK = /\s+(?:\{\{\{|\}\}\}|\[\[\[|\]\]\])\d?$/;
const BEGINS_ANEW = either([
  /^[A-Z]{3,}\b\W*:|^[A-Z][a-z]+(?: [a-z]+)?:(?:\s|$)|^(?:TODO|FIXME|FYI) /, // Note: …
  /^(?:@\w+|see:|default:|(?:for )?example:?|src:|ref:|note that|e\.g\.)\s|^(?:See )?https?:\S+$/,
]);
const JOINING_WORDS = anyWord(`and or of to for in on at as by so but with without from that which
  than because is are was does would will`);
/** A remark in brackets, a word that begins no sentence, or the last word or two of one. */
const GOES_ON = new RegExp(String.raw`^(?:\([a-z]+[., ]|${JOINING_WORDS} |[a-z]+(?: [a-z]+)?\)?$)`);
/** "possible values: …", which may as well be the end of a clause. */
const SMALL_LABEL = /^[a-z/]+(?: [a-z]+)?:(?:\s|$)/;
/** `$ ls`, `(setq a 1)`, `source ~/.a`, `see a.conf` */
const COMMAND = /^(?:[$>#%] |\(|see |\S+ [-~/$]|\S+$)/;

/** The claim that `lines` are one paragraph. In the markup, lines always flow. */
export function paragraphOf(lines: readonly Comment[], source: Source): Claim {
  let parts: string[] = [];
  for (const comment of lines) {
    const { above } = comment;
    const text = source.options.strict ? comment.text : wordsOf(comment);
    if (!text) continue;
    const isGuessed = !source.isMarkedUp();
    // A first push would keep room for 16 more parts.
    if (!parts.length) parts = [text];
    else if (isGuessed && wrapsInWord(above!, comment)) parts[parts.length - 1] += text;
    else if (isGuessed && stoppedOnPurpose(above!, comment, source)) parts.push(text);
    else parts[parts.length - 1] += `\n${text}`;
  }
  return { role: "prose", parts, lines };
}

const endsInUrl = ({ text }: Comment): boolean => text.includes("://", text.lastIndexOf(" "));

/** Whether the line ends in the middle of an address, or at the hyphen of a word. */
export function wrapsInWord(above: Comment, { text }: Comment): boolean {
  if (!BREAKS_OFF.test(above.text.slice(-1))) return false;
  return endsInUrl(above)
    ? REST_OF_URL.test(text.slice(0, MAX_URL))
    : AT_HYPHEN.test(`${above.text.slice(-3)}\n${text}`);
}

/** The author's line break is kept, unless the next line clearly goes on. */
function stoppedOnPurpose(above: Comment, next: Comment, source: Source): boolean {
  const [before, after] = [wordsOf(above), wordsOf(next)];
  // A code span that runs over the line end would be cut in two.
  if (after.includes("`") && before.split("`").length % 2 === 0) return false;
  const [first, second] = [before, after].map((text) => text.split(" ", 1)[0]);
  if (needsMore(before)) return first === second && /^[A-Z]{3}/.test(first);
  // Lines that begin alike are a list, or commands.
  if ((first === second && !COMMON_WORD.test(first)) || BEGINS_ANEW.test(after)) return true;
  const rest = [next, ...nearby(next, "below", isFreeText)];
  const isPunctuated = rest.some(({ text }) => FULL_STOP.test(text));
  if (endsInUrl(above) || before.endsWith(":")) return !(isPunctuated && /^[a-z]+ /.test(after));
  const [width, known] = [widthOf(above), source.wrapWidth()];
  const limit = known ?? USUAL_WIDTH;
  const goesOn = GOES_ON.test(after) || (isPunctuated && leadsOn(before, after));
  const isFull = width + second.length + SPARE_ROOM >= limit || leadsOn(before, after);
  if (!isFull || width > limit + OVERRUN * (goesOn ? 2 : 1)) return true;
  if (endsSentence(before)) return next.pad !== above.pad || known === undefined;
  const mayOpen = beginsWithVerb(after) ||
    OPENING_WORD.test(after.charAt(0).toUpperCase() + after.slice(1));
  // A full line before a capital was wrapped only in a comment that is written in whole sentences.
  if (MAY_BEGIN_SENTENCE.test(after)) return !isPunctuated || /[^\w,]$/.test(before) || mayOpen;
  if (GOES_ON.test(after)) return false;
  const standsAlone = widthOf(next) > width + second.length + SPARE_ROOM || SMALL_LABEL.test(after);
  // A small letter says nothing where the author begins sentences with one.
  const hasCapitals = [above, ...nearby(above, "above", isFreeText)]
    .some(({ text }) => /^[A-Z]\S* |\. [A-Z]/.test(text));
  if (isPunctuated) return !hasCapitals && (standsAlone || (mayOpen && /[^\w,]$/.test(before)));
  // With no full stop to go by, something else must show that this is one long sentence.
  return !hasCapitals || standsAlone || COMMAND.test(after) || before.endsWith(")");
}

/** A line's words without what was only said to an editor: a fold's mark, or a second comment marker. */
function wordsOf({ text, line: { marker } }: Comment): string {
  const isRecommented = marker !== "" && text.startsWith(`${marker} `) && !/^".*"/.test(text);
  // Some close a Vim comment as they would a string.
  const isClosed = marker === '"' && text.indexOf(marker) === text.length - 1;
  const words = text.slice(isRecommented ? marker.length : 0, isClosed ? -1 : undefined).trim();
  return words.length > MAX_URL ? words : words.replace(FOLD_MARK, "");
}
