// The Lisp of an Org file, without the blocks that its author keeps out of the config.
import type { Article } from "../../document/articles/article.ts";
import type { CodeLine } from "../../document/document.ts";

const HEADING = /^(\*+) /;
const FOR_LISP = String.raw`header-args(?::(?:emacs-lisp|elisp))?\+?`;
const OF_FILE = new RegExp(String.raw`^#\+property:\s+${FOR_LISP}\s`, "i");
const OF_HEADING = new RegExp(String.raw`^\s*:${FOR_LISP}:\s`, "i");
const OF_NEXT_BLOCK = /^\s*#\+headers?:/i;
const NAME = /^\s*#\+name:\s*(\S+)/i;
const BLOCK = /^\s*#\+begin_src\b/i;
const BLOCK_END = /^\s*#\+end_src\b/i;
const REFERENCE = /<<([^\s<>()]+)/g;
/** A call runs code of the author's, which may give the blocks below it other arguments. */
const CALL = /^[ \t]*#\+call:/im;

interface Arguments {
  tangle?: string;
  reference?: string;
}

/** `isElsewhere` passes over a block by its `:tangle` target, where that is not the whole file's. */
export function lispLinesOf(
  { listings, masked }: Article,
  isElsewhere: (target: string) => boolean = () => false,
): CodeLine[] {
  const unused = unusedLines(masked, isElsewhere);
  return listings.filter(({ syntax, numbered }) => numbered && syntax.name === "elisp")
    .flatMap(({ lines }) => lines).filter(({ number }) => !unused.has(number));
}

/**
 * The numbers of the lines in blocks that surely are not used: those with `:tangle no` (their own, a
 * heading's or the file's) that no other block can take in.
 */
function unusedLines(text: string, isElsewhere: (target: string) => boolean): Set<number> {
  const found = new Set<number>();
  const lines = text.split("\n");
  const referred = new Set([...text.matchAll(REFERENCE)].map(([, name]) => name));
  const ofFile = argumentsOfFile(lines);
  if (CALL.test(text)) delete ofFile.tangle;
  /** From the file down to the present heading. */
  const scopes = [{ level: 0, ...ofFile }];
  let ofNext: Arguments & { name?: string } = {};
  let isInOff = false;
  lines.forEach((line, index) => {
    const level = HEADING.exec(line)?.[1].length;
    if (level) {
      while (scopes[scopes.length - 1].level >= level) scopes.pop();
      scopes.push({ ...scopes[scopes.length - 1], level });
    }
    const scope = scopes[scopes.length - 1];
    if (level || BLOCK_END.test(line)) [isInOff, ofNext] = [false, {}];
    else if (isInOff) found.add(index + 1);
    else if (BLOCK.test(line)) {
      const { tangle, reference, name = "" } = { ...scope, ...ofNext, ...argumentsIn(line) };
      const isTakenIn = referred.has(name) || (reference && !/^no(?:ne)?$/.test(reference));
      isInOff = tangle === "no"
        ? !isTakenIn
        : tangle !== ofFile.tangle && isElsewhere(tangle ?? "");
    } else if (OF_HEADING.test(line)) Object.assign(scope, argumentsIn(line));
    else if (OF_NEXT_BLOCK.test(line)) Object.assign(ofNext, argumentsIn(line));
    else ofNext.name = NAME.exec(line)?.[1] ?? ofNext.name;
  });
  return found;
}

/** What is said of Lisp outranks what is said of all languages, in whichever order. */
function argumentsOfFile(lines: readonly string[]): Arguments {
  const [ofAll, ofLisp]: Arguments[] = [{}, {}];
  for (const line of lines.filter((line) => OF_FILE.test(line))) {
    Object.assign(/header-args:e/i.test(line) ? ofLisp : ofAll, argumentsIn(line));
  }
  return { ...ofAll, ...ofLisp };
}

function argumentsIn(line: string): Arguments {
  const tangle = /\s:tangle\s+"?([^\s"]+)/.exec(line)?.[1];
  const reference = /\s:noweb-ref\s+"?([^\s"]+)/.exec(line)?.[1];
  return { ...(tangle && { tangle }), ...(reference && { reference }) };
}
