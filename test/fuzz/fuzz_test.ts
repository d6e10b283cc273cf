import { assertEquals } from "@std/assert";
import { crashOf, describe } from "./faults.ts";
import { inputAt } from "./inputs.ts";
import { TARGETS } from "./targets.ts";

const SEED = 1;
const INPUTS = 2000;

Deno.test("mutations and repeats give only results and clear errors", async () => {
  const crashes = [];
  for (let index = 0; index < INPUTS; index++) {
    const input = inputAt(SEED, index, TARGETS);
    const crash = await crashOf(input);
    if (crash) crashes.push(`${crash}\n${describe(input)}`);
  }
  assertEquals(crashes, []);
});
