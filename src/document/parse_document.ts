import type { Warning } from "../problems.ts";
import { findSyntax, syntaxFor, syntaxNamed } from "../syntax/find_syntax.ts";
import type { Syntax } from "../syntax/syntax.ts";
import { normalize } from "../text/normalize.ts";
import { buildBlocks } from "./build_blocks.ts";
import type { Document } from "./document.ts";
import { findStatedTitle, findTitle } from "./find_title.ts";
import { guess } from "./guesses/guess.ts";
import type { Line } from "./line.ts";
import { requireWithinLineLimit } from "./line_limit.ts";
import { hasMarks, obeyMarks, readMarks } from "./marks.ts";
import { readMarkup } from "./read_markup.ts";
import { redact, type RedactOptions } from "./redact.ts";
import { scanLines } from "./scan_lines.ts";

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
  lines: Line[];
  /** All of the file, masked. What is hidden is still in it. */
  masked: string;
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

  const lines = obeyMarks(scanLines(masked.text, syntax, options.indentedComments), marks);
  const title = classify(lines, syntax, options);
  const warnings = [...marks.warnings, ...onShownLines(masked.warnings, lines)];
  const blocks = buildBlocks(lines, warnings);
  warnings.sort((a, b) => a.line! - b.line!);
  return {
    document: { title, syntax, blocks },
    lines,
    masked: masked.text,
    warnings,
    markWarnings: marks.warnings,
  };
}

/** The file as its readers may have it: masked, and without what is hidden. */
export function shownText({ masked, lines }: Parsed): string {
  const rows = masked.split("\n");
  if (lines.length === rows.length - Number(rows.at(-1) === "")) return masked;
  return lines.map(({ number }) => `${rows[number - 1]}\n`).join("");
}

/** Gives every line its final kind, and returns the title. */
function classify(lines: Line[], syntax: Syntax, options: ParseOptions): string | undefined {
  const strict = options.strict || syntax.verbatim;
  readMarkup(lines, strict);
  const stated = findStatedTitle(lines, !strict)?.body;
  // With a title given, a first comment stays on the page as prose.
  const given = options.title ?? stated;
  if (strict) return given ?? findTitle(lines)?.body;
  const path = options.fileName ?? "";
  const mayLift = options.indentedComments === undefined;
  const guessed = guess(lines, syntax, { path, hasTitle: given !== undefined, mayLift });
  return given ?? guessed;
}

/** A secret on a `#~` line is not on the page, so there is nothing to warn of. */
function onShownLines(warnings: Warning[], lines: readonly Line[]): Warning[] {
  if (!warnings.length) return warnings;
  const shown = new Set(lines.map((line) => line.number));
  return warnings.filter((warning) => shown.has(warning.line!));
}
