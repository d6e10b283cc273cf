/** One key binding or alias, as its program's reader finds it. */
export interface Binding {
  /** As written, the whole statement, where it could not be understood. */
  key: string;
  modes: string[];
  /** Absent where the statement could not be understood. */
  action?: string;
  /** `binding` unless given. */
  type?: "alias" | "abbreviation";
  /** Its own description, or else the comment after it. */
  note?: string;
  repeats?: boolean;
}

/** One statement of a file, joined where it runs over several lines. */
export interface Statement {
  text: string;
  line: number;
  /** The comment that covers it, if it is one of a run of bindings. */
  comment: string;
  /** Whether a blank line or a new comment stands above it. */
  opensRun: boolean;
}

export interface Program {
  name: string;
  /** Statements that also count in the program's other files: a prefix, a leader, a variable. */
  shares?: RegExp;
  /** Returns the reader of one file's statements, which it is given in order. */
  reader(shared: readonly string[]): (statement: string) => Binding[];
  /** Whether the statement so far needs the next line to be whole. */
  needsMore?(statement: string, next: string): boolean;
  /** Statements that may stand between a comment and the bindings that it describes. */
  preamble?: RegExp;
}

export function asWritten(statement: string): Binding[] {
  return [{
    key: statement.trim().replace(/\s+/g, (gap) => gap.includes("\n") ? " " : gap),
    modes: [],
  }];
}

/** The first group of the last statement that `pattern` matches. */
export function lastSetting(statements: readonly string[], pattern: RegExp): string | undefined {
  return pattern.exec(statements.findLast((statement) => pattern.test(statement)) ?? "")?.[1];
}

/** A longer value is left as its variable: doubling one line by line would take all memory. */
const MAX_VARIABLE_LENGTH = 1000;

/** The `$name` variables of a window manager. A name may be followed by more text, so the longest wins. */
export class Variables {
  readonly #values = new Map<string, string>();

  constructor(statements: readonly string[], private readonly definition: RegExp) {
    for (const statement of statements) this.read(statement);
  }

  /** Notes the variable that `statement` defines, if it does. */
  read(statement: string): void {
    const [, name, value] = this.definition.exec(statement) ?? [];
    const expanded = name && this.expand(value.trim());
    if (name && expanded.length <= MAX_VARIABLE_LENGTH) this.#values.set(name, expanded);
  }

  expand(text: string): string {
    return text.replace(/\$[\w-]{1,60}/g, (written) => {
      for (let end = written.length; end > 1; end--) {
        const value = this.#values.get(written.slice(0, end));
        if (value !== undefined) return value + written.slice(end);
      }
      return written;
    });
  }
}
