// Git itself is the judge of what its rules mean.
import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { walk } from "../../src/files/walk.ts";
import { waysTo } from "../../src/text/slash_paths.ts";
import { testInFolder, write } from "../support/cli.ts";
import { git } from "../support/git.ts";

const FOLDERS = ["lib", "Lib", "my dir", "é", ".config"];
const FILES = ["a.conf", "A.conf", "k", "b.lua", "x y", "é", "[a]", "#n", "!n", "lib.d", "z "];
const GLOBS = [
  ..."* * ** ? ?? *.conf *.lua l* *b [a-k] [!k] [^a]* [[:upper:]]* []k] [ \\[a] \\#n \\!n".split(
    " ",
  ),
  ...["z\\ ", "k  ", "a.conf", "A.conf", "k", "x y", "*.*", "k\\", ...FOLDERS],
];
const STATES = ["filter=git-crypt", "filter=git-crypt", "-filter", "!filter", "filter=lfs", "text"];
const MACROS = ["hush", "-hush", "outer"];

const of = (...choices) => fc.constantFrom(...choices);
const joined = (separator, ...parts) => fc.tuple(...parts).map((all) => all.join(separator));
const some = (item, minLength, maxLength, separator) =>
  fc.array(item, { minLength, maxLength }).map((all) => all.join(separator));

const folder = some(of(...FOLDERS).map((name) => `${name}/`), 0, 2, "");
const file = joined("", folder, of(...FILES.filter((name) => !FOLDERS.includes(name)), "ü"));
const glob = joined("", of("", "", "/"), some(of(...GLOBS), 1, 2, "/"), of("", "", "", "/"));
const ignoreLine = joined("", of("", "", "!"), glob);
const attributeLine = joined(
  " ",
  fc.oneof(
    glob.map((text) => JSON.stringify(text).replace("é", "\\303\\251")),
    of(
      "*",
      "*.conf",
      "[attr]hush",
      "[attr]outer",
    ),
  ),
  some(of(...STATES, ...MACROS), 1, 2, " "),
);
const ruleFile = (name, special, line) =>
  fc.tuple(fc.oneof(folder.map((path) => path + name), of(name, special)), some(line, 1, 4, "\n"));

const repository = fc.record({
  files: fc.array(file, { minLength: 15, maxLength: 25 }),
  ignores: fc.array(ruleFile(".gitignore", ".git/info/exclude", ignoreLine), { maxLength: 4 }),
  attributes: fc.array(ruleFile(".gitattributes", ".git/info/attributes", attributeLine), {
    maxLength: 4,
  }),
});

testInFolder("what is skipped is what git ignores or encrypts, from any folder", {}, (at) => {
  const seen = new Set();
  let count = 0;
  fc.assert(
    fc.property(repository, ({ files, ignores, attributes }) => {
      const root = at(`${count++}`);
      git(at(), ["init", "--template=", root]);
      for (const path of files) write(`${root}/${path}`, "a");
      for (const [path, text] of [...ignores, ...attributes]) write(`${root}/${path}`, `${text}\n`);

      const folders = [...new Set(files.flatMap((path) => waysTo(path).slice(0, -1)))];
      const ask = (args, paths) =>
        git(root, [...args, "-z", "--stdin"], paths.join("\0")).split("\0");
      const ignored = new Set(
        ask(["check-ignore"], [...files, ...folders.map((path) => path.slice(0, -1))]),
      );
      const filters = ask(["check-attr", "filter"], files).filter((_, field) => field % 3 === 2);

      // A folder that git ignores is let in when it is named, so there git has no say.
      for (const from of ["", ...folders.filter((path) => !ignored.has(path.slice(0, -1)))]) {
        const found = new Map(
          walk(`${root}/${from}`.slice(0, -1), () => undefined).map((
            { path, skipped },
          ) => [from + path, skipped]),
        );
        files.forEach((path, index) => {
          if (!path.startsWith(from)) return;
          const encrypted = filters[index] === "git-crypt" ? "encrypted" : undefined;
          const expected = ignored.has(path) ? "ignored by git" : encrypted;
          seen.add(expected);
          const reason = found.get(waysTo(path).find((way) => found.has(way)));
          assertEquals(reason, expected, `${path} from ${from || "the root"}`);
        });
      }
    }),
    { seed: 11, numRuns: Number(Deno.env.get("GIT_RUNS") ?? 80) },
  );
  assert(seen.size === 3, "some files are ignored, some encrypted and some kept");
});
