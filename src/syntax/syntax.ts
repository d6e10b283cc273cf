/** A row in a file of `languages/`. */
export interface Language {
  name: string;
  /** Other names, as `--syntax`, shebangs and modelines give them. */
  aliases?: readonly string[];
  /** The ends of its files' paths, space-separated. `*` is a wildcard; a leading dot is optional. */
  files: string;
  /** Its files are written for readers, and configure nothing. */
  document?: true;
  /** A function, since making the patterns of every language would slow each start. */
  rules(): Rules;
}

/** A language that is in use. */
export interface Syntax extends Rules {
  name: string;
  /** With a `library`, the tokens of the text in hand, by the number of their line. */
  tokens?: Readonly<Record<number, readonly Token[] | undefined>>;
}

/** How a language is read and highlighted. */
export interface Rules {
  /** What begins a line comment, longest first. */
  markers: readonly string[];
  block?: BlockComment;
  multiline?: Multiline;
  /**
   * How far a value without quotes reaches: one word, the whole line, the same but not after a rule's
   * colon, or (being an expression) nowhere.
   */
  values: "word" | "line" | "recipe" | "quoted";
  grammar: Grammar;
  /** Where the tokens of a programming language come from, in place of `grammar`. */
  library?: Library;
  /** Every line is shown as code, comments and blank lines too. */
  verbatim?: boolean;
  /** The file is prose with code in it, and has a reader of its own. */
  article?: ArticleFormat;
  /** Nothing is known of the file, so what looks like a comment may be data. */
  unknown?: boolean;
  /** The shape of a statement, by which one that was commented out is known. */
  setting?: RegExp;
  /** Any word may begin a statement, so `setting` cannot list them all. */
  openEnded?: boolean;
  /** A line that opens a block of steps, as a function does, and not a table. Data has none. */
  steps?: RegExp;
  /** Whether a comment that stands apart explains the setting above it, given the line that follows. */
  explainsAbove?(comment: string, next: string): boolean;
  /** Settings stand under `[section]` lines. */
  sections?: boolean;
  /** Lines whose trailing space the program reads. */
  keepsTrailingSpace?: RegExp;
}

export type ArticleFormat = "markdown" | "org";

/** The loaders of highlight.js's grammars by name: the language's own, then any that it embeds. */
export type Library = Record<string, () => Promise<{ default: unknown }>>;

export interface BlockComment {
  /** How `--list-syntaxes` shows it. */
  sample: string;
  /** Anchored to the start of the text. */
  open: RegExp;
  close(opening: string): string;
}

/** What a line is when it stands inside a construct that began above it. */
export type Inside = "literal" | "continued" | "aside";

/**
 * Looks for a construct that opens on line `index` and runs on. Gives what each of the lines after
 * it is, for as long as the construct lasts, or "unclosed" if it never ends and so was none.
 */
export type Multiline = (
  lines: readonly string[],
  index: number,
) => readonly Inside[] | "unclosed";

export type TokenKind =
  | "comment"
  | "string"
  | "keyword"
  | "number"
  | "variable"
  | "key"
  | "section"
  | "option";

/** A coloured part of a line. */
export interface Token {
  kind: TokenKind;
  start: number;
  end: number;
}

/**
 * Patterns for the tokens of one line, tried in order. They hold no capturing group and never match
 * nothing. "text" claims characters so that no later rule does. What a rule's `holes` match in its token
 * is code again, as `$(…)` is in a string.
 */
export type Grammar = readonly Rule[];
export type Rule = readonly [kind: TokenKind | "text", pattern: RegExp, holes?: RegExp];
