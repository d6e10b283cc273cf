import type { Grammar } from "../syntax/syntax.ts";

/** Gives the HTML of one line, with `escape` applied to each piece of its text. */
export type Highlighter = (line: string, escape: (text: string) => string) => string;

const expressions = new WeakMap<Grammar, RegExp>();

/** It only cuts a line into pieces and wraps some of them, so the text cannot change. */
export function highlighter(grammar: Grammar, prefix: string): Highlighter {
  const next = expressions.get(grammar) ??
    new RegExp(grammar.map(([, pattern]) => `(${pattern.source})`).join("|"), "g");
  expressions.set(grammar, next);
  const openings = grammar.map(([kind]) =>
    kind === "text" ? "" : `<span class="${prefix}-${kind}">`
  );

  return (line, escape) => {
    let html = "";
    let done = 0;
    next.lastIndex = 0;
    for (let match = next.exec(line); match; match = next.exec(line)) {
      let rule = 0;
      while (match[rule + 1] === undefined) rule++;
      if (!openings[rule]) continue;
      html += `${escape(line.slice(done, match.index))}${openings[rule]}${escape(match[0])}</span>`;
      done = next.lastIndex;
    }
    return html + escape(line.slice(done));
  };
}
