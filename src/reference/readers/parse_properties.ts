import { InputError } from "../../problems.ts";
import { endsWithBackslash } from "../../syntax/multiline.ts";

export interface Property {
  key: string;
  value: string;
  line: number;
}

const ESCAPES: Record<string, string> = { t: "\t", n: "\n", r: "\r", f: "\f" };
const LEADING_SPACE = /^[ \t\f]+/;

/** To Java a lone CR ends a line, also a comment's. This makes it one for all that counts lines. */
export function withJavaLineEnds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/** Reads text as `java.util.Properties.load` does. */
export function parseProperties(text: string, file?: string): Property[] {
  const rows = text.split(/\r\n?|\n/);
  const properties: Property[] = [];
  for (let index = 0; index < rows.length; index++) {
    const line = index + 1;
    let row = rows[index].replace(LEADING_SPACE, "");
    if (!row || row[0] === "#" || row[0] === "!") continue;
    // A backslash alone continues nothing, so a comment may follow. At the very end it is an empty key.
    if (
      row === "\\" &&
      !(index >= rows.length - 2 && /\\[\r\n]?$/.test(text.slice(-2)) && !rows[index + 1])
    ) continue;
    let logical = "";
    while (endsWithBackslash(row)) {
      logical += row.slice(0, -1);
      row = (rows[++index] ?? "").replace(LEADING_SPACE, "");
    }
    logical += row;

    let end = 0;
    while (end < logical.length && !" \t\f=:".includes(logical[end])) {
      end += logical[end] === "\\" ? 2 : 1;
    }
    const value = logical.slice(end).replace(/^[ \t\f]*[=:]?[ \t\f]*/, "");
    properties.push({
      key: unescape(logical.slice(0, end), file, line),
      value: unescape(value, file, line),
      line,
    });
  }
  return properties;
}

function unescape(text: string, file: string | undefined, line: number): string {
  return text.replace(
    /\\(?:u([\da-fA-F]{4})|(.))/gs,
    (_, code: string | undefined, character: string) => {
      if (code) return String.fromCharCode(parseInt(code, 16));
      if (character !== "u") return ESCAPES[character] ?? character;
      throw new InputError("\\u must be followed by four hex digits; write \\\\ for a backslash", {
        file,
        line,
      });
    },
  );
}

/** The properties of a bundle of messages, by key. */
export function propertyMap(text: string, file?: string): Map<string, string> {
  return new Map(parseProperties(text, file).map(({ key, value }) => [key, value]));
}
