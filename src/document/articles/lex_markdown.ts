// marked's lexer, held to GitHub's treatment of tags and to a budget of work.
import { getDefaults, Lexer, type Token, Tokenizer, type Tokens, type TokensList } from "marked";
import { MAX_DEPTH } from "../../limits.ts";
import { type Footnotes, LATER_DEFINITION } from "./footnotes.ts";
import { BEGINS_WITH_HTML, tagSteps, withStrayTagsAsText } from "./tags.ts";

/** Thrown for Markdown that marked would take too long over. The message says what is wrong with it. */
export class IntricateMarkdown extends Error {
  override readonly name = "IntricateMarkdown";
}

/** GitHub stops at half of this. */
const MAX_LENGTH = 1024 * 1024;
// In about the characters that marked would step over. A README takes a tenth of its allowance.
const STEPS_A_FILE = 5_000_000;
const STEPS_A_CHARACTER = 300;

/** Each of these may send marked through all the rest of its paragraph, in search of an end. */
const OPENER = /[*_~[<`@\\(&]|\s\s/g;

/** The spaces that line up a table's columns, which marked trims in one pass. */
const PADDING = /^ {1,5000}$/;

class GithubTokenizer extends Tokenizer {
  // A footnote's definition needs no blank line above it.
  override paragraph(source: string): Tokens.Paragraph | undefined {
    const token = super.paragraph(source);
    const end = token?.raw.search(LATER_DEFINITION) ?? -1;
    if (end < 0) return token;
    // The lexer has queued the longer text, and must not read that too.
    this.lexer.inlineQueue.pop();
    return super.paragraph(source.slice(0, end));
  }

  override html(source: string): Tokens.HTML | undefined {
    const token = BEGINS_WITH_HTML.test(source) ? super.html(source) : undefined;
    if (!token || (/^ *<!--/.test(source) && !token.raw.includes("-->"))) return undefined;
    return { ...token, text: withStrayTagsAsText(token.text) };
  }

  override tag(source: string): Tokens.Tag | undefined {
    return BEGINS_WITH_HTML.test(source) ? super.tag(source) : undefined;
  }
}

class BoundedLexer extends Lexer {
  #depth = 0;

  constructor(private steps: number, footnotes: Footnotes) {
    super({ ...getDefaults(), tokenizer: new GithubTokenizer() });
    this.options.extensions = {
      renderers: {},
      childTokens: {},
      block: [(source) => footnotes.definition(source, this)],
      inline: [(source) => footnotes.reference(source)],
    };
  }

  spend(steps: number): void {
    if ((this.steps -= steps) < 0) throw new IntricateMarkdown("would take too long to read");
  }

  override blockTokens(source: string, tokens?: Token[], clipped?: boolean): TokensList {
    this.spend(blockSteps(source));
    return this.#deeper(() => super.blockTokens(source, tokens, clipped) as TokensList);
  }

  override inlineTokens(source: string, tokens: Token[] = []): Token[] {
    const steps = source.length * (1 + (source.match(OPENER)?.length ?? 0));
    // One huge paragraph, such as a table with a faulty header, must not cost the file its headings.
    if (steps > Math.max(this.steps, STEPS_A_FILE) && source.includes("\n")) {
      tokens.push({ type: "text", raw: source, text: source });
      return tokens;
    }
    this.spend(steps);
    return this.#deeper(() => super.inlineTokens(source, tokens));
  }

  #deeper<T>(lex: () => T): T {
    if (++this.#depth > MAX_DEPTH) throw new IntricateMarkdown(`nests more than ${MAX_DEPTH} deep`);
    const tokens = lex();
    this.#depth--;
    return tokens;
  }
}

/** A block's pattern may read to the next blank line from each line, and backtrack over spaces and bullets. */
function blockSteps(source: string): number {
  let steps = 10 * source.length;
  for (const run of source.split("\n\n")) steps += run.split("\n").length * run.length / 8;
  for (const { 0: run, index } of source.matchAll(/\s{20,}|(?:[-*_] ){20,}/g)) {
    const padsCell = source[index + run.length] === "|" && PADDING.test(run);
    if (!padsCell) steps += run.length ** 2;
  }
  return steps;
}

export function lexMarkdown(text: string, footnotes: Footnotes): TokensList {
  if (text.length > MAX_LENGTH) throw new IntricateMarkdown("is longer than 1 MiB");
  const lexer = new BoundedLexer(STEPS_A_FILE + STEPS_A_CHARACTER * text.length, footnotes);
  lexer.spend(tagSteps(text));
  return lexer.lex(text);
}
