// Which bindings stand together on a sheet, in HTML or at a terminal.
import { groupBy } from "../../collections.ts";
import type { Setting } from "../../reference/setting.ts";
import { nameOf } from "../../text/slash_paths.ts";
import { folded, type Row, rowOf } from "./rows.ts";

export interface Card {
  title: string;
  /** The mode that most of its rows have, if that is worth saying. */
  mode: string;
  /** Its rows, parted where a comment about several of them begins or ends. */
  runs: { heading?: string; rows: Row[] }[];
}

/** These go without saying, or show in the keys themselves. */
const USUAL_MODE = /^(?:default|main|prefix|root|alias|global|)$/;

/** One program's settings, by the section of the config that they stand in, or else by their file. */
export function sectionsOf(settings: readonly Setting[]): Setting[][] {
  return [
    ...groupBy(settings, ({ fields, file }) => fields?.section?.toLowerCase() ?? `/${file}`)
      .values(),
  ];
}

export function cardOf(settings: readonly Setting[]): Card {
  const runs: Card["runs"] = [];
  for (const setting of settings) {
    const heading = setting.fields?.heading;
    if (!runs.length || runs.at(-1)!.heading !== heading) runs.push({ heading, rows: [] });
    runs.at(-1)!.rows.push(rowOf(setting));
  }
  const [[mode]] = [...groupBy(settings, modeOf)].sort(([, a], [, b]) => b.length - a.length);
  const [{ fields, file = "" }] = settings;
  return {
    title: fields?.section ?? nameOf(file),
    mode,
    runs: runs.map((run) => ({ ...run, rows: folded(run.rows) })),
  };
}

function modeOf({ fields: { mode = "" } = {} }: Setting): string {
  return USUAL_MODE.test(mode) ? "" : mode;
}

/** What a row must say of its mode, on a card that has said its own. */
export function ownModeOf({ settings: [setting] }: Row, card: Card): string {
  return modeOf(setting) === card.mode ? "" : setting.fields?.mode ?? "";
}
