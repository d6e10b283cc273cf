// A post with an awkward fragment and table goes through each engine, and must come out as it went in.
import { evaluate } from "@mdx-js/mdx";
import { assert, assertEquals } from "@std/assert";
import { marked } from "marked";
import remarkGfm from "remark-gfm";
import { escapeHtml, plainText } from "../../src/html/escape.ts";
import { cli, read, testInFolder, write } from "../support/cli.ts";
import { isInstalled, outputOf } from "../support/programs.ts";

const CODE = [
  'echo ${1} "${HOME}" ${#a} {{ b }} {% c %} {{< d >}}',
  "rm *.a b.* _c_ `d` <e> &amp; -- ... \\",
  "    | [audio] 'f'",
];
const VALUES = [
  "{{ .Release.Name }}-svc",
  '{{ include "a" . | quote }} --b',
  "a | b \\| *c* _d_",
  'say "hi" --now...\n  it\'s <b> {c}',
  "`a` ${b} {% c %} $$d$$",
];
const DESCRIPTION = "Takes {a} or {{ b }}, <c> | --flag";

async function makePost(at, name, markers) {
  const marker = (word) => markers.replace("WORD", word);
  write(at("a.sh"), `# A title\n\n#=\n${CODE.join("\n")}\n`);
  write(
    at("a.yaml"),
    VALUES.map((value, n) => `# ${DESCRIPTION}\nk${n}: ${JSON.stringify(value)}\n`).join("\n"),
  );
  const [start, end] = [marker("table"), marker("table-end")];
  const front = name.endsWith(".mdx") ? "" : "---\ntitle: A\n---\n";
  write(
    at(name),
    `${front}${marker("config-renderer:start")}\n${
      marker("config-renderer:end")
    }\n\nBetween\n\n${start}\n${end}\n\nAfter\n`,
  );
  for (
    const args of [
      [at("a.sh"), "--inject", at(name), "--theme", "auto"],
      [
        "reference",
        at("a.yaml"),
        "--inject",
        at(name),
        "--start-marker",
        start,
        "--end-marker",
        end,
      ],
    ]
  ) assertEquals([(await cli(args)).code, (await cli([...args, "--check"])).code], [0, 0]);
}

function assertIntact(html) {
  const textsOf = (tag, within) =>
    [...within.matchAll(new RegExp(`<${tag}\\b[^>]*>([^]*?)</${tag}>`, "g"))]
      .map(([, content]) => plainText(content.replace(/<br ?\/?>/g, "\n")));
  assertEquals(textsOf("pre", html), [CODE.join("\n")]);
  const rows = html.split("<tr>").slice(2).map((row) => textsOf("td", row));
  assertEquals(rows, VALUES.map((value, n) => [`k${n}`, "string", value, DESCRIPTION]));
  assertEquals(textsOf("p", html), ["Between", "After"]);
}

const HTML_MARKERS = "<!-- WORD -->";

testInFolder("GitHub's Markdown shows the config's text", {}, async (at) => {
  await makePost(at, "post.md", HTML_MARKERS);
  assertIntact(marked.parse(read(at("post.md")).replace("---\ntitle: A\n---\n", "")));
});

testInFolder("MDX shows the config's text", {}, async (at) => {
  await makePost(at, "post.mdx", "{/* WORD */}");
  const jsx = (tag, { children = [] }) => {
    const inner = [children].flat().map((child) => child?.html ?? escapeHtml(child ?? "")).join("");
    return { html: tag === "br" ? "<br>" : `<${tag}>${inner}</${tag}>` };
  };
  const runtime = { jsx, jsxs: jsx, Fragment: "main", remarkPlugins: [remarkGfm] };
  assertIntact((await evaluate(read(at("post.mdx")), runtime)).default().html);
});

if (isInstalled("jekyll")) {
  testInFolder("Jekyll shows the config's text", {}, async (at) => {
    await makePost(at, "post.md", HTML_MARKERS);
    outputOf("jekyll", ["build", "--disable-disk-cache"], { cwd: at(), env: { LANG: "C.UTF-8" } });
    assertIntact(read(at("_site/post.html")));
  });
}

if (isInstalled("hugo")) {
  testInFolder("Hugo shows the config's text", {
    "hugo.toml": "[markup.goldmark.renderer]\nunsafe = true\n",
    "layouts/_default/single.html": "{{ .Content }}",
  }, async (at) => {
    await makePost(at, "content/post.md", HTML_MARKERS);
    outputOf("hugo", [], { cwd: at() });
    assertIntact(read(at("public/post/index.html")));
  });
}

Deno.test("WordPress finds no shortcode in a fragment, and --no-script leaves the script out", async () => {
  const { stdout } = await cli(
    ["-", "-bo-", "--syntax", "ini", "--theme", "auto", "--no-script"],
    "[audio]\na=1\n",
  );
  assert(
    stdout.includes("&#91;audio]") && stdout.includes("<style>") && !stdout.includes("<script"),
  );
});
