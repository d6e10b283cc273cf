// Deno's start takes longer with every byte of the script, run or not. So the bundle holds its large
// libraries and tables compressed, and unpacks one when it is first imported.
import manifest from "../deno.json" with { type: "json" };
import { either } from "../src/text/patterns.ts";
import { deno, FOR_ANY_RUNTIME } from "./tools.ts";

const LARGE =
  /^(?:@bgotink\/kdl\/v1-compat|@lezer\/java|gemoji|jsonc-parser|luaparse|string-width|@rgrove\/parse-xml|highlight\.js\/.+|liquidjs|marked|sanitize-html|toml-eslint-parser|org-parser|yaml)$/;
const NAMED = /import \{([^}]*)\} from "([^"]+)"/;
const TAKEN_APART =
  /const \{([^}]*)\} = await withoutEnvironment\(\s*"([^"]+)",\s*\(\) => import\(/;
const DEFAULT = /import(?: \w+ from |\()\s*()"([^"]+)"/;

/** A library is given no `process`, as in a browser, so it cannot look for debug switches there. */
const UNPACK = `export async function unpack(packed) {
  const module = {};
  new Function("module", "process", await inflate(packed))(module);
  return module.exports;
}
export function inflate(packed) {
  const bytes = Uint8Array.fromBase64(packed);
  const text = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate-raw"));
  return new Response(text).text();
}`;

const TABLES = new URL("../src/names/tables/", import.meta.url);
/** Unpacking has a cost of its own, which the pages that use a smaller table are spared. */
const LARGE_TABLE = 20_000;

/** Writes a stand-in for each large library into `folder`, and gives an import map that uses them. */
export async function packLibraries(folder: string): Promise<string> {
  const used = usedExports();
  const [names, exported] = [[...used.keys()], [...used.values()].map((keys) => [...keys])];
  names.forEach((name, index) =>
    Deno.writeTextFileSync(`${folder}/${index}.js`, `export { ${exported[index]} } from "${name}";`)
  );
  const entries = names.map((_, index) => `${folder}/${index}.js`);
  const flags = [...FOR_ANY_RUNTIME, "--format", "cjs"];
  deno("bundle", ...flags, "--config", "deno.json", "--outdir", `${folder}/whole`, ...entries);

  Deno.writeTextFileSync(`${folder}/unpack.js`, UNPACK);
  const imports: Record<string, string> = { ...manifest.imports };
  for (const [index, name] of names.entries()) {
    const packed = await compressed(Deno.readTextFileSync(`${folder}/whole/${index}.js`));
    const bindings = exported[index].map((key, at) =>
      `const e${at} = library["${key}"]; export { e${at} as ${key} };`
    );
    Deno.writeTextFileSync(
      entries[index],
      `import { unpack } from "./unpack.js";
      const library = await unpack("${packed}");
      ${bindings.join("\n")}`,
    );
    imports[name] = `./${index}.js`;
  }
  Object.assign(imports, await packTables(folder));
  Deno.writeTextFileSync(`${folder}/imports.json`, JSON.stringify({ imports }));
  return `${folder}/imports.json`;
}

/** Writes a stand-in for each large table of names, and gives their part of the import map. */
async function packTables(folder: string): Promise<Record<string, string>> {
  const imports: Record<string, string> = {};
  for (const { name } of Deno.readDirSync(TABLES)) {
    const { href } = new URL(name, TABLES);
    const { default: table } = await import(href) as { default: string };
    if (table.length < LARGE_TABLE) continue;
    Deno.writeTextFileSync(
      `${folder}/${name}`,
      `import { inflate } from "./unpack.js";
      export default await inflate("${await compressed(table)}");`,
    );
    imports[href] = `./${name}`;
  }
  return imports;
}

/** What the program imports from each large library. */
function usedExports(): Map<string, Set<string>> {
  const used = new Map<string, Set<string>>();
  const imports = sourcesIn("src").join("").matchAll(either([NAMED, TAKEN_APART, DEFAULT], "g"));
  for (const [, ...groups] of imports) {
    const [list, name] = groups.filter((group) => group !== undefined);
    const keys = (list || "default").split(",").map((key) => key.trim()).filter((key) =>
      /^\w+$/.test(key)
    );
    if (LARGE.test(name)) used.set(name, new Set([...used.get(name) ?? [], ...keys]));
  }
  return used;
}

function sourcesIn(folder: string): string[] {
  return [...Deno.readDirSync(folder)].sort((a, b) => a.name < b.name ? -1 : 1).flatMap((
    { name, isDirectory },
  ) => isDirectory ? sourcesIn(`${folder}/${name}`) : Deno.readTextFileSync(`${folder}/${name}`));
}

async function compressed(text: string): Promise<string> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate-raw"));
  return (await new Response(stream).bytes()).toBase64();
}
