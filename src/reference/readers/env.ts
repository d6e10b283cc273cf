import { InputError } from "../../problems.ts";
import { lineFinder } from "../../text/line_finder.ts";
import { commentedReader, disabledEntries, type Entry } from "../comments/commented_entries.ts";
import { inferredType } from "./spelling.ts";
import type { Reader } from "../reader.ts";

const BETWEEN = /(?:\s+|#.*)/y;
const NAME = /(?:export[ \t]+)?([A-Za-z_][\w.-]*)[ \t]*(?:=|(?=\n|$))/y;
const QUOTED = /[ \t]*(?:"([^"\\]*(?:\\[^][^"\\]*)*)"|'([^']*)')[ \t]*(?:#+(.*))?(?=\n|$)/y;
const ESCAPES: Record<string, string> = { n: "\n", t: "\t", r: "\r", '"': '"', "\\": "\\", $: "$" };

export const readEnv: Reader = commentedReader("env", ({ name, text }, comments) => [
  ...entriesOf(text, name),
  ...disabledEntries(comments, (run) => entriesOf(run)),
]);

function entriesOf(text: string, file?: string): Entry[] {
  const lineAt = lineFinder(text);
  const entries: Entry[] = [];
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  };

  while (at < text.length) {
    if (take(BETWEEN)) continue;
    const line = lineAt(at);
    const name = take(NAME);
    if (!name) throw new InputError('expected "NAME=value"', { file, line });
    const key = name[1];
    const quoted = take(QUOTED);
    if (quoted) {
      const value = quoted[2] ??
        quoted[1].replace(/\\(.)/g, (escape, c: string) => ESCAPES[c] ?? escape);
      entries.push({ key, line, defaultValue: value, type: "string", trailing: quoted[3]?.trim() });
      continue;
    }
    const rest = take(/[^\n]*/y)![0];
    if (/^\s*(["'])(?!.*\1)/.test(rest)) {
      throw new InputError("the quote is never closed", { file, line });
    }
    const [written, trailing] = rest.split(/\s#+(.*)/);
    const value = written.trim();
    const known = name[0].endsWith("=") && { defaultValue: value, type: inferredType(value) };
    entries.push({ key, line, trailing: trailing?.trim(), ...known });
  }
  return entries;
}
