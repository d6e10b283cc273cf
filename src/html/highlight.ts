import type { Grammar, TokenKind } from "../syntax/syntax.ts";

/** Takes the pieces of a line in order. Joined, they are the line. */
export type TokenSink = (text: string, kind?: TokenKind) => string;

const expressions = new WeakMap<Grammar, RegExp>();

/** Cuts one line into tokens, and joins what `write` makes of each. */
export function highlight(line: string, grammar: Grammar, write: TokenSink): string {
  let next = expressions.get(grammar);
  if (!next) {
    next = new RegExp(grammar.map(([, pattern]) => `(${pattern.source})`).join("|"), "g");
    expressions.set(grammar, next);
  }
  let html = "";
  let done = 0;
  next.lastIndex = 0;
  for (let match = next.exec(line); match; match = next.exec(line)) {
    let rule = 0;
    while (match[rule + 1] === undefined) rule++;
    const kind = grammar[rule][0];
    if (kind === "text") continue;
    if (match.index > done) html += write(line.slice(done, match.index));
    html += write(match[0], kind);
    done = next.lastIndex;
  }
  return done < line.length ? html + write(line.slice(done)) : html;
}
