/** A path stops growing here, since each binding carries its own. */
const MAX_DEPTH = 30;

/** Follows the conditions of a file. A path begins with another if it is taken only when that one is. */
export class Branches {
  readonly #arms: number[] = [];
  #count = 0;
  #path?: string;

  get path(): string {
    return this.#path ??= this.#arms.slice(0, MAX_DEPTH).map((arm) => `${arm}/`).join("");
  }

  open(): void {
    this.#arms.push(++this.#count);
    this.#path = undefined;
  }

  close(): void {
    this.#arms.pop();
    this.#path = undefined;
  }

  /** Goes on to the next arm: `else`, or another case. */
  turn(): void {
    this.close();
    this.open();
  }

  /** Does what `word` calls for, by a language's words for the three. */
  follow(word: string, { opens, turns, closes }: BranchWords): void {
    if (opens.test(word)) this.open();
    else if (turns.test(word)) this.turn();
    else if (closes.test(word)) this.close();
  }

  /** What `work` gives, in an arm of its own. */
  within<T>(work: () => T): T {
    this.open();
    const result = work();
    this.close();
    return result;
  }
}

export interface BranchWords {
  opens: RegExp;
  turns: RegExp;
  closes: RegExp;
}
