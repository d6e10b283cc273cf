/** Seeded random choices. Each pair of seed and index has a sequence of its own. */
export class Random {
  #state: number;

  constructor(seed: number, index: number) {
    this.#state = mixed(mixed(seed) + index);
  }

  /** A whole number from 0 up to, and not including, `bound`. */
  below(bound: number) {
    this.#state = this.#state + 0x9e3779b9 | 0;
    return Math.floor(mixed(this.#state) / 2 ** 32 * bound);
  }

  oneIn(count: number) {
    return this.below(count) === 0;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }
}

/** The finalizer of MurmurHash3. */
function mixed(value: number) {
  value = Math.imul(value ^ value >>> 16, 0x85ebca6b);
  value = Math.imul(value ^ value >>> 13, 0xc2b2ae35);
  return (value ^ value >>> 16) >>> 0;
}
