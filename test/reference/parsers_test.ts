import { assert, assertEquals, assertMatch, assertRejects } from "@std/assert";
import * as fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { InputError, readSettings, writeSettings } from "../../src/mod.ts";
import { parseProperties } from "../../src/reference/readers/parse_properties.ts";
import { settingOf } from "../../src/reference/setting.ts";
import { GITHUB_TOKEN, PASSWORD } from "../support/credentials.ts";

const read = async (name, content, options = {}) =>
  (await readSettings([{ name, content }], options)).settings;
const pairs = (text) => parseProperties(text).map(({ key, value }) => [key, value]);

// Each expected value is what OpenJDK 17's java.util.Properties gives.
const JAVA_CASES = [
  ["a=1\nb:2\nc 3\nd\t\f=  4", [["a", "1"], ["b", "2"], ["c", "3"], ["d", "4"]]],
  ["a = = b\nc : : d\ne", [["a", "= b"], ["c", ": d"], ["e", ""]]],
  ["a\\ b\\=c\\:=d  ", [["a b=c:", "d  "]]],
  ["a=one \\\n   two\\\\\nb=\\\n\nc=\\", [["a", "one two\\"], ["b", ""], ["c", ""]]],
  ["a=\\\n  # not a comment", [["a", "# not a comment"]]],
  ["# a=1\\\nb=2\n  ! c=3", [["b", "2"]]],
  ["a=\\u00e9\\t\\n\\q\\u00\\\n  41", [["a", "é\t\nqA"]]],
  ["=v\n\\\n#x\nk\\\n  ey=1", [["", "v"], ["key", "1"]]],
];

Deno.test("properties are read as Java reads them", () => {
  for (const [text, expected] of JAVA_CASES) assertEquals(pairs(text), expected);
});

Deno.test("what the properties writer writes is read back exactly", async () => {
  const text = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.string({ unit: fc.constantFrom(..."a \\=:#!\n\r\tu") }),
  );
  await fc.assert(
    fc.asyncProperty(text, text, text, async (key, defaultValue, description) => {
      const written = await writeSettings([settingOf({ key, defaultValue, description })], {
        format: "properties",
        assignValue: "always",
      });
      assertEquals(pairs(written), [[key, defaultValue]]);
    }),
    { seed: 5, numRuns: 500 },
  );
});

const name = fc.constantFrom("a", "b", "c-d", "e_f");
const { tree } = fc.letrec((tie) => ({
  leaf: fc.oneof(fc.integer(), fc.boolean(), fc.string(), fc.array(fc.string(), { maxLength: 2 })),
  tree: fc.dictionary(name, fc.oneof({ maxDepth: 2 }, tie("leaf"), tie("tree")), { minKeys: 1 }),
}));
const isTree = (value) => typeof value === "object" && !Array.isArray(value);
const leaves = (object, path = "") =>
  Object.entries(object).flatMap(([key, value]) =>
    isTree(value) ? leaves(value, `${path}${key}.`) : [[path + key, value]]
  );
const braces = (object) =>
  Object.entries(object).map(([key, value]) =>
    isTree(value) ? `${key} {\n${braces(value)}\n}` : `${key}: ${JSON.stringify(value)} // Note.`
  ).join("\n");

Deno.test("HOCON gives the same leaves however it is spelled", async () => {
  await fc.assert(
    fc.asyncProperty(tree, async (object) => {
      const expected = leaves(object).map((
        [key, value],
      ) => [key, typeof value === "string" ? value : JSON.stringify(value)]);
      const paths = leaves(object).map(([key, value]) =>
        `${key} = 0, ${key} = ${JSON.stringify(value)}\n${key} = \${${key}}`
      ).join("\n");
      for (const text of [JSON.stringify(object), braces(object), paths]) {
        assertEquals(
          (await read("a.hocon", text, { redact: false })).map((s) => [s.key, s.defaultValue]),
          expected,
        );
      }
    }),
    { seed: 6, numRuns: 200 },
  );
});

Deno.test("any text gives settings or an error with its line, in every format", async () => {
  const pieces = [
    ...'{}[]=:,."\\#\n\n <>&*-',
    "a",
    "a",
    "b",
    "1",
    "${",
    "${a}",
    "${?b}",
    "+=",
    '"""',
    "include ",
    "# a = ",
    "; ",
  ];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) =>
    parts.join("")
  );
  const readers = fc.constantFrom(
    "hocon",
    "hocon",
    "properties",
    "ini",
    "python-ini",
    "systemd",
    "php-ini",
    "gitconfig",
    "conf",
    "env",
    "toml",
    "yaml",
    "xml",
    "java",
  );
  await fc.assert(
    fc.asyncProperty(text, readers, async (content, reader) => {
      await read("a", content, { reader }).catch((error) =>
        assert(error instanceof InputError && error.line > 0, error.stack)
      );
    }),
    { seed: 7, numRuns: 3000 },
  );
});

Deno.test("a small file cannot take all memory", async () => {
  const doubling = (first, next) =>
    [first, ...Array.from({ length: 40 }, (_, n) => next(`k${n + 1}`, `k${n}`))].join("\n");
  for (
    const [name, content] of [
      ["a.hocon", doubling("k0 = x", (k, p) => `${k} = \${${p}}\${${p}}`)],
      ["a.hocon", doubling("k0 = [x]", (k, p) => `${k} = [\${${p}}, \${${p}}]`)],
      ["a.hocon", "a {".repeat(5000)],
      ["a.yaml", doubling("k0: &k0 [x]", (k, p) => `${k}: &${k} [*${p}, *${p}]`)],
      ["a.yaml", `a: ${"[".repeat(200)}${"]".repeat(200)}`],
      ["a.toml", `a = ${"[".repeat(200)}${"]".repeat(200)}`],
      ["a.xml", "<a>".repeat(20_000)],
      [
        "A.java",
        `interface A { ${
          doubling('String k0 = "x";', (k, p) => `String ${k} = ${p} + ${p};`)
        } String CFG_A = k40; }`,
      ],
      ["a.jar", zipSync({ "OSGI-INF/metatype/a.xml": new Uint8Array(17 << 20) }, { level: 1 })],
    ]
  ) {
    assertMatch(
      (await assertRejects(() => read(name, content), InputError)).message,
      /limit|nested more/,
    );
  }
});

Deno.test("a jar's metatype takes its texts from the jar's bundle, in the locale", async () => {
  const jar = zipSync({
    "OSGI-INF/metatype/a.xml": strToU8(
      '<MetaData><OCD id="o"><AD id="a" name="%n" description="%d"/></OCD></MetaData>',
    ),
    "OSGI-INF/l10n/bundle.properties": strToU8("n=Name\nd=Text"),
    "OSGI-INF/l10n/bundle_pl.properties": strToU8("n=Nazwa"),
  });
  const [{ name, description, required, file }] = await read("b.jar", jar, { locale: "pl" });
  assertEquals([name, description, required, file], [
    "Nazwa",
    "Text",
    true,
    "b.jar!/OSGI-INF/metatype/a.xml",
  ]);
});

Deno.test("no reader lets a credential through", async () => {
  for (
    const [name, content] of [
      ["a.properties", `# Was ${GITHUB_TOKEN}\n# @example ${PASSWORD}\ndb.password=${PASSWORD}`],
      [
        "a.hocon",
        `db { password = "${PASSWORD}", url = "x"\${db.password}, all = [{ token = ${PASSWORD} }] }`,
      ],
      [
        "a.yaml",
        `secret: &s ${PASSWORD}\ncopy: *s\npasswords: [${PASSWORD}]\nenv:\n- name: DB_PASSWORD\n  value: ${PASSWORD}`,
      ],
      ["a.toml", `url = "db://me:${PASSWORD}@host"\n# api_key = "${PASSWORD}"`],
      ["a.xml", `<a><b password="${PASSWORD}"/><entry key="token">${PASSWORD}</entry></a>`],
      ["A.java", `interface A { String CFG_PASSWORD = "p", DEFAULT_PASSWORD = "${PASSWORD}"; }`],
      [
        "values.yaml",
        `# -- Env\nenv: [{name: DB_PASSWORD, value: ${PASSWORD}}, {tokens: [${PASSWORD}]}]`,
      ],
      [
        "b.properties",
        `# Default: ${PASSWORD}.\ndb.password=\${DB:${PASSWORD}}\npasswords[0]=${PASSWORD}`,
      ],
      [
        "web.xml",
        `<a><param-name>password</param-name>\n<!-- B --><param-value>${PASSWORD}</param-value></a>`,
      ],
      ["b.hocon", `users = [{ passwords = [${PASSWORD}] }]\n# Log in with ${PASSWORD}.\nport = 1`],
      [".env", `API_TOKEN=${PASSWORD}`],
    ]
  ) {
    const { settings, warnings } = await readSettings([{ name, content }]);
    const all = JSON.stringify([settings, warnings]);
    assert(warnings.length && !all.includes(PASSWORD) && !all.includes(GITHUB_TOKEN), all);
    assert(JSON.stringify(await read(name, content, { redact: false })).includes(PASSWORD));
  }
});
