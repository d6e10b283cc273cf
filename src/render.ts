import { type Document, leavesOf } from "./document/document.ts";
import { parseDocument, type ParseOptions } from "./document/parse_document.ts";
import { slug } from "./html/anchors.ts";
import { documentHtml } from "./html/document_html.ts";
import { escapeHtml } from "./html/escape.ts";
import { lookOf, type LookOptions } from "./html/look.ts";
import { joined, type Parts } from "./html/parts.ts";
import { standaloneHtml } from "./html/standalone_html.ts";
import { UsageError, type Warning } from "./problems.ts";
import { hash } from "./text/hash.ts";

/** How a config file is read, and how its page looks. */
export interface RenderOptions extends ParseOptions, LookOptions {}

/** What `render` returns. */
export interface Rendered {
  html: string;
  warnings: Warning[];
}

/**
 * Renders the text of a config file to a page, or to a fragment. It touches no file.
 *
 * ```ts
 * const { html, warnings } = await render("# My tmux\nset -g mouse on\n", { fileName: ".tmux.conf" });
 * ```
 *
 * Throws `UsageError` for a wrong option, and `InputError` for text that is past a limit.
 */
export async function render(text: string, options: RenderOptions = {}): Promise<Rendered> {
  if (typeof text !== "string") throw new UsageError("render takes text; decode the file first");
  const { parts, warnings } = await renderParts(text, options);
  return { html: joined(parts), warnings };
}

/** `render`, for a caller that can write a large page without ever holding it as one string. */
export async function renderParts(
  text: string,
  options: RenderOptions,
): Promise<{ parts: Parts; warnings: Warning[] }> {
  const look = lookOf(options);
  const name = options.fileName?.split(/[\\/]/).pop() || "config";
  const { document, warnings } = parseDocument(text, options);
  if (options.bodyOnly && options.idPrefix === undefined) {
    look.idPrefix = idPrefixFor(name, document);
  }

  const { title, parts: main } = await documentHtml(document, name, look);
  const header = look.themed && document.title && options.fileName
    ? `<header class="${look.prefix}-file">${escapeHtml(name)}</header>`
    : "";
  return { parts: standaloneHtml({ title, header, main }, look, options.bodyOnly), warnings };
}

/** Sets a fragment apart from others of the same name, yet survives most edits to its file. */
function idPrefixFor(name: string, { title, blocks }: Document): string {
  const code = leavesOf(blocks).find((block) => block.kind === "code");
  const stem = slug(name).replace(/^(?=\d|$)/, "f");
  return `${stem}-${hash(`${title}\n${code?.lines[0].text}`).slice(-4)}-`;
}
