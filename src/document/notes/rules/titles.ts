// Whether the opening comment of a file without markup names the file.
import { anyWord, either } from "../../../text/patterns.ts";
import { isAtHead } from "../gates.ts";
import { type Comment, isFree, isFreeText, type Note, roleOf, stretch } from "../note.ts";
import { headingsOf, styleOf } from "../ranks.ts";
import type { Rule } from "../rule.ts";
import type { Source } from "../source.ts";
import { withoutSides } from "../strokes.ts";
import { runsOn } from "../wording.ts";
import { isFirst, mayBeTitle, wantsTitle } from "./markup.ts";

/** `;;; init.el --- My editor setup -*- lexical-binding: t -*-`, which others than Emacs write too. */
const HEADER = /^\W{1,4} (\S+\.\w+)(?: +--- +(?!-\*-)(.+?)| (?=-\*-))(?: *-\*-.*)?$/;
/** "SketchyBar — https://…" */
const NAME_AND_ADDRESS = /^(.+?) (?:[—–-]|--) (https?:\S+)$/;
const ADDRESS_IN_ORNAMENTS = /^\W{6,}https?:\S+\W{6,}$/;
const POINTER = anyWord(String.raw`see usage todo fixme note warning help source docs? from via
  based\son taken stolen credits? please do\snot don't never put copy place save add edit use uncomment
  make\ssure to if when you for\smore refer read run\sthis (?:auto-?)?generated`);
const INSTRUCTION = either([
  String.raw`^${POINTER}\b`,
  /^[\w.:-]+\s*=|^[\w.-]+: [`[]|^[a-z]+\.[a-z.]+:|^(?:mode|coding|type):\s\S+$|^name: |^\w+: \S+\.\w+$|[{};]$/, // a=b
  /^(?:file ?name|file|path): |^\.synopsis$|^(?:n?vim?|nano|code) [~/.]|\bthis file$/,
  /:$|:\/\/|^\w+ (?:these|this|them)\b|^(?!an? |the ).*\byou\b|\bdo not edit\b/,
], "i");
/** "This file is read at login" */
const REMARK = either([
  /^(?:\S+ ){1,3}(?:is|are|was|were|will|should|must|can) |[a-z)]{3}[.!?] \S/,
  /^(?:i|we|it|all|any|defined in|this|these|file (?:has|gets))\b|^(?:\S+ ){5,}\S*\w\.$/,
], "i");
/** "Backup", "Pick a wallpaper" */
const SHORT_NAME = /^\p{Lu}[\p{L}\d-]*(?: [\p{L}\d-]+){0,2}$/u;
const FILE_WORDS = anyWord(`config(?:uration)?s? conf settings setup rc dotfiles? profile file
  preferences options defaults my personal main global user for the of and`);
const ONLY_FILE_WORDS = new RegExp(`^(?:${FILE_WORDS} ?)*$`);
/** "My tmux", "Config file for btop" */
const OF_A_WHOLE_FILE =
  /^my \S+(?: \S+){0,2}$|^(?!this )(?:\S+ ){0,3}(?:config(?:uration)? file\b|dotfiles$)/i;

const MAX_TITLE_LINE = 200;
const MAX_TITLE = 80;
/** A label of a section has at most so many words. */
const MAX_LABEL_WORDS = 3;

export const header: Rule = {
  name: "header",
  finds: "Emacs's first line, which names the file and sums it up.",
  must: ["a.el: ;;; a.el --- Mine -*- lexical-binding: t -*-"],
  mustNot: ["a.el: ;;; -*- lexical-binding: t -*-"],
  overrules: ["code", "heading"],
  gate: isAtHead,
  claim(comment, source) {
    if (comment.index > 0 || comment.text.length > MAX_TITLE_LINE) return;
    const [, name, summary] = HEADER.exec(comment.line.text) ?? [];
    if (!name || !wantsTitle(source) || source.isMarkedUp()) return;
    return { role: "title", text: summary ?? name, isDirective: true, lines: [comment] };
  },
};

export const opening: Rule = {
  name: "opening",
  finds: "An opening comment that stands apart from the code, or plainly names the file.",
  must: ["# Z shell\n\na", "#!/bin/sh\n# Backup\na", ".zshrc: # zsh config\na"],
  mustNot: ["# Keep more history.\na", "# See the manual\n\na", "### X ###\n\na\n### Y ###"],
  overrules: ["heading"],
  gate: isAtHead,
  claim(comment, source) {
    const { note, below } = comment;
    if (comment !== source.opening(isPreamble)) return;
    if (!wantsTitle(source) || source.isMarkedUp() || comment.text.length > MAX_TITLE_LINE) return;
    const written = note?.role === "heading" ? note.text : withoutSides(comment.written);
    const [, text = written, address] = NAME_AND_ADDRESS.exec(written) ?? [];
    if (!mayBeTitle(text) || INSTRUCTION.test(text) || REMARK.test(text)) return;
    const goesOn = !note && isFree(below) && !/^[~.]\S+$/.test(text) && runsOn(text, below.text);
    if (goesOn || text.length > MAX_TITLE || /^(?:[a-z]+,? ){6}/.test(text)) return;
    const title = { role: "title", text, address, lines: note?.lines ?? [comment] } as const;

    const isFirstLine = !note && isFirst(comment, source);
    if (isFirstLine && !below && comment.run.below?.kind === "blank") return title;
    const namesScript = isFirstLine && comment.above?.note?.rule === "shebang" &&
      SHORT_NAME.test(text);
    const isOfFile = namesScript || namesFile(text, source);
    return isOfFile || standsAboveAll(comment, text, source) ? title : undefined;
  },
};

/** What may stand above a title: directives, rules, a frame and a drawing. */
function isPreamble(comment: Comment): boolean {
  const { note, text } = comment;
  if (!note) return !text || ADDRESS_IN_ORNAMENTS.test(text.slice(0, MAX_TITLE_LINE));
  if (note.role === "heading") return note.at !== comment;
  if (note.role === "example") return !/[A-Za-z]{3}/.test(text);
  return note.role === "code" ? note.as === "directive" : /^(?:break|divider)$/.test(note.role);
}

/** Whether the words are the file's own name or program, with nothing but words such as "config". */
function namesFile(text: string, { options: { path = "" }, syntax }: Source): boolean {
  if (OF_A_WHOLE_FILE.test(text)) return true;
  const wordsIn = (name: string): string[] => name.toLowerCase().match(/[a-z\d]+/g) ?? [];
  const [file, folder = ""] = path.split(/[\\/]/).reverse();
  const names = `${file} ${folder} ${syntax.name}`;
  const own = new Set(wordsIn(`${names} ${names.replace(/(?:rc|config|env|profile)\b/g, "")}`));
  const words = wordsIn(text);
  const rest = words.filter((word) => !own.has(word) && !own.has(word.replace(/(?:ing|s)$/, "")));
  return rest.length < words.length && ONLY_FILE_WORDS.test(rest.join(" "));
}

/** Whether the comment is about more than the statement or the section below it. */
function standsAboveAll(comment: Comment, text: string, source: Source): boolean {
  const { note, above, below, run } = comment;
  const words = text.split(" ").length;
  const isFramed = !note && isFree(above);
  // A bare marker may part two paragraphs about one setting, or a title from what follows it.
  const isSetOff = isFree(below) && !isFreeText(below) && /^[^a-z]/.test(text) &&
    (words <= MAX_LABEL_WORDS + 1 || source.lines[0].marker === "#!");
  const next = stretch(comment, (line) => !line.note || roleOf(line) === "example").at(-1)!.below;
  const touchesCode = next ? /^(?:disabled|code)$/.test(roleOf(next)!) : run.below?.kind === "code";
  if (touchesCode && !isFramed && !isSetOff) return false;
  // A rule that parts the file's functions stands above the first of them too.
  const rules = source.comments.filter((line) => roleOf(line) === "divider");
  if (!note && rules.length > 2 && rules[0].index < comment.index - 1) return false;
  if (note?.role === "heading") return isMasthead(note, source);
  // An author who leaves a blank line below other comments too has only labelled the first section.
  return isFramed || words > MAX_LABEL_WORDS ||
    !source.comments.some((other) =>
      other.index > comment.index && other.run.comments.length === 1 &&
      other.run.below?.kind === "blank" && (roleOf(other) ?? "prose") === "prose"
    );
}

/** Whether no other heading is drawn like it, or it opens nothing before the next. */
function isMasthead(heading: Note & { role: "heading" }, source: Source): boolean {
  const others = headingsOf(source).filter((other) => other !== heading);
  const returns = others.some((other) => styleOf(other) === styleOf(heading));
  const opensNothing = others[0]?.at.index < source.firstCode && heading.text.includes(" ");
  return heading.rule !== "fold" && heading.stroke !== "[" && (!returns || opensNothing);
}
