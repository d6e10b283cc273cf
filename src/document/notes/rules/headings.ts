// The ways in which people draw a heading.
import { either } from "../../../text/patterns.ts";
import { beginsWithSign, hasNeighbour } from "../gates.ts";
import { isDivider } from "../markup.ts";
import { type Claim, type Comment, type Heading, isDisabled, isFree, stretch } from "../note.ts";
import type { Rule } from "../rule.ts";
import type { Source } from "../source.ts";
import { isFirst } from "./markup.ts";
import { asDrawn, isDrawing, isRule, ORNAMENT, strokeOf, withoutSides } from "../strokes.ts";
import {
  beginsWithVerb,
  countWords,
  hasLetterOrDigit,
  hasSentenceWord,
  isLabel,
  isLicence,
  leadsOn,
  runsOn,
} from "../wording.ts";

const FLANKED = new RegExp(String.raw`^\s*(${ORNAMENT}{2,})\s*(.*?)\s*(${ORNAMENT}{2,})$`);
const REPEATED_STROKE = /([-=#*~_+/"';!─━═—–])\1/;
/** `**Careful**`, `"a";`, `--flag a--`, `-----END CERTIFICATE-----` */
const NO_BANNER = /\b(?:\*\*|__|["'];)$|^\s*--[a-z]|-{5}(?:BEGIN|END) [A-Z\d ]+-{5}/;
/** `# Text -----` */
const TRAILED = /^\S{0,2}\s+(.*?)\s+([-=─━═]{4,})$/;
/** `## Text` */
const DOUBLED = /^(?:##|""|!!) (\p{L}.*)$/u;
/** A class such as `\p{L}` takes a millisecond to compile, which a plain pattern can often spare. */
const MAY_BE_DOUBLED = /^(?:##|""|!!) /;
/** `### Text`, `# --- Text`, `# >> Text`, and Org's `# ** Text` */
const LED =
  /^\s*(#{3,}|;{3,}|[-=─━═]{3,}>?|(?<= )(?:\*{1,4}|>{2,3})|#+-{3,}(?=[A-Z]))(?:\s+|(?<=#-+))(.*)$/;
const LABELLED = either([
  /^\s*MARK:(?: -)? (.*)/,
  /^ - ([A-Z](?:[^-]|\b-\b)*) -$/,
  /^ \[\[ (\p{L}[^[\]$=]*) \]\]$/u, // but no test of a shell's
  /^#*! +(\p{L}.*)/u,
], "u");
const MAY_BE_LABELLED = /MARK:|^ - |^#*!|^ \[\[/;
/** `{{{ Text`, `Text {{{2`, `#region Text` */
const FOLD = /^(?:(?:\{\{\{|\[\[\[)(\d?)\s*(.*)|(.*?)\s*(?:\{\{\{|\[\[\[)(\d?))$/;
const FOLD_END = /^(?:: )?(?:\}\}\}|\]\]\]|endregion)\d?$/;
const MAY_BE_FOLD = /([{}[\]])\1\1|^(?:end)?region/;
const REGION = /^region\b()\s*((?![\s+&]).*)(?<![.;,])$/;
/** `#`, or the two sides of a box */
const BARE = /^[\s#|│║*";!-]*$/;
const PART_OF_DRAWING = /^ {3}|^\s*[+|┌└╭╰╔╚]|[-=] {2,}[-=]/;

const MAX_BANNER_LINE = 200;
const MAX_HEADING = 80;
/** With little ornament to go by, only so few words are a heading. */
const MAX_QUIET_WORDS = 5;
const ENOUGH_LABELS = 3;
/** The first of several lines in a box may be its title if it has no more words than this. */
const MAX_BOX_TITLE_WORDS = 8;
/** A file shows within so many lines of comment whether it labels its groups. */
const MAX_SEARCHED = 300;
/** The two rules of a box may differ in length by this share. */
const BOX_TOLERANCE = 0.25;

/** The claim that `at` is a heading, if `written` could be one once its ornaments are off. */
function heading(
  at: Comment,
  written: string | undefined,
  more: Partial<Heading> & { lines?: Comment[] } = {},
): (Claim & Heading) | undefined {
  if (!written || written.length > MAX_BANNER_LINE) return undefined;
  const text = withoutSides(written.replace(/\{\{\{\d?/, ""));
  const isSentence = /[.,;]$/.test(text) && hasSentenceWord(text);
  const fits = text.length <= MAX_HEADING && hasLetterOrDigit(text) && !isDrawing(text);
  if (!fits || isSentence || isLicence(text) || text.includes("://")) return undefined;
  return { role: "heading", text, at, lines: [at], ...more };
}

/** What `pattern` finds in a comment as it is drawn. */
function drawnAs(pattern: RegExp, comment: Comment): string[] {
  return comment.line.body.length <= MAX_BANNER_LINE && pattern.exec(asDrawn(comment)) || [];
}

function doubledWords(comment: Comment): string | undefined {
  return MAY_BE_DOUBLED.test(asDrawn(comment)) ? drawnAs(DOUBLED, comment)[1] : undefined;
}

function isBare(comment?: Comment): comment is Comment {
  return isFree(comment) && BARE.test(comment.line.body) && !isRule(comment);
}

/** In the markup, `#===` is a divider and never the rule of a box. */
function isFreeRule(comment: Comment | undefined, source: Source): comment is Comment {
  return isFree(comment) && isRule(comment) && !(isDivider(comment) && source.isMarkedUp());
}

function isQuiet(text: string): boolean {
  return countWords(text) <= MAX_QUIET_WORDS && !/[.,;!?。，、]$|:\s|=/.test(text);
}

/** Whether a neighbour begins with the same ornament, which then only marks the lines of a comment. */
function isAmongItsKind({ above, below, line }: Comment): boolean {
  const ornament = /^\s*\S+\s/.exec(line.body)?.[0] ?? line.body;
  return [above, below].some((other) => isFree(other) && other.line.body.startsWith(ornament));
}

function touchesCode({ below, run }: Comment): boolean {
  return below ? isDisabled(below) : run.below?.kind === "code";
}

export const label: Rule = {
  name: "label",
  finds: "A few words between blank lines, in capitals above a group, or above a `## Subheading`.",
  must: ["a\n\n# Aliases\n\nb", "a\n\n# Keys\n## Panes\nb", "a\n\n# PATH\nb\nc\n\n# PROMPT\nd\ne"],
  mustNot: ["a\n\n# Aliases\nb", "a\n\n# Enable the mouse\n\nb", "a\n\n# Aliases\n\n"],
  claim(comment, source) {
    const { above, below, run, text, index } = comment;
    if (above || run.above?.kind !== "blank") return;
    const subheading = below && doubledWords(below);
    const standsApart = !below && run.below?.kind === "blank";
    if (!(subheading || standsApart || isShouted(comment)) || !mayBeLabel(comment)) return;
    if (source.isMarkedUp() || source.syntax.explainsAbove || isFirst(comment, source)) return;
    const isHeading = subheading
      ? isQuiet(subheading) && !source.doublesMarker()
      : standsApart
      ? index < (source.statements.all.at(-1)?.first ?? 0) && !isOddOneOut(source)
      : source.comments.slice(0, MAX_SEARCHED).filter(isShouted).length > 1;
    return isHeading ? heading(comment, ` ${text}`, { isQuiet: true }) : undefined;
  },
};

function mayBeLabel({ text, line }: Comment): boolean {
  return line.body[0] === " " && /^..+[^:]$/.test(text) && text[0] === text[0].toUpperCase() &&
    isLabel(text);
}

/** Whether the file's other labels touch their code, so that this one stands apart only by chance. */
function isOddOneOut({ comments }: Source): boolean {
  const labels = comments.slice(0, MAX_SEARCHED)
    .filter((line) => line.run.comments.length === 1 && mayBeLabel(line));
  const apart = labels.filter(({ run }) => run.below?.kind === "blank").length;
  return apart === 1 && labels.length > ENOUGH_LABELS;
}

/** A lone line in capitals, with a blank line above it. */
function isShouted({ text, run }: Comment): boolean {
  return run.comments.length === 1 && run.above?.kind === "blank" &&
    /^[A-Z]{4}[A-Z &/]*$/.test(text);
}

export const padded: Rule = {
  name: "padded",
  finds: "A few words between two bare markers, at the top or the foot of a comment.",
  must: ["a\n#\n# Focus\n#"],
  mustNot: ["a\n#\n# It is slow.\n#", "a\n#\n# Modes:\n#\n# Fast or slow"],
  gate: beginsWithSign,
  claim(top, source) {
    const [line, bottom] = [top.below, top.below?.below];
    if (!isBare(top) || !isFree(line) || !isBare(bottom) || source.isMarkedUp()) return;
    if (bottom.below && (top.above || line.text.endsWith(":"))) return;
    const words = withoutSides(` ${line.text}`).replace(/:$/, "");
    const isName = isQuiet(words) && /^\p{Lu}/u.test(words);
    return heading(line, isName ? words : "", { lines: [top, line, bottom], isQuiet: true });
  },
};

export const box: Rule = {
  name: "box",
  finds: "A line between two like rules, with a subtitle or a longer comment below it.",
  must: ["a\n# -------\n# Aliases\n# -------", "a\n######\n# Prompt\n# in colour\n######"],
  mustNot: ["a\n# -------\n# This is not to be edited.\n# -------"],
  gate: beginsWithSign,
  claim(top, source) {
    if (!top.below || !isFreeRule(top, source)) return;
    const inside = stretch(top, (next) => isFree(next) && !isFreeRule(next, source)).slice(1);
    const bottom = inside.at(-1)?.below;
    const excess = isFree(bottom) && bottom.line.text.length / top.line.text.length - 1;
    if (excess === false || Math.abs(excess) > BOX_TOLERANCE) return;

    const [line, second, third] = inside.filter((row): boolean => !isBare(row));
    const frame = inside.filter((row) => isBare(row) && (!third || row.index < second.index));
    const lines = [top, line, ...frame, bottom!];
    const found = heading(line, line?.line.body, { lines, stroke: strokeOf(top.line.body) });
    if (!found) return;
    if (!second || (isBare(line.below) && !found.text.endsWith(":"))) return found;
    const rest = withoutSides(second.line.body);
    const isShort = isQuiet(found.text) ||
      (countWords(found.text) <= MAX_BOX_TITLE_WORDS && found.text === found.text.toUpperCase());
    // One short line may be a subtitle, though it begins in lower case.
    const goesOn = third ? runsOn(found.text, rest) : leadsOn(found.text, rest);
    if (!isShort || goesOn || found.text.endsWith(":")) return;
    return third ? found : [found, { role: "prose", parts: [rest], lines: [second] }];
  },
};

export const fold: Rule = {
  name: "fold",
  finds: "The start of an editor's fold or region, or its end.",
  must: ['.vimrc: " Keys {{{', "# {{{2 Keys", "#region Paths", "# }}}", "#endregion Paths"],
  mustNot: ["# regional settings", "# }}} and more"],
  claim(comment) {
    const { text } = comment;
    if (text.length > MAX_BANNER_LINE || !MAY_BE_FOLD.test(text)) return;
    const lines = [comment];
    // An end that repeats the region's name has words, which stay.
    if (/^\}{3} [A-Z]|^endregion\s/.test(text)) return { role: "code", as: "text", lines };
    const [found, before, next, previous, after] = FOLD.exec(text) ?? REGION.exec(text) ?? [];
    const [name, level] = [next ?? previous, Number(before || after)];
    if (!name) return found || FOLD_END.test(text) ? { role: "break", lines } : undefined;
    return heading(comment, ` ${name}`, { rank: level ? { stated: level > 1 ? 3 : 2 } : "folded" });
  },
};

export const flanked: Rule = {
  name: "flanked",
  finds: "Words with ornaments on both sides.",
  must: ["a\n#### Paths ####", "a\n# == Paths =="],
  mustNot: [
    "# **Careful**",
    "# -----END CERTIFICATE-----",
    "## How many ##\n## Zero is none ##",
    '### Write it\n### as <a b="c">',
  ],
  gate: beginsWithSign,
  claim(comment) {
    const [drawn, left, words, right] = drawnAs(FLANKED, comment);
    if (!drawn || !REPEATED_STROKE.test(left) || NO_BANNER.test(drawn)) return;
    // A line of a comment in `###` may happen to end in `">`.
    if (!REPEATED_STROKE.test(right) && isAmongItsKind(comment)) return;
    return heading(comment, words, { stroke: strokeOf(left + right) });
  },
};

export const labelled: Rule = {
  name: "labelled",
  finds:
    "What other tools take for a heading: `MARK: - Keys`, `- Keys -`, `##! Keys`, `[[ Keys ]]`.",
  must: ["a\n# MARK: - Keys", "a\n# - Key files -", "a\n##! Windows", "a.lua: -- [[ Options ]]"],
  mustNot: ["# - a - b -", "a\n#! /bin/sh", "# [[ -f a ]]", "# [[ a == b ]]"],
  claim(comment, source) {
    if (!MAY_BE_LABELLED.test(comment.line.body) || source.staysInCode(comment)) return;
    const [, mark, dashed, brackets, bang] = drawnAs(LABELLED, comment);
    const words = mark ?? dashed ?? brackets ?? (comment.line.block ? undefined : bang);
    return heading(comment, words, { stroke: brackets && "[" });
  },
};

export const trailed: Rule = {
  name: "trailed",
  finds: "Words with a rule after them.",
  must: ["a\n# Prompt ----------"],
  mustNot: ["# Prompt --"],
  claim(comment) {
    if (!"-=─━═".includes(comment.line.body.slice(-1))) return;
    const [, words, rule] = drawnAs(TRAILED, comment);
    return rule ? heading(comment, words, { stroke: strokeOf(rule) }) : undefined;
  },
};

export const led: Rule = {
  name: "led",
  finds: "Words with an ornament before them.",
  must: ["a\n### Editor", "a\n# --- Editor", "a.el: (a)\n;;; Packages"],
  mustNot: ["a\n### One line\n### and another", "a.lua: a()\n--- Documents b."],
  gate: beginsWithSign,
  claim(comment) {
    const [, stroke, words] = drawnAs(LED, comment);
    if (!stroke || (stroke[0] === "-" && comment.line.marker === "--")) return;
    // A star is a bullet too, and an arrow may point at anything.
    const isList = isFree(comment.above) || comment.pad > 1 || (comment.below?.pad ?? 0) > 1;
    if (isAmongItsKind(comment) || (/[*>]/.test(stroke[0]) && (isList || !isQuiet(words)))) return;
    // `### The port of the console:` describes the setting that it touches.
    const isRemark = touchesCode(comment) && hasSentenceWord(words) &&
      !isQuiet(words.replace(/:$/, "."));
    return isRemark ? undefined : heading(comment, words, { stroke });
  },
};

export const doubled: Rule = {
  name: "doubled",
  finds: "A few words after a doubled marker, in a file whose other comments have a single one.",
  must: ["a\n## Sound keys\nb"],
  mustNot: ["a\n## It is slow.\nb", "## It is slow.\na\n## Sound keys\nb"],
  gate: beginsWithSign,
  claim(comment, source) {
    const words = isFree(comment.above) ? undefined : doubledWords(comment);
    if (!words || !isQuiet(words) || words.endsWith(":") || isAmongItsKind(comment)) return;
    const isRemark = touchesCode(comment) &&
      (beginsWithVerb(words) || hasSentenceWord(words) || /^[a-z]+(?: \S+){3}/.test(words));
    const isUsual = source.doublesMarker() &&
      (comment.below || comment.run.below?.kind !== "blank");
    if (isRemark || isUsual || source.isMarkedUp()) return;
    return heading(comment, words, { isQuiet: true });
  },
};

export const underline: Rule = {
  name: "underline",
  finds: "A line with a rule drawn under it.",
  must: ["a\n# Paths\n# -----"],
  mustNot: ["a\n# Paths\n# ==========", "a\n# Some words\n# and more\n# --------"],
  gate: hasNeighbour,
  claim(comment, source) {
    const { above, below } = comment;
    if (!isFreeRule(below, source) || PART_OF_DRAWING.test(below.line.body)) return;
    if (isFree(above) ? !isBare(above) && !isRule(above) : above?.note?.role === "example") return;
    const [rule, lines] = [below.line.body.trim(), [comment, below]];
    const found = heading(comment, comment.line.body, { lines, stroke: strokeOf(rule) });
    // `# ====` is a divider, unless it was cut to fit the words or joins a label to its code.
    const fits = rule.length === found?.text.length || isLabel(comment.text) && touchesCode(below);
    return fits || !isDivider(below) ? found : undefined;
  },
};

export const rule: Rule = {
  name: "rule",
  finds: "A rule that frames no heading, and so is a divider.",
  must: ["# ----------"],
  mustNot: ["# +-----+"],
  gate: beginsWithSign,
  claim: (comment, source) =>
    isFreeRule(comment, source) && !PART_OF_DRAWING.test(comment.line.body)
      ? { role: "divider", lines: [comment] }
      : undefined,
};
