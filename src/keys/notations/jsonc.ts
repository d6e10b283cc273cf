import {
  type Node as JsonNode,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from "jsonc-parser";
import { InputError } from "../../problems.ts";
import { lineFinder } from "../../text/line_finder.ts";
import type { Node } from "./node.ts";

export function parseJsonc(text: string): Node[] {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length) {
    const cause = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, " $&").toLowerCase();
    throw new InputError(cause, { line: lineFinder(text)(errors[0].offset) });
  }
  return tree ? nodeOf(tree).children : [];
}

function nodeOf({ type, value, children = [], offset, length }: JsonNode): Node {
  if (type === "property") return { ...nodeOf(children[1]), name: String(children[0].value) };
  const values = value === undefined ? [] : [String(value)];
  return { name: "", values, children: children.map(nodeOf), range: [offset, offset + length] };
}
