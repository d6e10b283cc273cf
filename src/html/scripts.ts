import code from "./browser/code.js" with { type: "text" };
import contents from "./browser/contents.js" with { type: "text" };
import { DEFAULT_PREFIX, type Look } from "./look.ts";

export const CONTENTS_SCRIPT: string = contents;

/** The script of a themed page, followed by `more`. The prefix is an identifier, so it stays text. */
export function pageScript({ prefix, themed }: Look, ...more: string[]): string {
  return [themed ? code : "", ...more].join("").replace(/^\s*(?:\/\/.*\n\s*)*/gm, "")
    .replaceAll(`${DEFAULT_PREFIX}-`, `${prefix}-`);
}

export function scriptElement(script: string): string {
  return `<script>\n${script}</script>`;
}
