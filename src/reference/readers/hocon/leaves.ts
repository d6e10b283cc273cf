import { InputError } from "../../../problems.ts";
import { dottedKey, type Entry } from "../../comments/commented_entries.ts";
import { Budget, checkDepth } from "../../limits.ts";
import { type ObjectValue, Resolver, type Slot, type Value } from "./resolver.ts";
import type { Field, ObjectLiteral } from "./syntax_tree.ts";

/** A key that holds a value, with all the definitions that went into it. */
export interface Leaf extends Entry {
  definitions: readonly Field[];
}

/** Resolves `literal`, the object at `path`, and gives its leaves, each with its value in one spelling. */
export function leavesOf(literal: ObjectLiteral, path: readonly string[] = []): Leaf[] {
  const budget = new Budget();
  const resolver = new Resolver(literal, budget);
  const leaves: Leaf[] = [];
  const open = new Set<Field>();

  /** Calls `visit` for each key of `object` that has a value. An object inside itself is a cycle. */
  function forEachKey(
    object: ObjectValue,
    visit: (name: string, value: Value, field: Field, slot: Slot) => void,
  ): void {
    for (const [name, slot] of object.slots) {
      const value = resolver.valueOf(slot);
      if (!value) continue;
      const field = slot.fields.findLast((definition) => resolver.resultOf(definition))!;
      if (open.has(field)) {
        throw new InputError(`${name} holds itself, through a cycle of substitutions`, field);
      }
      checkDepth(open.size, field);
      budget.spend(name.length, field);
      open.add(field);
      visit(name, value, field, slot);
      open.delete(field);
    }
  }

  function json(value: Value, field: Field, depth: number): string {
    checkDepth(depth, field);
    budget.spend("text" in value ? value.text.length : 0, field);
    if (value.kind === "list") {
      return `[${value.items.map((item) => json(item, field, depth + 1)).join(",")}]`;
    }
    if (value.kind === "string") return JSON.stringify(value.text);
    if (value.kind !== "object") {
      return value.kind === "number" ? spellNumber(value.text) : value.text;
    }
    const pairs: string[] = [];
    forEachKey(
      value,
      (name, inner, at) => pairs.push(`${JSON.stringify(name)}:${json(inner, at, depth + 1)}`),
    );
    return `{${pairs.join(",")}}`;
  }

  function flatten(object: ObjectValue, parent: readonly string[]): void {
    forEachKey(object, (name, value, field, { fields }) => {
      const path = [...parent, name];
      const hasKeys = value.kind === "object" && value.slots.size > 0;
      const base = value.kind === "object" ? value.base : undefined;
      if (!hasKeys || base) {
        const defaultValue = base ?? (value.kind === "string" ? value.text : json(value, field, 0));
        const key = dottedKey(path);
        budget.spend(key.length + defaultValue.length, field);
        const overrides = fields.slice(fields.lastIndexOf(field) + 1)
          .flatMap(({ value }) => value.kind === "substitution" ? value.written ?? [] : []);
        leaves.push({
          key,
          defaultValue,
          type: value.kind === "unresolved" ? undefined : value.kind,
          fields: overrides.length ? { override: overrides.join(" ") } : undefined,
          derived: !("text" in field.value),
          file: field.file,
          line: field.line,
          definitions: fields,
        });
      }
      if (hasKeys) flatten(value, path);
    });
  }

  flatten(resolver.root, path);
  return leaves;
}

/** `1e3`, `1000.0` and `1000` are one number. One with more digits than a double holds stays as typed. */
function spellNumber(text: string): string {
  const number = Number(text);
  return text.replace(/e.*|\D/gi, "").length > 15 || !Number.isFinite(number)
    ? text
    : String(number);
}
