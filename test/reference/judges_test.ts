// Seeded files, read by us and by the program that they are for.
import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { readSettings } from "../../src/mod.ts";
import { git } from "../support/git.ts";
import { isInstalled, outputOf } from "../support/programs.ts";

const FILES = 150;

async function valuesOf(name, content) {
  const { settings } = await readSettings([{ name, content }], { redact: false });
  const live = settings.filter((setting) =>
    !setting.disabled && setting.defaultValue !== undefined
  );
  return Object.fromEntries(live.map(({ key, defaultValue }) => [key, defaultValue]));
}

/** Files of one section, whose values are made of `pieces`. */
async function filesOf(pieces, separators) {
  const value = fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((p) => p.join(""));
  const statements = fc.array(fc.tuple(fc.constantFrom(...separators), value), { maxLength: 4 });
  return (await fc.sample(statements, { seed: 17, numRuns: FILES })).map((pairs) =>
    `[s]\n${pairs.map(([separator, text], n) => `k${n}${separator}${text}\n`).join("")}`
  );
}

Deno.test("git's files are read as git reads them", async () => {
  const pieces = ["a", " ", "#", ";", '"b #c"', '" "', '\\"', "\\\\", "\\n", '"\\\n;"', "=", "'"];
  for (const file of await filesOf(pieces, ["=", " = "])) {
    const listed = git(".", ["config", "-z", "--list", "--file", "-"], file);
    if (!listed) continue;
    const pairs = listed.split("\0").slice(0, -1).map((entry) => entry.split(/\n([^]*)/, 2));
    assertEquals(await valuesOf(".gitconfig", file), Object.fromEntries(pairs), file);
  }
});

const CONFIGPARSER = `
import configparser, json, sys
def read(text):
    parser = configparser.RawConfigParser()
    parser.read_string(text)
    return {"s." + key: value.lstrip("\\n") for key, value in parser.items("s")}
print(json.dumps([read(text) for text in json.loads(sys.argv[1])]))`;

Deno.test({
  name: "Python's files are read as configparser reads them",
  ignore: !isInstalled("python3"),
  async fn() {
    const pieces = [
      "a",
      " # b",
      '"',
      "=",
      ":",
      "\\",
      "\n  c = d",
      "\n\n  [e]",
      "\n# f\n\tg",
      "\n  ; h",
    ];
    const files = await filesOf(pieces, ["=", ": ", " = "]);
    const expected = JSON.parse(outputOf("python3", ["-c", CONFIGPARSER, JSON.stringify(files)]));
    for (const [n, file] of files.entries()) {
      assertEquals(await valuesOf("tox.ini", file), expected[n], file);
    }
  },
});

// Each expected value is what OpenJDK 17 prints.
const CONSTANTS = {
  "(double) 1 / 2": "0.5",
  "'a' + 1": "98",
  "(char) ('a' + 1)": "b",
  "0xFFFFFFFF": "-1",
  "0xFFFFFFFFL": "4294967295",
  "Integer.MAX_VALUE + 1": "-2147483648",
  "1 << 33": "2",
  "-1 >>> 28": "15",
  "(byte) 200": "-56",
  "~5 & 0xF ^ 1": "11",
  "0.1f + 0.2f": "0.3",
  "1e7": "1.0E7",
  "(int) (1.0 / 0)": "2147483647",
  "1 < 2 ? 1 : 2.0": "1.0",
  "\"a\" + 'b' + 1": "ab1",
};

Deno.test("Java's constants are folded as javac folds them", async () => {
  for (const [written, expected] of Object.entries(CONSTANTS)) {
    const source = `class A { static final String CFG_A = "a", DEFAULT_A = "" + (${written}); }`;
    assertEquals(await valuesOf("A.java", source), { a: expected }, written);
  }
});
