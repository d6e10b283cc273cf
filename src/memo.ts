/** What one build worked out, for the next to reuse. What a build does not ask for is forgotten. */
export class Memo {
  #earlier = new Map<string, { inputs: readonly unknown[]; value: unknown }>();
  #current: Map<string, { inputs: readonly unknown[]; value: unknown }> = new Map();

  /** A single build has no use for what it made, and would only hold on to the memory. */
  constructor(readonly keeps = false) {}

  /** What `make` gives, or gave in the last build if each of `inputs` is the very same. */
  get<T>(name: string, inputs: readonly unknown[], make: () => T): T {
    if (!this.keeps) return make();
    const known = this.#earlier.get(name);
    const isSame = known?.inputs.length === inputs.length &&
      known.inputs.every((input, at) => input === inputs[at]);
    const value = isSame ? known.value as T : make();
    this.#current.set(name, { inputs, value });
    return value;
  }

  beginBuild(): void {
    [this.#earlier, this.#current] = [this.#current, new Map()];
  }
}
