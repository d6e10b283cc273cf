import { parseCompat, parseWithoutFormatting } from "@bgotink/kdl/v1-compat";
import { InputError } from "../../problems.ts";
import type { Node } from "./node.ts";

type KdlNode = ReturnType<typeof parseCompat>["nodes"][number];

const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|\\[ \t]*(?:\/\/.*)?\n|\/-|r?(#*)"(?:\\.|[^"\\]|"(?!\1))*?"\1|[{};\n]|[^\s{};"/]+/g;

/** The programs let a brace end a node also in version 1, and the library does not. */
const UNENDED = /("(?:\\.|[^"\\\n])*"|\/\/.*)|(?<=[^\s;{/]) ?\}/g;

/** The library takes quadratic time to refuse a file as version 2. Zellij and niri read version 1. */
const MAX_VERSION_2 = 4000;

/** A node's properties come first among its children. */
export function parseKdl(text: string): Node[] {
  const nodes = nodesIn(text.replace(UNENDED, (brace, kept?: string) => kept ?? `;${brace}`));
  const ranges = rangesOf(text).values();
  const nodeOf = (node: KdlNode): Node => {
    const range = ranges.next().value ?? [0, 1];
    const properties = [...node.getProperties()].map(([name, value]) => (
      { name: `${name}=`, values: [String(value)], children: [], range }
    ));
    const children = [...properties, ...node.children?.nodes.map(nodeOf) ?? []];
    return { name: node.getName(), values: node.getArguments().map(String), children, range };
  };
  return nodes.map(nodeOf);
}

function nodesIn(text: string): KdlNode[] {
  try {
    return (text.length > MAX_VERSION_2 ? parseWithoutFormatting : parseCompat)(text).nodes;
  } catch (error) {
    if (error instanceof RangeError) throw error;
    throw new InputError("it is not valid KDL");
  }
}

/** Where each node stands, in the order of their beginnings. The library does not say for version 1. */
function rangesOf(text: string): Node["range"][] {
  const ranges: Node["range"][] = [];
  // For each open brace, the node that it belongs to, and whether `/-` has switched it off.
  const open: { range?: Node["range"]; isOff: boolean }[] = [];
  let current: typeof open[number] | undefined;
  let isNextOff = false;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (/^(?:\/[/*]|\\)/.test(token)) continue;
    if (token === "/-") isNextOff = true;
    else if (token === ";" || token === "\n") current = undefined;
    else {
      if (token === "}") current = open.pop();
      else if (!current) {
        current = { range: [index, index], isOff: isNextOff || Boolean(open.at(-1)?.isOff) };
        if (!current.isOff) ranges.push(current.range!);
      }
      if (current?.range) current.range[1] = index + token.length;
      if (token === "{") {
        open.push({ range: current!.range, isOff: isNextOff || current!.isOff });
        current = undefined;
      }
      isNextOff = false;
    }
  }
  return ranges;
}
