import { assertEquals } from "@std/assert";
import { render } from "../../src/mod.ts";
import { textOf } from "../support/html.ts";

async function tokens(kind, text, syntax) {
  const { html } = await render(text, {
    syntax,
    bodyOnly: true,
    highlight: true,
    classPrefix: "p",
  });
  return [...html.matchAll(new RegExp(`<span class="p-${kind}">([^<]*)`, "g"))]
    .map(([, content]) => textOf(content));
}

for (
  const [syntax, text, kind, expected] of [
    ["vim", 'vnoremap Y "+y', "comment", []],
    ["vim", 'au Foo * normal "ap', "comment", []],
    ["vim", 'nnoremap x "_d"+p', "string", []],
    ["vim", 'set number " lines', "comment", ['" lines']],
    ["vim", 'nnoremap Y y$| " yank', "comment", ['" yank']],
    ["gitconfig", 'a = "!f() { b ; \\\n  c ; d \\\n}; f"\ne = 1 ; why', "comment", ["; why"]],
    ["sh", 'n="$(ls "$dir" | grep -c "txt")" x', "string", ['"$(', '"$dir"', '"txt"', ')"']],
    ["sh", 'n="$(a "$(b "c")")"', "string", ['"$(', '"$(', '"c"', ')"', ')"']],
    ["javascript", "const a = `b${c}<`; // d", "string", ["`b", "<`"]],
    ["c", '#include "a.h"\nint b; // c', "comment", ["// c"]],
  ]
) {
  Deno.test(`the ${kind}s of ${text}`, async () =>
    assertEquals(await tokens(kind, text, syntax), expected));
}
