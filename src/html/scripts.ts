import copyButtons from "./browser/copy_buttons.js" with { type: "text" };
import { DEFAULT_PREFIX, type Look } from "./look.ts";

/** The script of a themed page, followed by `more`. The prefix is an identifier, so it stays text. */
export function pageScript({ prefix, themed }: Look, ...more: string[]): string {
  return [themed ? copyButtons : "", ...more].join("").replace(/^\s*(?:\/\/.*\n\s*)*/gm, "")
    .replaceAll(`${DEFAULT_PREFIX}-`, `${prefix}-`);
}

export function scriptElement(script: string): string {
  return `<script>\n${script}</script>`;
}
