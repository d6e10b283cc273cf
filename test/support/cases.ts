import { assertEquals } from "@std/assert";

/**
 * Makes a test of each case in each text file of `folder`. A case is:
 *
 *     %%% what it shows | file name | option !option
 *     the input
 *     %%% gives
 *     the expected output
 */
export function testCases(folder: URL, produce) {
  for (const { name } of Deno.readDirSync(folder)) {
    const text = Deno.readTextFileSync(new URL(name, folder));
    for (const entry of text.split(/^%%% (?!gives$)/m).slice(1)) {
      const [, header, input, expected] = /^(.*)\n([^]*)%%% gives\n([^]*)$/.exec(entry);
      const [title, fileName, options = ""] = header.split(" | ");
      const flags = Object.fromEntries(
        options.split(" ").filter(Boolean).map((o) => [o.replace("!", ""), o[0] !== "!"]),
      );
      Deno.test(`${name.replace(".txt", "")}: ${title}`, async () => {
        assertEquals((await produce(input, fileName, flags)).trimEnd(), expected.trimEnd());
      });
    }
  }
}
