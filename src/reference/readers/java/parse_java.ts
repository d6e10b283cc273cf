import { parser } from "@lezer/java";
import { InputError } from "../../../problems.ts";
import { lineFinder } from "../../../text/line_finder.ts";
import { checkDepth } from "../../limits.ts";
import type { TextSource } from "../../reader.ts";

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
/** A stack that grows much further is cut short by Lezer, which leaves a fault in valid code. */
const DEEPEST_STACK = 8000;
const STATEMENTS = /^(?:Block|ConstructorBody|SwitchBlock)$/;

/** The tree of a file whose declarations are valid. */
export function parseJava(
  { name: file, text }: TextSource,
  recoverySteps = MAX_RECOVERY_STEPS,
): Tree {
  const parse = parser.startParse(text);
  const state = parse as unknown as ParseState;
  let tooDeepAt = Infinity;
  let tree: Tree | null;
  while (!(tree = parse.advance())) {
    state.bigReductionCount = 0;
    if (state.stacks[0].stack.length > DEEPEST_STACK) {
      tooDeepAt = Math.min(tooDeepAt, parse.parsedPos);
    }
    if (state.recovering && recoverySteps-- === 0) parse.stopAt(parse.parsedPos);
  }

  const fault = firstFault(tree) ?? parse.stoppedAt;
  if (fault === null) return tree;
  const place = { file, line: lineFinder(text)(Math.min(fault, text.trimEnd().length)) };
  if (fault >= tooDeepAt) checkDepth(Infinity, place);
  throw new InputError("this is not valid Java", place);
}

function firstFault(tree: Tree): number | undefined {
  const cursor = tree.cursor();
  while (!cursor.type.isError) {
    // The grammar trails the language, and statements hold no settings, so faults in them are let be.
    if (!cursor.next(!STATEMENTS.test(cursor.name))) return undefined;
  }
  return cursor.from;
}
