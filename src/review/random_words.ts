// Long random words of which nothing says what they are. Most are hashes, public keys and ids.
import { groupBy } from "../collections.ts";
import {
  blankIfRandom,
  explains,
  isRandom,
  LINK_TO_FILE,
  PART_OF_ADDRESS,
  WORD,
} from "../secrets/random_values.ts";
import type { Sighting } from "./review.ts";

/** A longer line is a program's output. */
const MAX_LINE = 1000;
/** So many words of one length and without names are a list of hashes or ids. */
const MIN_LIST = 4;
const BEGINS_AS_PATH = /^\/(?:\/|[a-z]+\/)/;
const GOES_ON = /^(?:\.\w|@|\(|["']?\s*:\s*[{[])/;
/** In an address, only a parameter or a hook's path is likely to let someone in. */
const GRANTS_ACCESS = /[?&]\w*(?:key|token|secret|auth|sig|pass)\w*=$|hooks?\b\S*$/i;
/** The name of a list or a block explains the values in it from this far above. */
const MAX_LINES_ABOVE = 30;
const ONLY_A_WORD = /^\W*[\w+/=-]{40,}\W*$/;

export function findRandomWords(text: string): Sighting[] {
  const found: Sighting[] = [];
  const nameless: Sighting[] = [];
  const rows = text.split("\n");
  let offset = 0;
  rows.forEach((row, at) => {
    for (const { 0: value, index } of row.length > MAX_LINE ? [] : row.matchAll(WORD)) {
      const [before, after] = [row.slice(0, index), row.slice(index + value.length)];
      if (!isRandom(value) || isEncodedData(rows, at)) continue;
      const isPart = PART_OF_ADDRESS.test(before) || BEGINS_AS_PATH.test(value) ||
        GOES_ON.test(after);
      const isOpen = isPart
        ? GRANTS_ACCESS.test(before + value.replace(/[^/]*$/, ""))
        : ![before, after, contextOf(rows, at, before)].some(explains);
      if (!isOpen || LINK_TO_FILE.test(before)) continue;
      const hasName = /[A-Za-z]/.test(before.replace(WORD, blankIfRandom));
      (hasName ? found : nameless).push({
        what: "a long random value",
        value,
        start: offset + index,
      });
    }
    offset += row.length + 1;
  });
  const alike = [...groupBy(nameless, ({ value }) => value.length).values()];
  return [...found, ...alike.filter(({ length }) => length < MIN_LIST).flat()];
}

/** A certificate or a picture is wrapped into lines of one length. */
function isEncodedData(rows: readonly string[], at: number): boolean {
  const isData = (row = ""): boolean => row.length <= MAX_LINE && ONLY_A_WORD.test(row);
  return isData(rows[at - 1]) || (isData(rows[at]) && isData(rows[at + 1]));
}

/** The line that opens the list or block around a value, or that a value without a name goes on from. */
function contextOf(rows: readonly string[], at: number, before: string): string {
  const indentOf = (row: string): number => row.search(/\S/);
  const above = rows.slice(Math.max(0, at - MAX_LINES_ABOVE), at);
  const opener = above.findLast((row) => row.trim() && indentOf(row) < indentOf(rows[at]));
  const previous = /\w/.test(before) ? "" : above.at(-1) ?? "";
  return `${opener?.slice(0, MAX_LINE) ?? ""} ${previous.slice(0, MAX_LINE)}`;
}
