import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { inlineHtml, simpleInlineHtml } from "../../src/html/inline.ts";
import { markdownInlineHtml } from "../../src/html/markdown_inline.ts";
import { assertWellFormed, textOf } from "../support/html.ts";

const link = (href, text = href) => `<a class="p-link" href="${href}">${text}</a>`;

for (
  const [text, html] of [
    ["`a <b>` **b** *c* _d_", "<code>a &lt;b&gt;</code> <strong>b</strong> <em>c</em> <em>d</em>"],
    ["**~/.zshrc**, (*not* this)", "<strong>~/.zshrc</strong>, (<em>not</em> this)"],
    ["*A whole sentence.*", "<em>A whole sentence.</em>"],
    [
      "[a](https://a.org) and [b](b.html)",
      `${link("https://a.org", "a")} and ${link("b.html", "b")}`,
    ],
    [
      "[**a** `b`](https://a.org/x_(y))",
      link("https://a.org/x_(y)", "<strong>a</strong> <code>b</code>"),
    ],
    ["(https://a.org/x).", `(${link("https://a.org/x")}).`],
    [
      "https://a.org/x_(y), <https://b.org>",
      `${link("https://a.org/x_(y)")}, &lt;${link("https://b.org")}&gt;`,
    ],
    ["[https://a.org](https://a.org)", link("https://a.org")],
    ["https://a.org/?a=1&b=2", link("https://a.org/?a=1&amp;b=2")],
    ["<kbd>ctrl-s</kbd> <b>x</b><br>", "<kbd>ctrl-s</kbd> <b>x</b><br>"],
    ["<kbd><leader></kbd> <kbd>*</kbd>", "<kbd>&lt;leader&gt;</kbd> <kbd>*</kbd>"],
    ["<code>&lt;C-a&gt;</code>", "<code>&lt;C-a&gt;</code>"],
    ["<b> is bold, <b>this</b> too", "&lt;b&gt; is bold, <b>this</b> too"],
    ['<b onclick="x()">a</b>', "<b>a</b>"],
    ['<a href="https://a.org/?a&amp;b" style="x">a</a>', link("https://a.org/?a&amp;b", "a")],
  ]
) {
  Deno.test(`prose: ${text}`, async () => assertEquals(await inlineHtml(text, "p"), html));
}

for (
  const text of [
    "<leader> and <C-a> and an unpaired <b>",
    "*.pyc,*.o and *.a *.b and **/*.js, **/*.ts",
    "__pycache__ and __init__.py and _JAVA_OPTIONS and snake_case_name",
    "~/a ~/b and ~~c~~",
    "C:\\Users\\* and \\[ and \\\\",
    "2 * 3 * 4 and 2*3*4 and foo* bar*",
    "`one' and `two'",
    'match "*" or "*"',
    "&amp; and &copy;",
    "list[0](x) and [a-z](b|c)",
    "[a](javascript:alert(1)) [b](JaVaScRiPt:x) [c](data:text/html,x)",
    '<a href="javascript:x">a</a> <script>x</script> <img src=x onerror=y> <!-- c -->',
  ]
) {
  Deno.test(`as typed: ${text}`, async () => {
    const html = await inlineHtml(text, "p");
    assertEquals([textOf(html), html.includes("<")], [text, false]);
  });
}

Deno.test("a line that is too long is plain text, and its neighbours are not", async () => {
  for (const piece of ["[a](", "*a ", "<b>"]) {
    const html = await inlineHtml(`**b**\n${piece.repeat(50_000)}`, "p");
    assertEquals(textOf(html), `b ${piece.repeat(50_000)}`);
  }
});

const PIECES = [
  ..."ab `*_[]()<>.!'&\\",
  ..."`a b`,[a](b.c),https://a.org/x,<kbd>,</kbd>,<b>,</b>,**, , ,word".split(","),
  '<a href="x">',
  "</a>",
];
const prose = fc.array(fc.constantFrom(...PIECES), { maxLength: 14 }).map((parts) =>
  parts.join("")
);

Deno.test("the short cut gives what marked gives, and both are well-formed", async () => {
  let shortCuts = 0;
  await fc.assert(
    fc.asyncProperty(prose, async (text) => {
      const full = await markdownInlineHtml(text, "p");
      assertWellFormed(full);
      const simple = simpleInlineHtml(text, "p");
      if (simple === undefined) return;
      shortCuts++;
      assertEquals(simple, full);
    }),
    { seed: 1, numRuns: 5000 },
  );
  assert(shortCuts > 1000);
});
