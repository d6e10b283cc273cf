// deno task fuzz [count] [seed] [word]
//
// Runs `count` seeded inputs on the targets whose names hold `word`, and prints those that crash,
// hang, or take time out of step with their size. `expand` in inputs.ts makes a repeat's text.
import { describe } from "./faults.ts";
import { inputAt } from "./inputs.ts";
import { targetsNamed } from "./targets.ts";

const HANG_SECONDS = 20;
const PROGRESS_SECONDS = 60;

const [count, seed] = [Number(Deno.args[0] ?? 1_000_000), Number(Deno.args[1] ?? 1)];
const word = Deno.args[2] ?? "";
const targets = targetsNamed(word);
if (!Number.isInteger(count) || !Number.isInteger(seed) || !targets.length) {
  console.error("usage: deno task fuzz [count] [seed] [part of a target's name]");
  Deno.exit(2);
}

/** The index of the input that is running. Shared, since a worker that hangs sends nothing. */
const current = new Int32Array(new SharedArrayBuffer(4));
const crashesShown = new Set();
let faults = 0;

const progress = setInterval(() => console.error(summary()), PROGRESS_SECONDS * 1000);
while (current[0] < count) await runUntilHang();
clearInterval(progress);
console.log(summary());
Deno.exit(faults ? 1 : 0);

function runUntilHang() {
  const { promise, resolve } = Promise.withResolvers<void>();
  const worker = new Worker(new URL("worker.ts", import.meta.url), { type: "module" });
  let [seen, stalledSeconds] = [-1, 0];
  const watchdog = setInterval(() => {
    const index = Atomics.load(current, 0);
    stalledSeconds = index === seen ? stalledSeconds + 1 : 0;
    seen = index;
    if (stalledSeconds === HANG_SECONDS) abandon(`slow: no result in ${HANG_SECONDS} seconds`);
  }, 1000);

  function stop() {
    clearInterval(watchdog);
    worker.terminate();
    resolve();
  }

  function abandon(fault: string) {
    report(Atomics.add(current, 0, 1), fault);
    stop();
  }

  worker.onmessage = ({ data }) => data.done ? stop() : report(data.index, data.fault);
  worker.postMessage({ seed, count, word, current });
  return promise;
}

function report(index: number, fault: string) {
  faults++;
  if (crashesShown.has(fault)) return;
  if (!fault.startsWith("slow")) crashesShown.add(fault);
  console.log(`input ${index}: ${fault}\n  ${describe(inputAt(seed, index, targets))}`);
}

function summary() {
  const rate = Math.round(current[0] / performance.now() * 1000);
  return `${current[0]} inputs of seed ${seed}, ${rate} a second: ${faults} faults`;
}
