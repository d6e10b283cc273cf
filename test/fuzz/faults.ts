import { InputError, UsageError } from "../../src/problems.ts";
import { expand } from "./inputs.ts";

/** In characters. Longer than a styled line or a paragraph, so both sizes take the same path. */
const SMALL = 5000;
const GROWTH = 10;
/** Linear time gives 10 and quadratic 100. The room above 10 is for garbage collection and noise. */
const MAX_SLOWDOWN = 35;
/** Shorter times are mostly noise. */
const SUSPECT_MS = 15;
const SLOW_MS = 400;

/** What is wrong, if the input throws anything but a clear error. */
export async function crashOf({ target, text, repeat }, size = SMALL) {
  try {
    await target.run(text ?? expand(repeat, size));
  } catch (error) {
    if (error instanceof InputError || error instanceof UsageError) return;
    const place = /\/(src\/[^\s:]+:\d+)/.exec(error?.stack)?.[1] ?? "a library";
    return `${String(error).split("\n")[0].slice(0, 100)} in ${place}`;
  }
}

/** What is wrong, if the input crashes, or is a repeat whose time grows much faster than its size. */
export async function faultOf(input) {
  if (!input.repeat) return await crashOf(input);
  let smaller = await timed(input, SMALL);
  if (smaller.crash) return smaller.crash;
  for (const size of [SMALL * GROWTH, SMALL * GROWTH ** 2]) {
    const larger = await timed(input, size);
    if (larger.crash) return `${larger.crash}, at ${size} characters`;
    if (larger.ms < SUSPECT_MS || larger.ms < smaller.ms * MAX_SLOWDOWN) return;
    if (larger.ms > SLOW_MS) {
      const [before, after] = [await timed(input, size / GROWTH), await timed(input, size)];
      if (after.ms < SLOW_MS || after.ms < before.ms * MAX_SLOWDOWN) return;
      const [from, to] = [before.ms.toFixed(1), after.ms.toFixed(0)];
      return `slow: ${from} ms at ${size / GROWTH} characters, ${to} ms at ${size}`;
    }
    smaller = larger;
  }
}

/** Enough to make the input again, on one line. */
export function describe({ target, text, repeat }) {
  return `${target.name}: ${JSON.stringify(text ?? repeat)}`;
}

async function timed(input, size: number) {
  const start = performance.now();
  const crash = await crashOf(input, size);
  return { crash, ms: performance.now() - start };
}
