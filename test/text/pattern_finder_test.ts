import { assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { patternFinder } from "../../src/text/pattern_finder.ts";

Deno.test("finds what an alternation of its patterns would", () => {
  const patterns = ["abc(?!d)", "bcab*", String.raw`a\.b`, "c_a(?<!bc_a)"];
  const find = patternFinder(patterns);
  const plain = new RegExp(patterns.join("|"), "gi");
  // "!" and "á" share their low bits with "a".
  const pieces = fc.constantFrom(..."abcdABC._!á\n", "abc", "c_a", "a.b");
  fc.assert(
    fc.property(fc.array(pieces), fc.nat(6), (parts, from) => {
      const text = parts.join("");
      plain.lastIndex = from;
      assertEquals(find(text, from), plain.exec(text)?.index ?? -1);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

Deno.test("refuses a pattern that its table would miss", () => {
  for (const pattern of ["ab", "ab[cd]", "abc?", "(?:abc)", String.raw`ab\d`, "abc|xyz"]) {
    assertThrows(() => patternFinder([pattern]), Error, "three characters");
  }
});
