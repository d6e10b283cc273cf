// On a page, a setting inside a description may as well be shown as code. In a table it would be a
// false row, and cut the description short, so here it goes back to being part of the text.
import { forEachRun } from "../../collections.ts";
import { hasSentenceWord, runsOn, withoutQuotes } from "../../document/guesses/wording.ts";
import { indentOf } from "../../text/indent.ts";
import { isCommentary, type Row } from "./row.ts";

const INTRODUCES =
  /\b(?:examples?|e\.g\.?|format|form|syntax|usage|such as|like(?: this| so)?|for instance)\W*$|^\s*@example\b/i;
/** `default: 5` has the shape of a setting. */
const PART_OF_DESCRIPTION = /^\s*(?:defaults?|examples?|note|todo|see|ref)\s*[:=]/i;
/** `a.b=c` is a setting even where the file writes its others differently. */
const DOTTED_SETTING = /^\s*[a-z]\w*\.[\w.]+(?:=| = )\S*$/;

/** With so many disabled settings, nearly all written one way, that way is the file's habit. */
const ENOUGH_FOR_HABIT = 20;
const HABIT_SHARE = 0.9;
const MAX_PROPDOC_LINES = 200;

const isDisabled = ({ role }: Row): boolean => role === "disabled";
const isTight = (row: Row): boolean => isDisabled(row) && !/^\s/.test(row.text);
const hasWords = (row: Row): boolean => row.role === "words" && row.text.trim() !== "";
const markerOf = ({ written }: Row): string => /^\s*(\S)\1?/.exec(written)![0].trimStart();

/** `size = 5. It is the` only looks like a setting, as the next line shows. */
function isMidSentence({ text }: Row, next?: Row): boolean {
  return next?.role === "words" && hasSentenceWord(withoutQuotes(text)) &&
    runsOn(text, next.text.trim());
}

export function markSamples(rows: readonly Row[]): void {
  const disabled = rows.filter(isDisabled);
  if (!disabled.length) return;
  // A file that never puts a space before a disabled setting means something else by one.
  const isTightFile = disabled.length >= ENOUGH_FOR_HABIT &&
    disabled.filter(isTight).length > disabled.length * HABIT_SHARE;

  forEachRun(rows, (row) => isDisabled(row) || isCommentary(row), (run, below) => {
    const lastTight = run.findLastIndex(isTight);
    const end = rows[below]?.role === "code"
      ? run.length
      : Math.max(lastTight, run.findLastIndex(hasWords));
    let words: Row | undefined;
    let inPropDoc = false;

    run.forEach((row, index) => {
      if (row.written.trim() === "##") {
        inPropDoc = !inPropDoc && !words &&
          run.slice(index + 1, index + MAX_PROPDOC_LINES).some((r) => r.written.trim() === "##");
      }
      if (hasWords(row)) words = row;
      if (!isDisabled(row)) return;
      if (inPropDoc) row.role = "words";
      if (inPropDoc || isTight(row)) return;
      if (isTightFile && !words && indentOf(row.text) > 1) row.role = "sample";
      if (!words || markerOf(words) !== markerOf(row)) return;

      const isAnnounced = INTRODUCES.test(words.text.slice(-200)) ||
        (index < lastTight && /^\s*[A-Za-z]+\s*=/.test(row.text)) ||
        (indentOf(row.text) > indentOf(words.text) + 1 && isCommentary(run[index - 1]));
      // Who doubles the marker for words switches a setting off with a single one.
      if ((isAnnounced && index < end) || markerOf(row) === "##") row.role = "sample";
      else if (PART_OF_DESCRIPTION.test(row.text) || isMidSentence(row, run[index + 1])) {
        row.role = "words";
      } else if (isTightFile && !DOTTED_SETTING.test(row.text)) row.role = "sample";
    });
  });
}
