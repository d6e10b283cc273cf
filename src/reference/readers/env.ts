import { InputError } from "../../problems.ts";
import { lineFinder } from "../../text/line_finder.ts";
import { settingsOfFile } from "../comments/commented_entries.ts";
import { disabledEntries } from "../comments/disabled_entries.ts";
import type { Entry } from "../comments/entry.ts";
import { rowsOf } from "../comments/row.ts";
import { inferredType, TEMPLATE_LINE } from "../spelling.ts";
import type { Reader } from "../reader.ts";

const BETWEEN = new RegExp(String.raw`\s+|#.*|${TEMPLATE_LINE}`, "my");
const NAME = /(?:export[ \t]+)?([\w.-]+)(?:[ \t]*(=)|(:)(?=\s|$)|[ \t]*(?=\n|$))/y;
const inQuotes = (quote: string): string =>
  String.raw`${quote}([^${quote}\\]*(?:\\[^][^${quote}\\]*)*)${quote}`;
const QUOTED = new RegExp(
  String.raw`[ \t]*(?:${inQuotes('"')}|'([^']*)'|${inQuotes("'")}|${
    inQuotes("`")
  })[ \t]*(?:#+(.*))?(?=\n|$)`,
  "y",
);
const ESCAPES: Record<string, string> = { n: "\n", r: "\r", '"': '"' };

/** Reads as Node's dotenv does, but that `\"` is a quote, as in its ports. */
export const readEnv: Reader = (sources, { keystone }) =>
  sources.flatMap(({ name, text }) => {
    const rows = rowsOf(text, "env");
    const live = entriesOf(text, name);
    const disabled = disabledEntries(rows, live, (run) => entriesOf(run));
    return settingsOfFile({ name, rows, entries: [...live, ...disabled] }, keystone);
  });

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
      const [, double, single, escaped, backticked, trailing] = quoted;
      const defaultValue = single ?? escaped ?? backticked ??
        double.replace(/\\(.)/g, (escape, c: string) => ESCAPES[c] ?? escape);
      const lastLine = lineAt(at - 1);
      entries.push({
        key,
        line,
        lastLine,
        defaultValue,
        type: "string",
        trailing: trailing?.trim(),
      });
      continue;
    }
    const rest = take(/[^\n]*/y)![0];
    if (/^\s*(["'`])(?!.*\1)/.test(rest)) {
      throw new InputError("the quote is never closed", { file, line });
    }
    const value = rest.split("#", 1)[0].trim();
    // What follows a `#` in mid-word is more likely the rest of a password than a remark.
    const trailing = /^(?:[^#]*\s)#+(.*)/.exec(rest)?.[1].trim();
    const known = (name[2] || name[3]) && { defaultValue: value, type: inferredType(value) };
    entries.push({ key, line, trailing, ...known });
  }
  return entries;
}
