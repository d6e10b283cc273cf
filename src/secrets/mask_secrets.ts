import { once } from "../once.ts";
import type { Warning } from "../problems.ts";
import type { Span } from "../statements/literals.ts";
import { lineFinder } from "../text/line_finder.ts";
import { findSecrets, isAllowed, type MaskSyntax } from "./find_secrets.ts";
import { keptTest } from "./kept_values.ts";
import { MASK } from "./values.ts";

export { isAllowed, type MaskSyntax };

export interface Masked {
  text: string;
  warnings: Warning[];
  /** Those of the masked values that are surely credentials, and so are to be masked elsewhere too. */
  secrets: string[];
}

type Commenting = Pick<MaskSyntax, "markers" | "block"> & { name?: string };

/** How a mark is written in a language. */
export function markIn({ markers, block }: Commenting, word: string): string {
  if (!markers.length && block) return block.sample.replace(" ", `~:${word}`);
  return `${markers.toSorted((a, b) => a.length - b.length).at(0) || "#"}~:${word}`;
}

/** `text` is the file's. JSON may have comments only where it has some already. */
export function maskedWarning(what: string, syntax: Commenting, line?: number, text = ""): Warning {
  const takesMark = syntax.name !== "jsonc" || /^\s*\/[/*]/m.test(text);
  const mark = syntax.markers[0] === "" ? "<!--~:keep-->" : markIn(syntax, "keep");
  const advice = takesMark
    ? `put ${mark} on the line above`
    : `add it to "keep" in the options file`;
  return { line, message: `masked ${what}; if it is no secret, ${advice}, or give --no-redact` };
}

/** The syntax of text in which every line may be a sentence, as a comment may. */
export const PROSE = { markers: [""], values: "word" } as const;

/** Replaces every credential in `text` with a mask. No line is added, removed or moved. */
export function maskSecrets(
  text: string,
  syntax: MaskSyntax,
  kept?: ReadonlySet<number>,
  keep?: readonly string[],
  fileName?: string,
): Masked {
  const isKept = keptTest(text, keep);
  const findings = findSecrets(text, syntax, { kept, fileName }).filter((found) => !isKept(found));
  if (!findings.length) return { text, warnings: [], secrets: [] };
  const lineOf = once(() => lineFinder(text));
  const advise = once(() => maskedWarning("", syntax, 0, text).message.slice("masked ".length));
  const warnings: Warning[] = [];
  let previous = { what: "", line: -1 };
  for (const { what, start, owner = start } of findings) {
    const line = lineOf()(owner);
    // The rows of one value get one warning.
    const isNew = line > previous.line + 1 || (line > previous.line && what !== previous.what);
    if (isNew) warnings.push({ line, message: `masked ${what}${advise()}` });
    previous = { what, line };
  }
  const secrets = findings.flatMap(({ level, start, end }) =>
    level === "sure" ? text.slice(start, end) : []
  );
  return {
    text: withMasks(text, findings),
    warnings: warnings.sort((a, b) => a.line! - b.line!),
    secrets,
  };
}

/** `spans` are in order, and none overlaps another. */
export function withMasks(text: string, spans: readonly Span[]): string {
  if (!spans.length) return text;
  const kept = spans.map(({ start }, index) => text.slice(spans[index - 1]?.end ?? 0, start));
  return [...kept, text.slice(spans[spans.length - 1].end)].join(MASK);
}
