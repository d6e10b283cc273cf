// What can be known of a Nix value without running anything: constants, and the arms of conditions.
import { InputError } from "../../problems.ts";
import type { Source } from "../notations/source.ts";
import type { Attribute, Expression, Range } from "./expression.ts";
import { holeFor } from "./holes.ts";

/** An expression, with the names that it can see and the conditions that it stands under. */
export interface Value {
  expression: Expression;
  scope?: Scope;
  branch: string;
  /** The sets after it in `a // b`, whose names replace its own. */
  replacedBy?: Value[];
}

interface Scope {
  /** A parameter is there too, without a value, since it hides what has its name further out. */
  names: Map<string, Omit<Value, "branch"> | undefined>;
  outer?: Scope;
}

export interface Entry {
  name: string;
  value: Value;
  range: Range;
}

/** One line of a string, and the line of the file on which it begins. */
export interface TextLine {
  number: number;
  text: string;
}

/** The functions of nixpkgs that hand on their last argument, by how many they take. */
const RANKS = new Map([
  ...["mkDefault", "mkForce", "mkBefore", "mkAfter", "mkOptionDefault"].map((name) =>
    [name, 1] as const
  ),
  ["mkOrder", 2],
  ["mkOverride", 2],
]);
const CONDITIONAL = /^(?:mkIf|optionals?|optionalAttrs|optionalString)$/;
const MERGES = /^(?:mkMerge|concatLists|flatten|concatLines)$/;
/**
 * Names that are defined by each other would double the work with each line. So a file may take
 * these steps, and one more for each of its characters.
 */
const FREE_STEPS = 50_000;
const MAX_NAMES_FOLLOWED = 20;
/** How often one `${…}` may look into `config`. What it finds there may refer to `config` again. */
const MAX_READ_BACKS = 8;
const MAX_CONSTANT_LENGTH = 1000;

/** `lib.mkIf` and `mkIf` are both `mkIf`. */
export function calledName(callee: Expression): string {
  const last = callee.type === "select" ? callee.path.at(-1)! : callee;
  return last.type === "name" ? last.name : plainName(last) ?? "";
}

function plainName(key: Expression): string | undefined {
  return key.type === "string" && key.parts.length === 1 && key.parts[0].type === "literal"
    ? key.parts[0].text
    : undefined;
}

function scopeOf(attributes: readonly Attribute[], outer?: Scope): Scope {
  const scope: Scope = { names: new Map(), outer };
  for (const { path, value: expression, isInherited } of attributes) {
    const isKnown = path.length === 1 && expression.type !== "other";
    const value = isKnown ? { expression, scope: isInherited ? outer : scope } : undefined;
    scope.names.set(plainName(path[0]) ?? "", value);
  }
  return scope;
}

export function bodyOf({ scope, branch }: Value, parameters: string[], body: Expression): Value {
  const names = new Map(parameters.map((name) => [name, undefined]));
  return { expression: body, scope: { names, outer: scope }, branch };
}

export class Values {
  #steps = 0;
  #depth = 0;
  #readBacksLeft = 0;

  constructor(readonly source: Source, private readonly module: Value) {}

  /** Each thing that `value` may be or is joined from, without what wraps it. */
  parts(value: Value): Value[] {
    const { expression, scope, branch } = value;
    this.#spend(1 + (expression.type === "let" ? expression.attributes.length : 0), expression);
    const inner = (expression: Expression, more?: Partial<Value>): Value[] =>
      this.parts({ ...value, expression, ...more });
    const arm = (expression: Expression): Value[] =>
      inner(expression, { branch: `${branch}${expression.range[0]}/` });

    switch (expression.type) {
      case "let":
        return inner(expression.body, { scope: scopeOf(expression.attributes, scope) });
      case "if":
        return this.#armsOf(value, expression.condition, expression.arms).flatMap(arm);
      case "name":
      case "select":
        return this.#following(value, (known) => this.parts({ ...value, ...known })) ?? [value];
      case "operation": {
        const { operators, operands } = expression;
        if (operators.every((sign) => sign === "++")) return operands.flatMap((one) => inner(one));
        if (operators.some((sign) => sign !== "//")) break;
        return operands.reduceRight<Value[]>((later, one) => {
          this.#spend(later.length, one);
          const sure = later.filter((other) => other.branch === branch);
          return [...inner(one, { replacedBy: [...value.replacedBy ?? [], ...sure] }), ...later];
        }, []);
      }
      case "call": {
        const { callee, given } = expression;
        const [name, last] = [calledName(callee), given.at(-1)!];
        if (RANKS.get(name) === given.length) return inner(last);
        if (CONDITIONAL.test(name) && given.length === 2) {
          return this.#armsOf(value, given[0], [last]).flatMap(arm);
        }
        if (MERGES.test(name) && given.length === 1) {
          return this.items({ ...value, expression: last });
        }
      }
    }
    return [value];
  }

  /** The parts of each item of a list. What is no list stands for itself. */
  items(value: Value): Value[] {
    return this.parts(value).flatMap((part) =>
      part.expression.type === "list"
        ? part.expression.items.flatMap((expression) => this.items({ ...part, expression }))
        : part
    );
  }

  /** The attributes of a set. `a.b = 1` is `a = { b = 1; }`, and so a name may come twice. */
  entries(value: Value): Entry[] {
    return this.parts(value).flatMap(
      ({ expression: set, scope: outer, branch, replacedBy = [] }) => {
        if (set.type !== "set") return [];
        this.#spend(set.attributes.length, set);
        const own = set.isRecursive ? scopeOf(set.attributes, outer) : outer;
        const replaced = new Set(
          replacedBy.flatMap((later) => this.entries({ ...later, replacedBy: [] }))
            .map(({ name }) => name),
        );
        return set.attributes.map((attribute): Entry => {
          const { path: [key, ...path], range, isInherited } = attribute;
          const scope = isInherited ? outer : own;
          const expression: Expression = path.length
            ? { type: "set", attributes: [{ ...attribute, path }], isRecursive: false, range }
            : attribute.value;
          const name = this.#string({ expression: key, scope, branch });
          return { name, value: { expression, scope, branch }, range };
        }).filter(({ name }) => !replaced.has(name));
      },
    );
  }

  /** What stands at a path of names inside a set. */
  at(set: Value, ...path: string[]): Value | undefined {
    const [first, ...rest] = path;
    if (first === undefined) return set;
    return this.entries(set).filter(({ name }) => name === first)
      .map(({ value }) => this.at(value, ...rest)).find(Boolean);
  }

  /** A part as text on one line. `null`, a list and a set have none. */
  scalar(part: Value): string | undefined {
    const { type } = part.expression;
    if (type === "string") return this.#string(part).trim().replace(/\s*\\?\n\s*/g, " ");
    const written = this.written(part.expression);
    if (type === "set" || type === "list" || written === "null") return undefined;
    return type === "number" || /^(?:true|false)$/.test(written) ? written : holeFor(written);
  }

  /** The lines of a string, with its constants filled in and a hole for whatever else. */
  lines(value: Value): TextLine[] {
    const { expression } = value;
    if (expression.type !== "string") return [];
    this.#spend(expression.parts.length, expression);
    const lines = [{ number: 0, text: "" }];
    for (const part of expression.parts) {
      const line = lines.at(-1)!;
      line.number ||= this.source.lineAt(part.type === "literal" ? part.start : part.range[0]);
      if (part.type !== "literal") line.text += this.#interpolated({ ...value, expression: part });
      else if (part.text === "\n") lines.push({ number: 0, text: "" });
      else line.text += part.text;
    }
    lines.at(-1)!.number ||= this.source.lineAt(expression.range[1] - 1);
    return this.source.text[expression.range[0]] === "'" ? dedented(lines) : lines;
  }

  written({ range }: Expression): string {
    return this.source.text.slice(...range);
  }

  #spend(steps: number, { range }: Expression): void {
    this.#steps += steps;
    if (this.#steps > FREE_STEPS + this.source.text.length) {
      throw new InputError("its values are too many to follow", {
        line: this.source.lineAt(range[0]),
      });
    }
  }

  #string(value: Value): string {
    return this.lines(value).map(({ text }) => text).join("\n");
  }

  #interpolated(value: Value): string {
    // Half of the steps are kept for the bindings themselves.
    if (!this.#depth && this.#steps < FREE_STEPS / 2) this.#readBacksLeft = MAX_READ_BACKS;
    const text = this.#following(value, (known) => {
      const [only, ...others] = this.parts({ ...value, ...known });
      const isSure = only?.branch === value.branch && !others.length;
      return isSure && only.expression.type === "string" ? this.#string(only) : undefined;
    });
    if (!this.#depth) this.#readBacksLeft = 0;
    return text === undefined || text.includes("\n") || text.length > MAX_CONSTANT_LENGTH
      ? holeFor(this.written(value.expression))
      : text;
  }

  /** What `use` makes of the definition that a name, or an attribute of one, stands for. */
  #following<T>(value: Value, use: (known: Omit<Value, "branch">) => T): T | undefined {
    if (this.#depth >= MAX_NAMES_FOLLOWED) return undefined;
    this.#depth++;
    const known = this.#definition(value);
    const result = known && use({ expression: known.expression, scope: known.scope });
    this.#depth--;
    return result;
  }

  #definition(value: Value): Omit<Value, "branch"> | undefined {
    const { expression, branch } = value;
    if (expression.type === "select") {
      let found: Value = { scope: value.scope, branch, expression: expression.from };
      for (const key of expression.path) {
        // A part that cannot be read may have the name too.
        if (this.parts(found).some((part) => part.expression.type !== "set")) return undefined;
        const named = this.entries(found).filter(({ name }) => name === plainName(key));
        if (named.length !== 1 || named[0].value.branch !== branch) return undefined;
        found = named[0].value;
      }
      return found;
    }
    if (expression.type !== "name") return undefined;
    let { scope } = value;
    while (scope && !scope.names.has(expression.name)) scope = scope.outer;
    const known = scope?.names.get(expression.name);
    return known ?? (expression.name === "config" ? this.#ownSettings() : undefined);
  }

  /** A module reads its own settings back through its `config` parameter, as in `cfg.modifier`. */
  #ownSettings(): Value | undefined {
    if (!this.#readBacksLeft) return undefined;
    this.#readBacksLeft--;
    const { expression } = this.module;
    return expression.type === "function"
      ? bodyOf(this.module, expression.parameters, expression.body)
      : undefined;
  }

  #armsOf(value: Value, condition: Expression, arms: Expression[]): Expression[] {
    const known = this.#following({ ...value, expression: condition }, (known) => known.expression);
    const written = this.written(known ?? condition);
    return written === "true" ? arms.slice(0, 1) : written === "false" ? arms.slice(1) : arms;
  }
}

/** As Nix reads a `''` string: without an empty first line, or the indentation that all lines have. */
function dedented(all: TextLine[]): TextLine[] {
  const lines = all.length > 1 && !all[0].text.trim() ? all.slice(1) : all;
  const indent = lines.map(({ text }) => text.search(/[^ ]/)).filter((at) => at >= 0)
    .reduce((least, at) => Math.min(least, at), Infinity);
  return lines.map(({ number, text }) => ({ number, text: text.slice(indent) }));
}
