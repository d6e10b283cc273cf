import { type Marks, readMarks } from "../document/marks.ts";
import { isAllowed } from "../secrets/mask_secrets.ts";
import { syntaxNamed } from "../syntax/find_syntax.ts";
import type { Syntax } from "../syntax/syntax.ts";
import type { ReaderName } from "./reader_names.ts";

/** A source's marks, and the language in which a warning should spell one. */
export interface MarkedSource {
  text: string;
  marks: Marks;
  syntax: Syntax;
  redact: boolean;
}

const LANGUAGES: Partial<Record<ReaderName, string>> = {
  metatype: "xml",
  java: "slashes",
  json: "jsonc",
  "python-ini": "ini",
  "php-ini": "ini",
  redis: "conf",
};

export function syntaxForMarks(reader: ReaderName, name: string): Syntax {
  // What HOCON includes may be a properties file.
  return syntaxNamed(
    reader === "hocon" && name.endsWith(".properties") ? "properties" : LANGUAGES[reader] ?? reader,
  );
}

/** The marks of `text`, and the text without what they hide. Its lines keep their numbers. */
export function withoutHidden(text: string, syntax: Syntax): { text: string; marks: Marks } {
  const marks = readMarks(text, syntax);
  if (text.includes("allow")) {
    text.split("\n").forEach((row, index) => isAllowed(row) && marks.kept.add(index + 1));
  }
  if (!marks.hidden.size) return { text, marks };
  // A blank line would part a comment from its key.
  const nothing = syntax.markers.length && syntax.name !== "jsonc" ? `${syntax.markers[0]}~` : "";
  const rows = text.split("\n").map((row, index) => marks.hidden.has(index + 1) ? nothing : row);
  return { text: rows.join("\n"), marks };
}
