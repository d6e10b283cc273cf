import { assertStringIncludes } from "@std/assert";
import { read, spawn, testInFolder, write } from "../support/cli.ts";

/** Runs `steps` beside a watching command. `next` waits for a build, and gives what it printed. */
async function watching(args, steps) {
  const child = spawn([...args, "--watch"], {
    stdout: "null",
    signal: AbortSignal.timeout(60_000),
  });
  const reader = child.stderr.pipeThrough(new TextDecoderStream()).getReader();
  async function next(expected) {
    let said = "";
    while (!new RegExp(`${expected}[^]*Watching`).test(said)) {
      const { value, done } = await reader.read();
      if (done) throw new Error(`It ended, having said: ${said}`);
      said += value;
    }
  }
  try {
    await steps(next);
  } finally {
    child.kill();
    await Promise.all([reader.cancel(), child.status]);
  }
}

function saveByRename(path, text) {
  write(`${path}.swp`, text);
  Deno.renameSync(`${path}.swp`, path);
}

testInFolder(
  "a watched page survives renames and a failed build",
  { "a": "one" },
  (at) =>
    watching([at("a"), "-o", at("a.html")], async (next) => {
      await next("Wrote");
      saveByRename(at("a"), "\0\0\0");
      await next("binary file");
      saveByRename(at("a"), "three");
      await next("Wrote");
      assertStringIncludes(read(at("a.html")), "three");
    }),
);

testInFolder(
  "a watched site picks up new files",
  { "a": "one" },
  (at) =>
    watching(["site", at(), "-o", at("public")], async (next) => {
      await next("Published 1 page");
      write(at("new/b"), "two");
      await next("Published 2 pages");
      assertStringIncludes(read(at("public/new/b.html")), "two");
    }),
);

for (const command of ["site", "page"]) {
  testInFolder(
    `a watched ${command} follows a folder that is replaced`,
    { "in/a": "one" },
    (at) => {
      const args = command === "site"
        ? ["site", at("in"), "-o", at("out")]
        : [at("in/a"), "-o", at("out/a.html")];
      return watching(args, async (next) => {
        const built = async (word) => {
          do await next(""); while (!read(at("out/a.html")).includes(word));
        };
        await built("one");
        write(at("new/a"), "second");
        Deno.renameSync(at("in"), at("old"));
        Deno.renameSync(at("new"), at("in"));
        await built("second");
        write(at("in/a"), "third");
        await built("third");
      });
    },
  );
}
