import { dedent } from "../../../text/indent.ts";
import { Budget, checkDepth } from "../../limits.ts";
import { binary, chosen, type Constant, converted, printed, unary } from "./arithmetic.ts";
import { FieldIndex } from "./field_index.ts";
import type { JavaField } from "./find_fields.ts";
import type { SyntaxNode } from "./parse_java.ts";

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
  "Integer.MAX_VALUE": { type: "int", value: 2n ** 31n - 1n },
  "Integer.MIN_VALUE": { type: "int", value: -(2n ** 31n) },
  "Long.MAX_VALUE": { type: "long", value: 2n ** 63n - 1n },
  "Long.MIN_VALUE": { type: "long", value: -(2n ** 63n) },
  "Boolean.TRUE": { type: "boolean", value: true },
  "Boolean.FALSE": { type: "boolean", value: false },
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
    const constant = field && this.#counted(this.#valueOf(field), field);
    return constant && printed(constant);
  }

  #counted(constant: Constant | undefined, { source, line }: JavaField): Constant | undefined {
    if (constant?.type === "String") {
      this.#budget.spend(constant.value.length, { file: source.name, line }, 0);
    }
    return constant;
  }

  #valueOf(field: JavaField): Constant | undefined {
    if (!this.#values.has(field)) {
      const place = { file: field.source.name, line: field.line };
      checkDepth(this.#depth++, place);
      // Unknown for now, which is also what a cycle finds.
      this.#values.set(field, undefined);
      const value = field.value && this.#evaluate(field.value, field);
      this.#values.set(field, value && converted(value, field.type));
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
      (left, [{ from, to }, operand]) => {
        const right = this.#evaluate(operand, field);
        return left && right && binary(left, field.source.text.slice(from, to), right);
      },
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
        return value && converted(value, textOf(parts[1]));
      }
      case "UnaryExpression": {
        const value = this.#evaluate(parts[1], field);
        return value && unary(textOf(parts[0]), value);
      }
      case "TernaryExpression": {
        const operands = parts.filter((part) => !/^[?:]$/.test(textOf(part)));
        const [condition, a, b] = operands.map((part) => this.#evaluate(part, field));
        return condition && a && b && chosen(condition, a, b);
      }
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

function literal(kind: string, text: string): Constant | undefined {
  switch (kind) {
    case "StringLiteral":
      return { type: "String", value: unescape(text.slice(1, -1)) };
    case "CharacterLiteral":
      return { type: "char", value: BigInt(unescape(text.slice(1, -1)).charCodeAt(0) || 0) };
    case "TextBlock": {
      const rows = text.slice(text.indexOf("\n") + 1, -2).split("\n").map((row) => row.trimEnd());
      return { type: "String", value: unescape(dedent(rows).join("\n").slice(0, -1)) };
    }
    case "IntegerLiteral": {
      const digits = text.replace(/_|l$/gi, "").replace(/^0(?=\d)/, "0o");
      // The grammar lets `09`, and a number of any length, pass.
      if (!/^(?:\d{1,64}|0x[\da-f]{1,64}|0o[0-7]{1,64}|0b[01]{1,64})$/i.test(digits)) {
        return undefined;
      }
      return converted({ type: "long", value: BigInt(digits) }, /l$/i.test(text) ? "long" : "int");
    }
    case "FloatingPointLiteral": {
      const value = Number(text.replace(/_|[fd]$/gi, ""));
      if (Number.isNaN(value) || /^0x/i.test(text)) return undefined;
      return converted({ type: "double", value }, /f$/i.test(text) ? "float" : "double");
    }
    case "BooleanLiteral":
      return { type: "boolean", value: text === "true" };
  }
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
