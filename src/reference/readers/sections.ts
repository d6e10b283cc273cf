import { SECTION_HEADER } from "../../statements/statements.ts";
import { disabledEntries, type RunParser } from "../comments/disabled_entries.ts";
import type { Entry } from "../comments/entry.ts";
import { isCommentary, type Row } from "../comments/row.ts";

/** A header is parsed again with each run of disabled lines under it. */
const MAX_HEADER_LENGTH = 1000;
/** `;[name]`, which a page may take for a heading. */
const TIGHT_HEADER = /^\s*[#;] ?(\[.+\])\s*$/;
/** `[$plugin.rules]`, `[db.<name>]` and `[a.{b,c}]` show how to name a section, and are none. */
const PATTERN_IN_HEADER = /^\s*\[[^\]"']*[$<{]/;

/**
 * The disabled entries of a file with `[section]` lines. Each is in the last section above it; a
 * section that is itself disabled lasts until the next live line.
 */
export function disabledInSections(
  rows: readonly Row[],
  live: readonly Entry[],
  parse: RunParser<Entry>,
): Entry[] {
  const sectionLines = new Set(live.flatMap(({ line, isSection }) => isSection ? line : []));
  const headers = new Map<Row, Row | undefined>();
  let [liveHeader, header]: (Row | undefined)[] = [];
  // The disabled lines since the paragraph of a disabled section's first key. A live key below claims them.
  let recent: Row[] | undefined = [];
  let firstKey: Row | undefined;
  for (const row of rows) {
    const tight = row.role === "heading" && TIGHT_HEADER.exec(row.written)?.[1];
    if (tight && (PATTERN_IN_HEADER.test(tight) || /^\[\w+\.\S+$/.test(tight))) {
      Object.assign(row, { role: "disabled", text: tight });
    }
    if (row.role === "code") {
      if (sectionLines.has(row.number)) liveHeader = row;
      else for (const above of recent ?? []) headers.set(above, liveHeader);
      [header, recent] = [liveHeader, []];
    } else if (row.role === "gap") {
      if (firstKey) recent ??= [];
      else recent = [];
    } else if (row.role === "disabled") {
      if (SECTION_HEADER.test(row.text)) [header, recent, firstKey] = [row, undefined, undefined];
      else {
        firstKey ??= row;
        // A section whose keys are indented ends at one that is not.
        const isOutside = header && firstKey.indent > header.indent + 1 &&
          row.indent <= header.indent;
        if (isOutside) header = liveHeader;
        headers.set(row, header);
      }
      recent?.push(row);
    }
  }
  leaveOutPatterns(rows, headers);
  return disabledEntries(rows, live, (text, run) => {
    const header = headers.get(run[0]);
    if (!header) return parse(text, run);
    if (header.text.length > MAX_HEADER_LENGTH) return [];
    return parse(`${header.text.trim()}\n${text}`, [header, ...run]).flatMap((entry) =>
      entry.line === 1
        ? []
        : { ...entry, line: entry.line - 1, lastLine: entry.lastLine && entry.lastLine - 1 }
    );
  });
}

/** Leaves out the disabled sections that are only patterns, with comments that must not go to other keys. */
function leaveOutPatterns(rows: readonly Row[], headers: ReadonlyMap<Row, Row | undefined>): void {
  /** The comments since the last setting or heading, but for those that touch it. */
  let leading: Row[] | undefined = [];
  for (const row of rows) {
    if (row.role === "gap") leading ??= [];
    else if (isCommentary(row)) leading?.push(row);
    else {
      const header = SECTION_HEADER.test(row.text) ? row : headers.get(row);
      const isPattern = row.role === "disabled" && header && !sectionIsReal(header);
      if (isPattern) { for (const part of [row, ...leading ?? []]) part.role = "gap"; }
      leading = isPattern ? [] : undefined;
    }
  }
}

function sectionIsReal({ role, text }: Row): boolean {
  return role === "code" || !PATTERN_IN_HEADER.test(text.slice(0, MAX_HEADER_LENGTH));
}
