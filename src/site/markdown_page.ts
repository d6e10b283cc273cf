import { Marked } from "marked";
import { escapeHtml, plainText } from "../html/escape.ts";
import { loadSanitizer } from "../html/load_sanitizer.ts";
import type { Look } from "../html/look.ts";
import { Outline } from "../html/outline.ts";
import { IntricateMarkdown, KEPT_TAGS, lexMarkdown } from "./lex_markdown.ts";
import type { Page, PageBody } from "./site.ts";
import type { SiteLinks } from "./site_links.ts";

const markdown = new Marked({ renderer: { checkbox: ({ checked }) => checked ? "☑ " : "☐ " } });

const FRONT_MATTER = /^---\n(?=(?:#.*\n|\n){0,20}[\w-]+:)(?:.*\n){1,500}?(?:---|\.\.\.)(?:\n|$)/;

/** GitHub's ids for headings, which the links in a README are written for. */
function githubSlug(text: string): string {
  return text.trim().toLowerCase().replace(/[^\p{L}\p{M}\p{N} _-]/gu, "").replaceAll(" ", "-");
}

export async function markdownPage(
  text: string,
  page: Page,
  links: SiteLinks,
  look: Look,
  warn: (message: string) => void,
): Promise<PageBody> {
  const outline = new Outline(look, githubSlug);
  const clean = await sanitize(markdownHtml(text, warn), page, links, look);

  let title: string | undefined;
  const body = withAlerts(clean, look).replace(
    /<h([1-6])\b[^>]*>([^]*?)<\/h\1>/g,
    (_, level: string, content: string) => {
      if (level === "1" && plainText(content).trim()) title ??= content;
      return outline.heading(Number(level), content);
    },
  );
  const fallback = escapeHtml(page.label);
  const html = [title ? "" : outline.heading(1, fallback), body].join("")
    .replace(/<\/h1>/, (end) => [end, ...outline.contents()].join("\n"));
  return { title: title ?? fallback, html, passages: passagesOf(body) };
}

function markdownHtml(text: string, warn: (message: string) => void): string {
  try {
    return markdown.parser(lexMarkdown(text.replace(FRONT_MATTER, "")));
  } catch (error) {
    if (!(error instanceof IntricateMarkdown || error instanceof RangeError)) throw error;
    const fault = error instanceof RangeError ? "nests too deep" : error.message;
    warn(`shown as plain text, since its Markdown ${fault}`);
    return `<pre><code>${escapeHtml(text)}</code></pre>`;
  }
}

async function sanitize(
  html: string,
  page: Page,
  links: SiteLinks,
  { prefix }: Look,
): Promise<string> {
  const classed =
    (name: string, more = {}) => (tagName: string, attribs: Record<string, string>) => (
      { tagName, attribs: { ...attribs, class: `${prefix}-${name}`, ...more } }
    );
  // What scrolls must be reachable by keyboard.
  const scrolls = { tabindex: "0" };
  return (await loadSanitizer())(html, {
    allowedTags: KEPT_TAGS,
    allowedAttributes: {
      "*": ["align", "title"],
      a: ["href", "name", "id"],
      img: ["src", "alt", "width", "height"],
      ol: ["start"],
      details: ["open"],
      table: ["tabindex"],
      td: ["colspan", "rowspan"],
      th: ["colspan", "rowspan"],
    },
    allowedClasses: {
      "*": ["paragraph", "list", "pre", "divider", "link", "table"].map((name) =>
        `${prefix}-${name}`
      ),
    },
    allowedSchemes: ["http", "https", "mailto"],
    transformTags: {
      p: classed("paragraph"),
      ul: classed("list"),
      ol: classed("list"),
      pre: classed("pre"),
      hr: classed("divider"),
      table: classed("table", scrolls),
      a(tagName, attribs) {
        if (!attribs.href) return { tagName, attribs };
        const href = links.resolve(attribs.href, page, true);
        return href
          ? classed("link", { href })(tagName, attribs)
          : { tagName: "span", attribs: {} };
      },
      img(tagName, { src = "", alt = "", ...attribs }) {
        const found = links.resolveImage(src, page);
        return found
          ? { tagName, attribs: { ...attribs, src: found, alt } }
          : { tagName: "span", attribs: {}, text: alt };
      },
    },
  }).replaceAll("\n</code></pre>", "</code></pre>");
}

/** Markdown has no lines on the page, so each passage leads to the heading above it. */
function passagesOf(html: string): PageBody["passages"] {
  return html.split(/(?=<h[1-6] )/).flatMap((section) => {
    const id = /^<h\d [^>]*id="([^"]*)"/.exec(section)?.[1] ?? "";
    return section.split(/<\/(?:h\d|p|li|tr|pre|div|summary)>/)
      .map((block): [string, string] => [id, plainText(block).replace(/\s+/g, " ").trim()])
      .filter(([, text]) => text);
  });
}

/** GitHub's `> [!NOTE]` quotations become our containers. */
function withAlerts(html: string, { prefix }: Look): string {
  const alert =
    /<blockquote>\s*(<p[^>]*>)\[!(NOTE|TIP|IMPORTANT|WARNING|CAUTION)\]\s*((?:(?!<\/?blockquote>)[^]){0,5000})<\/blockquote>/g;
  return html.replace(alert, (_, paragraph: string, kind: string, content: string) => {
    const tone = kind === "IMPORTANT"
      ? "note"
      : kind === "CAUTION"
      ? "warning"
      : kind.toLowerCase();
    return `<div class="${prefix}-container ${tone}">${paragraph}${content}</div>`;
  });
}
