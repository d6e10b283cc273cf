import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { linkChunks } from "../packaging/link_chunks.ts";
import { precompiled } from "../packaging/precompile.ts";
import { testInFolder, write } from "./support/cli.ts";

const CHUNKS = new Map(Object.entries({
  "main.js": `import{a as twice}from"./shared.js";
    console.log(twice(1), 'import("./unused.js")');
    const lazy = await import("./lazy.js");
    console.log(lazy.default, lazy.six);
    if (Deno.args[0]) await import("./unused.js");`,
  "shared.js": `console.log("shared"); const two = double(1);
    function double(n){return 2*n} function never(){return two} export{double as a,never};`,
  "lazy.js": `import{a}from"./shared.js";const six=a(3),four=a(2);export{six,four as default};`,
  "unused.js": `console.log("unused");`,
}));
const PRINTED = 'shared\n2 import("./unused.js")\n4 6\n';

function outputOf(path, script, ...args) {
  write(path, script);
  const run = new Deno.Command(Deno.execPath(), { args: ["run", "--no-config", path, ...args] });
  return new TextDecoder().decode(run.outputSync().stdout);
}

testInFolder("a linked chunk runs once, and only if it is imported", {}, (at) => {
  const script = linkChunks(CHUNKS, "main.js");
  assertEquals(outputOf(at("a.js"), script), PRINTED);
  assertEquals(outputOf(at("a.js"), script, "all"), `${PRINTED}unused\n`);
});

Deno.test("an import that is no chunk fails the build", () => {
  for (const text of ['import"node:fs"', "import(name)", 'import("./gone.js")']) {
    assertThrows(() => linkChunks(new Map([["main.js", text]]), "main.js"), Error, "is no chunk");
  }
});

testInFolder("only the functions that ran are compiled ahead, and do as before", {}, (at) => {
  write(at("a.js"), linkChunks(CHUNKS, "main.js"));
  const script = precompiled(at("a.js"), [[]]);
  assertStringIncludes(script, "var double=(function double(n)");
  assertStringIncludes(script, " function never()");
  assertEquals(outputOf(at("b.js"), script), PRINTED);
});
