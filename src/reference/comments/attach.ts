// The comments of each setting, group and file, by the owners that the notes give them.
import { findOwners, type Layout, type Part, type Passage } from "../../document/notes/owners.ts";
import { box, doubled } from "../../document/notes/rules/headings.ts";
import { leadsOn } from "../../document/notes/wording.ts";
import { lastAbove } from "../readers/last_above.ts";
import { countDescribed } from "./comment_reach.ts";
import { hasKeystone, withoutLicence } from "./describe.ts";
import type { Entry } from "./entry.ts";
import { type Group, groupsOf, isRule } from "./groups.ts";
import { type CommentLine, commentLineOf, isStatement, type Row, textOfLine } from "./row.ts";

type Comment = CommentLine[];

/** The comments about the setting on one line. */
export interface Attached {
  above: Comment;
  /** The rest of the remark that began after its value. */
  wrapped: Comment;
  /** Those below it, or inside it. */
  notes: Comment[];
}

export interface Attachments {
  byLine: Map<number, Attached>;
  groups: Group[];
  /** What stands above the first setting and the first heading. */
  opening: Comment[];
}

type Place = Pick<Entry, "key" | "line" | "isSection" | "isParent" | "type" | "trailing">;
type Places = ReadonlyMap<number, Place>;

/** `# Logging:` says nothing once it is taken from its place. */
const MAX_LABEL_WORDS = 3;
/** So many comments a blank line above their keys may be a habit. */
const MIN_SPACED_COMMENTS = 5;
const COMPOUND_NAME = String.raw`[a-z][a-z\d]*[-_.A-Z][\w.-]*\w\w`;
const ONE_VALUE = String.raw`(?:"[^"]*"|\[(?:.*\]|[^\]]*)|\S*)(?: +#.*)?`;
/** `max_size: 5` and `tls.key =`, with a name that is no mere word. */
const SETS_A_KEY = new RegExp(
  String.raw`^\s*(${COMPOUND_NAME})(?:: |:$| ?= ?|(?= )(?<=\.\w+) +(?=\S+$))${ONE_VALUE}$`,
);
const GIVES_EXAMPLE = /\b(?:example|e\.?g\b|such as|like\b|for instance|as follows)/i;

/** In a file that uses the `keystone` tag, only what follows that counts. */
export function attachComments(
  written: readonly Row[],
  settings: readonly Place[],
  keystone?: string,
): Attachments {
  const keystoneOnly = written.some(({ role, text }) =>
    role === "words" && hasKeystone([text], keystone)
  );
  const places: Places = new Map(settings.map((place) => [place.line, place]));
  const { rows, passages } = readByHabit(written, places);
  const found: Attachments = { byLine: new Map(), groups: groupsOf(rows, places), opening: [] };
  const firstStatement = rows.findIndex(isStatement);

  function attachedAt({ number }: Row): Attached {
    if (!found.byLine.has(number)) found.byLine.set(number, { above: [], wrapped: [], notes: [] });
    return found.byLine.get(number)!;
  }

  for (const { start, end, place, owner } of passages) {
    const texts = rows.slice(start, end).map(({ text }) => text);
    const isAtHead = firstStatement < 0 || start < firstStatement;
    const skipped = keystoneOnly
      ? texts.findIndex((text) => hasKeystone([text], keystone))
      : texts.length - (isAtHead ? withoutLicence(texts) : texts).length;
    if (place === "remark") attachedAt(rows[owner]).wrapped = texts;
    if (place === "remark" || skipped < 0 || !texts.slice(skipped).some((text) => text.trim())) {
      continue;
    }

    const comment = rows.slice(start + skipped, end).map(commentLineOf);
    const words = texts.length === 1 ? texts[0].trim() : undefined;
    const isSample = comment.every((line) => typeof line !== "string");
    const setting = places.get(rows[owner]?.number);
    // What stands in a banner's box is about all the keys under it.
    const isBoxed = rows[start - 1]?.role === "heading" && isRule(rows[end - 1]) &&
      rows[start - 1].headingRule === box.name && isStatement(rows[end + 1]) &&
      !texts.join().includes(`${setting?.key}`);
    if (place === "precedes" && !isBoxed) {
      // Code that stands apart from a key is no sample of that key, unless its comment names it.
      const name = setting?.key.split(".").at(-1) ?? "";
      const isOthers = isSample ||
        (typeof comment.at(-1) !== "string" && !texts.join().includes(name));
      if (isOthers && rows[end].role === "gap") continue;
      const cut = Math.max(
        endOfSampleAbove(texts, places.get(rows[start - 1]?.number), setting) - skipped,
        isOpen(setting) ? 0 : endOfOthers(comment, setting?.key),
      );
      const own = comment.slice(cut);
      for (const row of described(texts, rows, owner, places)) attachedAt(row).above = own;
    } else if (place === "follows" || place === "inside") {
      // Parted from the code by another comment, or far down in a section, it may be a lost key's.
      const above = rows[nonGapFrom(rows, start - 1, -1)];
      const isAdrift = place === "inside" &&
        (setting?.isSection ? above !== rows[owner] : !isStatement(above));
      const isOwn = isSample || (isOpen(setting) && !setting?.isParent) ||
        (!endOfOthers(comment, setting?.key) &&
          (place === "follows" || isOpen(setting) || !setting?.type));
      if (isOwn && !isAdrift) attachedAt(rows[owner]).notes.push(comment);
    } else {
      const group = lastAbove(
        found.groups,
        Math.max(rows[start].number, rows[owner]?.number ?? 0) + 1,
      );
      const followsSetting = !isAtHead &&
        rows.slice(Math.max(owner, start - 3), start).some(isStatement);
      const isLabel = words !== undefined && words.split(/\s+/).length <= MAX_LABEL_WORDS;
      if (followsSetting && isLabel) continue;
      // Among the settings, it is not about the file. It may be about an undescribed one below.
      const next = rows[nonGapFrom(rows, end, 1)];
      const key = places.get(next?.number)?.key;
      const isNexts = key &&
        (group
          ? key.includes(".") && texts.join().includes(key)
          : !isAtHead && comment.every((line) => typeof line === "string"));
      if (isNexts && !isBoxed) attachedAt(next).above = comment;
      else if (group || isAtHead) (group?.notes ?? found.opening).push(comment);
    }
  }
  return found;
}

function nonGapFrom(rows: readonly Row[], index: number, step: 1 | -1): number {
  while (rows[index]?.role === "gap") index += step;
  return index;
}

/** Whether other keys in its comments may be a sample of what it holds. */
function isOpen(place?: Place): boolean {
  return !place || place.isParent || /^(?:object|list|null)$/.test(place.type ?? "");
}

/** Counts the lines up to the end of a sample that is for the key right above, and not for `next`. */
function endOfSampleAbove(texts: readonly string[], above?: Place, next?: Place): number {
  if (!above || above.isParent) return 0;
  const sets = (key = ""): boolean =>
    texts.some((text) => text.trim() === `${key.split(".").at(-1)}:`);
  const hasItems = above.type === "list" && next?.type !== "list" &&
    texts.some((text) => /^\s*- [\w-]+: \S+$/.test(text));
  if (sets(next?.key) || (!hasItems && !sets(above.key))) return 0;
  return texts.findLastIndex((text) => /^\s*- |^\s{3}/.test(text)) + 1;
}

/** A disabled setting that got no row takes the words above it along. This counts those lines. */
function endOfOthers(comment: Comment, key = ""): number {
  const isOwnName = (name: string): boolean => key.endsWith(name) || name.endsWith(key);
  let end = 0;
  for (let at = 0; at < comment.length; at++) {
    const text = textOfLine(comment[at]);
    const name = SETS_A_KEY.exec(text)?.[1];
    if (!name && GIVES_EXAMPLE.test(text)) break;
    const isQuoted = name && at > 0 && leadsOn(textOfLine(comment[at - 1]), "…");
    if (name && !isQuoted && !isOwnName(name)) end = at + 1;
    else if (end && end === at && typeof comment[at] !== "string") end++;
  }
  return end;
}

/** In a file that mostly leaves a blank line between a comment and its key, that line parts nothing. */
function readByHabit(
  rows: readonly Row[],
  places: Places,
): { rows: readonly Row[]; passages: Passage[] } {
  const placeBelowGap = (end: number): Place | undefined =>
    rows[end]?.role === "gap" && isStatement(rows[end + 1])
      ? places.get(rows[end + 1].number)
      : undefined;
  const isSpaced = ({ start, end }: Passage): boolean =>
    rows[start].role === "words" && start > 0 && !isStatement(rows[start - 1]) &&
    placeBelowGap(end) !== undefined;

  const passages = findOwners(layoutOf(rows, places));
  const spaced = passages.filter(isSpaced).length;
  const touching = passages.filter(({ place, owner, end }) =>
    place === "precedes" && owner === end
  );
  if (spaced < MIN_SPACED_COMMENTS || spaced <= touching.length) return { rows, passages };

  // `## Cache size` only looked like a heading because it stands apart.
  rows = rows.map((row, index): Row => {
    const place = row.headingRule === doubled.name ? placeBelowGap(index + 1) : undefined;
    return place && !place.isSection ? { ...row, role: "words", headingRule: undefined } : row;
  });
  return {
    rows,
    passages: findOwners(layoutOf(rows, places)).map((passage) =>
      isSpaced(passage) ? { ...passage, place: "precedes", owner: passage.end + 1 } : passage
    ),
  };
}

/** A parser knows better than a page which lines begin a setting, and what that is called. */
function layoutOf(rows: readonly Row[], places: Places): Layout {
  return {
    length: rows.length,
    partAt(index): Part {
      const row: Row | undefined = rows[index];
      if (!row) return "gap";
      if (row.role !== "code" && row.role !== "disabled") {
        return row.continuesRemark ? "remark" : row.role;
      }
      const place = places.get(row.number);
      return !place ? "rest" : place.isSection ? "section" : "statement";
    },
    indentAt: (index) => rows[index].indent,
    textAt: (index) => rows[index].text,
    nameAt: (index) => places.get(rows[index].number)?.key.split(".").at(-1),
  };
}

/** The rows that the comment above `first` describes. */
function described(
  texts: readonly string[],
  rows: readonly Row[],
  first: number,
  places: Places,
): Row[] {
  const isSibling = (row?: Row): boolean =>
    isStatement(row) && row!.indent === rows[first].indent && places.has(row!.number) &&
    !places.get(row!.number)!.isParent;
  let end = first;
  while (isSibling(rows[end])) end++;
  if (end - first < 2) return [rows[first]];
  const block = rows.slice(first, end).map(({ text, number }) => {
    const { key, trailing } = places.get(number)!;
    return { text, key, trailing };
  });
  return rows.slice(first, first + countDescribed(texts, block));
}
