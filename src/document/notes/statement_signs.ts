// Whether one comment is a statement of the file's language, or words about one.
import { anyWord, either } from "../../text/patterns.ts";
import { BULLET } from "./list_leads.ts";
import { type Comment, isDisabled, isFree } from "./note.ts";
import type { Source } from "./source.ts";
import {
  couldBeCode,
  countSentenceWords,
  endsSentence,
  FULL_LINE,
  hasLinkingWord,
  hasSentenceWord,
  skeletonOf,
} from "./wording.ts";

/** `max connections = 5` */
const ASSIGNS = /^[^\s=]+(?:\s+[^\s=]+){0,5}\s*=/;
/** `defaults write …` */
const COMMAND = /^[a-z][\w.-]*(?=\s|$)/;
/** `tls-port` */
const COMPOUND = /^[a-z\d]+(?:[-_][a-z\d]+)+$/;
/** `ls -l`, `a | b` */
const FLAG_OR_PIPE = /\s--?[a-zA-Z]|\s[|>] |&&/;
/** `cd ~/src`, `port 80`, `save "a"` */
const PATH_OR_VALUE =
  /\s(?:[~.]?\/\w|\$[\w{(]|-?\d|(?:yes|no|on|off|true|false)$|["'<*]|\S+[./:=_]\w)/;
const CODE_TOKEN = either([
  /\s(?:\$[\w{(]|\w+=\S|#[\da-fA-F]{6}\b)/, // $1, a=b, #ff5555
  /\s(?:\S?<[\w-]+>\S|\|\||\d?>[&/]|\\$)|\w\t+\S/, // <C-a>x, ||, 2>&1, a column
]);
const PLAIN_WORD = /^[A-Za-z]{2,},?$|^\(/;
const OPENS_REMARK = /^(?:see|e\.g|or|and|default)/;
const SUBJECTS = anyWord(`settings? options? config configuration stuff keys aliases bindings
  colou?rs variables defaults plugins mappings prefix leader theme font encoding colou?rscheme title`);
/** "set colors" and "Host settings" label what follows; they have only the shape of a command. */
const LABEL = new RegExp(String.raw`^[A-Za-z\s]+\s${SUBJECTS}$`);
/** Punctuation that no sentence has, in any language. Strings are empty by now. */
const CODE_PUNCTUATION = either([
  /^(?:[\w.[\]"-]+\s*[:=]\s*)?[{[(]*\s*""\s*[\])}]*[,;]$/, // "name": "x",
  /^[\w.:$-]+\(.*[({,;]$|^[a-z][\w.:]*\((?:""|\$\w+|\w+\.\w+)?\)$/, // setup({
  /^[^\s:={]+(?: [^\s:={]+)?\s*[:=]?\s*\{$/, // input {
  /^\{.*[=:"].*\}[,;]?$|^(?!\}\}\}$|\]\]\]$)[\])}]{2,}[,;]?$/, // { a = 1 },
  /^[`']?\([^\s()A-Z]+ .*\)\)+$|^[^\s()]+(?: [^\s()]+)?\){2,}$/, // (f (a))
  /^--[a-z][\w-]*=\S+$|^\S+\).* ;;$|^\(\( .* \)\)|^\[ ""(?: "")* \];?$|^\{$/, // --theme="a"
  /^- +[{[].*[:,].*[\]}]$/, // - { key: B }
  /^\\\s*(?:""|[[\]{}|:])|^\\ +\S/, // Vim's continued line
  /^\[""\] = \S/, // ["a"] = 1,
  /^\S+ = .*;$/, // "a".b = c;
  /^\S+(?: \S+=\S+)* \{ .*[;"] ?\}$/, // Mod+Y { spawn "a"; }
]);

/** Brackets with an assignment or a semicolon: punctuation that words do not share with a live line by chance. */
const INTRICATE = /[=;].*[\])}]|[[({].*[=;]/;
/** `#--- Text`, `#* Text`: what follows the marker is more marker. */
const ORNAMENTED = /^(?:[#=*~_+?!|-]+(?:\s|$)|[=*~_+-]{2}(?![a-z])|@[a-z]+\s)/;

/** A line needs this many more signs of one kind than of the other. */
const CLEAR_LEAD = 2;

/** In a template, which is mostly disabled settings, a bare word is one too. */
export function readsAsStatement(comment: Comment, source: Source, inTemplate = false): boolean {
  const { text, bare, hasShape, isTight, above, below, run } = comment;
  const isShaped = hasShape || CODE_PUNCTUATION.test(bare) || hasOwnRemark(comment) ||
    (INTRICATE.test(bare) && source.liveSkeletons().has(skeletonOf(bare)));
  const mayBeCommand = !isShaped &&
    !endsSentence(bare) && !hasSentenceWord(bare) &&
    ((source.syntax.openEnded && COMMAND.test(text)) || beginsLikeLiveLine(bare, source));
  if (!(isShaped || mayBeCommand) || (LABEL.test(text) && !isTight)) return false;

  // `# skhd:` has the shape of a key, but with nothing under it, it labels the next line.
  const endsComment = !below && !isDisabled(above) &&
    /^\s*[^\s#](?!\w*:)/.test(run.below?.text ?? "");
  if (endsComment && !isTight && /^[a-z]+:$/.test(text)) return false;
  const followsSetting = isDisabled(above);
  const wrapped = above !== undefined && !followsSetting && flowsInto(above, comment);
  if (isShaped) return !isSentence(bare, isTight || followsSetting && ASSIGNS.test(bare), wrapped);
  const flowsOn = below !== undefined && flowsInto(comment, below) && hasSentenceWord(below.text) &&
    /^[a-z]/.test(below.text);
  return leadAsCommand(comment, source) + Number(inTemplate) >=
    CLEAR_LEAD * (wrapped || flowsOn ? 2 : 1);
}

/** Whether it has more words after one with which a live line begins. */
function beginsLikeLiveLine(bare: string, source: Source): boolean {
  const end = bare.search(/\s/);
  return end > 1 && source.liveCommands().has(bare.slice(0, end));
}

/** Whether a line has no space after its marker, and nothing that shows it to be words. */
export function isDoubtful({ line, text, bare, isTight, above }: Comment): boolean {
  if (!isTight || line.block || line.body[0] !== text[0] || ORNAMENTED.test(text)) return false;
  const carriesOn = isFree(above) && above.isTight && hasSentenceWord(above.bare);
  return !carriesOn && !hasSentenceWord(bare) && !endsSentence(bare) &&
    !/^(?:or$|and$|https?:)/.test(text);
}

/** `unicode  ; more scripts`: a comment has no need of a comment. */
function hasOwnRemark({ line: { marker }, text, bare }: Comment): boolean {
  return bare !== text && /^(?:#|;+|\/\/)$/.test(marker) && /^[a-z(]\S*(?: \S+){0,3}$/.test(bare) &&
    text.slice(bare.length).trimStart().startsWith(marker[0]) && couldBeCode(bare);
}

/** A line with the shape of a statement may still be a sentence: "set the prefix to C-a". */
function isSentence(bare: string, tight: boolean, wrapped: boolean): boolean {
  const words = countSentenceWords(bare);
  const ends = /[\w)"][.,]$/.test(bare);
  if (words === 0) return (wrapped && ends && bare.endsWith(".")) || /^[a-z -]{20,}\.$/.test(bare);
  const signs = words + Number(ends) + Number(wrapped) - (tight ? CLEAR_LEAD : 0);
  if (!ASSIGNS.test(bare)) return signs >= CLEAR_LEAD || /^[A-Za-z\s]+$/.test(bare);
  // A value may be a sentence, but a key may not.
  return (signs > CLEAR_LEAD && (ends || !tight)) ||
    countSentenceWords(bare.split("=", 1)[0]) > Number(!wrapped);
}

/** With no known shape to go by, a line needs more signs of a command than of words. */
function leadAsCommand({ bare, isTight }: Comment, source: Source): number {
  const [name, ...rest] = bare.split(/\s+/);
  const isLive = beginsLikeLiveLine(bare, source);
  const goesOnAsLive = isLive && rest.length > 1 && source.liveOpenings().has(`${name} ${rest[0]}`);
  const plainWords = rest.filter((word) => PLAIN_WORD.test(word)).length;
  const surplus = Math.max(0, plainWords - Number(goesOnAsLive) - 2);
  if ((surplus && hasLinkingWord(bare)) || bare.endsWith(",")) return -Infinity;
  const isDirective = source.syntax.unknown === true;
  const hasFlag = FLAG_OR_PIPE.test(bare);
  const signs = [
    isTight,
    COMPOUND.test(name) && (isDirective || rest.length > 0),
    isLive,
    goesOnAsLive,
    hasFlag || CODE_TOKEN.test(bare),
    hasFlag || PATH_OR_VALUE.test(bare),
    isDirective && rest.length > 0 && plainWords <= 1,
  ];
  return signs.filter(Boolean).length - surplus - Number(OPENS_REMARK.test(bare));
}

/** Whether `above` is a list item that `next` hangs from, or a full line that stops in mid-sentence. */
function flowsInto(above: Comment, next: Comment): boolean {
  return (BULLET.test(above.text) && next.pad > above.pad && !above.isTight) ||
    (above.text.length >= FULL_LINE && above.isTight === next.isTight &&
      /\w[,"')]?$/.test(above.text.slice(-2)));
}
