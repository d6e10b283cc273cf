// A file's own functions and tables that nothing in it uses, and whose keys are therefore never bound.
// @ts-types="@types/luaparse"
import type * as Lua from "luaparse";
import type { Site } from "./values.ts";

export function unusedLocals({ body }: Lua.Chunk): Site["range"][] {
  const locals = body.flatMap((node) => {
    const name = nameDefinedBy(node);
    return name ? { name, range: (node as Lua.Node & Pick<Site, "range">).range } : [];
  });
  if (!locals.length) return [];
  const mentions = new Map<string, number>();
  const queue: object[] = [...body];
  for (let node; (node = queue.pop() as Lua.Node | undefined);) {
    if (node.type === "Identifier") mentions.set(node.name, (mentions.get(node.name) ?? 0) + 1);
    else for (const part of Object.values(node)) if (part instanceof Object) queue.push(part);
  }
  return locals.filter(({ name }) => mentions.get(name) === 1).map(({ range }) => range);
}

function nameDefinedBy(node: Lua.Statement): string | undefined {
  if (node.type === "FunctionDeclaration") {
    return node.isLocal && node.identifier?.type === "Identifier"
      ? node.identifier.name
      : undefined;
  }
  if (node.type !== "LocalStatement" || node.variables.length !== 1) return undefined;
  const type = node.init[0]?.type;
  const isInert = type === "FunctionDeclaration" || type === "TableConstructorExpression";
  return isInert ? node.variables[0].name : undefined;
}
