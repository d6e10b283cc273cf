// The order in which the rules speak. A line belongs to the first that claims it, unless a later one
// overrules that role. Only this file gives a line its note.
import type { Gate } from "./gates.ts";
import { type Claim, type Comment, isFree, type Note, type Role } from "./note.ts";
import type { Rule } from "./rule.ts";
import * as code from "./rules/code.ts";
import * as disabled from "./rules/disabled.ts";
import * as figures from "./rules/figures.ts";
import * as headings from "./rules/headings.ts";
import * as markup from "./rules/markup.ts";
import * as outline from "./rules/outline.ts";
import * as prose from "./rules/prose.ts";
import * as titles from "./rules/titles.ts";
import type { Source } from "./source.ts";

export const RULES: readonly Rule[] = [
  // What the author, or a tool, has said in so many words.
  markup.mark,
  code.shebang,
  code.directive,
  markup.statedTitle,
  markup.container,
  code.wrappedRemark,
  code.columnHeads,
  // Most comments are settled here, and no other rule spends time on them.
  prose.sentences,

  // A line in the middle of a figure is neither a banner nor a disabled setting.
  figures.fence,
  figures.drawing,
  figures.sample,
  headings.labelled,
  markup.bracketHeading,

  disabled.statement,
  disabled.knownSetting,
  disabled.templateWord,
  disabled.listItem,
  disabled.closedBlock,
  disabled.longString,
  disabled.restOfStatement,
  disabled.amongDisabled,
  disabled.wholeBlockComment,
  code.passingRemark,

  headings.padded,
  headings.box,
  prose.framed,
  headings.label,
  headings.fold,
  headings.flanked,
  headings.trailed,
  headings.led,
  headings.doubled,
  headings.underline,
  headings.rule,
  markup.divider,
  outline.remarkStyle,

  code.tag,
  code.data,
  disabled.doubtful,
  disabled.quoted,

  markup.firstLine,
  titles.header,
  titles.opening,

  prose.bullet,
  prose.terms,
  figures.layout,
  disabled.restOfBlock,
  prose.bareMarker,
  prose.paragraph,
];

/** Gives every comment of `source` its note. */
export function decide(source: Source): void {
  let open = source.comments;
  /** Those of them without a note, which are all that most rules may take. */
  let free = open;
  const passed = new Map<Gate, readonly Comment[]>();
  for (const rule of RULES) {
    if (source.options.strict && !rule.isCertain) continue;
    const { gate, overrules } = rule;
    if (gate && !passed.has(gate)) passed.set(gate, gate(open, source));
    const asked = gate ? passed.get(gate)! : overrules ? open : free;
    if (ask(rule, asked, source)) free = free.filter(isFree);
    if (rule === prose.sentences) {
      open = open.filter(({ note }) => note?.rule !== rule.name);
      passed.clear();
    }
  }
}

/** Grants what a rule claims among `comments`, and says whether that was anything. */
function ask(rule: Rule, comments: readonly Comment[], source: Source): boolean {
  const { name, claim, overrules = [] } = rule;
  let hasClaimed = false;
  for (let at = 0; at < comments.length; at++) {
    const claims = mayTake(comments[at], overrules) && claim(comments[at], source);
    if (!claims) continue;
    hasClaimed = true;
    if (Array.isArray(claims)) claims.forEach((each) => grant(each, name, overrules));
    else grant(claims, name, overrules);
  }
  return hasClaimed;
}

function mayTake({ note }: Comment, overrules: readonly Role[]): boolean {
  return !note || overrules.includes(note.role);
}

function grant(claim: Claim, rule: string, overrules: readonly Role[]): void {
  const note = claim as Note;
  note.rule = rule;
  for (const comment of claim.lines) {
    if (mayTake(comment, overrules)) (comment as { note?: Note }).note = note;
  }
}
