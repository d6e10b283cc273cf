import type { Code, CodeLine } from "../document/document.ts";
import { MAX_STYLED_LINE } from "../limits.ts";
import type { Grammar } from "../syntax/syntax.ts";
import { escapeHtml, symbolFor } from "./escape.ts";
import { highlight, type TokenSink } from "./highlight.ts";
import type { Look } from "./look.ts";

/** Finds the part of a code line that should link somewhere. */
export type CodeLinker = (line: string) => { start: number; end: number; href: string } | undefined;

/** Returns the writer of code blocks for one document. */
export function codeWriter(
  look: Look,
  grammar: Grammar,
  findLink?: CodeLinker,
): (code: Code) => string {
  const { prefix, idPrefix } = look;

  // The copy button puts the real character back.
  const showInvisible = (character: string): string =>
    look.themed
      ? `<span class="${prefix}-control" data-code="${character.charCodeAt(0)}">${
        symbolFor(character)
      }</span>`
      : symbolFor(character);

  const token: TokenSink = (text, kind) => {
    const html = escapeHtml(text, showInvisible);
    return kind ? `<span class="${prefix}-${kind}">${html}</span>` : html;
  };

  function statement(text: string): string {
    return look.highlight ? highlight(text, grammar, token) : token(text);
  }

  function content({ text, kind }: CodeLine): string {
    if (!text || text.length > MAX_STYLED_LINE || kind === "disabled") return token(text);
    if (kind === "literal") return token(text, look.highlight ? "string" : undefined);
    if (kind === "aside") return token(text, look.highlight ? "comment" : undefined);
    const link = findLink?.(text);
    if (!link) return statement(text);
    return statement(text.slice(0, link.start)) +
      `<a class="${prefix}-source" href="${link.href}">${
        token(text.slice(link.start, link.end))
      }</a>` +
      statement(text.slice(link.end));
  }

  function lineHtml(line: CodeLine): string {
    const disabled = line.kind === "disabled";
    if (!look.themed) {
      const id = look.lineIds ? ` id="${idPrefix}L${line.number}"` : "";
      return `<span${disabled ? ` class="${prefix}-disabled"` : ""}${id}>${content(line)}</span>`;
    }
    // The number is drawn by CSS, so that it is never part of the text.
    const id = `${idPrefix}L${line.number}`;
    return `<span class="${prefix}-line${disabled ? ` ${prefix}-disabled` : ""}" id="${id}">` +
      `<a href="#${id}" data-line="${line.number}" tabindex="-1" aria-hidden="true"></a>` +
      `${content(line)}</span>`;
  }

  return (code) =>
    `<pre class="${prefix}-pre"><code>${code.lines.map(lineHtml).join("\n")}</code></pre>`;
}
