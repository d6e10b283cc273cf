// Runs inputs for fuzz.ts, which can stop a worker that hangs.
import { faultOf } from "./faults.ts";
import { inputAt } from "./inputs.ts";
import { targetsNamed } from "./targets.ts";

self.onmessage = async ({ data: { seed, count, word, current } }) => {
  const targets = targetsNamed(word);
  for (let index; (index = Atomics.load(current, 0)) < count; Atomics.add(current, 0, 1)) {
    const fault = await faultOf(inputAt(seed, index, targets));
    if (fault) self.postMessage({ index, fault });
  }
  self.postMessage({ done: true });
};
