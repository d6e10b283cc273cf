import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { InputError } from "../../src/problems.ts";
import { decode } from "../../src/text/decode.ts";
import { normalize } from "../../src/text/normalize.ts";

const TEXT = "# Zażółć\nset a\n";
const utf8 = (text) => new TextEncoder().encode(text);
const utf16 = (text, little) =>
  Uint8Array.from([...text].flatMap((c) => {
    const pair = [c.charCodeAt(0) >> 8, c.charCodeAt(0) & 255];
    return little ? pair.reverse() : pair;
  }));

Deno.test("every way of saving a file gives the same text", () => {
  for (
    const bytes of [
      utf8(`\uFEFF${TEXT}`),
      utf8(TEXT.replaceAll("\n", "\r\n")),
      utf8(TEXT.replaceAll("\n", "\r")),
      ...[true, false].flatMap((little) => [utf16(TEXT, little), utf16(`\uFEFF${TEXT}`, little)]),
    ]
  ) {
    const { text, warnings } = decode(bytes, "a");
    assertEquals([normalize(text), warnings], [TEXT, []]);
  }
});

Deno.test("a lone CR among LF lines is content", () => {
  assertEquals(normalize("map x :w\r:q\nset a\n"), "map x :w\r:q\nset a\n");
});

Deno.test("a stray byte is read as Windows-1252, and garbles nothing else", () => {
  const { text, warnings } = decode(Uint8Array.from([...utf8(TEXT), 0x80, 0xe9]), "a");
  assertEquals([text, warnings[0].line], [`${TEXT}€é`, 3]);
  assertStringIncludes(warnings[0].message, "--encoding");
});

Deno.test("an encoding can be named, or declared by XML", () => {
  assertEquals(decode(Uint8Array.of(0xb3), "a", "latin2"), { text: "ł", warnings: [] });
  const declaration = '<?xml version="1.0" encoding="ISO-8859-2"?>';
  assertEquals(decode(Uint8Array.of(...utf8(declaration), 0xb3), "a").text, `${declaration}ł`);
});

Deno.test("a binary file is refused by name", () => {
  const bytes = Uint8Array.of(0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, 0, 0, 0, 0, 0);
  assertEquals(assertThrows(() => decode(bytes, "a.out"), InputError, "binary").file, "a.out");
});
