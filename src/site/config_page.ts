import { type Document, leavesOf, type ListItem } from "../document/document.ts";
import { documentHtml } from "../html/document_html.ts";
import { escapeAttribute, plainText } from "../html/escape.ts";
import type { Look } from "../html/look.ts";
import { withoutLicence } from "../reference/comments/describe.ts";
import { fallbackTitle } from "../repository/fallback_title.ts";
import type { Page, PageBody } from "./site.ts";
import type { SiteLinks } from "./site_links.ts";

/** A link in prose with no scheme, in the one form that our own writer gives it. */
const RELATIVE_LINK = /(<a class="[^"]*-link" href=")(?![a-z]+:|#)([^"]*)("[^>]*>(.*?)<\/a>)/g;

export async function configPage(
  document: Document,
  page: Page,
  links: SiteLinks,
  look: Look,
): Promise<PageBody> {
  const name = fallbackTitle(page.installed);
  const { title, parts, headingIds } = await documentHtml(
    document,
    name,
    look,
    links.sourceLinker(page),
  );
  const linked = parts.join("\n").replace(
    RELATIVE_LINK,
    (_, before: string, written: string, after: string, text: string) => {
      const href = links.resolve(plainText(written), page);
      return href ? before + escapeAttribute(href) + after : text;
    },
  );
  return {
    title,
    html: linked,
    opening: openingOf(document),
    passages: passagesOf(document, headingIds),
  };
}

/** The first paragraph, if it stands above all code and sections, and is no licence. */
function openingOf({ blocks }: Document): string {
  for (const block of leavesOf(blocks.slice(0, 10))) {
    if (block.kind === "heading") break;
    if (block.kind === "code" && !block.lines.every(({ isDirective }) => isDirective)) break;
    const lines = block.kind === "paragraph"
      ? withoutLicence(block.parts.join("\n").split("\n"))
      : [];
    if (lines.length) return asRead(lines.join(" ").slice(0, 1000)).trim();
  }
  return "";
}

function passagesOf(
  document: Document,
  headingIds: ReadonlyMap<number, string>,
): PageBody["passages"] {
  const passages: PageBody["passages"] = [];
  const add = (line: number, text: string): void => {
    if (text.trim()) {
      passages.push([headingIds.get(line) ?? `L${line}`, text.trim().replaceAll("\n", " ")]);
    }
  };
  const addItem = (item: ListItem): void => {
    add(item.line, `${item.term ?? ""} ${asRead(item.text)}`);
    item.children.forEach(addItem);
  };
  for (const block of leavesOf(document.blocks)) {
    if (block.kind === "code") {
      for (const line of block.lines) add(line.number, line.text);
    } else if (block.kind === "example") {
      add(block.line, block.lines.join(" "));
    } else if (block.kind === "list") {
      block.items.forEach(addItem);
    } else if (block.kind !== "divider") {
      add(block.line, asRead(block.kind === "heading" ? block.text : block.parts.join(" ")));
    }
  }
  return passages;
}

/** People search for the words that they see, which have no markup between them. */
function asRead(prose: string): string {
  return prose.replace(/`|\*\*|<\/?(?:kbd|code|b|i)>|\[([^[\]]{1,200})\]\([^\s()]{1,500}\)/g, "$1");
}
