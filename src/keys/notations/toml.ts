import type { AST } from "toml-eslint-parser";
import { parseToml as parse } from "../../reference/readers/parse_toml.ts";
import type { Node } from "./node.ts";

/** A table that is named twice stands twice in the tree. */
export function parseToml(text: string): Node[] {
  const nested = (path: readonly (string | number)[], inner: Omit<Node, "name">): Node => {
    const [first, ...rest] = path;
    const name = typeof first === "number" ? "" : first;
    return rest.length
      ? { name, values: [], children: [nested(rest, inner)], range: inner.range }
      : { ...inner, name };
  };
  const pair = ({ key, value, range }: AST.TOMLKeyValue): Node =>
    nested(key.keys.map((part) => part.type === "TOMLBare" ? part.name : part.value), {
      ...content(value),
      range,
    });
  const content = (node: AST.TOMLContentNode): Node => ({
    name: "",
    values: node.type === "TOMLValue" ? [String(node.value)] : [],
    children: node.type === "TOMLArray"
      ? node.elements.map(content)
      : node.type === "TOMLInlineTable"
      ? node.body.map(pair)
      : [],
    range: node.range,
  });
  return parse(text).body[0].body.map((node) =>
    node.type === "TOMLTable"
      ? nested(node.resolvedKey, { values: [], children: node.body.map(pair), range: node.range })
      : pair(node)
  );
}
