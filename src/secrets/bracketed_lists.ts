// Credentials that are the items of a list in brackets: `passwords = ["…", "…"]`.
import type { LineContext } from "./find_value.ts";
import type { BodyMasker } from "./multiline_secrets.ts";
import { suspicionOfList } from "./names.ts";
import { isFingerprint, isSecretValue, looksRandom, MASK } from "./values.ts";

interface List extends LineContext {
  name: string;
  bracket: string;
}

const OPENING = /(?<![\w.-])([\w.-]{1,100})["']?\]?\s*(?:=>|\+?=|:)\s*@?([[({])/g;
const ITEM =
  /[\s,]*(?:[rb]?"((?:[^"\\]|\\.){0,20000})"|[rb]?'([^']*)'|([^\s,"'`#()[\]{}]+))(?=\s*(?:[,#\])}]|$)|\s[^:=])/dy;
const NOTHING_MORE = /[\s,]*(?:$|#|\/\/|--\s)/y;
const COMMENT_MARKER = /^\s*(?:#+|;+|\/\/|--)/;
/** These often list only words: the tokens of a lexer, the keys of a map, the names of secrets. */
const MAY_LIST_WORDS = /(?:token|key|secret)s$/i;

/** Masks the lists that open on `line`, and gives the masker for one that goes on below. */
export function maskLists(
  line: string,
  context: LineContext,
  report: (what: string) => void,
): { line: string; body?: BodyMasker } {
  let masked = "";
  let done = 0;
  let body: BodyMasker | undefined;
  for (const { 0: opening, 1: name, 2: bracket, index } of line.matchAll(OPENING)) {
    if (index < done || suspicionOfList(name) === "none") continue;
    const list = { ...context, name, bracket };
    const start = index + opening.length;
    const { text, end, goesOn } = maskItems(line, start, list);
    if (text !== line.slice(start, end)) report(`the items of ${name}`);
    masked += line.slice(done, start) + text;
    done = end;
    body = goesOn ? itemsBelow(list) : undefined;
  }
  return { line: masked + line.slice(done), body };
}

/** The items from `start` on, masked, up to a closing bracket or anything else that is no item. */
function maskItems(
  line: string,
  start: number,
  list: List,
): { text: string; end: number; goesOn: boolean } {
  let text = "";
  for (let end = start;; end = ITEM.lastIndex) {
    NOTHING_MORE.lastIndex = ITEM.lastIndex = end;
    if (NOTHING_MORE.test(line)) return { text, end, goesOn: true };
    const item = ITEM.exec(line);
    if (!item || (item[3] !== undefined && !takesBare(item[3], list))) {
      return { text, end, goesOn: false };
    }
    const [from, to] = item.indices!.slice(1).find(Boolean)!;
    text += isSecretItem(line.slice(from, to), list)
      ? line.slice(end, from) + MASK + line.slice(to, ITEM.lastIndex)
      : item[0];
  }
}

/** Without quotes, a word may be a variable, a key, or part of `password = [your own]`. */
function takesBare(word: string, { name, bracket, values, inComment }: List): boolean {
  if (bracket === "{" || word.endsWith(":") || /=[^=]/.test(word)) return false;
  return looksRandom(word) || (/s$/i.test(name) && values !== "quoted" && !inComment);
}

function isSecretItem(item: string, { name, inComment }: List): boolean {
  const isWord = MAY_LIST_WORDS.test(name) && !/^(?=.*\d)\S{8}\S*$/.test(item);
  return !isWord && !isFingerprint(name, item) &&
    isSecretValue(item, suspicionOfList(name), inComment);
}

function itemsBelow(list: List): BodyMasker {
  let goesOn = true;
  return (line) => {
    if (!goesOn) return undefined;
    const marker = COMMENT_MARKER.exec(line)?.[0] ?? "";
    const items = maskItems(line, marker.length, { ...list, inComment: marker !== "" });
    // A remark between the items of a live list does not end it.
    goesOn = items.goesOn || (marker !== "" && !list.inComment);
    return goesOn || items.text ? marker + items.text + line.slice(items.end) : undefined;
  };
}
