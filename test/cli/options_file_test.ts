import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { cli, filesIn, read, testInFolder, write } from "../support/cli.ts";
import { GITHUB_TOKEN, PRIVATE_KEY } from "../support/credentials.ts";
import { allTextOf } from "../support/site.ts";

const NAME = "config-renderer.toml";

// A stored format: this file must keep its meaning in every release.
const VERSION_1 = `version = 1
theme = "dark"
mask = ["corp.example"]

[site]
title = "My desk"
exclude = ["vendor/"]

[[files]]
match = "wm/rc"
syntax = "lua"
title = "Windows"

[[files]]
match = ["shell/.env", "id_rsa"]
publish = true
`;

testInFolder("version 1 of the options file shapes a site and a page", {
  [`in/${NAME}`]: VERSION_1,
  "in/wm/rc": "-- Tiles at corp.example\ngap = 1\n",
  "in/shell/.env": `EDITOR=vi\nTOKEN=${GITHUB_TOKEN}\n`,
  "in/id_rsa": PRIVATE_KEY,
  "in/vendor/x.sh": "a=1\n",
}, async (at) => {
  assertEquals((await cli(["site", at("in"), "-o", at("out")])).code, 0);
  const [files, all] = [filesIn(at("out")).join(), allTextOf(at("out"))];
  assertEquals(files.match(/vendor|id_rsa|renderer\.toml/), null);
  for (const text of ["My desk", "Windows", "EDITOR"]) assertStringIncludes(all, text);
  assert(!all.includes("corp.example") && !all.includes(GITHUB_TOKEN));

  const page = async (...flags) => (await cli([at("in/wm/rc"), "-o", "-", ...flags])).stdout;
  assertStringIncludes(await page(), "<title>Windows</title>");
  assertStringIncludes(await page(), "Tiles at REDACTED");
  assertStringIncludes(await page("--title", "Typed"), "<title>Typed</title>");
  assertStringIncludes(await page("--no-config"), "corp.example");
});

testInFolder("the nearest file is used, up to the repository's root", {
  [NAME]: 'title = "Outside"',
  "other.toml": 'title = "Named"',
  "repo/.git/HEAD": "",
  "repo/a/b.sh": "a=1\n",
}, async (at) => {
  const title = async (...flags) =>
    /<title>(.*?)</.exec((await cli([at("repo/a/b.sh"), "-o", "-", ...flags])).stdout)[1];
  assertEquals(await title(), "b.sh");
  write(at(`repo/${NAME}`), '[page]\ntitle = "Root"');
  assertEquals(await title(), "Root");
  write(at(`repo/a/${NAME}`), 'title = "Near"');
  assertEquals([await title(), await title("--config", at("other.toml"))], ["Near", "Named"]);
});

testInFolder("a wrong or overreaching option is an error with its line", {
  "in/a.sh": "a=1\n",
  "outside.css": "a{}",
}, async (at) => {
  Deno.symlinkSync(at(), at("in/link"));
  const errors = {
    'thme = "dark"': 'did you mean "theme"',
    'strict = "yes"': "must be true or false",
    'theme = "pink"': "choose from",
    "force = true": "only on the command line",
    "version = 2": "newer config-renderer",
    'style = "../outside.css"': "inside this file's own folder",
    'style = "link/outside.css"': "inside this file's own folder",
    'output = "link/new.html"': "inside this file's own folder",
    'header = "file:../outside.css"': "inside this file's own folder",
    "[sight]": "unknown table",
    "[[files]]": "needs a pattern",
  };
  for (const [line, message] of Object.entries(errors)) {
    write(at(`in/${NAME}`), `# Mine\n${line}\n`);
    const { code, stderr } = await cli([at("in/a.sh"), "-o", "-"]);
    assertEquals(code, 1, line);
    assertStringIncludes(stderr, `${NAME}:2: error: `);
    assertStringIncludes(stderr, message);
  }
});

testInFolder("paths are taken from the file's own folder", {
  [`in/${NAME}`]: '[reference]\noutput = "docs/a.md"',
  "in/a.yaml": "port: 1\n",
}, async (at) => {
  await cli(["reference", at("in/a.yaml")]);
  assertStringIncludes(read(at("in/docs/a.md")), "port");
});
