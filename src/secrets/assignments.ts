// Credentials that are told by the name they are given to.
import { findValue, type LineContext } from "./find_value.ts";
import { STEM, type Suspicion, suspicionOf } from "./names.ts";
import { unbounded } from "./unbounded.ts";
import { isFingerprint, isSecretValue, literalPart, MASK } from "./values.ts";

const NAME = new RegExp(String.raw`(?<![\w.-])[\w.-]*(?:${STEM.source})[\w.-]*`, "gi");
// Looking for a value after each name inside one of these would take quadratic time.
const LONG_WORD = unbounded(/[^\s"'&;,]{500,}/y);

/** Masks each literal in `line` that is given to a secret name, and tells `report` the name. */
export function maskAssignments(
  line: string,
  context: LineContext,
  report: (what: string) => void,
): string {
  let masked = "";
  let done = 0;
  NAME.lastIndex = 0;
  for (let name = NAME.exec(line); name; name = NAME.exec(line)) {
    const suspicion = suspicionAt(name[0], name.index, line, context);
    const value = suspicion === "none" ? undefined : findValue(name[0], name.index, line, context);
    const { offset, text } = literalPart(value ? line.slice(value.start, value.end) : "");
    if (
      value && value.start >= done && !isPublic(name[0], text) &&
      isSecretValue(text, suspicion, context.inComment)
    ) {
      report(`the value of ${name[0].slice(-60)}`);
      masked += line.slice(done, value.start + offset) + MASK;
      done = value.start + offset + text.length;
      NAME.lastIndex = Math.max(NAME.lastIndex, done);
    } else {
      LONG_WORD.lastIndex = NAME.lastIndex;
      if (LONG_WORD.test(line)) NAME.lastIndex = LONG_WORD.lastIndex;
    }
  }
  return masked + line.slice(done);
}

/** A name that ends a phrase in quotes, as in `"Enter password": "…"`, says less than a key does. */
function suspicionAt(name: string, index: number, line: string, context: LineContext): Suspicion {
  const suspicion = suspicionOf(name);
  if (suspicion === "suspect" && name === "key" && line[index - 1] === ":") return "likely";
  if (
    suspicion !== "secret" ||
    !/^":\s*"/.test(line.slice(index + name.length, index + name.length + 20))
  ) return suspicion;
  const key = line.slice(line.lastIndexOf('"', index) + 1, index);
  return /[\s]/.test(key.slice(-100)) || context.isTranslation() ? "likely" : suspicion;
}

/** The shell's own PWD, the `passwd` database of nsswitch.conf and a key's fingerprint are no secrets. */
function isPublic(name: string, value: string): boolean {
  if (name === "PWD") return !/\d/.test(value);
  if (name === "passwd") return /^(?:files|compat)\b/.test(value);
  return isFingerprint(name, value);
}
