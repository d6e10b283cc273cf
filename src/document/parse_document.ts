import { settingFinder } from "../names/settings.ts";
import type { Warning } from "../problems.ts";
import type { Line } from "../statements/line.ts";
import { requireWithinLineLimit } from "../statements/line_limit.ts";
import { scanLines } from "../statements/scan_lines.ts";
import { findSyntax, syntaxFor, syntaxNamed } from "../syntax/find_syntax.ts";
import type { Syntax } from "../syntax/syntax.ts";
import { countOf } from "../text/count_of.ts";
import { normalize } from "../text/normalize.ts";
import { buildBlocks } from "./build_blocks.ts";
import type { Document } from "./document.ts";
import { hasMarks, readMarks, withoutHiddenLines } from "./marks.ts";
import { readNotes } from "./notes/read_notes.ts";
import type { Source } from "./notes/source.ts";
import { redact, type Redaction, type RedactOptions } from "./redact.ts";

/** How a file is read. */
export interface ParseOptions extends RedactOptions {
  /** The file's name or path, which tells its language and stands in for a missing title. */
  fileName?: string;
  /** The language, by name, in place of what the file suggests. */
  syntax?: string;
  /** The title, in place of the file's own. */
  title?: string;
  /** Follow the markup alone, and make no guesses. */
  strict?: boolean;
  /** Make all indented comments prose, or with `false`, none. By default, those that explain settings. */
  indentedComments?: boolean;
}

export interface Parsed {
  document: Document;
  /** The lines that are shown. */
  lines: readonly Line[];
  /** The same, with their statements and their notes. */
  notes: Source;
  /** All of the file, masked. What is hidden is still in it. */
  masked: string;
  redaction: Redaction;
  warnings: Warning[];
  /** Those of the warnings that are about marks. */
  markWarnings: Warning[];
}

export function syntaxOfFile(text: string, { syntax, fileName = "" }: ParseOptions): Syntax {
  return syntax ? syntaxNamed(syntax) : findSyntax(fileName, normalize(text));
}

export async function parseDocument(
  source: string,
  options: ParseOptions = {},
  language: Syntax = syntaxOfFile(source, options),
): Promise<Parsed> {
  const text = normalize(source);
  requireWithinLineLimit(text);
  const marks = readMarks(text, hasMarks(text) ? await syntaxFor(text, language) : language);
  const masked = redact(text, language, marks, options);
  const syntax = await syntaxFor(masked.text, language);

  const lines = withoutHiddenLines(scanLines(masked.text, syntax), marks);
  const notes = readNotes(lines, syntax, {
    path: options.fileName,
    strict: options.strict,
    // With a title given, a first comment stays on the page as prose.
    hasTitle: options.title !== undefined,
    indentedComments: options.indentedComments,
    shownAs: marks.shownAs,
    findSettings: options.strict
      ? undefined
      : await settingFinder(syntax.name, options.fileName ?? ""),
  });
  const warnings = [...marks.warnings, ...onShownLines(masked.warnings, lines)];
  const blocks = buildBlocks(notes, warnings);
  warnings.sort((a, b) => a.line! - b.line!);
  return {
    document: { title: options.title ?? notes.title, syntax, blocks },
    lines,
    notes,
    masked: masked.text,
    redaction: masked.redaction,
    warnings,
    markWarnings: marks.warnings,
  };
}

/** The file as its readers may have it: masked, and without what is hidden. */
export function shownText({ masked, lines }: Parsed): string {
  if (lines.length === countOf("\n", masked) + Number(!masked.endsWith("\n"))) return masked;
  const rows = masked.split("\n");
  return lines.map(({ number }) => `${rows[number - 1]}\n`).join("");
}

/** A secret on a `#~` line is not on the page, so there is nothing to warn of. */
function onShownLines(warnings: Warning[], lines: readonly Line[]): Warning[] {
  if (!warnings.length) return warnings;
  const shown = new Set(lines.map((line) => line.number));
  return warnings.filter((warning) => shown.has(warning.line!));
}
