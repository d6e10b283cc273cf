import { dedent } from "../../../text/indent.ts";
import { Budget, checkDepth } from "../../limits.ts";
import { FieldIndex } from "./field_index.ts";
import type { JavaField } from "./find_fields.ts";
import type { SyntaxNode } from "./parse_java.ts";

/** Whole numbers are bigints, so that a `long` keeps its digits and division its meaning. */
type Constant = string | bigint | number | boolean;

const ESCAPES: Record<string, string> = {
  b: "\b",
  t: "\t",
  n: "\n",
  f: "\f",
  r: "\r",
  s: " ",
  "\n": "",
};
const WELL_KNOWN: Record<string, Constant> = {
  "Integer.MAX_VALUE": 2n ** 31n - 1n,
  "Integer.MIN_VALUE": -(2n ** 31n),
  "Long.MAX_VALUE": 2n ** 63n - 1n,
  "Long.MIN_VALUE": -(2n ** 63n),
  "Boolean.TRUE": true,
  "Boolean.FALSE": false,
};

/** Brackets and signs, through all the constants that lead to a value. More would fill the stack. */
const MAX_OPEN_EXPRESSIONS = 1000;

/** Works out the values of constants, across all the files given. */
export class Constants {
  readonly fields: FieldIndex;
  readonly #values = new Map<JavaField, Constant | undefined>();
  readonly #budget = new Budget();
  #depth = 0;
  #openExpressions = 0;

  constructor(fields: readonly JavaField[]) {
    this.fields = new FieldIndex(fields);
  }

  /** The field's value as Java would print it, if that is known without running anything. */
  textOf(field?: JavaField): string | undefined {
    const value = field && this.#valueOf(field);
    return value === undefined ? undefined : printed(this.#counted(value, field!));
  }

  #counted<T>(value: T, { source, line }: JavaField): T {
    if (typeof value === "string") this.#budget.spend(value.length, { file: source.name, line }, 0);
    return value;
  }

  #valueOf(field: JavaField): Constant | undefined {
    if (!this.#values.has(field)) {
      const place = { file: field.source.name, line: field.line };
      checkDepth(this.#depth++, place);
      // Unknown for now, which is also what a cycle finds.
      this.#values.set(field, undefined);
      const value = field.value && this.#evaluate(field.value, field);
      this.#values.set(
        field,
        typeof value === "bigint" && /^(?:double|float)$/.test(field.type) ? Number(value) : value,
      );
      this.#depth--;
    }
    return this.#values.get(field);
  }

  #evaluate(node: SyntaxNode | undefined, field: JavaField): Constant | undefined {
    if (!node) return undefined;
    if (++this.#openExpressions > MAX_OPEN_EXPRESSIONS) {
      checkDepth(Infinity, { file: field.source.name, line: field.line });
    }
    const value = node.name === "BinaryExpression"
      ? this.#chain(node, field)
      : this.#operand(node, field);
    this.#openExpressions--;
    return value;
  }

  /** `a + b + c` nests to the left, as deep as it is long, so it is walked in a loop. */
  #chain(node: SyntaxNode, field: JavaField): Constant | undefined {
    const steps: SyntaxNode[][] = [];
    while (node.name === "BinaryExpression") {
      const [left, ...step] = partsOf(node);
      // Thousands of levels down, the parser gives only a flat list of tokens.
      if (step.length !== 2) return undefined;
      steps.push(step);
      node = left;
    }
    return steps.reduceRight(
      (left, [{ from, to }, right]) =>
        combine(left, field.source.text.slice(from, to), this.#evaluate(right, field)),
      this.#evaluate(node, field),
    );
  }

  #operand(node: SyntaxNode, field: JavaField): Constant | undefined {
    const textOf = ({ from, to }: SyntaxNode): string => field.source.text.slice(from, to);
    const parts = partsOf(node);

    switch (node.name) {
      case "Identifier":
      case "FieldAccess": {
        const reference = textOf(node).replace(/\s/g, "");
        const target = this.fields.find(reference, field);
        return target
          ? this.#counted(this.#valueOf(target), field)
          : Object.hasOwn(WELL_KNOWN, reference)
          ? WELL_KNOWN[reference]
          : undefined;
      }
      case "ParenthesizedExpression":
        return this.#evaluate(parts[1], field);
      case "CastExpression": {
        const value = this.#evaluate(parts[3], field);
        return /^(?:int|long)$/.test(textOf(parts[1])) && typeof value === "number"
          ? Number.isFinite(value) ? BigInt(Math.trunc(value)) : undefined
          : value;
      }
      case "UnaryExpression":
        return combine(0n, textOf(parts[0]), this.#evaluate(parts[1], field));
      default:
        return literal(node.name, textOf(node));
    }
  }
}

function partsOf(node: SyntaxNode): SyntaxNode[] {
  const parts: SyntaxNode[] = [];
  for (let part = node.firstChild; part; part = part.nextSibling) {
    if (!part.name.endsWith("Comment")) parts.push(part);
  }
  return parts;
}

function printed(value: Constant): string {
  return typeof value === "number" && Number.isInteger(value) ? value.toFixed(1) : String(value);
}

function literal(kind: string, text: string): Constant | undefined {
  switch (kind) {
    case "StringLiteral":
    case "CharacterLiteral":
      return unescape(text.slice(1, -1));
    case "TextBlock":
      return unescape(
        dedent(text.slice(text.indexOf("\n") + 1, -2).split("\n").map((row) => row.trimEnd())).join(
          "\n",
        ).slice(0, -1),
      );
    case "IntegerLiteral":
      return wholeNumber(text.replace(/_|l$/gi, "").replace(/^0(?=\d)/, "0o"));
    case "FloatingPointLiteral":
      return /^0x/i.test(text) ? undefined : Number(text.replace(/_|[fd]$/gi, ""));
    case "BooleanLiteral":
      return text === "true";
  }
}

/** The grammar lets `09`, and a number of any length, pass. */
function wholeNumber(digits: string): bigint | undefined {
  return /^(?:\d{1,64}|0x[\da-f]{1,64}|0o[0-7]{1,64}|0b[01]{1,64})$/i.test(digits)
    ? BigInt(digits)
    : undefined;
}

function unescape(text: string): string {
  return text.replace(
    /\\(?:u+([\da-fA-F]{4})|([0-3]?[0-7]{1,2})|([^]))/g,
    (_, hex?: string, octal?: string, other = "") =>
      hex || octal
        ? String.fromCharCode(hex ? parseInt(hex, 16) : parseInt(octal!, 8))
        : ESCAPES[other] ?? other,
  );
}

function combine(
  left: Constant | undefined,
  operator: string,
  right: Constant | undefined,
): Constant | undefined {
  if (left === undefined || right === undefined) return undefined;
  if (typeof left === "string" || typeof right === "string") {
    return operator === "+" ? printed(left) + printed(right) : undefined;
  }
  if (typeof left === "boolean" || typeof right === "boolean") return undefined;
  if (typeof left === "number" || typeof right === "number") {
    const [a, b] = [Number(left), Number(right)];
    return { "+": a + b, "-": a - b, "*": a * b, "/": a / b }[operator];
  }
  const whole = {
    "+": left + right,
    "-": left - right,
    "*": left * right,
    "/": right ? left / right : undefined,
    "%": right ? left % right : undefined,
    "<<": left << (right & 63n),
    "|": left | right,
  }[operator];
  return whole === undefined ? undefined : BigInt.asIntN(64, whole);
}
