// Where the group under each heading begins and ends.
import { doubled, label, led } from "../../document/notes/rules/headings.ts";
import type { Entry } from "./entry.ts";
import { type HeadingReach, headingReachIn, namesSeveral, reachByName } from "./heading_reach.ts";
import { type CommentLine, isCommentary, isStatement, type Row } from "./row.ts";

type Place = Pick<Entry, "key" | "isSection" | "isParent">;

export interface Group {
  line: number;
  /** Nothing, where a group ends outside any other. */
  name?: string;
  notes: CommentLine[][];
  /** How its heading is drawn. Nothing, where it only resumes after another group. */
  rule?: string;
}

/** The rules for headings that have little or no ornament. */
const FAINT_RULES: readonly unknown[] = [led.name, doubled.name, label.name];
/** So few keys are taken to belong to a faint heading, whatever they are called. */
const MAX_TRUSTED_KEYS = 12;
/** A banner has been left behind if it has more keys than this, and several times those of any other. */
const MAX_BANNER_KEYS = 40;
const OUTLIER_FACTOR = 4;
/** `Server configuration file`, above the first setting, is the title of them all. */
const NAMES_THE_FILE = /\bconfig(?:uration)? file$/i;

/** `[Warning]`, or a line of addresses. */
const NAMES_NOTHING = /^\[.*\]$|^\d+\.\d+\.\d+\.\P{L}*$/u;
/** `###< name ###`, as Symfony writes it, or `### End of name`. */
const CLOSES = /^\s*[#;][#;=* -]*(?:< |end (?:of )?)/i;

/** A heading whose group has not ended. */
interface OpenHeading {
  row: Row;
  /** Its first statement. */
  first?: Place;
  /** The `[section]` that it stands in. */
  section?: string;
  /** The rule that closes its box. */
  underline?: string;
}

/**
 * Each heading begins a group. An indented one ends with its block, and one above plain keys with
 * its `[section]`. It also ends at a title that is drawn as it is, but opens a setting's comment.
 */
export function groupsOf(
  rows: readonly Row[],
  places: ReadonlyMap<number, Place>,
): Group[] {
  if (!rows.some(({ role }) => role === "heading")) return [];
  const groups: Group[] = [];
  const open: OpenHeading[] = [];
  let section: string | undefined;

  function endWhile({ number }: Row, hasEnded: (heading: OpenHeading) => boolean): void {
    while (open.length && hasEnded(open[open.length - 1])) {
      open.pop();
      groups.push({ line: number - 1, name: open.at(-1)?.row.text, notes: [] });
    }
  }

  for (const [index, row] of rows.entries()) {
    const place = isStatement(row) ? places.get(row.number) : undefined;
    if (open.length && CLOSES.test(row.written) && row.written.includes(open.at(-1)!.row.text)) {
      endWhile(row, (heading) => row.written.includes(heading.row.text));
    } else if (row.role === "heading") {
      if (NAMES_NOTHING.test(row.text) || (!groups.length && NAMES_THE_FILE.test(row.text))) {
        continue;
      }
      while (open.at(-1)?.row.indent! >= row.indent) open.pop();
      const underline = rows.slice(index + 1, index + 3).find(isRule)?.written;
      open.push({ row, section, underline });
      groups.push({ line: row.number, name: row.text, notes: [], rule: row.headingRule });
    } else if (row.headingRule) {
      endWhile(
        row,
        ({ row: { headingRule, indent }, first }) =>
          first !== undefined && headingRule === row.headingRule && indent >= row.indent,
      );
    } else if (open.at(-1)?.underline === row.written && isCommentary(rows[index - 1])) {
      // A box with too many words for a heading still ends the group of one that is drawn alike.
      endWhile(row, ({ underline, first }) => underline === row.written && first !== undefined);
    } else if (place) {
      const last = open.at(-1);
      if (last && !last.first) last.first = place;
      // People put a space or two before a banner without meaning anything by it.
      else {endWhile(row, (heading) =>
          heading.row.indent > row.indent + 1 || leaves(place, heading));}
      if (place.isSection) section = place.key;
    } else if (row.role === "code" && open.length) open[open.length - 1].first ??= { key: "" };
  }
  return withinReach(groups, places);
}

export function isRule({ role, written }: Row): boolean {
  return role !== "code" && /^[^\p{L}\d]{8,}$/u.test(written);
}

/** Ends a doubtful group after the keys that evidently belong to it. The banner above it resumes. */
function withinReach(
  groups: readonly Group[],
  places: ReadonlyMap<number, Place>,
): Group[] {
  const members = groups.map((): (Place & { line: number })[] => []);
  let at = -1;
  for (const [line, { key, isSection, isParent }] of places) {
    while (groups[at + 1]?.line < line) at++;
    members[at]?.push({ line, key, isSection, isParent });
  }
  const [, secondLargest = 0] = members.filter((_, index) => groups[index].name !== undefined)
    .map(({ length }) => length).sort((a, b) => b - a);
  let reach: HeadingReach | undefined;
  let banner: string | undefined;

  return groups.flatMap((group, index) => {
    const own = members[index];
    const isFaint = FAINT_RULES.includes(group.rule);
    if (!isFaint) banner = group.name;
    const isLong = own.length > MAX_TRUSTED_KEYS;
    const isDoubtful = isFaint
      ? isLong ? banner !== undefined || !namesSeveral(group.name!) : banner && own[0]?.isSection
      : secondLargest > 0 && own.length > Math.max(MAX_BANNER_KEYS, secondLargest * OUTLIER_FACTOR);
    const headsOne = own[0]?.isParent && group.rule && (isFaint || !namesSeveral(group.name!));
    const named = headsOne ? reachByName(group.name!, own) : undefined;
    if (!group.rule || (!isDoubtful && !named)) return [group];
    reach ??= headingReachIn([...places.values()].map(({ key }) => key));
    // `[sources.a]` and `[sources.b]` begin alike, so a section is judged by its own name.
    const shared = own[0].isSection ? own[0].key.replace(/[^.]*$/, "") : "";
    const names = own.map(({ key }) => key.startsWith(shared) ? key.slice(shared.length) : key);
    const stranger = own[named ?? reach(group.name!, names)];
    if (!stranger) return [group];
    if (!isFaint) banner = undefined;
    return [group, { line: stranger.line - 1, name: banner, notes: [] }];
  });
}

/** Whether `place` opens a section that a heading above plain keys does not speak of. */
function leaves(place: Place, { first, section }: OpenHeading): boolean {
  if (!place.isSection || !first || first.isSection) return false;
  return section === undefined || !place.key.startsWith(`${section}.`);
}
