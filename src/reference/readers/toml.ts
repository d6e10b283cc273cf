import type { AST } from "toml-eslint-parser";
import { commentedReader, type Entry } from "../comments/commented_entries.ts";
import { dottedKey } from "./spelling.ts";
import { Budget, checkDepth } from "../limits.ts";
import type { Reader } from "../reader.ts";
import { parseToml } from "./parse_toml.ts";
import { disabledInSections } from "./sections.ts";

type Path = readonly (string | number)[];

export const readToml: Reader = commentedReader("toml", ({ name, text }, comments) => [
  ...entriesOf(text, name),
  ...disabledInSections(comments, entriesOf),
]);

function entriesOf(text: string, file?: string): Entry[] {
  const program = parseToml(text, file);
  const remarks = new Map(program.comments.map(({ loc, value }) => [loc.start.line, value.trim()]));
  const budget = new Budget();
  const namesOf = (key: AST.TOMLKey): string[] =>
    key.keys.map((part) => part.type === "TOMLBare" ? part.name : part.value);

  function json(node: AST.TOMLContentNode, depth: number): string {
    checkDepth(depth, { file, line: node.loc.start.line });
    if (node.type === "TOMLArray") {
      return `[${node.elements.map((item) => json(item, depth + 1)).join(",")}]`;
    }
    if (node.type === "TOMLValue") {
      return node.kind === "string" ? JSON.stringify(node.value) : text.slice(...node.range);
    }
    const pairs = node.body.map(({ key, value }) =>
      `${JSON.stringify(namesOf(key).join("."))}:${json(value, depth + 1)}`
    );
    return `{${pairs.join(",")}}`;
  }

  function flatten({ key, value, loc }: AST.TOMLKeyValue, parent: Path): Entry[] {
    const path = [...parent, ...namesOf(key)];
    const { line } = loc.start;
    checkDepth(path.length, { file, line });
    if (value.type === "TOMLInlineTable" && value.body.length) {
      return value.body.flatMap((pair) => flatten(pair, path));
    }
    const isString = value.type === "TOMLValue" && value.kind === "string";
    const defaultValue = isString ? value.value : json(value, path.length);
    const fullKey = dottedKey(path);
    budget.spend(fullKey.length, { file, line });
    return [{
      key: fullKey,
      line,
      defaultValue,
      type: typeOf(value),
      trailing: remarks.get(loc.end.line),
    }];
  }

  return program.body[0].body.flatMap((node) =>
    node.type === "TOMLTable"
      ? node.body.flatMap((pair) => flatten(pair, node.resolvedKey))
      : flatten(node, [])
  );
}

function typeOf(node: AST.TOMLContentNode): string {
  if (node.type !== "TOMLValue") return node.type === "TOMLArray" ? "list" : "object";
  if (node.kind === "integer" || node.kind === "float") return "number";
  return node.kind.replace(/^(?:offset|local)-/, "");
}
