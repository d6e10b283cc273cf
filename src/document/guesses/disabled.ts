// The comments that are settings someone switched off.
import { endsWithBackslash } from "../../syntax/multiline.ts";
import { indentOf } from "../../text/indent.ts";
import type { Line } from "../line.ts";
import { markBracketLines } from "./brackets.ts";
import type { Habits } from "./habits.ts";
import { type Comment, isComment, isUndecided, type Run } from "./runs.ts";
import { markSiblings } from "./siblings.ts";
import { readsAsStatement } from "./statement.ts";
import { couldBeCode, endsSentence, hasSentenceWord } from "./wording.ts";

/** `}`, `end)`, `</a>`; but `}}}` ends a fold. */
const CLOSER =
  /^(?!\}\}\}\d?$)(?:[\])}]+[,;]?|fi|done|esac|else|then|do|;;|''\s*;|end\w*[,)]*|<\/[\w:.-]+>|\/?>)$/;
/** `+lsp)`, `a.b,`: one token that is no word. */
const LONE_PIECE = /^(?=\S*[a-z])(?![A-Z(]|[a-z]+[.:!?]?$)[^\s]{1,100}(?<![.:{}])$/;
/** `if a; then`, `key:` */
const OPENS_BODY = /(?:[{[(,:|]|\b(?:then|do|in))$/;
/** `#define A 1`, which several desktop programs put through C's preprocessor. */
const PREPROCESSOR = /^(?:define \w|include [<"]|ifn?def \w|undef \w|pragma \w|else$|endif\b)/;
/** `#--- Text`, `#* Text`: what follows the marker is more marker. */
const ORNAMENTED = /^(?:[#=*~_+?!|-]+(?:\s|$)|[=*~_+-]{2}(?![a-z])|@[a-z]+\s)/;
/** `#Colours`, `#Set the prefix` */
const CAPITALISED_WORDS = /^\p{Lu}[\p{L}']*:?(?: [\p{L}'(),&/-]+)*$/u;

/** A file with this many disabled settings is a template, whose bare words are settings too. */
const TEMPLATE_THRESHOLD = 20;

export function markDisabled(lines: readonly Line[], runs: readonly Run[], habits: Habits): void {
  const found = runs.reduce((sum, run) => sum + markStatements(run, false, habits), 0);
  const isTemplate = habits.syntax.unknown === true && found >= TEMPLATE_THRESHOLD;
  for (const run of runs) {
    if (isTemplate) markStatements(run, true, habits);
    markSiblings(run, lines);
    if (run.comments.length > 2) markClosedBlocks(run);
    if (!run.comments.some(isDisabled)) continue;
    markBodies(run);
    markWholeBlockComments(run);
  }
  markBracketLines(lines, runs, habits.syntax);
}

/** When unsure, a line is shown as it was written: without its marker, a setting reads as advice. */
export function keepDoubtful({ comments }: Run, habits: Habits, markedUp: boolean): void {
  const mayBeData = habits.syntax.unknown === true && !markedUp;
  comments.forEach(({ line, text, bare, isTight }, index) => {
    if (!isTight || line.block || line.body[0] !== text[0]) return;
    if (mayBeData && line.kind !== "heading" && PREPROCESSOR.test(text)) line.kind = "code";
    if (line.kind !== "comment" || ORNAMENTED.test(text) || /^https?:/.test(text)) return;
    const above = comments[index - 1];
    const carriesOn = above?.isTight && above.line.kind === "comment" &&
      hasSentenceWord(above.bare);
    if (hasSentenceWord(bare) || /^(?:or|and)$/.test(text) || endsSentence(bare) || carriesOn) {
      return;
    }
    if (CAPITALISED_WORDS.test(text) && (markedUp || text.includes(" ") || !mayBeData)) return;
    // In a file of no known language, `#102030,#405060` may well be live.
    if (mayBeData && !/^[A-Za-z][\w-]*(?:\s|$)(?<!^[\da-f]{6})/i.test(text)) line.kind = "code";
    else if (mayBeData || (!habits.writesTight && !markedUp)) line.kind = "disabled";
  });
}

function isDisabled({ line }: Comment): boolean {
  return line.kind === "disabled";
}

function disable(comment: Comment): void {
  if (isUndecided(comment)) comment.line.kind = "disabled";
}

/** How far in a line's text stands. Editors put the marker at either end of the indentation. */
function depthOf({ line }: Comment): number {
  return (line.marker ? indentOf(line.text) : 0) + indentOf(line.body);
}

function markStatements({ comments }: Run, inTemplate: boolean, habits: Habits): number {
  let found = 0;
  comments.forEach((comment, index) => {
    if (!isUndecided(comment)) return;
    const [above, below] = [index ? comments[index - 1] : undefined, comments.at(index + 1)];
    if (!readsAsStatement(comment, { above, below, inTemplate }, habits)) return;
    disable(comment);
    found++;
  });
  return found;
}

/** A line, deeper lines, and then a closer such as `}` or `end` at the first one's depth. */
function markClosedBlocks({ comments }: Run): void {
  let opening = 0;
  comments.forEach((comment, index) => {
    const head = comments[opening];
    if (!comment.text || depthOf(comment) > depthOf(head) + 1) return;
    const closes = index > opening + 1 && CLOSER.test(comment.bare) && head.text !== "";
    if (closes && (isDisabled(head) || (isUndecided(head) && couldBeCode(head.text)))) {
      comments.slice(opening, index + 1).forEach(disable);
    }
    opening = index;
  });
}

/** The rest of a disabled statement: its continued lines, its indented body and its closing line. */
function markBodies({ comments }: Run): void {
  let head: Comment | undefined;
  comments.forEach((comment, index) => {
    if (head && comment.text) {
      const above = isDisabled(comments[index - 1]) ? comments[index - 1].text : "";
      const inBody = depthOf(comment) > depthOf(head) + 1 &&
        (OPENS_BODY.test(head.bare.slice(-5)) || couldBeCode(comment.text));
      const isPiece = above !== "" && LONE_PIECE.test(comment.bare) &&
        !comment.bare.includes("://");
      if (isPiece || CLOSER.test(comment.bare) || endsWithBackslash(above) || (above && inBody)) {
        disable(comment);
      }
    }
    if (isDisabled(comment) && (!head || depthOf(comment) <= depthOf(head))) head = comment;
  });
}

/** Only the whole of a block comment shows that the code inside it is switched off. */
function markWholeBlockComments({ comments }: Run): void {
  const blocks = new Set(comments.filter(isDisabled).map(({ line }) => line.block));
  for (const { line } of comments) {
    if (
      line.block && blocks.has(line.block) &&
      (isComment(line) || line.kind === "example" || line.kind === "break")
    ) {
      line.kind = "disabled";
    }
  }
}
