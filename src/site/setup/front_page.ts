// The top of the front page: its title, the set-up at a glance, and the cards.
import { escapeHtml } from "../../html/escape.ts";
import type { FrontParts } from "../site.ts";
import type { Fact } from "./in_use.ts";

export function glanceHtml(facts: readonly Fact[], prefix: string): string {
  const items = facts.map(({ topic, value, href, place }) =>
    `<div><dt>${topic[0].toUpperCase()}${topic.slice(1)}</dt><dd><a href="${href}">${
      escapeHtml(value)
    } <small>${escapeHtml(place)}</small></a></dd></div>`
  );
  return items.length ? `<dl class="${prefix}-glance">\n${items.join("\n")}\n</dl>` : "";
}

/** A README with `overview` below its title. */
export function withOverview(
  { heading, rest, opensSection }: FrontParts,
  overview: string,
  prefix: string,
): string {
  const divider = rest && !opensSection &&
    `<h2 class="${prefix}-heading" id="site-readme">About</h2>`;
  return [heading, overview, divider, rest].filter(Boolean).join("\n");
}
