/** A kind of credential that can be told without a name: all that is known of it. */
export interface Kind {
  /** What a warning calls it. */
  what: string;
  /**
   * One of these stands in each line that has it, in either case. They are patterns that begin with
   * three literal characters. Without any, it is looked for wherever a long random word stands.
   */
  keywords: readonly string[];
  /** Its one group is the secret. A function, since few files need any of them. */
  pattern(): RegExp;
  /** What the secret must also be, beside no placeholder: anything by default. What is issued is no word. */
  must?: "look random" | "be issued";
  /** Whether a match may as well be something else, and so is left to the review. */
  isDoubtful?(value: string, before: string): boolean;
  /**
   * Lines that a test runs. What stands between « and » must be masked, and a line without them must
   * be left alone. The test fills a blank such as ‹hex 32›, so that no token stands here whole.
   */
  examples(): readonly string[];
}
