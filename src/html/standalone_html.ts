import type { Look } from "./look.ts";
import { pageHtml, type PageParts } from "./page_html.ts";
import { pageScript, scriptElement } from "./scripts.ts";
import { fragmentCss, pageCss, styleElement } from "./stylesheet.ts";

export interface Content extends Omit<PageParts, "head" | "footer"> {
  /** Rules for a whole page, and scripts, beyond the theme's own. */
  css?: string[];
  scripts?: string[];
}

/** A page, or with `bodyOnly` a fragment, that carries its own styles and scripts. */
export function standaloneHtml(content: Content, look: Look, bodyOnly = false): string {
  const { css = [], scripts = [] } = content;
  const script = look.themed ? scriptElement(pageScript(look, ...scripts)) : "";
  if (bodyOnly) {
    if (!look.themed) return `${content.main}\n`;
    return `${styleElement(fragmentCss(look))}\n${content.main}\n${script}\n`;
  }
  const rules = pageCss(look, ...css);
  return pageHtml({ ...content, head: rules && styleElement(rules), footer: script }, look);
}
