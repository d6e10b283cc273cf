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

const markerFor = (file) =>
  `<!-- config-renderer:start ${file} -->\n<!-- config-renderer:end -->\n`;

testInFolder(
  "a watched sync follows the files that markers name, also in a new post",
  { "dots/a.sh": "one=1", "dots/b.sh": "two=2", "posts/a.md": markerFor("a.sh") },
  (at) =>
    watching(["sync", at("posts"), "--from", at("dots")], async (next) => {
      await next("Wrote");
      write(at("posts/b.md"), markerFor("b.sh"));
      await next("Wrote .*b.md");
      saveByRename(at("dots/b.sh"), "three=3");
      await next("Wrote .*b.md");
      assertStringIncludes(read(at("posts/b.md")), "three=3");
    }),
);

testInFolder(
  "a watched site follows the file of its footer",
  { "in/a": "one", "footer.md": "First words" },
  (at) =>
    watching(
      ["site", at("in"), "-o", at("out"), "--footer", `file:${at("footer.md")}`],
      async (next) => {
        await next("Published");
        write(at("footer.md"), "Other words");
        do await next("Published"); while (read(at("out/a.html")).includes("First"));
        assertStringIncludes(read(at("out/a.html")), "Other words");
      },
    ),
);
