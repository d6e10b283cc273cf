import {
  assert,
  assertEquals,
  assertMatch,
  assertRejects,
  assertStringIncludes,
} from "@std/assert";
import * as fc from "fast-check";
import { InputError, render } from "../../src/mod.ts";
import { cli, read, testInFolder } from "../support/cli.ts";
import { PASSWORD } from "../support/credentials.ts";
import { codeLinesOf, textOf } from "../support/html.ts";
import { allTextOf, assertNoBrokenLink } from "../support/site.ts";

const fragment = async (text, fileName) =>
  (await render(text, { fileName, bodyOnly: true, classPrefix: "p", idPrefix: "" })).html
    .replace(/ class="p-[\w-]+"/g, "");
const block = (head, body) => `#+begin_src ${head}\n${body}\n#+end_src\n`;

Deno.test("Org is read as a document", async () => {
  const html = await fragment(
    `#+TITLE: My /Emacs/
* Keys
A *bold* =a_b= <script>, [[https://example.org][site]], [[*Keys][here]] and [[elisp:(f)][no link]].
- [X] one
  1. two
| A | B |
|---+---|
| 1 | 2 |
`,
    "config.org",
  );
  for (
    const part of [
      '<h1 id="my-emacs">My <em>Emacs</em></h1>',
      '<h2 id="keys">Keys</h2>',
      "<strong>bold</strong> <code>a_b</code> &lt;script&gt;",
      '<a href="https://example.org">site</a>, <a href="#keys">here</a> and no link.',
      "<ul><li>☑ one\n<ol><li>two",
      "<thead><tr><th>A</th><th>B</th></tr></thead><tbody><tr><td>1</td>",
    ]
  ) assertStringIncludes(html, part);
});

Deno.test("a source block is code in its own language, with the file's line numbers", async () => {
  const text = `#~ a\n#+name: b\n${block("emacs-lisp", "  ;; Why\n\n  (setq a 1)")}${
    block("js", "let a")
  }`;
  const { html } = await render(text, { fileName: "a.org" });
  assertEquals(codeLinesOf(html), [";; Why", "", "(setq a 1)", "let a"]);
  assertMatch(html, /id="L6".*-keyword">setq<[^]*id="L9".*-keyword">let</);
});

const WITHHELD = `#+PROPERTY: header-args:sh :exports none
#+EXCLUDE_TAGS: work
#+INCLUDE: "other"
# HIDDEN
* Shown
${block("sh", "HIDDEN")}
#+RESULTS:
: HIDDEN

#+RESULTS:
| HIDDEN |

#+RESULTS:
- HIDDEN

#+RESULTS:
:results:
HIDDEN
:end:

${block("sh :exports code", "shown")}${
  block("elisp :exports none", `(setq token "${PASSWORD}") HIDDEN`)
}
#+header: :exports none
${block("elisp", "HIDDEN")}${block("lua", "--~ HIDDEN")}- item
  ${block("elisp :exports results", "HIDDEN")}
** Inherited
:PROPERTIES:
:header-args: :exports none
:note: HIDDEN
:END:
*** Deeper
${block("elisp", "HIDDEN")}* HIDDEN :a:noexport:
** HIDDEN
* TODO COMMENT HIDDEN
* HIDDEN :work:
* Last
`;

testInFolder("what Org withholds is in no output, and README.org is a front page", {
  "in/README.org": WITHHELD,
  "in/other": "a b",
}, async (at) => {
  const page = await cli([at("in/README.org"), "-bo-"]);
  assertEquals(codeLinesOf(page.stdout), ["shown"]);
  assertMatch(page.stderr, /^.*:3: warning: #\+INCLUDE is not followed.*\n$/);
  await cli(["site", at("in"), "-o", at("out")]);
  assert(!(page.stdout + allTextOf(at("out"))).includes("HIDDEN"), page.stdout);
  assertMatch(read(at("out/index.html")), /Shown[^]*Deeper[^]*Last/);
  assertNoBrokenLink(at("out"));
});

Deno.test("Org that would take too long is refused, not shown as text", async () => {
  await assertRejects(() => render("*a ".repeat(4000), { syntax: "org" }), InputError, "markup");
});

Deno.test("a block is highlighted and masked by its language", async () => {
  const code = { js: "const token = await load();", yaml: `password: ${PASSWORD} and more` };
  for (
    const [fileName, around] of [
      ["a.md", (language, text) => `\`\`\`${language}\n${text}\n\`\`\`\n`],
      ["a.md", (language, text) => `> ~~~ ${language}\n> ${text}\n> ~~~\n\n`],
      ["a.org", block],
    ]
  ) {
    const text = Object.entries(code).map((entry) => around(...entry)).join("");
    const { html, warnings } = await render(`${text}Its password: ${PASSWORD}\n`, { fileName });
    assertEquals(codeLinesOf(html), [code.js, "password: REDACTED"]);
    assertEquals([warnings.length, html.includes(PASSWORD)], [2, false]);
    assertStringIncludes(html, '-keyword">const<');
  }
});

Deno.test("an empty block gains no text, and takes none from below it", async () => {
  for (
    const [fileName, text] of [
      ["a.md", "```sh\n```\n\nAfter\n\n```\n```\n\n```sh"],
      ["a.org", "#+begin_src sh\n#+end_src\n\nAfter\n"],
    ]
  ) {
    const html = await fragment(text, fileName);
    assertMatch(html, /<p>After\s*<\/p>/);
    assertEquals(textOf(html).replace(fileName, "").trim(), "After");
  }
});

Deno.test("no line of a block is lost", async () => {
  const piece = fc.constantFrom(..."\"'`\\<>&[]{}*_=|$;!-\t ", "//", "/*", "é😀", "{{");
  const line = fc.array(piece, { maxLength: 6 }).map((pieces) => `a${pieces.join("")}z`);
  const language = fc.constantFrom("", "sh", "js", "elisp", "unheard");
  await fc.assert(
    fc.asyncProperty(fc.array(line, { minLength: 1 }), language, async (lines, language) => {
      const text = lines.join("\n");
      for (
        const [name, source] of [["a.md", `~~~${language}\n${text}\n~~~`], [
          "a.org",
          block(language, text),
        ]]
      ) {
        const { html } = await render(source, { fileName: name, bodyOnly: true, highlight: true });
        assertEquals(codeLinesOf(html), lines);
        assertEquals(textOf(html).trim(), `${name}\n${text}`);
      }
    }),
    { seed: 12, numRuns: 60 },
  );
});

Deno.test("Org takes a widely padded table, but no endless run of spaces", async () => {
  const table = `| a${" ".repeat(300)} | b |\n`.repeat(300);
  assertStringIncludes((await render(table, { syntax: "org" })).html, "<table");
  await assertRejects(() => render(`- a${" ".repeat(50_000)}b\n`, { syntax: "org" }), InputError);
});
