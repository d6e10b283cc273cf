import { InputError } from "../../../problems.ts";
import type { Entry } from "../../comments/entry.ts";
import { dottedKey } from "../../spelling.ts";
import { Budget, checkDepth } from "../../limits.ts";
import { type ObjectValue, Resolver, type Slot, type Value } from "./resolver.ts";
import { type Field, isScalar, type ObjectLiteral } from "./syntax_tree.ts";

/** A key, with all the definitions that went into it. */
export interface Leaf extends Entry {
  definitions: readonly Field[];
}

/** Resolves `literal`, the object at `path`, and gives its keys, each with its value in one spelling. */
export function leavesOf(literal: ObjectLiteral, path: readonly string[] = []): Leaf[] {
  const budget = new Budget();
  const resolver = new Resolver(literal, budget);
  const leaves: Leaf[] = [];
  const open: Field[] = [];

  /** Calls `visit` for each key of `object` that has a value. An object inside itself is a cycle. */
  function forEachKey(
    object: ObjectValue,
    visit: (name: string, value: Value, field: Field, slot: Slot) => void,
    visitUnset?: (name: string, slot: Slot) => void,
  ): void {
    object.slots.forEach((slot, name) => {
      const value = resolver.valueOf(slot);
      if (!value) return visitUnset?.(name, slot);
      const field = slot.fields.findLast((definition) => resolver.resultOf(definition))!;
      if (open.includes(field)) {
        throw new InputError(`${name} holds itself, through a cycle of substitutions`, field);
      }
      checkDepth(open.length, field);
      budget.spend(name.length, field);
      open.push(field);
      visit(name, value, field, slot);
      open.pop();
    });
  }

  function json(value: Value, field: Field, depth: number): string {
    checkDepth(depth, field);
    budget.spend("text" in value ? value.text.length : 0, field);
    if (value.kind === "list") {
      return `[${value.items.map((item) => json(item, field, depth + 1)).join(",")}]`;
    }
    if (value.kind === "string") return JSON.stringify(value.text);
    if (value.kind !== "object") {
      return value.text;
    }
    const pairs: string[] = [];
    forEachKey(
      value,
      (name, inner, at) => pairs.push(`${JSON.stringify(name)}:${json(inner, at, depth + 1)}`),
    );
    return `{${pairs.join(",")}}`;
  }

  function flatten(object: ObjectValue, parent: string): void {
    const keyOf = (name: string): string => (parent && `${parent}.`) + dottedKey([name]);
    const unset = (name: string, { fields }: Slot): void => {
      const { file, line } = fields[0];
      leaves.push({
        key: keyOf(name),
        fields: overridesIn(fields),
        file,
        line,
        definitions: fields,
      });
    };
    forEachKey(object, (name, value, field, { fields }) => {
      const key = keyOf(name);
      const hasKeys = value.kind === "object" && value.slots.size > 0;
      const base = value.kind === "object" ? value.base : undefined;
      if (!hasKeys || base) {
        const defaultValue = base ?? (value.kind === "string" ? value.text : json(value, field, 0));
        budget.spend(key.length + defaultValue.length, field);
        leaves.push({
          key,
          defaultValue,
          type: value.kind === "unresolved" ? undefined : value.kind,
          fields: overridesIn(fields.slice(fields.lastIndexOf(field) + 1)),
          derived: !isScalar(field.value),
          file: field.file,
          line: field.line,
          lastLine: hasKeys ? undefined : field.lastLine,
          definitions: fields,
        });
      } else {
        const { file, line } = fields.find(({ ownsComment }) => ownsComment) ?? field;
        budget.spend(key.length, field);
        leaves.push({ key, type: "object", isParent: true, file, line, definitions: fields });
      }
      if (hasKeys) flatten(value, key);
    }, unset);
  }

  flatten(resolver.root, dottedKey(path));
  return leaves;
}

/** The optional substitutions, which are not set here, that would give the key a value if they were. */
function overridesIn(definitions: readonly Field[]): Record<string, string> | undefined {
  if (!definitions.length) return undefined;
  const written = definitions.flatMap(({ value }) =>
    value.kind === "substitution" ? value.written ?? [] : []
  );
  return written.length ? { override: written.join(" ") } : undefined;
}
