// How each format spells a character that ISO-8859-1 lacks.
import type { WriteOptions } from "./writer.ts";

export const BEYOND_LATIN1 = /[\u0100-\uffff]/;

export function needsLatin1({ outputEncoding }: WriteOptions): boolean {
  return outputEncoding === "ISO-8859-1";
}

export function withEntities(text: string, options: WriteOptions): string {
  return needsLatin1(options)
    ? text.replace(/[\u0100-\u{10ffff}]/gu, (c) => `&#${c.codePointAt(0)};`)
    : text;
}

export function withUnicodeEscapes(text: string, options: WriteOptions): string {
  return needsLatin1(options) ? text.replace(/[\u0100-\uffff]/g, unicodeEscape) : text;
}

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
}
