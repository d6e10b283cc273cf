// What a file's comments and headings say of its bindings.
import { type Line, textOf } from "../document/line.ts";
import { withoutLicence } from "../reference/comments/describe.ts";
import type { Placed } from "./program.ts";

export interface Caption {
  /** The heading of the file that it stands under. */
  section?: string;
  comment?: string;
  /** Whether the comment is about several statements. */
  isShared?: boolean;
}

/** A comment that names a kind, as "Navigation" or "Some more ls aliases" do. */
const LABEL =
  /^(?:\S+ ?){1,3}$|\b(?:keys|\w*bind(?:ing)?s|aliases|shortcuts|mappings|\w*maps|commands|abbreviations)\b|:$/i;
/** What nearly every action has, and so shows no kinship. */
const COMMON =
  /^(?:cmd|exe|spa|fun|end|req|vim|lua|run|the|and|for|wit|dsp|lea|sen|set|con|bin|usr)$/;
/** A short comment that begins so says what one key does. */
const BEGINS_WITH_VERB =
  /^(?:open|close|start|launch|kill|quit|exit|save|reload|restart|toggle|show|list|use|make|go|run|lock|clear|copy|paste|yank|delete|remove|enable|disable|select|edit|create|print|get)\b/i;
const ONLY_A_LINK = /^(?:\w+:? )?<?https?:\S+$/;
/** A longer comment is a page of the manual, and heads nothing. */
const MAX_HEADING = 300;
const MAX_LINES_OF_PREAMBLE = 5;

/** The caption of each line on which a binding begins. */
export function captionsOf(
  lines: readonly Line[],
  bindings: readonly Placed[],
  preamble?: RegExp,
): Map<number, Caption> {
  const captions = new Map<number, Caption>();
  const starting = new Map(
    bindings.filter(({ does }) => !does).toReversed().map((binding) => [binding.line, binding]),
  );
  let section: string | undefined;
  let comment: string[] = [];
  let run: Placed[] = [];
  let [isParted, end, skipped] = [true, 0, 0];

  function endRun(): void {
    const text = run.length
      ? withoutLicence(comment).filter((line) => !ONLY_A_LINK.test(line)).join(" ")
      : "";
    const count = text ? covered(text, run) : 0;
    run.forEach(({ line }, at) =>
      captions.set(line, at < count ? { section, comment: text, isShared: count > 1 } : { section })
    );
    [comment, run, skipped] = [[], [], 0];
  }

  for (const line of starting.size ? lines : []) {
    const binding = starting.get(line.number);
    const words = binding || line.number <= end ? undefined : wordsOf(line);
    const heading = line.kind === "heading"
      ? line.body
      : words && /^\s*(?:#+|--#+)!\s+(.+)/.exec(line.text)?.[1];
    if (heading) {
      endRun();
      section = heading.trim();
    } else if (words) {
      if (isParted) endRun();
      comment.push(words);
    } else if (binding) {
      run.push(binding);
      end = Math.max(end, binding.end);
    } else if (words === undefined && line.number > end) {
      // A comment above a disabled binding was about that one, but one among live bindings changes nothing.
      const passes = line.kind === "disabled"
        ? run.length > 0
        : line.kind === "code" && preamble?.test(line.text) && skipped++ < MAX_LINES_OF_PREAMBLE;
      if (!passes) endRun();
    }
    isParted = !words;
  }
  endRun();
  return captions;
}

/** How many of the statements below a comment it is about: those akin to the first, or for a label, all. */
function covered(comment: string, run: readonly Placed[]): number {
  if (run.length === 1 || comment.length > MAX_HEADING) return 1;
  const said = stemsOf(comment);
  const stemsAt = (at: number): string[] => stemsOf(`${run[at].action} ${run[at].note ?? ""}`);
  const fits = (at: number): boolean => stemsAt(at).some((stem) => said.includes(stem));
  const follows = (at: number): boolean =>
    stemsAt(at).slice(0, 2).some((stem) => stemsAt(at - 1).slice(0, 2).includes(stem)) ||
    (!stemsAt(at).length && !stemsAt(at - 1).length &&
      run[at].action?.length === run[at - 1].action?.length);
  const isAboutFirst = fits(0) && !fits(1) && !follows(1) && !/s$/.test(comment);
  if (LABEL.test(comment.slice(0, 200)) && !isAboutFirst && !BEGINS_WITH_VERB.test(comment)) {
    return run.length;
  }
  let count = 1;
  while (count < run.length && (fits(count) || follows(count))) count++;
  return count;
}

function stemsOf(text: string): string[] {
  const words =
    text.slice(0, 300).replace(/([a-z])(?=[A-Z])/g, "$1 ").toLowerCase().match(/[a-z]{2,}/g) ?? [];
  return words.map((word) => word.slice(0, 3)).filter((stem) =>
    !COMMON.test(stem) && !/^(?:cr|to|in|of|on|it|is|hl)$/.test(stem)
  );
}

/** What a comment line says: "" for a bare one, and nothing for a line that is no comment. */
function wordsOf(line: Line): string | undefined {
  switch (line.kind) {
    case "aside":
      return line.marker || line.block
        ? textOf(line).trim().replace(/^[\W_]+$|^\[.*\]$|^(?:stylua:|@\w).*/, "")
        : undefined;
    case "comment":
    case "title":
    case "item":
    case "definition":
    case "item-text":
    case "example":
      return line.body.trim();
    case "break":
    case "open":
      return "";
  }
}
