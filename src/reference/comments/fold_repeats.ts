import { groupBy } from "../../collections.ts";
import type { Draft } from "../reader.ts";
import { paragraphs } from "./describe.ts";
import type { Entry } from "./entry.ts";

/** `<seconds>` */
const PLACEHOLDER = /<[\w -]+>/;

type Repeat = Draft & Pick<Entry, "whenRepeated">;

/** One row for each key. The value that is in effect is its default, and the others are examples. */
export function foldRepeats(drafts: readonly Repeat[]): Draft[] {
  const hasDocuments = drafts.some(({ document }) => document);
  const identity = ({ document = 0, key }: Draft): string =>
    hasDocuments ? `${document} ${key}` : key;
  return [...groupBy(drafts, identity).values()].map((repeats) =>
    repeats.length === 1 ? repeats[0] : folded(repeats)
  );
}

function folded(repeats: readonly Repeat[]): Draft {
  const inEffect = inEffectOf(repeats);
  const winner = inEffect.length === 1 ? inEffect[0] : {
    ...inEffect[0],
    defaultValue: JSON.stringify(inEffect.map(({ defaultValue = "" }) => defaultValue)),
    type: "list",
  };
  const described = winner.description
    ? winner
    : repeats.find((draft) => draft.description) ?? winner;
  const shown = new Set(inEffect.map(({ defaultValue }) => defaultValue));
  // An item of a list is shown again if it has a remark of its own.
  const isExample = (draft: Draft): boolean =>
    !!draft.defaultValue && (!shown.has(draft.defaultValue) ||
      (inEffect.length > 1 && !!draft.description && draft.description !== described.description));
  const examples = repeats.filter(isExample).map(({ defaultValue, description }) => ({
    value: defaultValue!,
    ...description && description !== described.description && { description },
  }));
  const others = repeats.filter((draft) => !isExample(draft));
  return {
    ...described,
    ...winner,
    disabled: winner.disabled,
    description: paragraphs([described, ...others].map(({ description }) => description)),
    exampleValues: [...repeats.flatMap(({ exampleValues }) => exampleValues), ...examples],
    repeats,
  };
}

function inEffectOf(repeats: readonly Repeat[]): readonly Repeat[] {
  const live = repeats.filter(({ disabled }) => !disabled);
  const { whenRepeated } = repeats[0];
  if (whenRepeated !== "adds") {
    return [live.at(whenRepeated === "is ignored" ? 0 : -1) ?? repeats[0]];
  }
  const real = repeats.filter(({ defaultValue = "" }) => !PLACEHOLDER.test(defaultValue));
  const items = live.length ? live : real.length ? real : repeats;
  // An empty value empties the list.
  const emptied = items.findLastIndex(({ defaultValue }) => !defaultValue);
  return items.slice(Math.min(emptied + 1, items.length - 1));
}
