// The notation of Bitnami's readme generator: `## @param full.key [modifiers] text`, anywhere.
import type { Tag } from "../../comments/describe.ts";
import type { Row } from "../../comments/row.ts";
import { type Annotations, unquoted } from "./notation.ts";

const KEY_TAG = /^\s*@(param|extra|skip)\s+(\S+)\s*(?:\[([^\]]*)\](?!\())?\s*(.*)/;
const SECTION = /^\s*@section\s+(?!--)(.*)/;
const DESCRIPTION_EDGE = /^\s*@description(Start|End)\b(.*)/;

/** The type that a modifier states, and the value that is shown for it. */
const MODIFIERS: Record<string, [string, string]> = {
  array: ["list", "[]"],
  object: ["object", "{}"],
  string: ["string", ""],
};

/** Takes the notation out of `rows`, and makes headings of its sections. */
export function readBitnami(rows: readonly Row[], { byKey }: Annotations): Set<Row> {
  const taken = new Set<Row>();
  const tagged = rows.filter(({ role, text }) => role === "words" && text.includes("@"));
  if (!tagged.some(({ text }) => KEY_TAG.test(text))) return taken;
  if (tagged.some(({ text }) => SECTION.test(text))) {
    // Its author has said what the groups are.
    for (const row of rows) if (row.role === "heading") row.role = "words";
  }

  let section: string | undefined;
  for (const row of tagged) {
    const heading = SECTION.exec(row.text);
    const edge = DESCRIPTION_EDGE.exec(row.text);
    const [, tag, key, modifiers = "", text] = KEY_TAG.exec(row.text) ?? [];
    if (heading) {
      Object.assign(row, { role: "heading", text: section = heading[1].trim() });
    } else if (edge) {
      Object.assign(row, edge[1] === "Start" ? { text: edge[2] } : { role: "gap" });
    } else if (tag) {
      taken.add(row);
      const tags = [...tagsOf(modifiers), ...section ? [{ name: "group", text: section }] : []];
      const annotation = tag === "skip"
        ? { leftOut: "skipped" as const }
        : { remarks: { text, tags }, isParent: tag === "extra", mayBeAbsent: true };
      byKey.set(unquoted(key), {
        ...byKey.get(unquoted(key)),
        ...annotation,
        key,
        line: row.number,
      });
    }
  }
  return taken;
}

/** With `nullable` last, the others state only a type. */
function tagsOf(written: string): Tag[] {
  const modifiers = written.split(",").map((modifier) => modifier.trim());
  const keepsValue = modifiers.at(-1) === "nullable";
  return modifiers.flatMap((modifier): Tag[] => {
    const stated = /^default:\s*(.*)/.exec(modifier);
    if (stated) return [{ name: "default", text: stated[1] }];
    if (!modifier || modifier === "nullable") return [];
    const [type, value] = Object.hasOwn(MODIFIERS, modifier) ? MODIFIERS[modifier] : [modifier];
    const shown = keepsValue || value === undefined ? [] : [{ name: "default", text: value }];
    return [{ name: "type", text: type }, ...shown];
  });
}
