import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { cli, testInFolder, write } from "../support/cli.ts";
import { git } from "../support/git.ts";

async function published(folder, ...flags) {
  const { code, stdout, stderr } = await cli(["site", folder, "--dry-run", ...flags]);
  assertEquals(code, 0, stderr);
  return [...stdout.matchAll(/^publish +(\S+)/gm)].map(([, path]) => path);
}

const files = (names) => Object.fromEntries(names.split(" ").map((name) => [name, "a b\n"]));

for (const repository of [{ ".git/HEAD": "" }, {}]) {
  testInFolder(
    `rules from above hold ${".git/HEAD" in repository ? "in" : "outside"} a repository`,
    {
      ...repository,
      ".gitignore": "*\n!*/\n!*.lua\nhome/*\n!home/k\n",
      ...files(".config/app/work-hosts .config/a.lua home/k home/a.lua none/a"),
    },
    async (at) => {
      assertEquals(await published(at(".config")), ["a.lua"]);
      assertEquals(await published(at("home")), ["k"]);
      const { code, stderr } = await cli(["site", at("none"), "-o", at("out")]);
      assertEquals(code, 1);
      assertMatch(stderr, /ignore every file in it.*name the files/);
    },
  );
}

testInFolder("case counts, unless the repository says that it does not", {
  ".git/config": "",
  ".git/info/exclude": "*.conf\n!Work.conf\nlocal\n",
  ...files("work.conf Local"),
}, async (at) => {
  assertEquals(await published(at()), ["Local"]);
  write(at(".git/config"), "[core]\n\tignorecase = true\n");
  assertEquals(await published(at()), ["work.conf"]);
  assertEquals(await published(at(), "--exclude", "*.conf", "--exclude", "!Work.conf"), []);
});

testInFolder("info/exclude is read in a linked worktree and a nested repository", {
  "main/inner/.git/info/exclude": "b\n",
  ...files("main/inner/b main/inner/c"),
}, async (at) => {
  git(at("main"), ["init"]);
  git(at("main"), ["commit", "--allow-empty", "-m", "First"]);
  git(at("main"), ["worktree", "add", at("linked")]);
  write(at("main/.git/info/exclude"), "a\n");
  for (const name of ["a", "b"]) write(at(`linked/${name}`), "a b");
  assertEquals(await published(at("linked")), ["b"]);
  assertEquals(await published(at("main")), ["inner/c"]);
});

testInFolder("what yadm encrypts is left out", {
  ".config/yadm/encrypt": "# Work\n.config/app/*.conf\n!.config/app/open.conf\n./vpn\n",
  ...files(".config/app/a.conf .config/app/open.conf vpn/sub/a sub/vpn .config/app/.git/HEAD"),
}, async (at) => {
  assertEquals(await published(at()), [".config/app/open.conf", ".config/yadm/encrypt", "sub/vpn"]);
  assertEquals(await published(at(".config/app")), ["open.conf"]);
  assertEquals(await published(at("vpn/sub")), []);
});

testInFolder(
  "cookies, leftovers and packages are left out",
  files(
    ".gitcookies git/cookies #.env# x x~ #x# x.orig x.rej x.bak .x.swp a/node_modules/b x##os.Linux",
  ),
  async (at) => {
    Deno.symlinkSync("me@host.1:2", at(".#x"));
    assertEquals(await published(at()), ["x", "x##os.Linux"]);
    assertEquals(await published(at("git")), []);
  },
);

testInFolder("a file's name cannot drive the terminal", files("a\x1b[2Jb"), async (at) => {
  assertStringIncludes((await cli(["site", at(), "--dry-run"])).stdout, "publish  a␛[2Jb");
});
