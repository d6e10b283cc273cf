import { parser } from "@lezer/java";
import { InputError } from "../../../problems.ts";
import { lineFinder } from "../../../text/line_finder.ts";
import { checkDepth } from "../../limits.ts";
import type { TextSource } from "../../reader.ts";
import { firstUnclosed } from "./unclosed.ts";

type Tree = ReturnType<typeof parser.parse>;
export type SyntaxNode = Tree["topNode"];

/** What Lezer has no options for. A test fails if a new version renames any of it. */
interface ParseState {
  /** Past 300, Lezer breaks off a chain of operators or calls, and marks it as a fault. */
  bigReductionCount: number;
  recovering: number;
  stacks: { stack: number[] }[];
}

/** Each token read while recovering from a fault costs as much as a hundred others. */
const MAX_RECOVERY_STEPS = 10_000;
/** A step of recovery copies the stack, so it counts once more for each so many entries. */
const STACK_PER_STEP = 50;
/** A stack that grows much further is cut short by Lezer, which leaves a fault in valid code. */
const DEEPEST_STACK = 8000;
const STATEMENTS = /^(?:Block|ConstructorBody|SwitchBlock)$/;
const DECLARES_MODULE = /^(?:open +)?module\s+[\w.]+\s*\{/m;
const MODULE_WORD =
  /\b(?:exports|opens?|provides|requires|to|transitive|uses|with)\b|\bmodule\b(?!\s+\w)/g;

/** The tree of a file whose declarations are valid. */
export function parseJava(
  { name: file, text }: TextSource,
  recoverySteps = MAX_RECOVERY_STEPS,
): Tree {
  const unclosed = firstUnclosed(text);
  if (unclosed !== undefined) {
    throw new InputError("this is not valid Java: a comment or a string is never closed", {
      file,
      line: lineFinder(text)(unclosed),
    });
  }
  const parse = parser.startParse(withPlainNames(text));
  const state = parse as unknown as ParseState;
  let tooDeepAt = Infinity;
  let tree: Tree | null;
  while (!(tree = parse.advance())) {
    state.bigReductionCount = 0;
    const depth = state.stacks[0].stack.length;
    if (depth > DEEPEST_STACK) tooDeepAt = Math.min(tooDeepAt, parse.parsedPos);
    if (state.recovering) recoverySteps -= 1 + Math.floor(depth / STACK_PER_STEP);
    if (recoverySteps < 0 && parse.stoppedAt === null) parse.stopAt(parse.parsedPos);
  }

  const fault = firstFault(tree) ?? parse.stoppedAt;
  if (fault === null) return tree;
  const place = { file, line: lineFinder(text)(Math.min(fault, text.trimEnd().length)) };
  if (fault >= tooDeepAt) checkDepth(Infinity, place);
  throw new InputError("this is not valid Java", place);
}

/** The grammar reserves the words of module declarations everywhere, as in `date.with(…)`. No offset moves. */
function withPlainNames(text: string): string {
  return DECLARES_MODULE.test(text)
    ? text
    : text.replace(MODULE_WORD, (word) => word.toUpperCase());
}

function firstFault(tree: Tree): number | undefined {
  const cursor = tree.cursor();
  while (!cursor.type.isError) {
    // The grammar trails the language, and statements hold no settings, so faults in them are let be.
    if (!cursor.next(!STATEMENTS.test(cursor.name))) return undefined;
  }
  return cursor.from;
}
