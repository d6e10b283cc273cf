import { Marked } from "marked";
import { escapeHtml, plainText } from "../html/escape.ts";
import { loadSanitizer } from "../html/load_sanitizer.ts";
import type { Look } from "../html/look.ts";
import { Outline } from "../html/outline.ts";
import type { Page, PageBody } from "./site.ts";
import type { SiteLinks } from "./site_links.ts";

const TAGS =
  `h1 h2 h3 h4 h5 h6 p a img ul ol li dl dt dd blockquote pre code kbd samp var b i em strong
  s del ins sub sup small mark br hr div span details summary table thead tbody tr th td`.split(
    /\s+/,
  );

/** marked looks for a closer through all the rest of a paragraph, which is slow on a huge one. */
const MAX_INLINE_TEXT = 10_000;
const unlessHuge = (source: string): false | undefined =>
  source.length > MAX_INLINE_TEXT ? undefined : false;

const markdown = new Marked({
  // `[^1]: text` is a footnote, which is better left as text than taken for a link's address.
  tokenizer: {
    def: (source) => source.startsWith("[^") ? undefined : false,
    emStrong: unlessHuge,
    link: unlessHuge,
    del: unlessHuge,
  },
  renderer: { checkbox: ({ checked }) => checked ? "☑ " : "☐ " },
});

/** GitHub's ids for headings, which the links in a README are written for. */
function githubSlug(text: string): string {
  return text.trim().toLowerCase().replace(/[^\p{L}\p{M}\p{N} _-]/gu, "").replaceAll(" ", "-");
}

export async function markdownPage(
  text: string,
  page: Page,
  links: SiteLinks,
  look: Look,
): Promise<PageBody> {
  const outline = new Outline(look, githubSlug);
  const withoutFrontMatter = text.replace(/^---\n(?:[\w-]+:.*\n|\s+.*\n){1,100}---\n/, "");
  const clean = await sanitize(
    markdown.parse(withoutFrontMatter, { async: false }),
    page,
    links,
    look,
  );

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
    allowedTags: TAGS,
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
