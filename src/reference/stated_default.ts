// The default that a description states in words.

const QUOTED = String.raw`"[^"\n]*"|'[^'\n]*'|\x60[^\x60\n]*\x60`;
const LITERAL = String.raw`${QUOTED}|-?\d+(?:\.\d+)*[a-z%]{0,3}|true|false|on|off|yes|\[\]|\{\}`;
/** A comma before another value only goes on with a list. */
const ENDS_CLAUSE = String.raw`(?=[.,;]?(?:\)|$)|[.;]\s|,\s(?!["'\x60\d])| \(| if\b)`;
export const SAYS_DEFAULT = String
  .raw`\bdefault(?:s to|(?: values?| size|, (?:this value|it))? is|(?: value)? ?[:=])`;
const STATEMENTS = [
  // `Default: os.Stdout`, on a line of its own.
  String.raw`^default(?: value)? ?[:=] *(${QUOTED}|\[[^\]\n]*\]|\S*[^\s.])\.?$`,
  // `Defaults to 30.` In a sentence, a bare word is more often prose than a value.
  `${SAYS_DEFAULT}:? *(${LITERAL})${ENDS_CLAUSE}`,
  // `(default 0)`, `…; default 5` and `(false by default)`, as a terse remark has it.
  String.raw`(?:\(|[,;-] )(?:default|def):? (${LITERAL}|none)(?=\)|\.?$)`,
  String.raw`\((true|false|\d+) by default\)`,
  // One of several values, as in `None (default), gzip`.
  String.raw`(?:are|of|:) (${QUOTED}|none) \((?:the )?default\)`,
  // A line of a legend, as in `0: Silent (default)`.
  String.raw`^(?:[-*] )?(${LITERAL}) ?(?::|=>?|-+>?) [^\n:=,]{0,80}\((?:the )?default\)\.?$`,
].map((form) => new RegExp(form, "gim")).concat(/[(,;] ?(?:default|def):? ([A-Z]{2,})(?=\)|$)/gm);
/** `Port defaults to 53`, above an address, is about a part of it. */
const ABOUT_A_PART = /\b(port|scheme|protocol|unit|weight|suffix) defaults to \S*/gi;

/** Nothing, if the description states several. */
export function statedIn(description: string): string | undefined {
  if (!/def/i.test(description)) return undefined;
  const found = STATEMENTS.flatMap((form) => [...description.matchAll(form)]);
  const values = new Set(found.map(([, value]) => value.replace(/^(["'`])(.*)\1$/, "$2")));
  return values.size === 1 ? [...values][0] : undefined;
}

export function withoutDefaultsOfParts(description: string, key: string): string {
  return description.replace(
    ABOUT_A_PART,
    (all, part: string) => key.toLowerCase().includes(part.toLowerCase()) ? all : "",
  );
}
