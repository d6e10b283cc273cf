import { isOwnJson } from "./choose_reader.ts";
import type { WriteOptions } from "./write_settings.ts";

/** Whether `text` could be what the format's own writer made, and so is nobody's work. */
export function looksGenerated(text: string, { format, assignValue }: WriteOptions): boolean {
  if (!text.trim()) return true;
  switch (format) {
    case "json":
      return isOwnJson(text) || text === "[]\n";
    case "properties":
      return isSample(text.split("\n"), assignValue === "always");
    case "html":
      return /^<(?:!DOCTYPE html>|style>|div class="\S+-reference)/.test(text);
    default:
      return /\n\| -{3,} \|/.test(text);
  }
}

/** A sample is all comments. Its live lines, if any, are `key = value` above a blank line. */
function isSample(lines: readonly string[], mayBeLive: boolean): boolean {
  return lines.every((line, index) =>
    /^(?:[#!]|$)/.test(line) || (mayBeLive && /\S =(?: |$)/.test(line) && !lines[index + 1])
  );
}
