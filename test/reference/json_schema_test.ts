import { assert, assertEquals } from "@std/assert";
import Ajv from "ajv";
import * as fc from "fast-check";
import { parse, stringify } from "yaml";
import { readSettings, writeSettings } from "../../src/mod.ts";
import { PASSWORD } from "../support/credentials.ts";

async function schemaOf(name, content) {
  const { settings } = await readSettings([{ name, content }]);
  return JSON.parse(await writeSettings(settings, { format: "json-schema" }));
}

const validator = (schema) => new Ajv({ strictTypes: false }).compile(schema);

const CHART = `# The chart's values.

# The image.
image:
  # Its version.
  # @deprecated Use digest.
  tag: "1.10"
  # pullPolicy: Always
  app.ini: a
# -- (int) How many.
replicas:
# -- The name.
# @default -- the release's
name: ""
# @schema
# enum: [a, b]
# required: true
# @schema
mode: a
anything:
# -- Limits.
limits:
  cpu: 1
hosts:
  - port: 80
  - port: http
password: ${PASSWORD}
`;

Deno.test("a schema nests, describes and types the settings", async () => {
  const { description, required, properties } = await schemaOf("values.yaml", CHART);
  assertEquals([description, required], ["The chart's values.", ["mode"]]);
  assertEquals(properties, {
    image: {
      description: "The image.",
      type: "object",
      properties: {
        tag: {
          description: "Its version.",
          type: "string",
          default: "1.10",
          deprecated: true,
          $comment: "Deprecated: Use digest.",
        },
        pullPolicy: { type: "string", examples: ["Always"] },
        "app.ini": { type: "string", default: "a" },
      },
    },
    replicas: { description: "How many.", type: ["integer", "null"], default: null },
    name: { description: "The name.", type: "string" },
    mode: { type: "string", default: "a", enum: ["a", "b"] },
    limits: {
      description: "Limits.",
      type: "object",
      default: { cpu: 1 },
      properties: { cpu: { type: "number", default: 1 } },
    },
    anything: { default: null },
    hosts: {
      type: "array",
      items: {
        type: "object",
        properties: { port: { type: ["number", "string"], examples: [80, "http"] } },
      },
    },
    password: { type: "string" },
  });
});

Deno.test("a schema takes its own file, and refuses a wrong value", async () => {
  const isValid = validator(await schemaOf("values.yaml", CHART));
  const values = parse(CHART);
  assert(isValid(values));
  for (const wrong of [{ replicas: "two" }, { mode: "c" }, { image: { tag: 1 } }, { hosts: {} }]) {
    assert(!isValid({ ...values, ...wrong }), JSON.stringify(wrong));
  }
});

Deno.test("a profile's value is no default", async () => {
  const content = "a: 1\n---\nspring.profiles: dev\na: 2\nb: 3\n";
  const { a, b } = (await schemaOf("application.yml", content)).properties;
  assertEquals([a, b], [
    { type: "number", default: 1, examples: [2] },
    { type: "number", examples: [3] },
  ]);
});

Deno.test("any YAML is valid against its own schema", async () => {
  const key = fc.constantFrom("a", "b", "a.b", "a b", "[0]", '"', "", "1", "type", "$ref");
  const { map } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, true, 1, 1.5, "", "1", "true", "a"),
      fc.array(tie("value"), { maxLength: 3 }),
      tie("map"),
    ),
    map: fc.dictionary(key, tie("value"), { maxKeys: 3, noNullPrototype: true }),
  }));
  await fc.assert(
    fc.asyncProperty(map, fc.constantFrom("values.yaml", "a.yaml"), async (values, name) => {
      const isValid = validator(await schemaOf(name, stringify(values)));
      assert(isValid(values), JSON.stringify(isValid.errors));
    }),
    { seed: 17, numRuns: 300 },
  );
});
