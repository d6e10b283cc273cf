import { InputError } from "../../../problems.ts";

const SPACE = /[^\S\n]*/y;
const TRAILING_COMMENT = /,?[ \t]*(?:#|\/\/)[#/]*([^\n]*)/y;
const BLANK = /[^\S\n]*(?:(?:#|\/\/)[^\n]*)?/y;
const QUOTED = /"[^"\\\n]*(?:\\[^\n][^"\\\n]*)*"/y;
const TRIPLE_QUOTED = /"""[^]*?"{3,}/y;
const UNQUOTED = /[^\s$"{}[\]:=,+#`^?!@*&\\/]+|\/(?!\/)/y;

/** A position in a HOCON text, and the smallest things that can be read at it. */
export class Scanner {
  line = 1;
  at = 0;

  constructor(readonly text: string, readonly file: string) {}

  get next(): string | undefined {
    return this.text.at(this.at);
  }

  fail(message: string, line = this.line): never {
    throw new InputError(message, { file: this.file, line });
  }

  /** What stands next, for a message. Only a sign is quoted: a word might be a secret. */
  get found(): string {
    const next = this.next;
    return next === undefined
      ? "the end of the file"
      : next === "\n"
      ? "the end of the line"
      : /[\w"]/.test(next)
      ? "text"
      : `"${next}"`;
  }

  take(expected: string): boolean {
    const found = this.text.startsWith(expected, this.at);
    if (found) this.at += expected.length;
    return found;
  }

  /** Takes what `pattern` matches here, which is nothing if it does not. */
  match(pattern: RegExp): string {
    const start = pattern.lastIndex = this.at;
    if (pattern.test(this.text)) this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  space(): string {
    return this.match(SPACE);
  }

  /** The comment that follows on this line, if only a comma stands before it. It is not taken. */
  trailingComment(): string | undefined {
    TRAILING_COMMENT.lastIndex = this.at;
    return TRAILING_COMMENT.exec(this.text)?.[1].trim();
  }

  /** The comment after the bracket that stands next. Neither is taken. */
  commentAfterBracket(): string | undefined {
    TRAILING_COMMENT.lastIndex = this.at + 1;
    if (this.next !== "{" && this.next !== "[") return undefined;
    return TRAILING_COMMENT.exec(this.text)?.[1].trim();
  }

  /** Skips white space, comments and line ends, and says whether a line ended. */
  blank(): boolean {
    const { line } = this;
    while (this.match(BLANK), this.take("\n")) this.line++;
    return this.line > line;
  }

  unquoted(): string {
    let text = "";
    for (let piece; (piece = this.match(UNQUOTED));) text += piece;
    return text;
  }

  quoted(): string | undefined {
    if (this.next !== '"') return undefined;
    if (this.text.startsWith('"""', this.at)) {
      const text = (this.match(TRIPLE_QUOTED) || this.fail('this """ is never closed')).slice(
        3,
        -3,
      );
      this.line += text.split("\n").length - 1;
      return text;
    }
    const written = this.match(QUOTED) || this.fail("this quote is not closed on its line");
    if (!written.includes("\\")) return written.slice(1, -1);
    try {
      return JSON.parse(written.replaceAll("\t", "\\t")) as string;
    } catch {
      this.fail("this string has an escape that JSON lacks; write \\\\ for a backslash");
    }
  }
}
