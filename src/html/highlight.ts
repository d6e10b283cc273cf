import type { Grammar, Token } from "../syntax/syntax.ts";

/** Gives the HTML of one line, with `escape` applied to each piece of its text. */
export type Highlighter = (line: string, escape: (text: string) => string) => string;

const NO_HOLES: readonly RegExpExecArray[] = [];
const expressions = new WeakMap<Grammar, RegExp>();

/** It only cuts a line into pieces and wraps some of them, so the text cannot change. */
export function highlighter(grammar: Grammar, prefix: string): Highlighter {
  const next = expressions.get(grammar) ??
    new RegExp(grammar.map(([, pattern]) => `(${pattern.source})`).join("|"), "g");
  expressions.set(grammar, next);
  const openings = grammar.map(([kind]) =>
    kind === "text" ? "" : `<span class="${prefix}-${kind}">`
  );

  function highlight(line: string, escape: (text: string) => string): string {
    let html = "";
    let done = 0;
    next.lastIndex = 0;
    for (let match = next.exec(line); match; match = next.exec(line)) {
      let rule = 0;
      while (match[rule + 1] === undefined) rule++;
      if (!openings[rule]) continue;
      html += escape(line.slice(done, match.index));
      done = match.index;
      const holes = grammar[rule][2];
      for (const { 0: hole, index } of holes ? [...match[0].matchAll(holes)] : NO_HOLES) {
        html += `${openings[rule]}${escape(line.slice(done, match.index + index))}</span>`;
        html += highlight(hole, escape);
        done = match.index + index + hole.length;
      }
      const end = next.lastIndex = match.index + match[0].length;
      html += `${openings[rule]}${escape(line.slice(done, end))}</span>`;
      done = end;
    }
    return html + escape(line.slice(done));
  }
  return highlight;
}

/** The part of `line` from `start` to `end`, coloured by tokens that are known already. */
export function tokensHtml(
  line: string,
  tokens: readonly Token[],
  [start, end]: readonly [number, number],
  prefix: string,
  escape: (text: string) => string,
): string {
  let html = "";
  let done = start;
  for (const token of tokens) {
    const [from, to] = [Math.max(token.start, start), Math.min(token.end, end)];
    if (from >= to) continue;
    html += `${escape(line.slice(done, from))}<span class="${prefix}-${token.kind}">${
      escape(line.slice(from, to))
    }</span>`;
    done = to;
  }
  return html + escape(line.slice(done, end));
}
