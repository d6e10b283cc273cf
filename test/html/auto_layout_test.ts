import { assert, assertEquals, assertFalse } from "@std/assert";
import { render } from "../../src/mod.ts";

const pair = (name, lines = 1) => `# Why we want this.\n${`${name}=1\n`.repeat(lines)}\n`;
const wordy = (name, sentences) =>
  `# ${"This takes many words. ".repeat(sentences)}\n${name}=1\n\n`;
const htmlOf = async (text, options) =>
  (await render(text, { syntax: "sh", title: "T", highlight: false, ...options })).html;

/** For each table, the first word of each row's code. */
async function tablesOf(text, options) {
  const html = await htmlOf(text, { bodyOnly: true, layout: "auto", ...options });
  return html.split('<div class="configuration-rows"').slice(1).map((table) =>
    [...table.matchAll(/-cell">\n<pre.*?<span>(?:&#91;|&#9;)?(\w+)/g)].map(([, name]) => name).join(
      " ",
    )
  );
}

const [a, b, c, d] = [..."abcd"].map((name) => pair(name));

for (
  const [name, text, tables] of [
    ["short remarks are one table", a + b + c, ["a b c"]],
    ["one remark is no run", a, []],
    ["a heading parts two runs", `${a}${b}### More\n\n${c}${d}`, ["a b", "c d"]],
    ["a section of one remark is like its neighbours", `${a}${b}### More\n\n${c}`, ["a b", "c"]],
    ["much code ends a run", a + b + pair("x", 13) + c, ["a b"]],
    ["one paragraph does not cut a table", a + wordy("x", 9) + b, ["a x b"]],
    ["a long paragraph does", a + b + wordy("x", 20) + c + d, ["a b", "c d"]],
    ["a paragraph neither begins nor ends one", wordy("x", 9) + a + b + wordy("y", 9), ["a b"]],
    ["an explanation is not split", `# First this.\n#\n${a}${b}${c}`, ["b c"]],
    ["a container has its own runs", `${a}#> note\n${b}${c}#<\n${d}`, ["b c"]],
  ]
) Deno.test(`auto layout: ${name}`, async () => assertEquals(await tablesOf(text), tables));

Deno.test("the header that opens a file is the first row of its table", async () => {
  const text = ["push", "pull"].map((name) => `[${name}]\n\n\t# Why we want this.\n\tkey = 1\n\n`);
  const [table] = await tablesOf(text.join(""), { syntax: undefined, fileName: ".gitconfig" });
  assertEquals(table, "push key pull key");
});

Deno.test("only a themed page has rows by default, and only rows bring their rules", async () => {
  const hasRules = (html) => html.includes(".configuration-pair");
  assert(hasRules(await htmlOf(a + b)));
  assert(hasRules(await htmlOf(a + b, { bodyOnly: true, theme: "auto", layout: "auto" })));
  assertFalse(hasRules(await htmlOf(a)));
  assertEquals(await htmlOf(a), await htmlOf(a, { layout: "stacked" }));
  for (const look of [{ bodyOnly: true }, { bodyOnly: true, theme: "auto" }, { style: "a{}" }]) {
    assertEquals(await htmlOf(a + b, look), await htmlOf(a + b, { ...look, layout: "stacked" }));
  }
});

Deno.test("a section's header is kept out of the box above it", async () => {
  const html = await htmlOf("[a]\nx=1\n\n[b]\n\n# Why we want this.\ny=1\n", { syntax: "ini" });
  assertEquals(html.match(/<div>\n<pre.*?id="L(\d)"/)?.[1], "4");
});
