/** A value as it is written. */
export type Expression = Scalar | Substitution | ListLiteral | ObjectLiteral | Concatenation;

export interface Scalar {
  /** `space` stands between the parts of a concatenation. */
  kind: "string" | "number" | "boolean" | "null" | "space";
  text: string;
}

export interface Substitution {
  kind: "substitution";
  path: string[];
  optional: boolean;
  /** Where its file was included, which is searched before the root. */
  scope: readonly string[];
  /** Absent where `+=` implies it. */
  written?: string;
  file: string;
  line: number;
}

export interface ListLiteral {
  kind: "list";
  items: Expression[];
}

export interface ObjectLiteral {
  kind: "object";
  fields: Field[];
}

export interface Concatenation {
  kind: "concatenation";
  parts: Expression[];
}

/** One name and its value. `a.b = 1` is the field `a`, holding an object with the field `b`. */
export interface Field {
  name: string;
  value: Expression;
  file: string;
  line: number;
  /** Where its value ends. */
  lastLine?: number;
  /** Whether the comment above its line is about it. */
  ownsComment?: boolean;
  trailing?: string;
}

export function isScalar(expression: Expression): expression is Scalar {
  return "text" in expression;
}

/** `leaf` inside an object for each of `names`. */
export function nested(names: readonly string[], leaf: Field): Field {
  const { file, line } = leaf;
  return names.reduceRight<Field>(
    (field, name) => ({ name, value: { kind: "object", fields: [field] }, file, line }),
    leaf,
  );
}
