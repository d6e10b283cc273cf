import type { Syntax } from "../../syntax/syntax.ts";
import { indentOf } from "../../text/indent.ts";
import { BULLET } from "../list_leads.ts";
import { anyWord } from "../../text/patterns.ts";
import { type Line, textOf } from "../line.ts";
import { countSentenceWords, endsSentence, hasLinkingWord, hasSentenceWord } from "./wording.ts";

/** What the rest of the file says about one of its comments. */
export interface FileContext {
  syntax: Syntax;
  isLiveCommand(word: string): boolean;
  isTemplate: boolean;
}

const QUOTED_OR_REMARK = /"[^"]*"|(?<!\w)'[^']*'|`[^`]*`|\s(?:#|\/\/|--|;|")\s.*|\t#.*/g;
const ASSIGNS = /^[^\s=]+(?:\s+[^\s=]+){0,5}\s*=/;
const COMMAND = /^[a-z][\w.-]*(?=\s|$)/;
const FLAG_OR_PATH = /\s(?:--?[a-zA-Z]|[~.]?\/\w|\$[\w{(]|[|>] |&&)/;
const VALUE = /\s(?:-?\d|(?:yes|no|on|off|true|false)$|["'<*]|\S+[./:=_]\w)/;
// "set colors" and "Host settings" label what follows; they have only the shape of a command.
const LABEL = new RegExp(
  String.raw`^[A-Za-z\s]+\s${
    anyWord(`settings? options? config configuration stuff keys aliases bindings colou?rs variables
      defaults plugins mappings prefix leader theme font encoding colou?rscheme title`)
  }$`,
);

/** Whether one comment line is a statement of the file's language rather than words about one. */
export function readsAsSetting(
  line: Line,
  above: Line | undefined,
  below: Line | undefined,
  file: FileContext,
): boolean {
  const text = textOf(line).trim();
  const hasShape = file.syntax.setting?.test(text);
  if (!hasShape && !(file.syntax.openEnded && COMMAND.test(text) && couldBeCode(text))) {
    return false;
  }

  const bare = withoutQuotes(text);
  const followsSetting = above?.kind === "disabled";
  // People put a space before their words, and none before a line that they switch off.
  const tight = line.marker !== "" && !/^\s/.test(textOf(line));
  if (LABEL.test(text) && !tight) return false;
  const wrapped = above !== undefined && !followsSetting && flowsInto(above, line);
  if (hasShape) return !isSentence(bare, tight || followsSetting && ASSIGNS.test(bare), wrapped);
  return isLikelyCommand(bare, tight, wrapped || leadsOn(line, below), file);
}

/** Whether nothing in `text` gives it away as English. */
export function couldBeCode(text: string): boolean {
  const bare = withoutQuotes(text);
  return !endsSentence(bare) && !hasSentenceWord(bare) && !/^[A-Z][a-z]+ [a-z]+ [a-z]/.test(bare);
}

function withoutQuotes(text: string): string {
  if (text.search(QUOTED_OR_REMARK) < 0) return text;
  return text.replace(QUOTED_OR_REMARK, (found) => /^\s/.test(found) ? "" : '""').trimEnd();
}

/** A line with the shape of a statement may still be a sentence: "set the prefix to C-a". */
function isSentence(bare: string, tight: boolean, wrapped: boolean): boolean {
  const words = countSentenceWords(bare);
  const ends = /[\w)"][.,]$/.test(bare);
  if (words === 0) return wrapped && bare.endsWith(".") && ends;
  const evidence = words + Number(ends) + Number(wrapped) - (tight ? 2 : 0);
  if (ASSIGNS.test(bare)) {
    return (evidence >= 3 && (ends || !tight)) ||
      countSentenceWords(bare.split("=", 1)[0]) > Number(!wrapped);
  }
  return evidence >= 2 || (/^[A-Za-z\s]+$/.test(bare) && !tight);
}

/** With no known shape to go by, a line needs signs of its own: a flag, a value, a known name. */
function isLikelyCommand(
  bare: string,
  tight: boolean,
  inSentence: boolean,
  file: FileContext,
): boolean {
  const [name, ...rest] = bare.split(/\s+/);
  const plainWords = rest.filter((word) => /^[A-Za-z]{2,},?$|^\(/.test(word)).length;
  if (hasLinkingWord(bare) && plainWords > 2 || bare.endsWith(",")) return false;
  const compound = /^[a-z\d]+(?:[-_][a-z\d]+)+$/.test(name);
  const directives = file.syntax.unknown === true;
  const signs = Number(tight) + Number(file.isTemplate) +
    Number(compound && (directives || rest.length > 0)) +
    Number(rest.length > 0 && file.isLiveCommand(name)) +
    (/\s--?[a-zA-Z]|\s[|>] |&&/.test(bare)
      ? 2
      : Number(FLAG_OR_PATH.test(bare) || VALUE.test(bare))) +
    Number(directives && rest.length > 0 && plainWords <= 1);
  const doubts = Number(inSentence) * 2 + Math.max(0, plainWords - 2) +
    Number(/^(?:see|e\.g|or|and|default)/.test(name));
  return signs - doubts >= 2;
}

/** Whether `above` is a list item that `line` hangs from, or a full line that stops in mid-sentence. */
function flowsInto(above: Line, line: Line): boolean {
  const text = textOf(above);
  if (BULLET.test(text) && indentOf(line.body) > indentOf(above.body)) return true;
  return text.length >= 55 && above.marker === line.marker && !endsSentence(text) &&
    /\w[,"')]?$/.test(text.slice(-2)) && /^\s/.test(text) === /^\s/.test(textOf(line));
}

function leadsOn(line: Line, below?: Line): boolean {
  return below !== undefined && line.body.length >= 55 && hasSentenceWord(below.body) &&
    /^\s*[a-z]/.test(below.body);
}
