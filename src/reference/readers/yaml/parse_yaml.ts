import type { CST, Document, LineCounter } from "yaml";
import { MAX_DEPTH } from "../../../limits.ts";
import { InputError } from "../../../problems.ts";
import { checkDepth, type Place } from "../../limits.ts";
import { Composer, Lexer, Parser } from "./library.ts";

type Position = number | readonly number[] | { offset: number };

/** Well past the limit for nesting, which is checked exactly once there is a tree. */
const MAX_OPEN_TOKENS = 3 * MAX_DEPTH;
/** Only the first is reported, but an earlier fault may come to light a little after it. */
const MAX_STRAY_TOKENS = 100;

/** The documents of a text. Where the library would go on to collect every fault, this stops at the first. */
export function parseYaml(text: string, counter: LineCounter, file?: string): Document.Parsed[] {
  const placeOf = (offset: number): Place => ({ file, line: counter.linePos(offset).line });
  const faultAt = (offset: number, message: string): InputError =>
    new InputError(message.replace(/: .*/s, ""), placeOf(offset));

  function* tokens(): Generator<CST.Token> {
    const parser = new Parser(counter.addNewLine);
    let strays = 0;
    counter.addNewLine(0);
    for (const lexeme of new Lexer().lex(text)) {
      for (const token of parser.next(lexeme)) {
        if (token.type === "error") strays++;
        yield token;
      }
      if (strays > MAX_STRAY_TOKENS) break;
      if (parser.stack.length > MAX_OPEN_TOKENS) checkDepth(Infinity, placeOf(parser.offset));
    }
    yield* parser.end();
  }

  let fault: InputError | undefined;
  function onError(at: Position, _code: string, message: string, isWarning?: boolean): void {
    if (isWarning) return;
    // The library catches what is thrown inside a collection, and reports that here in turn.
    throw fault ??= faultAt(
      typeof at === "number" ? at : "offset" in at ? at.offset : at[0],
      message,
    );
  }

  // The library's check for repeated keys is quadratic, and the last of them wins anyway.
  const composer = new Composer({ uniqueKeys: false });
  Object.assign(composer, { onError });
  return Array.from(composer.compose(tokens(), true), (document) => {
    const [error] = document.errors;
    if (error) throw faultAt(error.pos[0], error.message);
    return document;
  });
}
