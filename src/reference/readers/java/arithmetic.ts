// Java's constants and operators, by chapters 5 and 15 of its specification.

/** Whole numbers are bigints, so that a `long` keeps its digits and division its meaning. */
export type Constant =
  | { type: "char" | "int" | "long"; value: bigint }
  | { type: "float" | "double"; value: number }
  | { type: "boolean"; value: boolean }
  | { type: "String"; value: string };

type Numeric = Extract<Constant, { value: bigint | number }>;

/** A `byte` or `short` becomes an `int` as soon as it is used. */
const BITS: Record<string, number> = { byte: 8, short: 16, char: 16, int: 32, long: 64 };
/** The wider of two operands' types is their result's. */
const WIDENING = ["char", "int", "long", "float", "double"];

export function printed({ type, value }: Constant): string {
  if (type === "char") return String.fromCharCode(Number(value));
  if (typeof value !== "number" || !Number.isFinite(value)) return String(value);
  const shortest = type === "float" ? shortestFloat(value) : value;
  const size = Math.abs(shortest);
  const text = size && (size < 1e-3 || size >= 1e7)
    ? shortest.toExponential().replace(/e\+?/, "E")
    : Object.is(shortest, -0)
    ? "-0"
    : String(shortest);
  return text.includes(".") ? text : text.replace(/(?=E)|$/, ".0");
}

function shortestFloat(value: number): number {
  for (let digits = 1; digits < 9 && value; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) return rounded;
  }
  return value && Number(value.toPrecision(9));
}

/** `constant` as a cast to `type` gives it. Any but a primitive type leaves it as it is. */
export function converted(constant: Constant, type: string): Constant {
  if (!isNumeric(constant)) return constant;
  const { value } = constant;
  if (type === "double") return { type, value: Number(value) };
  if (type === "float") return { type, value: Math.fround(Number(value)) };
  if (!Object.hasOwn(BITS, type)) return constant;
  const whole = typeof value === "bigint" ? value : truncated(value, type === "long" ? 64 : 32);
  if (type === "char") return { type, value: BigInt.asUintN(16, whole) };
  return { type: type === "long" ? type : "int", value: BigInt.asIntN(BITS[type], whole) };
}

/** What does not fit becomes the nearest that does. */
function truncated(value: number, bits: number): bigint {
  const limit = 2 ** (bits - 1);
  if (value >= limit) return BigInt(limit) - 1n;
  return BigInt(Math.trunc(Math.max(value || 0, -limit)));
}

function isNumeric(constant: Constant): constant is Numeric {
  return constant.type !== "boolean" && constant.type !== "String";
}

function widest(...operands: Numeric[]): string {
  return WIDENING[Math.max(1, ...operands.map(({ type }) => WIDENING.indexOf(type)))];
}

export function unary(operator: string, operand: Constant): Constant | undefined {
  if (operator === "!") {
    return operand.type === "boolean" ? { ...operand, value: !operand.value } : undefined;
  }
  if (operator === "~") return binary(operand, "^", { type: "int", value: -1n });
  if (operator !== "+" && operator !== "-") return undefined;
  return binary(operand, "*", { type: "int", value: operator === "+" ? 1n : -1n });
}

export function binary(left: Constant, operator: string, right: Constant): Constant | undefined {
  if (left.type === "String" || right.type === "String") {
    return operator === "+" ? { type: "String", value: printed(left) + printed(right) } : undefined;
  }
  if (!isNumeric(left) || !isNumeric(right)) {
    const [a, b] = [left.value === true, right.value === true];
    return truth(
      {
        "&&": a && b,
        "&": a && b,
        "||": a || b,
        "|": a || b,
        "^": a !== b,
        "!=": a !== b,
        "==": a === b,
      }[operator],
    );
  }
  const type = /^(?:<<|>>)/.test(operator) ? widest(left) : widest(left, right);
  const [a, b] = [converted(left, type).value, converted(right, type).value] as [bigint, bigint] | [
    number,
    number,
  ];
  const compared =
    { "<": a < b, "<=": a <= b, ">": a > b, ">=": a >= b, "==": a === b, "!=": a !== b }[operator];
  if (compared !== undefined) return truth(compared);
  const result = typeof a === "bigint"
    ? wholeResult(a, operator, b as bigint, BITS[type])
    : realResult(a, operator, b as number);
  return result && converted(result, type);
}

/** `condition ? a : b`, whose result has a type that suits both. */
export function chosen(condition: Constant, a: Constant, b: Constant): Constant {
  const [taken, other] = condition.value ? [a, b] : [b, a];
  if (!isNumeric(taken) || !isNumeric(other) || taken.type === other.type) return taken;
  const fitsChar = ({ type, value }: Numeric): boolean =>
    type === "char" || (type === "int" && value >= 0 && value <= 0xffff);
  return converted(taken, fitsChar(taken) && fitsChar(other) ? "char" : widest(taken, other));
}

function truth(value?: boolean): Constant | undefined {
  return value === undefined ? undefined : { type: "boolean", value };
}

function wholeResult(a: bigint, operator: string, b: bigint, bits: number): Constant | undefined {
  const distance = b & BigInt(bits - 1);
  const value = {
    "+": a + b,
    "-": a - b,
    "*": a * b,
    "/": b ? a / b : undefined,
    "%": b ? a % b : undefined,
    "<<": a << distance,
    ">>": a >> distance,
    ">>>": BigInt.asUintN(bits, a) >> distance,
    "&": a & b,
    "|": a | b,
    "^": a ^ b,
  }[operator];
  return value === undefined ? undefined : { type: "long", value };
}

function realResult(a: number, operator: string, b: number): Constant | undefined {
  const value = { "+": a + b, "-": a - b, "*": a * b, "/": a / b, "%": a % b }[operator];
  return value === undefined ? undefined : { type: "double", value };
}
