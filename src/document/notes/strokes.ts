// What tells a drawn line from a written one.
import { MAX_STYLED_LINE } from "../../limits.ts";
import type { Comment } from "./note.ts";

export const ORNAMENT = String.raw`[-=#*~_+/\\"';!─━═—–<>|┌┐└┘╭╮╰╯╔╗╚╝┏┓┗┛]`;

/** `-----`, `= = = =` */
const RULE = new RegExp(String.raw`^\s*(?:${ORNAMENT} ?){3,}$`);
/** A short row of mixed strokes is more likely part of a drawing. */
const REPEATS_A_STROKE = /([^\s|/\\_<>])(?: ?\1){2}|_{12}/;
const STROKE = /[|/\\_\-+=^<>#()'`.,:~*\u2500-\u259f\u2800-\u28ff]/g;
const BEGINS_WITH_WORDS = /^[ -]{0,4}[A-Za-z]+(?:$| [A-Za-z\d`])/;

/** The sides of a box, and the ornaments beside its words. */
const SIDES = /^[\s#|│║┃*";:=>─━═-]*\s|\s[\s#|│║┃*";!=<─━═-]*$/g;

const MAX_RULE_LENGTH = 500;
const SHARE_OF_STROKES = 0.7;

/** A comment as it is drawn: a marker that is repeated counts as a stroke. */
export function asDrawn({ line: { marker, body } }: Comment): string {
  return body[0] === marker[0] ? marker + body : body;
}

export function isRule(comment: Comment): boolean {
  const drawn = asDrawn(comment);
  // In Lua and Rust, a third stroke only makes the comment one for the manual.
  if (comment.line.marker === "--" && drawn === "---" || drawn === "///") return false;
  return drawn.length <= MAX_RULE_LENGTH && RULE.test(drawn) && REPEATS_A_STROKE.test(drawn);
}

/** Whether `text` is mostly strokes, as a line of ASCII art is. */
export function isDrawing(text: string): boolean {
  if (text.length > MAX_STYLED_LINE || BEGINS_WITH_WORDS.test(text)) return false;
  const strokes = text.match(STROKE)?.length ?? 0;
  return (strokes >= 2 || /[▀-▟]/.test(text)) &&
    strokes >= text.replace(/\s/g, "").length * SHARE_OF_STROKES &&
    !/^[\s.<>]*$/.test(text);
}

/** The character that a rule is mostly drawn with. */
export function strokeOf(rule: string): string {
  const strokes = rule.replaceAll(" ", "");
  return strokes[strokes.length >> 1];
}

export function withoutSides(text: string): string {
  return text.length > MAX_RULE_LENGTH ? text.trim() : text.replace(SIDES, "").trim();
}
