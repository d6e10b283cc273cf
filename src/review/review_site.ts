import { isLicence } from "../repository/copied_files.ts";
import { groupBy } from "../collections.ts";
import { findSecrets } from "../secrets/find_secrets.ts";
import { keptTest } from "../secrets/kept_values.ts";
import { isAllowed } from "../secrets/mask_secrets.ts";
import { textMasker } from "../secrets/mask_texts.ts";
import { repeatMasker } from "../secrets/repeats.ts";
import { MASK } from "../secrets/values.ts";
import type { Picture } from "../site/published.ts";
import type { Entry } from "../site/read_sources.ts";
import { lineFinder } from "../text/line_finder.ts";
import { MIN_FOUND, textFinder } from "../text/text_finder.ts";
import { findNamed } from "./named_values.ts";
import { findPasswordWords } from "./password_words.ts";
import { findPersonal, PERSONAL_KINDS } from "./personal.ts";
import { type PublishedText, textOfEntry, textOfPicture } from "./published_text.ts";
import { findRandomWords } from "./random_words.ts";
import type { Item, Place, Review, Sighting } from "./review.ts";
import { shortForm } from "./short_form.ts";

/** The owner's two lists. */
export interface Answers {
  mask: readonly string[];
  keep: readonly string[];
}

type Scrub = (text: string) => string;
type Seen = Place & { what: string; value: string };

const MASKED_ELSEWHERE = "a value that is masked elsewhere";
/** It stands in longer words by chance, where a mask would give it away: `REDACTEDing`. */
const SHORT_WORD = /^[a-z]{1,5}$/;

/** `scrub` takes every masked value out of a text, for whatever else is printed beside the review. */
export async function reviewSite(
  entries: readonly Entry[],
  pictures: readonly Picture[],
  { mask, keep }: Answers,
): Promise<{ review: Review; scrub: Scrub }> {
  const texts = entries.map(textOfEntry);
  for (const picture of pictures) {
    if (/\.svg$/i.test(picture.path)) texts.push(await textOfPicture(picture));
  }
  const masked = texts.flatMap((text) => namedMasks(text, mask));
  const values = masked.map(({ value }) => value);
  const hidden = entries.flatMap(({ content }) => content.redaction.secrets);
  const scrub = scrubber([...values, ...hidden], mask);
  const maskedValuesIn = textFinder(values.filter((value) => repeatMasker([value])));

  const own = texts.filter((_, nth) => {
    const page = entries[nth]?.page;
    return !page || (page.origin === "own" && !isLicence(page.label));
  });
  const suspicious = own.flatMap((text) =>
    unanswered(text, suspiciousIn(text, maskedValuesIn(text.text)), keep)
  ).filter(({ value }) => !keep.includes(shortForm(value, scrub(value))));
  const rankOf = ({ what }: Seen): number => PERSONAL_KINDS.findIndex((kind) => kind.what === what);
  const personal = own.flatMap((text) => unanswered(text, findPersonal(text.text), keep))
    .sort((a, b) => rankOf(a) - rankOf(b));

  function itemsOf(seen: readonly Seen[], show?: (value: string) => string): Item[] {
    return [...groupBy(seen, ({ value }) => value)].map(([value, all]) => ({
      what: scrub(all[0].what),
      shown: show?.(value),
      places: [...groupBy(all, ({ file, line }) => `${line} ${file}`).values()]
        .map(([{ file, line }]) => ({ file: scrub(file), line })),
    }));
  }

  const isMasked = new Set(values);
  // Such a row cannot show its value, and `REDACTED` alone would read as if all were well.
  const explained = suspicious.map((seen) =>
    isMasked.has(seen.value) && seen.what !== MASKED_ELSEWHERE
      ? { ...seen, what: `${seen.what}, masked only elsewhere` }
      : seen
  );
  const review = {
    files: texts.length,
    masked: itemsOf(masked),
    suspicious: itemsOf(
      explained,
      (value) => isMasked.has(value) ? MASK : shortForm(value, scrub(value)),
    ),
    personal: itemsOf(personal, scrub),
  };
  return { review, scrub };
}

/** Each mask, with the reason for it. */
function namedMasks(
  { file, masks, unmasked, syntax }: PublishedText,
  ofOwner: readonly string[],
): Seen[] {
  if (!masks.length) return [];
  const lineOf = lineFinder(unmasked ?? "");
  const findings = groupBy(
    findSecrets(unmasked ?? "", syntax, { fileName: file }),
    ({ start }) => lineOf(start),
  );
  const maskOwn = textMasker(ofOwner);
  return masks.map(({ line, value }) => {
    const onLine = findings.get(line ?? 0) ?? [];
    const finding = onLine.find(({ start, end }) => unmasked!.slice(start, end) === value);
    const what = finding?.what ??
      (maskOwn(value) === MASK ? "a text in the mask list" : onLine.at(0)?.what) ??
      (line ? "a marked or repeated value" : "a value in a picture");
    return { file, line, what, value };
  });
}

function suspiciousIn(
  published: PublishedText,
  maskedElsewhere: readonly string[],
): Sighting[] {
  const { text, file } = published;
  const repeated = maskedElsewhere.flatMap((value) =>
    offsetsOf(value, text).map((start) => ({ what: MASKED_ELSEWHERE, value, start }))
  );
  const taken = new Uint8Array(text.length);
  return [
    ...findNamed(published),
    ...findRandomWords(text),
    ...repeated,
    ...findPasswordWords(text, file),
  ].filter(
    ({ start, value }) => {
      const span = taken.subarray(start, start + value.length);
      return !span.includes(1) && span.fill(1);
    },
  ).sort((a, b) => a.start - b.start);
}

function offsetsOf(value: string, text: string): number[] {
  const offsets: number[] = [];
  for (let at = text.indexOf(value); at >= 0; at = text.indexOf(value, at + value.length)) {
    offsets.push(at);
  }
  return offsets;
}

/** Those that reach the page, and that neither `keep` nor a mark calls public. */
function unanswered(
  { file, text, unmasked, kept, shows }: PublishedText,
  sightings: readonly Sighting[],
  keep: readonly string[],
): Seen[] {
  if (!sightings.length) return [];
  const [lineOf, isKept] = [lineFinder(text), keptTest(text, keep)];
  const isOnAllowedLine = text.split("\n").map(isAllowed);
  return sightings.flatMap(({ what, value, start }) => {
    const line = lineOf(start);
    const isAnswered = kept.has(line) || isOnAllowedLine[line - 1] ||
      isKept({ start, end: start + value.length });
    if (isAnswered || !shows(value)) return [];
    return { file, line: unmasked === undefined ? undefined : line, what, value };
  });
}

function scrubber(values: readonly string[], ofOwner: readonly string[]): Scrub {
  const short = new Set(
    values.filter((value) => value.length < MIN_FOUND || SHORT_WORD.test(value)),
  );
  const valuesIn = textFinder(values.filter((value) => !short.has(value)));
  const maskOwn = textMasker(ofOwner);
  return (text) =>
    maskOwn(
      valuesIn(text).sort((a, b) => b.length - a.length)
        .reduce((rest, value) => rest.replaceAll(value, MASK), text)
        .replace(/[\p{L}\d]+/gu, (word) => short.has(word) ? MASK : word),
    );
}
