// The comments that are settings someone switched off.
import { MAX_STYLED_LINE } from "../../../limits.ts";
import { endsWithBackslash } from "../../../syntax/multiline.ts";
import { indentOf } from "../../../text/indent.ts";
import { anyWord } from "../../../text/patterns.ts";
import { beginsWithSign, hasNeighbour, inBlockComment, inUnknownLanguage } from "../gates.ts";
import { isBracketedCode } from "../markup.ts";
import {
  between,
  type Comment,
  isDisabled,
  isFree,
  isFreeText,
  nearby,
  roleOf,
  stretch,
} from "../note.ts";
import type { Rule } from "../rule.ts";
import { hasDoubledMarker, type Source } from "../source.ts";
import { isDoubtful, readsAsStatement } from "../statement_signs.ts";
import {
  beginsWithVerb,
  couldBeCode,
  countSentenceWords,
  countWords,
  hasLinkingWord,
  hasSentenceWord,
  runsOn,
  skeletonOf,
  withoutQuotes,
} from "../wording.ts";

const CLOSING_WORD = String.raw`fi|done|esac|else|then|do|end\w*[,)]*`;
/** `}`, `end)`, `</a>`; but `}}}` ends a fold. */
const CLOSER = new RegExp(
  String.raw`^(?!(?:\}\}\}|\]\]\])\d?$)(?:[\])}]+[,;]?|${CLOSING_WORD}|;;|''\s*;|</[\w:.-]+>|/?>)$`,
);
/** `+lsp)`, `a.b,`: one token that is no word. */
const LONE_PIECE = /^(?=\S*[a-z])(?![A-Z(]|[a-z]+[.:!?]?$|\S*:\/\/)\S{1,100}(?<![.:{}])$/;
/** `a[1]`, `$a`, `a_b c`, `a::b` */
const CODE_LIKE = /\w[[(=]|\$[\w{(]|[{;]$|^[a-z]+_\w|::|&&|\|\||""\s*[,:)]|\}\)/;
/** A capitalised word, three plain ones in a row, an address, or a template's tag. */
const WORDY = /^\p{Lu}\p{Ll}+[ ,]|(?:\s[a-z]+,?){3}\s|:\/\/|\{\{/u;
const OPENS_LONG_STRING = /''|"""|<<|\[\[|=["'][^"']*$/;
/** `if a; then`, `key:` */
const OPENS_BODY = /(?:[{[(,:|]|\b(?:then|do|in))$/;
/** `firefox`, `- git`, `--hidden`, `"a",` */
const ITEM = /^(?:- +)?[^\sA-Z]\S{0,200}(?<![:.])$/;
/** Words that stand alone on a line without being items. */
const KEYWORD = /^(?:fi|done|else|then|do|esac|end\w*|in|let|return|break|continue)$/;
/** `#Colours`, `#Set the prefix` */
const CAPITALISED_WORDS = /^\p{Lu}[\p{L}']*:?(?: [\p{L}'(),&/-]+)*$/u;
const INTRODUCING = anyWord(String.raw`examples? e\.g\.? format form syntax usage such\sas
  like(?:\sthis|\sso)? for\sinstance`);
/** "…, such as:", "@example" */
const INTRODUCES = new RegExp(String.raw`\b${INTRODUCING}\W{0,20}$|^@example\b`, "i");
/** `default: 5` has the shape of a setting. */
const PART_OF_DESCRIPTION = /^(?:defaults?|examples?|note|todo|see|ref)\s*[:=]/i;
/** `a.b=c` is a setting even where the file writes its others differently. */
const DOTTED_SETTING = /^[a-z]\w*\.[\w.]+(?:=| = )\S*$/;

/** A longer line is a sentence that begins with the name of a setting. */
const MAX_SETTING_WORDS = 4;
/** How many lines away a live item of the same list may be, past blank lines and comments. */
const ITEM_REACH = 12;

const disable = (...lines: Comment[]) => ({ role: "disabled", lines } as const);

export const statement: Rule = {
  name: "statement",
  finds: "A line with the shape of a statement, which does not read as a sentence.",
  must: [
    "# A=1",
    "# [ -f a ]",
    "a.toml: # [font]\n\n# size = 1",
    "sshd_config: #Port 2200",
    'a.kdl: // Mod+Y { spawn "old"; }',
  ],
  mustNot: [
    "a.toml: # [font]\nsize = 1",
    "# export the editor for all programs",
    ".tmux.conf: # set the prefix to C-a",
  ],
  claim: (comment, source) =>
    isBracketedCode(comment, source) || readsAsStatement(comment, source)
      ? disable(comment)
      : undefined,
};

export const knownSetting: Rule = {
  name: "known-setting",
  finds: "A line that sets what the program really has, though it reads like words.",
  must: ['.vimrc: " set title\nset number'],
  mustNot: ['.vimrc: " set colours\nset number', '.vimrc: " set encoding\nset encoding=utf-8'],
  claim(comment, { options: { findSettings } }) {
    const { bare, below, run } = comment;
    const found = findSettings?.(bare);
    if (!found?.length || countWords(bare) > MAX_SETTING_WORDS) return;
    // Above the line that sets it, the same words are only its label.
    const next = (below?.line ?? run.below)?.text ?? "";
    const isLabel = /^[A-Za-z ]+$/.test(bare) && (found.length < countWords(bare) - 1 ||
      found.some(({ start, end }) => next.includes(bare.slice(start, end))));
    return isLabel ? undefined : disable(comment);
  },
};

export const templateWord: Rule = {
  name: "template-word",
  finds: "A directive of no known language, in a file that is full of disabled settings.",
  must: [`a.conf: ${"# a=1\n".repeat(20)}# tls-replication`],
  mustNot: ["a.conf: # tls-replication"],
  gate: inUnknownLanguage,
  claim: (comment, source) =>
    source.isTemplate() && readsAsStatement(comment, source, true) ? disable(comment) : undefined,
};

export const listItem: Rule = {
  name: "list-item",
  finds: "An item that has no shape of its own, and is known by its live neighbours.",
  must: ["a.nix: [\n  git\n  # firefox\n]", "a.yaml: plugins:\n# - git"],
  mustNot: ["a.yaml: # One of:\n# - fast\n- slow"],
  claim(comment, source) {
    const { line, bare, above, run } = comment;
    if (!ITEM.test(bare)) return;
    const [isDashed, isWord] = [bare[0] === "-", /^[A-Za-z]+$/.test(bare)];
    // After a sentence, `- fast` is a bullet of prose, and a word at the head of a group is its label.
    if (isDashed && above?.text && !isDisabled(above)) return;
    const headsGroup = !above && run.above?.kind !== "code" && run.below?.kind === "code";
    if (isWord && (!line.indent || headsGroup)) return;
    const opensList = bare.startsWith("- ") && run.above?.kind === "code" &&
      run.above.text.endsWith(":");
    const [first, last] = [run.comments[0].index, run.comments.at(-1)!.index];
    const neighbours = [liveItem(source, first, -1), liveItem(source, last, 1)];
    return opensList || neighbours.includes(itemShape(bare)) ? disable(comment) : undefined;
  },
};

export const amongDisabled: Rule = {
  name: "among-disabled",
  finds:
    "A line beside a disabled one that is punctuated as code, begins alike or has two markers.",
  must: ["a.lua: -- a = 1\n-- b[2] or c", "a.lua: -- a = 1\n-- -- It is slow.", "# # A=1\n# B=1"],
  mustNot: ["a.lua: -- a = 1\n-- Colours (dark)", "# # It is slow.\n# A=1"],
  gate: hasNeighbour,
  claim(comment, source) {
    const { above, below, bare, text, pad, line: { marker } } = comment;
    // A comment that was switched off with its code has two markers.
    const inner = marker && bare && pad && text.startsWith(marker) &&
      text.slice(marker.length).trimStart();
    const isSetting = inner && source.syntax.setting?.test(inner) && couldBeCode(inner);
    if (isSetting || (inner && isDisabled(above))) return disable(comment);
    if (!text || !(isDisabled(above) || isDisabled(below))) return;
    const beside = [above!, below!].filter(isDisabled);
    if (beside[1] && (text === "..." || Math.min(pad, below!.pad) > 2)) return disable(comment);
    const name = /^[a-z][\w-]+ /.exec(bare)?.[0];
    const isAlike = name && !beginsWithVerb(name) && !hasLinkingWord(bare) &&
      beside.some((other) => other.text.startsWith(name));
    const isCode = isAlike || (name && source.liveOpenings().has(bare)) ||
      (CODE_LIKE.test(bare) && !WORDY.test(bare));
    return isCode && couldBeCode(text) ? disable(comment) : undefined;
  },
};

/** The shape of the nearest live line past `index`, if that is an item. */
function liveItem({ lines }: Source, index: number, step: 1 | -1): string | undefined {
  for (let at = index + step; lines[at] && Math.abs(at - index) <= ITEM_REACH; at += step) {
    if (lines[at].kind !== "code") continue;
    const bare = withoutQuotes(lines[at].text.slice(0, MAX_STYLED_LINE).trim());
    const isItem = bare.startsWith("- ") || (ITEM.test(bare) && !KEYWORD.test(bare));
    return isItem ? itemShape(bare) : undefined;
  }
}

function itemShape(bare: string): string {
  return bare.startsWith("- ") ? "- w" : skeletonOf(bare).replace(/=.*|(?<!^w),$/, "");
}

export const closedBlock: Rule = {
  name: "closed-block",
  finds: "A line, deeper lines, and then a closer such as `}`, `end` or the last `)` of a form.",
  must: [
    "a.fish: # function greet\n#   say hi\n# end",
    "a.el: ;; (java +lsp\n;;       +tree-sitter)",
  ],
  mustNot: ["a.fish: # It goes on\n#   to the\n# end"],
  overrules: ["disabled"],
  gate: hasNeighbour,
  claim(head) {
    if (!head.text || !head.below) return;
    const body = stretch(head, (line) => !line.text || depthOf(line) > depthOf(head) + 1);
    // Lisp closes a form on the last of its own lines.
    const isForm = head.line.marker[0] === ";" && /^\([^\s()A-Z][^)]*$/.test(head.bare);
    const closer = isForm ? body.findLast(({ bare }) => bare.endsWith(")")) : body.at(-1)!.below;
    const closes = body.length > 1 && closer && (isForm || CLOSER.test(closer.bare));
    if (!closes || !couldBeCode(head.text)) return;
    return { role: "disabled", lines: between(head, closer).filter(isFree) };
  },
};

/** How far in a line's text stands. Editors put the marker at either end of the indentation. */
function depthOf({ line, pad }: Comment): number {
  return (line.marker ? line.indent : 0) + (line.marker[0] === ";" ? pad : indentOf(line.body));
}

export const longString: Rule = {
  name: "long-string",
  finds: "The rest of a string or heredoc that a disabled line opens.",
  must: ["a.toml: # a = '''\n# Tell the app\n# '''", "# cat -n <<END\n# Some words\n# END"],
  mustNot: ["a.toml: # a = 'b'\n# Tell the app"],
  overrules: ["disabled"],
  gate: hasNeighbour,
  claim(first, { syntax }) {
    if (!isDisabled(first) || !first.below || !OPENS_LONG_STRING.test(first.text)) return;
    const lines = [first, ...nearby(first, "below")];
    const inside = syntax.multiline?.(lines.map(({ text }) => text), 0) ?? [];
    if (inside === "unclosed" || !inside.length) return;
    return { role: "disabled", lines: lines.slice(1, inside.length + 1).filter(isFree) };
  },
};

export const restOfStatement: Rule = {
  name: "rest-of-statement",
  finds: "The continued lines, the indented body and the closer of a disabled statement.",
  must: ["#if [ -f a ]; then\n#    greet me\n#    leave", "# A=b \\\n# More"],
  mustNot: ["# A=1\n# More is slower."],
  gate: hasNeighbour,
  claim(comment) {
    const { above, text, bare } = comment;
    const isCloser = CLOSER.test(bare);
    if (!text || !(isCloser || (isDisabled(above) && above!.text))) return;
    const disabled = nearby(comment, "above").filter(isDisabled);
    if (!disabled.length) return;
    const head = disabled.reduce((outer, next) => depthOf(next) < depthOf(outer) ? next : outer);
    const inBody = depthOf(comment) > depthOf(head) + 1 &&
      (OPENS_BODY.test(head.bare) || couldBeCode(text));
    const goesOn = LONE_PIECE.test(bare) || endsWithBackslash(above!.text);
    return isCloser || inBody || goesOn ? disable(comment) : undefined;
  },
};

export const wholeBlockComment: Rule = {
  name: "whole-block-comment",
  finds: "A block comment with a disabled line in it, since only the whole shows that it is off.",
  must: ['a.xml: <!-- Off for now:\n<b c="d"/>\n-->'],
  mustNot: ["a.xml: <!-- Off for\nnow. -->"],
  overrules: ["disabled", "example", "break", "heading"],
  gate: inBlockComment,
  claim(first) {
    const { block, number } = first.line;
    if (block !== number) return;
    const lines = stretch(first, ({ line }) => line.block === block);
    const disabled = lines.filter(isDisabled);
    if (lines.length === 1 || !disabled.length) return;
    // In an explanation they are samples, and have no marker to keep.
    const sentences = lines.filter((line) => isFree(line) && countSentenceWords(line.bare) > 1);
    return sentences.length > Math.max(2, disabled.length)
      ? { role: "example", lines: disabled }
      : { role: "disabled", lines };
  },
};

export const restOfBlock: Rule = {
  name: "rest-of-block",
  finds: "What is laid out like an example, but has disabled code above it and no words.",
  must: ["a.lua: -- a = 1\n-- b    c\n-- d    e"],
  mustNot: ["a.lua: -- Modes:\n-- b    c\n-- d    e\n-- a = 1"],
  overrules: ["example"],
  gate: hasNeighbour,
  claim(first) {
    if (roleOf(first) !== "example" || roleOf(first.above) === "example") return;
    const lines = stretch(first, (next) => roleOf(next) === "example");
    const { below, pad } = lines.at(-1)!;
    const goesOn = isDisabled(below) && below!.pad === pad &&
      (!first.above || (pad > 1 && !first.above.text.endsWith(":")));
    // An INI file may have one marker for its words, and the other for its settings.
    const isOff = first.line.marker === ";" && first.above?.line.marker === "#";
    return isDisabled(first.above) || goesOn || isOff ? { role: "disabled", lines } : undefined;
  },
};

export const doubtful: Rule = {
  name: "doubtful",
  finds:
    "A line in doubt, with no space after its marker. Without the marker it would read as advice.",
  must: ["#fastfetch"],
  mustNot: ["#Set the prefix", "#Colours"],
  gate: beginsWithSign,
  claim(comment, source) {
    if (!isDoubtful(comment) || source.isMarkedUp()) return;
    const { unknown, openEnded } = source.syntax;
    // Where one word is no statement, a word at the head of a group is its label.
    const headsGroup = !comment.below && comment.run.above?.kind !== "code";
    if (headsGroup && !comment.above && !openEnded && /^[a-z]+$/.test(comment.text)) return;
    const isWords = CAPITALISED_WORDS.test(comment.text) &&
      (!unknown || comment.text.includes(" "));
    return !isWords && (unknown || !source.writesTight()) ? disable(comment) : undefined;
  },
};

export const quoted: Rule = {
  name: "quoted-setting",
  finds: "A setting inside a description. A page shows it as code, and a table gives it no row.",
  must: ["# Set it like this:\n# A=2\nA=1", "a.yaml: # How many.\n# default: 5\na: 1"],
  mustNot: ["# How many.\n# A=2\nA=1"],
  overrules: ["disabled"],
  claim(comment, source) {
    const as = isDisabled(comment) && !comment.isTight && quotedAs(comment, source);
    return as ? { ...disable(comment), quoted: as } : undefined;
  },
};

function quotedAs(comment: Comment, source: Source): "words" | "sample" | false {
  const { text, pad, above, below, run } = comment;
  const words = nearby(comment, "above").find(isFreeText);
  // A file that never puts a space before a disabled setting means something else by one.
  if (!words) return pad > 1 && source.disablesTight() && "sample";
  const isDoubled = hasDoubledMarker(comment);
  const isAlike = words.line.marker === comment.line.marker;
  if (!isAlike || hasDoubledMarker(words) !== isDoubled) return false;
  const further = nearby(comment, "below");
  const hasTightBelow = further.some((line) => isDisabled(line) && line.isTight);
  const isAnnounced = INTRODUCES.test(words.text.slice(-MAX_STYLED_LINE)) ||
    (hasTightBelow && /^[A-Za-z]+\s*=/.test(text)) ||
    (pad > words.pad + 1 && (!isDisabled(above) || above!.note!.rule === quoted.name));
  const goesOn = run.below?.kind === "code" || hasTightBelow || further.some(isFreeText);
  // Who doubles the marker for words switches a setting off with a single one.
  if ((isAnnounced && goesOn) || (isDoubled && comment.line.marker === "#")) return "sample";
  // `size = 5. It is the` only looks like a setting, as the next line shows.
  const runsInto = isFreeText(below) && hasSentenceWord(comment.bare) && runsOn(text, below!.text);
  if (runsInto || PART_OF_DESCRIPTION.test(text)) return "words";
  return source.disablesTight() && !DOTTED_SETTING.test(text) && "sample";
}
