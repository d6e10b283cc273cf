import { NOTHING } from "./multiline.ts";
import type { Inside, Multiline } from "./syntax.ts";

/** What the shell can be in the middle of. `$'` is a single-quoted string that takes escapes. */
type Context = "'" | "$'" | '"' | "${" | "(" | "((";

interface Heredoc {
  terminator: string;
  indented: boolean;
}

const HEREDOC = /<<(-?)\s*(?:'([^']+)'|"([^"]+)"|\\?([A-Za-z_][\w.-]*))/y;
// Most lines have only simple strings, each closed, and one pattern tells so faster than a walk.
const SELF_CONTAINED =
  /^[^'"\\<#]*(?:(?:'[^'\\]*'|"[^"'\\({]*(?:\{[^"'\\({}]*\}[^"'\\({]*)*"|<(?!<))[^'"\\<#]*)*$/;
const SIGNIFICANT = /[\\'"#<(){}]/g;

/** Follows a shell's quotes, heredocs and continued lines. Fish has no heredocs, and escapes in `'`. */
export function shellMultiline(dialect: "sh" | "fish"): Multiline {
  return (lines, index) => {
    if (lines[index].length < 500 && SELF_CONTAINED.test(lines[index])) return NOTHING;
    const open = new OpenContexts();
    const heredocs: Heredoc[] = [];
    const inside: Inside[] = [];
    for (let row = index; row < lines.length; row++) {
      const continued = readLine(lines[row], open, heredocs, dialect);
      const inString = isQuote(open.innermost());
      for (const { terminator, indented } of inString || continued ? [] : heredocs.splice(0)) {
        do {
          if (++row === lines.length) return "unclosed";
          inside.push("literal");
        } while ((indented ? lines[row].trim() : lines[row].trimEnd()) !== terminator);
      }
      if (!continued && !open.quotes) return inside.length ? inside : NOTHING;
      if (row + 1 < lines.length) inside.push(inString ? "literal" : "continued");
    }
    return open.quotes ? "unclosed" : inside;
  };
}

/** The contexts that are open. It counts its quotes, since each line asks if there are any. */
class OpenContexts {
  readonly #stack: Context[] = [];
  quotes = 0;

  /** The innermost context, or the one that is `levels` further out. */
  innermost(levels = 0): Context | undefined {
    return this.#stack.at(-1 - levels);
  }

  push(context: Context): void {
    this.#stack.push(context);
    if (isQuote(context)) this.quotes++;
  }

  pop(): void {
    if (isQuote(this.#stack.pop())) this.quotes--;
  }
}

function isQuote(context: Context | undefined): boolean {
  return context === "'" || context === "$'" || context === '"';
}

/** Updates `open` and `heredocs` for one line, and says whether a backslash continues it. */
function readLine(line: string, open: OpenContexts, heredocs: Heredoc[], dialect: string): boolean {
  SIGNIFICANT.lastIndex = 0;
  while (SIGNIFICANT.test(line)) {
    const at = SIGNIFICANT.lastIndex - 1;
    const character = line[at];
    const context = open.innermost();
    const afterDollar = line[at - 1] === "$" && line[at - 2] !== "\\";
    if (character === "\\" && context !== "'") {
      if (at === line.length - 1) return true;
      SIGNIFICANT.lastIndex++;
    } else if (context === "'" || context === "$'") {
      if (character === "'") open.pop();
    } else if (character === '"') {
      if (context === '"') open.pop();
      else open.push('"');
    } else if (character === "{") {
      if (afterDollar) open.push("${");
    } else if (character === "(") {
      if (afterDollar || (context !== '"' && context !== "${")) {
        open.push(line[at + 1] === "(" || context === "((" ? "((" : "(");
      }
    } else if (context === '"') {
      continue;
    } else if (character === "'") {
      const inDoubleQuotes = context === "${" && open.innermost(1) === '"';
      if (!inDoubleQuotes) open.push(afterDollar || dialect === "fish" ? "$'" : "'");
    } else if (context === "${") {
      if (character === "}") open.pop();
    } else if (character === ")") {
      open.pop();
    } else if (character === "#") {
      if (context !== "((" && (at === 0 || " \t;".includes(line[at - 1]))) break;
    } else if (character === "<" && dialect === "sh" && context !== "((" && line[at - 1] !== "<") {
      HEREDOC.lastIndex = at;
      const match = HEREDOC.exec(line);
      if (!match) continue;
      heredocs.push({ terminator: match[2] ?? match[3] ?? match[4], indented: match[1] === "-" });
      SIGNIFICANT.lastIndex = HEREDOC.lastIndex;
    }
  }
  return false;
}
