// The tokens of a programming language, from highlight.js.
import type { LanguageFn } from "highlight.js";
import highlightJs from "highlight.js/lib/core";
import { MAX_STYLED_LINE } from "../limits.ts";
import { insideRows, NOTHING } from "./multiline.ts";
import type { Inside, Library, Syntax, Token, TokenKind } from "./syntax.ts";

/** Generated code is larger or wider than this, and the library would take minutes over some of it. */
const MAX_LENGTH = 1024 * 1024;
const MAX_STEPS = 200_000_000;

const PIECE = /<span class="(?:hljs-)?([^"]*)">|<\/span>|\n|[^<\n]+/g;
const ENTITY = /&[#\w]+;/g;

/** By the library's name for a scope. "text" undoes the colour of the scope around it. */
const COLOURS = new Map<string, TokenKind | "text">(
  Object.entries({
    comment: "comment",
    string: "string regexp",
    keyword: "keyword meta name",
    number: "number literal",
    variable: "variable template-variable",
    key: "title built_in attr attribute",
    section: "section selector-tag selector-class selector-id",
    option: "type symbol",
    text: "subst",
  }).flatMap(([kind, scopes]) => scopes.split(" ").map((scope) => [scope, kind as TokenKind])),
);
const INSIDE = new Map<string, Inside>([
  ["string", "literal"],
  ["regexp", "literal"],
  ["comment", "aside"],
  ["meta", "continued"],
  ["language-xml", "continued"],
]);

// An instance of our own, so that a program which uses the library too is not disturbed.
const library = highlightJs.newInstance();

/** `syntax` for one text: with the tokens of each row, and the rows that a string or comment covers. */
export async function lexProgram(text: string, syntax: Syntax, grammars: Library): Promise<Syntax> {
  const rows = text.split("\n");
  const allCode = { ...syntax, verbatim: true };
  if (text.length > MAX_LENGTH || stepsFor(text) > MAX_STEPS) return allCode;
  for (const [name, load] of Object.entries(grammars)) {
    if (!library.getLanguage(name)) {
      library.registerLanguage(name, (await load()).default as LanguageFn);
    }
  }

  // The language's own row knows what the library does not, such as Perl's heredocs.
  const inside = insideRows(rows, syntax.multiline);
  // The row that ends such a construct may go on with code.
  const known = rows.map((row, index) => inside[index] && inside[index + 1] ? "" : row).join("\n");
  if (stepsFor(known) > MAX_STEPS) return allCode;
  const [language] = Object.keys(grammars);
  // Lines count from 1, and rows from 0.
  const tokens: Token[][] = [[], []];
  const scopes: string[] = [];
  const colours: (TokenKind | "text")[] = [];
  let column = 0;
  const { value } = library.highlight(known, { language, ignoreIllegals: true });
  for (const [piece, classes] of value.matchAll(PIECE)) {
    if (classes !== undefined) {
      const [scope] = classes.split(" ");
      const around = colours.at(-1) ?? "text";
      scopes.push(scope);
      colours.push(around === "comment" ? around : COLOURS.get(scope) ?? around);
    } else if (piece === "</span>") {
      scopes.pop();
      colours.pop();
    } else if (piece === "\n") {
      inside[tokens.length - 1] ??= INSIDE.get(scopes.find((scope) => INSIDE.has(scope)) ?? "");
      tokens.push([]);
      column = 0;
    } else {
      const start = column;
      column += piece.replace(ENTITY, "&").length;
      const kind = colours.at(-1) ?? "text";
      if (kind !== "text") addToken(tokens[tokens.length - 1], { kind, start, end: column });
    }
  }

  return {
    ...syntax,
    tokens,
    multiline(lines, index) {
      const kinds: Inside[] = [];
      for (let row = index + 1; row < lines.length && inside[row]; row++) kinds.push(inside[row]!);
      return kinds.length ? kinds : NOTHING;
    },
  };
}

function addToken(row: Token[], token: Token): void {
  const last = row.at(-1);
  if (last?.kind === token.kind && last.end === token.start) last.end = token.end;
  else row.push(token);
}

/** Its patterns may read a long line, or a long stretch of white space, again from each character. */
function stepsFor(text: string): number {
  const long = text.split("\n").filter((row) => row.length > MAX_STYLED_LINE / 10);
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  // And all the rest from each raw string that never closes.
  const unclosed = Math.max(0, count(/\br#+"/g) - count(/"#/g));
  return [...long, ...text.match(/\s{200,}/g) ?? []].reduce(
    (sum, { length }) => sum + length ** 2,
    10 * unclosed * text.length,
  );
}
