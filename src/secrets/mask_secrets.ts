import type { Warning } from "../problems.ts";
import type { Syntax } from "../syntax/syntax.ts";
import { lineFinder } from "../text/line_finder.ts";
import { maskAssignments } from "./assignments.ts";
import { maskLists } from "./bracketed_lists.ts";
import { nextHint } from "./hints.ts";
import { type BodyMasker, maskPrivateKey, valueBelow } from "./multiline_secrets.ts";
import { maskTokens } from "./tokens.ts";

export function maskedWarning(what: string, line?: number): Warning {
  return { line, message: `masked ${what}; --no-redact shows it` };
}

/** The syntax of text in which every line may be a sentence, as a comment may. */
export const PROSE = { markers: [""], values: "word" } as const;

/** A secret that goes on below the line at `owner`, which names it. */
interface Body {
  mask: BodyMasker;
  what: string;
  owner: number;
}

/** Every open body reads every line, so without a bound they could take quadratic time. */
const MAX_OPEN_BODIES = 8;

/** Replaces every credential in `text` with a mask. No line is added, removed or moved. */
export function maskSecrets(
  text: string,
  syntax: Pick<Syntax, "markers" | "values">,
): { text: string; warnings: Warning[] } {
  const warnings: Warning[] = [];
  let start = nextHintedLine(text, 0);
  if (start === text.length) return { text, warnings };
  const parts: string[] = [];
  let copied = 0;
  let bodies: Body[] = [];
  let lineOf: ((offset: number) => number) | undefined;

  function report(what: string, offset: number): void {
    const number = (lineOf ??= lineFinder(text))(offset);
    if (warnings[warnings.length - 1]?.line !== number) warnings.push(maskedWarning(what, number));
  }

  /** Lets each open body mask the line, and drops those that have ended. */
  function maskAsBody(line: string): string {
    bodies = bodies.filter(({ mask }) => {
      const masked = mask(line);
      line = masked ?? line;
      return masked !== undefined;
    });
    return line;
  }

  while (start < text.length) {
    const end = text.indexOf("\n", start);
    const line = text.slice(start, end < 0 ? undefined : end);
    const content = line.trimStart();
    const inComment = syntax.markers.some((marker) => content.startsWith(marker));
    const context = { values: syntax.values, inComment };

    // What a body leaves, such as a URL or a remark, may hold a credential of another kind.
    const rest = maskAsBody(line);
    const outer = bodies.at(0);
    const owner = outer?.owner ?? start;
    const found = (what: string): void => report(outer?.what ?? what, owner);
    if (rest !== line) found("a secret value");
    const key = maskPrivateKey(rest);
    if (key.line !== rest) found("a private key");
    const lists = maskLists(maskTokens(key.line, inComment, found), context, found);
    const masked = maskAssignments(lists.line, context, found);
    if (masked !== line) {
      parts.push(text.slice(copied, start), masked);
      copied = start + line.length;
    }

    const mask = key.body ?? lists.body ?? valueBelow(masked);
    if (mask && bodies.length < MAX_OPEN_BODIES) {
      bodies.push({ mask, what: key.body ? "a private key" : "a secret value", owner });
    }
    start += line.length + 1;
    if (!bodies.length) start = nextHintedLine(text, start);
  }
  return { text: parts.length ? parts.join("") + text.slice(copied) : text, warnings };
}

/** Where the next line with a sign of a credential begins, or else the end of `text`. */
function nextHintedLine(text: string, from: number): number {
  const hint = nextHint(text, from);
  return hint < 0 ? text.length : text.lastIndexOf("\n", hint) + 1;
}
