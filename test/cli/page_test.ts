import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { cli, filesIn, read, spawn, testInFolder } from "../support/cli.ts";

const FILES = { "a.conf": "# Title\n\n# <abbr title=x>A</abbr>\na = 1\n", "a.css": "b { }" };

testInFolder(
  "writes config.html by default, with read and write permission alone",
  FILES,
  async (at) => {
    const { code } = await spawn(["a.conf"], { cwd: at() }).output();
    assertEquals(code, 0);
    assertStringIncludes(read(at("config.html")), '<abbr title="x">A</abbr>');
  },
);

testInFolder("takes flags in every spelling, and makes the output's folder", FILES, async (at) => {
  const out = at("new/folder/a.html");
  for (const flags of [["-bo", out], [`-o${out}`, "-b"], [`--output=${out}`, "--body-only"]]) {
    assertEquals(await cli(["-q", ...flags, at("a.conf")]), { code: 0, stdout: "", stderr: "" });
    assertMatch(read(out), /^<h1/);
    Deno.removeSync(at("new"), { recursive: true });
  }
});

Deno.test("reads standard input, writes standard output, and warns on standard error", async () => {
  const { code, stdout, stderr } = await cli(["-", "--output", "-", "--title", "1.10"], "a\n#<\n");
  assertEquals([code, /<title>(.*)</.exec(stdout)[1]], [0, "1.10"]);
  assertMatch(stderr, /^<stdin>:2: warning: /);
});

for (
  const [args, message] of [
    [[], "name the config file"],
    [["a", "b"], "one file at a time"],
    [["a", "--outptu", "x"], "unknown flag --outptu; did you mean --output?"],
    [["a", "-x"], "unknown flag -x"],
    [["a", "-s", "x.css", "-b"], "--body-only"],
    [["a", "-o"], "-o needs a value"],
    [["a", "-o", "-b"], "-o needs a value"],
    [["a", "--strict=no"], "takes no value"],
    [["a", "--theme", "pink"], "auto, light, dark, none"],
    [["a", "--syntax", "tmuxx"], 'did you mean "tmux"?'],
    [["a", "--encoding", "klingon"], "unknown encoding"],
    [["a", "--heading-offset", "x"], "whole number"],
  ]
) {
  Deno.test(`wrong usage: ${args.join(" ")}`, async () => {
    const { code, stdout, stderr } = await cli(args);
    assertEquals([code, stdout], [2, ""]);
    assertStringIncludes(stderr, message);
  });
}

Deno.test("help, version and the list of languages", async () => {
  assertMatch((await cli(["-h"])).stdout, /--class-prefix[^]*# \[Heading\][^]*Examples/);
  assertMatch((await cli(["--version"])).stdout, /^config-renderer \d+\.\d+\.\d+\n$/);
  assertMatch((await cli(["--list-syntaxes"])).stdout, /^lua +-- --\[\[ \]\] +\*\.lua/m);
});

testInFolder("a failure names its file, and leaves the output alone", {
  ...FILES,
  "out": "old",
  "bin": "\0\0\0",
}, async (at) => {
  for (
    const [args, message] of [
      [[at("none")], `${at("none")}: error: cannot read: no such file`],
      [[at()], "it is a folder"],
      [[at("bin")], `${at("bin")}: error: this is a binary file`],
      [[at("a.conf"), "-s", at("none.css")], at("none.css")],
    ]
  ) {
    const { code, stderr } = await cli([...args, "-o", at("out")]);
    assertEquals([code, read(at("out"))], [1, "old"]);
    assertStringIncludes(stderr, message);
  }
});

Deno.test("refuses more than 16 MiB", async () => {
  const { code, stderr } = await cli(["-", "-o", "-"], new Uint8Array(2 ** 24 + 1).fill(97));
  assertEquals([code, stderr], [1, "<stdin>: error: larger than the limit of 16 MiB\n"]);
});

testInFolder("refuses an output that is an input, by any name", FILES, async (at) => {
  Deno.symlinkSync(at("a.conf"), at("soft"));
  Deno.linkSync(at("a.conf"), at("hard"));
  for (
    const output of [at("a.conf"), at("soft"), at("hard"), `${at()}/new/../a.conf`, at("a.css")]
  ) {
    const { code, stderr } = await cli([at("a.conf"), "-s", at("a.css"), "-o", output]);
    assertEquals([code, read(at("a.conf")), read(at("a.css"))], [
      1,
      FILES["a.conf"],
      FILES["a.css"],
    ]);
    assertStringIncludes(stderr, "would overwrite");
  }
});

testInFolder(
  "writes through links and devices, and keeps the mode",
  { ...FILES, "real": "" },
  async (at) => {
    Deno.chmodSync(at("real"), 0o640);
    Deno.symlinkSync("real", at("link"));
    Deno.symlinkSync("later", at("dangling"));
    for (const out of [at("link"), at("dangling"), "/dev/null"]) {
      assertEquals((await cli([at("a.conf"), "-o", out])).code, 0);
    }
    assert(Deno.lstatSync(at("link")).isSymlink && Deno.statSync("/dev/null").isCharDevice);
    assertEquals([Deno.statSync(at("real")).mode & 0o777, read(at("later"))], [
      0o640,
      read(at("real")),
    ]);
    assertEquals(filesIn(at()), ["a.conf", "a.css", "dangling", "later", "link", "real"]);
  },
);

testInFolder("a closed pipe ends quietly", { "big": "a = 1\n".repeat(20_000) }, async (at) => {
  const child = spawn([at("big"), "-o", "-"]);
  await child.stdout.cancel();
  assertEquals([await new Response(child.stderr).text(), (await child.status).code], ["", 0]);
});

testInFolder("refuses an output that was its standard input", FILES, async (at) => {
  const { code } = await cli(["-", "-o", at("a.conf")], FILES["a.conf"]);
  assertEquals([code, read(at("a.conf"))], [1, FILES["a.conf"]]);
});
