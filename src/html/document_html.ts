import type { About, Block, ListItem } from "../document/document.ts";
import type { Parsed } from "../document/parse_document.ts";
import { dedent } from "../text/indent.ts";
import { autoLayout, sectionsApart } from "./auto_layout.ts";
import { type CodeLinker, codeWriter } from "./code_html.ts";
import { escapeAttribute, escapeHtml } from "./escape.ts";
import { helpLinker } from "./help_links.ts";
import type { Inline, LinkResolver } from "./inline/inline.ts";
import { parseInline, parseInlineAtOnce } from "./inline/parse.ts";
import { toHtml } from "./inline/to_html.ts";
import type { Look } from "./look.ts";
import { Outline } from "./outline.ts";
import { PartList, type Parts } from "./parts.ts";
import { inRows } from "./side_layout.ts";

/**
 * What goes inside `<main>`, and the title's HTML. No line of it is blank or indented outside a
 * `<pre>`, so Markdown takes it all for HTML.
 */
export async function documentHtml(
  parsed: Parsed,
  fallbackTitle: string,
  look: Look,
  findLink?: CodeLinker,
  resolveLink?: LinkResolver,
): Promise<
  {
    title: string;
    parts: Parts;
    headingIds: ReadonlyMap<number, string>;
    hasContents: boolean;
    hasRows: boolean;
  }
> {
  const { document, notes } = parsed;
  const { prefix } = look;
  const outline = new Outline(look);
  const findNames = look.links
    ? await (await import("./name_linker.ts")).nameLinker(parsed)
    : undefined;
  const writeCode = codeWriter(look, document.syntax, findLink, findNames);
  const anchor = (line: number): string => look.lineIds ? ` id="${look.idPrefix}L${line}"` : "";
  const classOf = (name: string, about?: About): string =>
    about === "above" ? `${prefix}-${name} ${prefix}-afterword` : `${prefix}-${name}`;
  const paragraph = `<p class="${classOf("paragraph")}"`;
  const afterword = `<p class="${classOf("paragraph", "above")}"`;
  const linkHelp = look.links ? await helpLinker(document, notes.options.path ?? "") : undefined;
  const plain = (inlines: readonly Inline[]): string => toHtml(inlines, prefix, resolveLink);
  const prose = (inlines: readonly Inline[]): string => plain(linkHelp?.(inlines) ?? inlines);
  const body = new PartList();
  const inRuns = look.layout === "auto" ? autoLayout(document.blocks, prefix) : undefined;

  async function write(blocks: readonly Block[]): Promise<void> {
    const arranged = look.layout === "side" ? inRows(blocks, prefix) : inRuns?.(blocks) ?? blocks;
    const hasSections = look.layout === "auto" && document.syntax.sections;
    for (const block of hasSections ? sectionsApart(arranged) : arranged) {
      if (typeof block === "string") {
        body.add(block);
        continue;
      }
      switch (block.kind) {
        case "code":
          writeCode(block, body);
          break;
        case "paragraph": {
          let html = "";
          for (const part of block.parts) {
            html += (html && "<br>") +
              prose(parseInlineAtOnce(part) ?? await parseInline(part));
          }
          body.add(
            `${block.about === "above" ? afterword : paragraph}${anchor(block.line)}>${html}</p>`,
          );
          break;
        }
        case "heading": {
          const inlines = parseInlineAtOnce(block.text) ?? await parseInline(block.text);
          body.add(outline.heading(block.level, plain(inlines), block.line));
          break;
        }
        case "list":
          body.add(await listHtml(block.items, block.about));
          break;
        case "example": {
          // It keeps its layout and so may scroll, which the keyboard must be able to do too.
          const lines = dedent(block.lines).map((line) => `<span>${escapeHtml(line)}</span>`);
          const attributes = `class="${classOf("example", block.about)}"${
            anchor(block.line)
          } tabindex="0"`;
          body.add(`<pre ${attributes}>${lines.join("\n")}</pre>`);
          break;
        }
        case "divider":
          body.add(`<hr class="${prefix}-divider">`);
          break;
        case "container": {
          const classes = [`${prefix}-container`, ...block.classes.split(/\s+/)].join(" ").trim();
          body.add(`<div class="${escapeAttribute(classes)}">`);
          await write(block.blocks);
          body.add("</div>");
          break;
        }
        default:
          block satisfies never;
      }
    }
  }

  async function listHtml(items: readonly ListItem[], about?: About): Promise<string> {
    let html = "";
    for (const [index, item] of items.entries()) {
      const tag = listTag(item);
      if (index === 0 || listTag(items[index - 1]) !== tag) {
        html += `<${tag} class="${classOf("list", about)}">`;
      }
      const text = prose(parseInlineAtOnce(item.text) ?? await parseInline(item.text));
      const content = item.children.length ? text + await listHtml(item.children) : text;
      const value = item.number === undefined ? "" : ` value="${item.number}"`;
      html += item.term === undefined
        ? `<li${value}${anchor(item.line)}>${content}</li>`
        : `<dt${anchor(item.line)}>${escapeHtml(item.term)}</dt><dd>${content}</dd>`;
      if (index === items.length - 1 || listTag(items[index + 1]) !== tag) html += `</${tag}>`;
    }
    return html;
  }

  const title = document.title
    ? plain(await parseInline(document.title))
    : escapeHtml(fallbackTitle);
  const top = document.isExcerpt && !document.title ? [] : [outline.heading(1, title)];
  await write(document.blocks);
  if (!document.isExcerpt) await outline.fillFromCode(notes);
  const contents = outline.contents();
  const parts = [...top, ...contents, ...body.finish()];
  return {
    title,
    parts,
    headingIds: outline.idsByLine,
    hasContents: contents.length > 0,
    hasRows: Boolean(inRuns),
  };
}

function listTag(item: ListItem): string {
  return item.term !== undefined ? "dl" : item.number === undefined ? "ul" : "ol";
}
