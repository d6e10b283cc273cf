import type { Warning } from "../problems.ts";
import { maskSecrets } from "../secrets/mask_secrets.ts";
import { findSyntax, syntaxFor, syntaxNamed } from "../syntax/find_syntax.ts";
import type { Syntax } from "../syntax/syntax.ts";
import { normalize } from "../text/normalize.ts";
import { buildBlocks } from "./build_blocks.ts";
import type { Document } from "./document.ts";
import { findStatedTitle, findTitle } from "./find_title.ts";
import { markBanners } from "./guesses/banners.ts";
import { correctBracketHeadings } from "./guesses/bracket_headings.ts";
import { markDirectives } from "./guesses/directives.ts";
import { markDisabled } from "./guesses/disabled.ts";
import { joinIndentedBodies } from "./guesses/indented_bodies.ts";
import { markShapes } from "./guesses/shapes.ts";
import { readsAsTitle } from "./guesses/title.ts";
import type { Line } from "./line.ts";
import { requireWithinLineLimit } from "./line_limit.ts";
import { readMarkup, usesMarkup } from "./read_markup.ts";
import { scanLines } from "./scan_lines.ts";

/** How a file is read. */
export interface ParseOptions {
  /** The file's name or path, which tells its language and stands in for a missing title. */
  fileName?: string;
  /** The language, by name, in place of what the file suggests. */
  syntax?: string;
  /** The title, in place of the file's own. */
  title?: string;
  /** Follow the markup alone, and make no guesses. */
  strict?: boolean;
  /** Make indented comments prose, instead of leaving them in their code block. */
  indentedComments?: boolean;
  /** Mask credentials. On unless `false`. */
  redact?: boolean;
}

export interface Parsed {
  document: Document;
  lines: Line[];
  warnings: Warning[];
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
  const masked = options.redact === false ? { text, warnings: [] } : maskSecrets(text, language);
  const syntax = await syntaxFor(masked.text, language);

  const lines = scanLines(masked.text, syntax, options.indentedComments);
  const title = classify(lines, syntax, options);
  const warnings = onShownLines(masked.warnings, lines);
  const blocks = buildBlocks(lines, warnings);
  warnings.sort((a, b) => a.line! - b.line!);
  return { document: { title, syntax, blocks }, lines, warnings };
}

/** Gives every line its final kind, and returns the title. */
function classify(lines: Line[], syntax: Syntax, options: ParseOptions): string | undefined {
  const guess = !options.strict && !syntax.verbatim;
  readMarkup(lines);
  if (guess) markDirectives(lines);
  const stated = findStatedTitle(lines);
  if (guess) markDisabled(lines, syntax);
  if (guess) correctBracketHeadings(lines);
  const markedUp = stated !== undefined || usesMarkup(lines);
  if (guess) markBanners(lines, markedUp);
  // With a title given, a first comment stays on the page as prose.
  const title = options.title ?? stated?.body ??
    findTitle(lines, (line, next) => !guess || readsAsTitle(line, markedUp ? undefined : next))
      ?.body;
  if (guess) markShapes(lines);
  if (guess) joinIndentedBodies(lines);
  return title;
}

/** A secret on a `#~` line is not on the page, so there is nothing to warn of. */
function onShownLines(warnings: Warning[], lines: readonly Line[]): Warning[] {
  if (!warnings.length) return warnings;
  const shown = new Set(lines.map((line) => line.number));
  return warnings.filter((warning) => shown.has(warning.line!));
}
