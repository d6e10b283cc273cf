import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { lookOf } from "../../src/html/look.ts";
import { render } from "../../src/mod.ts";
import { planSite } from "../../src/site/plan_site.ts";
import { textOf } from "../support/html.ts";

async function front(text) {
  const source = { path: "README.md", file: "README.md", text };
  const { files, warnings } = await planSite([source], new Set(), { look: lookOf({}) });
  const [html] = /<main>[^]*<\/main>/.exec(await files.get("index.html")());
  return { html, text: textOf(html), warnings };
}

Deno.test("front matter is dropped, however it is indented", async () => {
  const { text } = await front(`---\na:\n${"    b: c\n".repeat(40)}tags:\n- shell\n---\nBody\n`);
  assert(text.includes("Body") && !text.includes("shell"), text);
  assertStringIncludes((await front("---\nKept\n\n---\n")).text, "Kept");
});

Deno.test("a tag that is no markup is text, and takes nothing with it", async () => {
  for (
    const tag of ["<textarea>", "<script>", "<style>", "<title>", "<option>", "<leader>", "<!--"]
  ) {
    for (const form of ["Edit any § in vim.", "§ in vim.", "<div>\n§ in vim.\n</div>"]) {
      const { html, text } = await front(`${form.replace("§", tag)}\n\nThe *rest*.\n`);
      assertStringIncludes(text, `${tag} in vim.`);
      assertStringIncludes(html, "The <em>rest</em>.");
    }
  }
  assert(!(await front("<!-- a\n\nb -->\n\nc <!-- b -->")).text.includes("b"));
});

Deno.test("Markdown that would take too long is shown as plain text, with its name", async () => {
  for (const piece of [">", "> a\nb\n", "<!--", "*a ", "- ", "<div>"]) {
    const source = piece.repeat(piece === ">" ? 3000 : 30_000) + "x";
    const { text, warnings } = await front(source);
    assertStringIncludes(text, source);
    assertEquals(warnings.map(({ file }) => file), ["README.md"]);
    assertMatch(warnings[0].message, /plain text/);
  }
});

Deno.test("a README's skipped levels, dead anchors and wordless links are mended", async () => {
  const text =
    "# A\n#### Bb\n[x](#BB) [y](#gone) [![](https://a.example/i.png)](https://a.example)\n";
  const { html } = await render(text, { fileName: "a.md", bodyOnly: true, idPrefix: "" });
  assertMatch(html, /<h2[^]*href="#bb"[^>]*>x<\/a> y <a [^>]*aria-label="https:\/\/a\.example"/);
});
