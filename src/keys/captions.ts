// What a file's comments and headings say of its bindings.
import { countWhile } from "../collections.ts";
import type { Passage } from "../document/notes/owners.ts";
import { reachOf } from "../document/notes/reach.ts";
import { hasWords, passagesOf } from "../document/notes/read_notes.ts";
import type { Source } from "../document/notes/source.ts";
import { isLinePerSubject, linePerKey, tellingLines } from "./comment_text.ts";
import { countWithModifier, namesOtherKeys } from "./named_keys.ts";
import { countOnTopic, getsPast } from "./on_topic.ts";
import type { Placed, Program } from "./program.ts";

export interface Caption {
  /** The heading of the file that it stands under. */
  section?: string;
  comment?: string;
  /** Whether the comment is about several statements. */
  isShared?: boolean;
}

/** What the comment that opens a file says of all that is in it. */
const ABOUT_THE_FILE = /\b(?:keymaps|mappings|\w*bindings|aliases|this file)\b/i;
const MAX_LINES_OF_PREAMBLE = 5;

/** The caption of each line on which a binding begins. */
export function captionsOf(
  source: Source,
  all: readonly Placed[],
  { name: program, preamble }: Program,
): Map<number, Caption> {
  const { lines, commentAt, comments } = source;
  const starting = new Map(
    all.filter(({ does }) => !does).toReversed().map((one) => [one.line, one]),
  );
  const headings = comments.flatMap(({ note }) => note?.role === "heading" ? note : []);
  const captions = new Map([...starting.keys()].map((line): [number, Caption] => {
    const above = countWhile(headings, ({ at }) => at.line.number < line);
    return [line, { section: headings[above - 1]?.text }];
  }));

  /** The bindings from a line on, up to the next gap or other statement. */
  function bindingsFrom(first: number): Placed[] {
    const run: Placed[] = [];
    for (let index = first, skipped = 0, end = 0; index < lines.length; index++) {
      const { number, kind, text } = lines[index];
      const binding = starting.get(number);
      // A comment above a disabled binding was about that one, but one among live bindings changes nothing.
      const passes = number <= end ||
        (run.length > 0 && commentAt[index]?.note?.role === "disabled");
      if (binding) end = Math.max(end, run[run.push(binding) - 1].end);
      else if (passes) continue;
      else if (kind !== "code" || !preamble?.test(text) || skipped++ === MAX_LINES_OF_PREAMBLE) {
        break;
      }
    }
    return run;
  }

  /** The code from a comment's own statement up to the line of its first binding. */
  function leadOf(owner: number, { line }: Placed): string[] {
    return lines.slice(owner, owner + MAX_LINES_OF_PREAMBLE + 1)
      .filter(({ number }) => number <= line).map(({ text }) => text);
  }

  function describe({ start, end, place, owner }: Passage): void {
    const own = starting.get(lines[owner]?.number);
    const run = place === "precedes" ? bindingsFrom(owner) : own && place !== "inside" ? [own] : [];
    if (!run.length || place === "section") return;
    const passage = commentAt.slice(start, end);
    // What stands above a disabled binding was about that one.
    const disabled = passage.findLastIndex((line) => line?.note?.role === "disabled");
    const texts = tellingLines(
      passage.slice(place === "precedes" ? disabled + 1 : 0)
        .flatMap((line) => hasWords(line!) ? line!.text : []),
    );
    const text = texts.join(" ").replace(/(?<=\w),$/, "");
    if (!start && texts.length > 2 && ABOUT_THE_FILE.test(text)) return;
    // A paragraph below a block of bindings is not about the last of them alone.
    const endsBlock = place !== "precedes" && starting.has(lines[owner - 1]?.number);
    if (endsBlock && texts.length > 2) return;
    const listed = linePerKey(texts, run.map(({ key }) => key)) ??
      (isLinePerSubject(texts, run.map(({ key, action = "" }) => `${key} ${action}`)) && texts);
    if (listed) return run.forEach(({ line }, at) => captions.get(line)!.comment = listed[at]);
    if (place === "precedes" && namesOtherKeys(text, run, program)) return;
    if (place === "precedes" && !getsPast(text, leadOf(owner, run[0]), run)) return;
    const reach = reachOf(text, run.map(({ action = "", note = "" }) => `${action} ${note}`));
    const count = reach.count === 1
      ? 1
      : Math.min(reach.count, countWithModifier(text, run), countOnTopic(text, run));
    for (const { line } of text ? run.slice(0, count) : []) {
      const caption = captions.get(line)!;
      const earlier = caption.isShared ? undefined : caption.comment;
      Object.assign(caption, {
        comment: earlier ? `${earlier} ${text}` : text,
        isShared: count > 1,
      });
    }
  }

  if (starting.size) passagesOf(source).forEach(describe);
  return captions;
}
