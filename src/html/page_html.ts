import { withoutTags } from "./escape.ts";
import type { Look } from "./look.ts";

/** The parts of a whole page. Each is HTML already. */
export interface PageParts {
  title: string;
  head: string;
  /** What stands above `<main>`. */
  header?: string;
  main: string;
  /** What stands below `<main>`. */
  footer?: string;
  language?: string;
  charset?: string;
}

export function pageHtml(parts: PageParts, { themed, prefix }: Look): string {
  return [
    "<!DOCTYPE html>",
    `<html lang="${parts.language ?? "en"}"${themed ? ` class="${prefix}-page"` : ""}>`,
    "<head>",
    `<meta charset="${parts.charset?.toLowerCase() ?? "utf-8"}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${withoutTags(parts.title)}</title>`,
    // Without an icon, browsers ask the server for one.
    '<link rel="icon" href="data:,">',
    parts.head,
    "</head>",
    "<body>",
    parts.header,
    "<main>",
    parts.main,
    "</main>",
    parts.footer,
    "</body>",
    "</html>\n",
  ].filter(Boolean).join("\n");
}
