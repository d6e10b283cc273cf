import { groupBy } from "../../../collections.ts";
import { dedent } from "../../../text/indent.ts";
import { Budget, checkDepth } from "../../limits.ts";
import type { JavaField, SyntaxNode } from "./find_fields.ts";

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

/** Works out the values of constants, across all the files given. */
export class Constants {
  readonly #byName: Map<string, JavaField[]>;
  readonly #values = new Map<JavaField, Constant | undefined>();
  readonly #budget = new Budget();
  #depth = 0;

  constructor(fields: readonly JavaField[]) {
    this.#byName = groupBy(fields, (field) => field.name);
  }

  /** The field's value as Java would print it, if that is known without running anything. */
  textOf(field?: JavaField): string | undefined {
    const value = field && this.#valueOf(field);
    return value === undefined ? undefined : printed(value);
  }

  /** The field that `reference` (`NAME`, `Keys.NAME` or `Keys#NAME`) means where `from` stands. */
  find(reference: string, from: JavaField): JavaField | undefined {
    const [name, owner] = reference.split(/[.#]/).reverse();
    const all = this.#byName.get(name) ?? [];
    const ownerOf = ({ classes }: JavaField): string => classes[classes.length - 1];
    if (owner) {
      const owned = all.filter((field) => ownerOf(field) === owner);
      return owned.find((field) => field.source.name === from.source.name) ?? owned[0];
    }
    const imports = (field: JavaField): boolean =>
      from.source.staticImports.some((path) =>
        [name, "*"].some((end) => path.endsWith(`.${ownerOf(field)}.${end}`))
      );
    const inherits = (field: JavaField): boolean =>
      new RegExp(`\\b(?:extends|implements)\\b[^{]*\\b${ownerOf(field).replaceAll("$", "\\$")}\\b`)
        .test(from.source.text);
    return this.around(name, from) ?? all.find(imports) ?? all.find(inherits);
  }

  /** The field of this name in the class of `from`, or else the nearest class around it. */
  around(name: string, from: JavaField): JavaField | undefined {
    return this.#byName.get(name)
      ?.filter((field) =>
        field.source.name === from.source.name &&
        field.classes.every((c, at) => c === from.classes[at])
      )
      .sort((a, b) => b.classes.length - a.classes.length)[0];
  }

  #valueOf(field: JavaField): Constant | undefined {
    if (!this.#values.has(field)) {
      const place = { file: field.source.name, line: field.line };
      checkDepth(this.#depth++, place);
      // Unknown for now, which is also what a cycle finds.
      this.#values.set(field, undefined);
      const value = field.value && this.#evaluate(field.value, field);
      this.#budget.spend(typeof value === "string" ? value.length : 0, place);
      this.#values.set(
        field,
        typeof value === "bigint" && /^(?:double|float)$/.test(field.type) ? Number(value) : value,
      );
      this.#depth--;
    }
    return this.#values.get(field);
  }

  #evaluate(node: SyntaxNode, field: JavaField): Constant | undefined {
    const textOf = ({ from, to }: SyntaxNode): string => field.source.text.slice(from, to);
    const parts: SyntaxNode[] = [];
    for (let part = node.firstChild; part; part = part.nextSibling) {
      if (!part.name.endsWith("Comment")) parts.push(part);
    }

    switch (node.name) {
      case "Identifier":
      case "FieldAccess": {
        const reference = textOf(node).replace(/\s/g, "");
        const target = this.find(reference, field);
        return target
          ? this.#valueOf(target)
          : Object.hasOwn(WELL_KNOWN, reference)
          ? WELL_KNOWN[reference]
          : undefined;
      }
      case "ParenthesizedExpression":
        return this.#evaluate(parts[1], field);
      case "CastExpression": {
        const value = this.#evaluate(parts[3], field);
        return /^(?:int|long)$/.test(textOf(parts[1])) && typeof value === "number"
          ? BigInt(Math.trunc(value))
          : value;
      }
      case "UnaryExpression":
        return combine(0n, textOf(parts[0]), this.#evaluate(parts[1], field));
      case "BinaryExpression":
        return combine(
          this.#evaluate(parts[0], field),
          textOf(parts[1]),
          this.#evaluate(parts[2], field),
        );
      default:
        return literal(node.name, textOf(node));
    }
  }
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
      return BigInt(text.replace(/_|l$/gi, "").replace(/^0(?=\d)/, "0o"));
    case "FloatingPointLiteral":
      return /^0x/i.test(text) ? undefined : Number(text.replace(/_|[fd]$/gi, ""));
    case "BooleanLiteral":
      return text === "true";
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
