import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { shellMultiline } from "../../src/syntax/shell_multiline.ts";

Deno.test("the short cut for simple lines agrees with the walk, which long lines take", () => {
  const piece = fc.constantFrom(...'"""\'\\<#(){} a', "${", "$(", "$'", "<<", "${1:-");
  fc.assert(
    fc.property(
      fc.array(piece, { maxLength: 8 }),
      fc.constantFrom("sh", "fish"),
      (parts, dialect) => {
        const inside = (line) => shellMultiline(dialect)([line, "# b", '"}"', "'", "a"], 0);
        assertEquals(inside(parts.join("")), inside(" ".repeat(500) + parts.join("")));
      },
    ),
    { seed: 1, numRuns: 20_000, examples: [[['m="${1:-"use <file>'], "sh"]] },
  );
});
