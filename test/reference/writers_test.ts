import { assertEquals, assertMatch, assertRejects } from "@std/assert";
import * as fc from "fast-check";
import { marked } from "marked";
import { InputError, readSettings, writeSettings } from "../../src/mod.ts";
import { settingOf } from "../../src/reference/setting.ts";
import { read, ROOT } from "../support/cli.ts";
import { assertWellFormed, textOf } from "../support/html.ts";

const content = read(`${ROOT}/examples/reference/app.properties`);
const { settings } = await readSettings([{ name: "app.properties", content }]);
const keysOf = async (keys, options) =>
  JSON.parse(
    await writeSettings(keys.split(" ").map((key) => settingOf({ key })), {
      format: "json",
      ...options,
    }),
  )
    .map(({ key, group }) => group ? `${group}:${key}` : key).join(" ");

for (
  const [format, file] of [["markdown", "app.md"], ["html", "app.html"], ["json", "app.json"], [
    "properties",
    "app.properties",
  ]]
) {
  Deno.test(`writes ${format}`, async () => {
    assertEquals(
      await writeSettings(settings, { format, bodyOnly: true, idPrefix: "" }),
      read(`${import.meta.dirname}/golden/${file}`),
    );
  });
}

Deno.test("our JSON reads back as it was", async () => {
  const json = await writeSettings(settings, { format: "json" });
  assertEquals((await readSettings([{ name: "a.json", content: json }])).settings, settings);
});

Deno.test("no value or description breaks a row, and a value reads as it is", async () => {
  const pieces = [..."a|`\\\n<>*_&[]() ", "<b>", "</td>", "&amp;", "``", "http://a.b", "[a](b)"];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((parts) =>
    `x${parts.join("")}`.trim()
  );
  await fc.assert(
    fc.asyncProperty(text, text, async (defaultValue, description) => {
      const rows = [settingOf({ key: "k", defaultValue, description })];
      const html = await writeSettings(rows, { format: "html", bodyOnly: true });
      assertWellFormed(html);
      const rendered = marked.parse(await writeSettings(rows));
      for (const table of [rendered, html]) {
        const cells = [...table.split("<tbody>")[1].matchAll(/<t[hd](?: [^>]*)?>([^]*?)<\/t[hd]>/g)]
          .map((cell) => cell[1]);
        assertEquals([cells.length, textOf(cells[1].replace(/<br ?\/?>/g, "\n"))], [
          3,
          defaultValue,
        ]);
      }
    }),
    { seed: 8, numRuns: 500 },
  );
});

Deno.test("namespace, ignored prefixes, groups and order", async () => {
  assertEquals(
    await keysOf("app.b app.a other.c", {
      namespace: "app",
      ignorePrefixes: ["other"],
      sort: "key",
    }),
    "a b",
  );
  await assertRejects(
    () => keysOf("app.a apple", { namespace: "app" }),
    InputError,
    "apple is outside",
  );
  const groups = [{ heading: "Db", prefixes: ["db"] }, {
    heading: "Pool",
    prefixes: ["x", "db.pool"],
  }];
  assertEquals(
    await keysOf("dbx db.pool.size db.url", { groups }),
    "Db:db.url Pool:db.pool.size Other:dbx",
  );
});

Deno.test("headings follow the locale, and missing messages fall back to English", async () => {
  assertMatch(await writeSettings(settings, { locale: "de" }), /Schlüssel.*Typ.*Standardwert/);
  assertMatch(
    await writeSettings(settings, { locale: "fr", messages: { attributeHeaderId: "Clé" } }),
    /Clé.*Type.*Default/,
  );
});

Deno.test("a template's values are escaped to suit the output", async () => {
  const rows = [settingOf({ key: 'a|<b>"', group: "G", fields: { since: "1" } })];
  const template = {
    text: "{{ groups[0].name }} {{ fields }} {{ settings[0].key }} {{ settings[0].key | raw }}",
  };
  const results = [];
  for (const format of ["markdown", "html", "json"]) {
    results.push(await writeSettings(rows, { template, format }));
  }
  assertEquals(
    results,
    ['a\\|&lt;b&gt;"', "a|&lt;b&gt;&quot;", 'a|<b>\\"'].map((key) => `G since ${key} a|<b>"`),
  );
});

const DESCRIBED = `# All of it.

#### Net ####

# How to reach it.

# The app.
app:
  # The pool.
  pool:
    size: 1
`;
const described = async (options) =>
  await writeSettings(
    (await readSettings([{ name: "a.yaml", content: DESCRIBED }])).settings,
    options,
  );

Deno.test("introductions stand above their tables, whichever rows are left", async () => {
  assertMatch(
    await described({ namespace: "app" }),
    /^All of it.\n\n## Net\n\nHow to reach it.\n\n\| Key/,
  );
  assertMatch(
    textOf(await described({ format: "html", bodyOnly: true, ignorePrefixes: ["app.pool"] })),
    /All of it.\s+Net\S*\s+How to reach it.\s+Key/,
  );
  const template = { text: "{{ groups[0].description }}" };
  assertEquals(await described({ template, sort: "key" }), "How to reach it.");
});

Deno.test("in a properties sample, an object is only a comment", async () => {
  assertEquals(
    await described({ format: "properties" }),
    "# All of it.\n\n#### Net ####\n\n# How to reach it.\n\n# The app.\n\n# The pool.\n\n#app.pool.size = 1\n",
  );
});

Deno.test("a prefix that ends in a dot takes its object's row", async () => {
  const keys = async (options) =>
    JSON.parse(await described({ format: "json", ...options })).map(({ key }) => key);
  assertEquals(await keys({ ignorePrefixes: ["app.pool."] }), ["app"]);
});

Deno.test("a profile's value keeps its group, and is never live in a sample", async () => {
  const content = "port=80\n#---\nspring.profiles=prod\nport=443\n";
  const { settings } = await readSettings([{ name: "application.properties", content }]);
  const groups = [{ heading: "Web", prefixes: ["port"] }];
  assertEquals(
    await writeSettings(settings, { format: "properties", assignValue: "always", groups }),
    "#### Web ####\n\nport = 80\n\n#### Profile prod ####\n\n#spring.profiles = prod\n\n#port = 443\n",
  );
});
