import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { cli, filesIn, read, ROOT, spawn, testInFolder } from "../support/cli.ts";
import { PASSWORD } from "../support/credentials.ts";

const A = { "a.properties": "# The port.\nport=80\nname=Żółw\n" };
const json = async (...args) =>
  JSON.parse((await cli(["reference", ...args, "--format", "json"])).stdout);

Deno.test("every example is read, with read and write permission alone", async () => {
  const { code, stdout, stderr } = await spawn([
    "reference",
    `${ROOT}/examples/reference`,
    "--format",
    "json",
  ]).output();
  assertEquals([code, new TextDecoder().decode(stderr)], [0, ""]);
  assertEquals(
    new Set(JSON.parse(new TextDecoder().decode(stdout)).map(({ file }) => file)).size,
    10,
  );
});

testInFolder("a glob merges modules", {
  "x/reference.conf": "l += 1",
  "y/z/reference.conf": "l += 2",
}, async (at) => {
  assertEquals((await json(at("**/reference.conf")))[0].defaultValue, "[1,2]");
  assertStringIncludes((await cli(["reference", at("*.none")])).stderr, "no file matches");
});

testInFolder(
  "the output's extension picks the format, and --no-overwrite spares it",
  A,
  async (at) => {
    for (
      const [name, start] of [["o.md", "| Key"], ["o.html", "<!DOC"], ["o.json", "[\n"], [
        "o.properties",
        "# The",
      ]]
    ) {
      await cli(["reference", at("a.properties"), "-o", at(name)]);
      assert(read(at(name)).startsWith(start));
    }
    assertEquals(
      (await cli(["reference", at("a.properties"), "-o", at("o.md"), "--no-overwrite"])).code,
      1,
    );
  },
);

testInFolder("a syntax error writes nothing, and an include is never overwritten", {
  ...A,
  "b.conf": "a {",
  "c.conf": 'include "d.json"',
  "d.json": "{}",
}, async (at) => {
  const { code, stderr } = await cli([
    "reference",
    at("a.properties"),
    at("b.conf"),
    "-o",
    at("o.md"),
  ]);
  assertEquals([code, filesIn(at()).includes("o.md")], [1, false]);
  assertMatch(stderr, /b\.conf:1: error: /);
  assertEquals([
    (await cli(["reference", at("c.conf"), "-o", at("d.json")])).code,
    read(at("d.json")),
  ], [1, "{}"]);
});

testInFolder("injects between tscfg-docgen's markers", {
  ...A,
  "R.md": "<!-- tscfg-docgen-start -->\n<!-- tscfg-docgen-end -->\n",
}, async (at) => {
  await cli(["reference", at("a.properties"), "--inject", at("R.md")]);
  assertMatch(read(at("R.md")), /start -->\n\n\| Key[^]*\|\n\n<!--/);
});

testInFolder(
  "header, footer and output encodings",
  { ...A, "h.txt": "From a file\n" },
  async (at) => {
    const args = [
      "reference",
      at("a.properties"),
      "--header",
      `file://${at("h.txt")}`,
      "--footer",
      "End",
      "-o",
      at("o.md"),
    ];
    await cli([...args, "--output-encoding", "iso-8859-1"]);
    assertMatch(
      new TextDecoder("latin1").decode(Deno.readFileSync(at("o.md"))),
      /^From a file\n\n[^]*<code>&#379;ó&#322;w<[^]*\n\nEnd\n$/,
    );
    await cli([...args, "--output-encoding", "UTF-16"]);
    assertStringIncludes(
      new TextDecoder("utf-16be").decode(Deno.readFileSync(at("o.md"))),
      "`Żółw`",
    );
  },
);

testInFolder("--require-descriptions lists the keys that have none", A, async (at) => {
  const { code, stdout, stderr } = await cli([
    "reference",
    at("a.properties"),
    "--require-descriptions",
  ]);
  assertEquals([code, stdout], [1, ""]);
  assertMatch(stderr, /a\.properties:3: error: name has no description\n.*1 key/);
});

testInFolder("--comment-format and --messages serve every reader", {
  "f.yaml": "keystone: help\nfields:\n  unit: Measured in\n",
  "m.properties": "attributeHeaderDescription=Note",
  "a.toml": "# Not this.\n# @help The size.\n# @unit MiB\nsize = 1\n",
}, async (at) => {
  const { stdout } = await cli([
    "reference",
    at("a.toml"),
    "--comment-format",
    at("f.yaml"),
    "--messages",
    at("m.properties"),
  ]);
  assertMatch(stdout, /Measured in \| Note[^]*MiB +\| The size\. \|/);
});

testInFolder("--field-names picks Java's fields", {
  "A.java": 'interface A { String KEY_A = "a", OPT_B = "b", OPT_CC = "c", CFG_D = "d"; }',
}, async (at) => {
  assertEquals((await json(at(), "--field-names", "KEY_*,OPT_?")).map(({ key }) => key), [
    "a",
    "b",
  ]);
  assertEquals((await json(at(), "--field-names-regex", "OPT_C+")).map(({ key }) => key), ["c"]);
});

testInFolder("a template reads its own folder and no other", {
  ...A,
  "t/good.liquid": "{% render 'row' for settings as s %}",
  "t/row.liquid": "{{ s.key }};",
  "t/up.liquid": "\n{% include '../a.properties' %}",
  "t/linked.liquid": "\n{% include 'link' %}",
}, async (at) => {
  Deno.symlinkSync(at("a.properties"), at("t/link"));
  const run = (name) =>
    cli(["reference", at("a.properties"), "--template", at(`t/${name}.liquid`)]);
  assertEquals((await run("good")).stdout, "port;name;");
  for (const name of ["up", "linked"]) {
    assertMatch((await run(name)).stderr, /liquid:2: error: .*template's folder/);
  }
});

testInFolder("keys masks secrets, skips private files, and says when there are none", {
  "in/.zshrc": `alias db='PGPASSWORD=${PASSWORD} psql'\n`,
  "in/.zsh_secrets": "alias hidden=1\n",
  "none.conf": "a = 1\n",
}, async (at) => {
  const { stdout, stderr } = await cli(["keys", at("in")]);
  assertMatch(
    stdout,
    /^## zsh\n\n.*\n.*\n\| `db` +\| alias \| `PGPASSWORD=REDACTED psql` \| \.zshrc:1 \|\n$/,
  );
  assertStringIncludes(stderr, ".zshrc:1: warning: masked");
  const none = await cli(["keys", at("none.conf")]);
  assertEquals([none.code, none.stdout], [0, ""]);
  assertStringIncludes(none.stderr, "No key bindings");
});

testInFolder(
  "a site has a Keys page only while it has bindings",
  { "in/.zshrc": "\nalias a=b\n" },
  async (at) => {
    await cli(["site", at("in"), "-o", at("out")]);
    assertStringIncludes(read(at("out/keys.html")), 'href="dot.zshrc.html#L2"');
    Deno.writeTextFileSync(at("in/.zshrc"), "a\n");
    await cli(["site", at("in"), "-o", at("out")]);
    assert(
      !filesIn(at("out")).includes("keys.html") &&
        !read(at("out/index.html")).includes("keys.html"),
    );
  },
);

for (const [command, config] of [["keys", ".vimrc"], ["reference", "b.yaml"]]) {
  testInFolder(`${command} writes again into the folder that it reads, but never over a config`, {
    ...A,
    ".tmux.conf": "bind r kill-pane\n",
    ".vimrc": "set number\n",
    "b.yaml": "a: 1\n",
  }, async (at) => {
    const before = read(at(config));
    const refused = await cli([command, at("."), "-o", at(config)]);
    assertEquals([refused.code, read(at(config))], [1, before]);
    assertStringIncludes(refused.stderr, "would overwrite");

    for (const name of ["table.md", "TABLE", "table.ini"]) {
      for (const flag of [[], [], ["--check"]]) {
        assertEquals((await cli([command, at("."), "-o", at(name), ...flag])).code, 0, name);
      }
    }
  });
}

testInFolder("a config in the folder is no earlier result, though it has the output's format", {
  "a.yaml": "# The port.\nport: 1\nhost name: h\n",
  "app.properties": "# Mine.\nport = 80\n\nhost=h\n",
  "tight.properties": "a = 1\nb = 2\n",
  "settings.json": '{ "editor.tabSize": 2 }\n',
  ".tmux.conf": "bind r kill-pane\n",
}, async (at) => {
  const always = ["--assign-value", "always"];
  for (
    const [command, name, ...flags] of [
      ["reference", "app.properties"],
      ["reference", "app.properties", ...always],
      ["reference", "tight.properties", ...always],
      ["reference", "a.yaml", "--format", "markdown"],
      ["reference", "a.yaml", "--format", "html"],
      ["keys", "settings.json"],
    ]
  ) {
    const before = read(at(name));
    const { code, stderr } = await cli([command, at("."), "-o", at(name), ...flags]);
    assertEquals([code, read(at(name))], [1, before], name);
    assertStringIncludes(stderr, "would overwrite");
  }

  for (
    const [name, ...flags] of [
      ["sample.properties", "--header", "Generated", "--footer", "The end"],
      ["live.properties", ...always],
      ["wide.properties", ...always, "--output-encoding", "UTF-16"],
      ["model.json"],
      ["page.xml", "--format", "html"],
      ["fragment.xml", "-b"],
    ]
  ) {
    for (const check of [[], [], ["--check"]]) {
      const { code, stderr } = await cli([
        "reference",
        at("."),
        "-o",
        at(name),
        ...flags,
        ...check,
      ]);
      assertEquals(code, 0, stderr);
    }
    Deno.removeSync(at(name));
  }
});

testInFolder("a folder's pages, pictures and manuals are not taken for settings", {
  "README.md": '<h1 align="center">App</h1>\n\nText.\n',
  "index.html": "<!doctype html>\n<link rel=icon>\n",
  "logo.svg": '<?xml version="1.0"?>\n<svg><path/></svg>\n',
  "notes.txt": "Add this:\n[server]\nport = 1\n",
  "web.config": "<configuration><port>1</port></configuration>\n",
  "apprc": "[server]\nhost = h\n",
}, async (at) => {
  assertEquals((await json(at("."))).map(({ key }) => key), ["server.host", "configuration/port"]);
});

testInFolder("a syntax error says so when the format was only guessed", {
  "other.conf": "a {\n",
  "application.conf": "bind 127.0.0.1 -::1\n",
}, async (at) => {
  const mentionsGuess = async (...args) =>
    (await cli(["reference", ...args])).stderr.includes("guessed to be hocon; --reader");
  assertEquals(await mentionsGuess(at("other.conf")), true);
  assertEquals(await mentionsGuess(at("other.conf"), "--reader", "hocon"), false);
  assertEquals(await mentionsGuess(at("application.conf")), false);
});

testInFolder("a schema is chosen by its name, and replaces an earlier one", {
  "values.yaml": "# The pool.\npool:\n  size: 1\n",
}, async (at) => {
  const args = ["reference", at("."), "-o", at("values.schema.json"), "--require-descriptions"];
  assertEquals([(await cli([...args, "--title", "A"])).code, (await cli(args)).code], [0, 0]);
  assertEquals(JSON.parse(read(at("values.schema.json"))).properties.pool.description, "The pool.");

  const written = '{\n  "$schema": "http://json-schema.org/draft-07/schema#"\n}\n';
  Deno.writeTextFileSync(at("values.schema.json"), written);
  assertEquals([(await cli(args)).code, read(at("values.schema.json"))], [1, written]);
});

testInFolder("--reader names a dialect, and in a folder takes only its files", {
  "a.service": "[Service]\nA=1 # x\n",
  "b.ini": "[b]\nB=1 # x\n",
}, async (at) => {
  const values = async (...args) => (await json(...args)).map(({ defaultValue }) => defaultValue);
  assertEquals(await values(at("."), "--reader", "ini"), ["1 # x", "1"]);
  assertEquals(await values(at("."), "--reader", "systemd"), ["1 # x"]);
  assertEquals(await values(at("b.ini"), "--reader", "python-ini"), ["1 # x"]);
});
