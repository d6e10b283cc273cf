// As much of Lua as it takes to read a call's arguments.

export const STRING = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\[=*\[[^]*?\]=*\]/.source;

const WHOLE_STRING = new RegExp(`^(?:${STRING})`);
const TOKEN = new RegExp(String.raw`--.*|${STRING}|\b(?:function|if|do|end)\b|[(){}[\],]`, "g");
const CALL = new RegExp(
  String.raw`--.*|${STRING}|(?=[A-Za-z_])(?<![\w.:]|function\s+)([A-Za-z_][\w.]*)\s*\(`,
  "g",
);
const MAX_CALLS = 20;

export interface Call {
  name: string;
  /** Absent if its bracket does not close. */
  args?: string[];
  comment?: string;
}

/** The calls in `statement` of the functions whose names are `wanted`. */
export function callsIn(statement: string, wanted: (name: string) => boolean): Call[] {
  return [...statement.matchAll(CALL)].filter((match) => match[1] && wanted(match[1])).slice(
    0,
    MAX_CALLS,
  )
    .map((match) => ({
      name: match[1],
      ...argumentsOf(statement.slice(match.index + match[0].length)),
    }));
}

function argumentsOf(text: string): Omit<Call, "name"> {
  const args = [""];
  let depth = 0;
  let done = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    args[args.length - 1] += text.slice(done, index);
    done = index + token.length;
    if (/^(?:[({[]|function|if|do)$/.test(token)) depth++;
    if (/^(?:[)}\]]|end)$/.test(token) && --depth < 0) {
      return {
        args: args.map((arg) => arg.trim()),
        comment: /^[\s;]*--+\s*(.*)/.exec(text.slice(done))?.[1],
      };
    }
    if (token === "," && depth === 0) args.push("");
    else if (!token.startsWith("--")) args[args.length - 1] += token;
  }
  return {};
}

/** The text of a string, or of several joined by `..`. Nothing, if `written` is any other expression. */
export function literal(written = ""): string | undefined {
  let text = "";
  for (let rest = written;;) {
    const first = WHOLE_STRING.exec(rest)?.[0];
    if (!first) return undefined;
    text += first[0] === "["
      ? first.replace(/^\[=*\[|\]=*\]$/g, "")
      : first.slice(1, -1).replace(/\\(["'\\])/g, "$1");
    if (first === rest) return text;
    const joint = /^\s*\.\.\s*/.exec(rest.slice(first.length));
    if (!joint) return undefined;
    rest = rest.slice(first.length + joint[0].length);
  }
}

/** `expression` with each of the `parameters` replaced by its argument. */
export function substituted(
  expression: string,
  parameters: readonly string[],
  args: readonly string[],
): string {
  return expression.replace(
    new RegExp(String.raw`${STRING}|(?<![\w.:])\w+\b(?!\s*=)`, "g"),
    (word) => parameters.includes(word) ? args[parameters.indexOf(word)] ?? "nil" : word,
  );
}
