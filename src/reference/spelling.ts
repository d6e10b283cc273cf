// How the readers spell keys and types, so that every format gives the same.

/** A line such as `${extra}` or `{% if tls %}`, which a template fills in or takes out. */
export const TEMPLATE_LINE = String.raw`(?:\$\{[^{}\n]*\}|\{[{%][^\n]*[}%]\}|<%[^\n]*%>)[ \t]*$`;

/** The type that an untyped format's value appears to have. */
export function inferredType(value: string): string {
  if (/^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(value)) return "number";
  return /^(?:true|false|yes|no|on|off)$/i.test(value) ? "boolean" : "string";
}

const PART = /\[(\d+)\]|\.?(?:("(?:[^"\\]|\\.)*")(?=[.[]|$)|((?:[^.[]|\[(?!\d+\]))+))/g;

/** The parts that `dottedKey` would have made `key` of. */
export function pathOfKey(key: string): (string | number)[] {
  const parts = Array.from(key.matchAll(PART), ([, index, quoted, bare]) => {
    if (quoted) return String(parseJson(quoted) ?? quoted);
    return bare ?? Number(index);
  });
  return parts.length ? parts : [key];
}

/** Nothing, if `text` is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Joins a path's parts with dots. A part that could be misread is quoted. */
export function dottedKey(path: readonly (string | number)[]): string {
  return path.map((part, index) =>
    typeof part === "number"
      ? `[${part}]`
      : `${index ? "." : ""}${/^[^\s."[\]]+$/.test(part) ? part : JSON.stringify(part)}`
  ).join("");
}
