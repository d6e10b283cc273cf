import type { Warning } from "../problems.ts";
import type { Syntax } from "../syntax/syntax.ts";
import { lineFinder } from "../text/line_finder.ts";
import { maskAssignments } from "./assignments.ts";
import { maskLists } from "./bracketed_lists.ts";
import type { LineContext } from "./find_value.ts";
import { nextHint } from "./hints.ts";
import { type BodyMasker, maskPrivateKey, valueBelow } from "./multiline_secrets.ts";
import { maskTokens } from "./tokens.ts";

export function maskedWarning(what: string, line?: number): Warning {
  return { line, message: `masked ${what}; --no-redact shows it` };
}

/** The syntax of text in which every line may be a sentence, as a comment may. */
export const PROSE = { markers: [""], values: "word" } as const;

/** Replaces every credential in `text` with a mask. No line is added, removed or moved. */
export function maskSecrets(
  text: string,
  syntax: Pick<Syntax, "markers" | "values">,
): { text: string; warnings: Warning[] } {
  const warnings: Warning[] = [];
  let hint = nextHint(text);
  if (hint < 0) return { text, warnings };
  const parts: string[] = [];
  let copied = 0;
  let lineOf: ((offset: number) => number) | undefined;

  function report(what: string, offset: number): void {
    const number = (lineOf ??= lineFinder(text))(offset);
    if (warnings[warnings.length - 1]?.line !== number) warnings.push(maskedWarning(what, number));
  }

  function replace(start: number, line: string, masked: string): void {
    if (masked === line) return;
    parts.push(text.slice(copied, start), masked);
    copied = start + line.length;
  }

  function lineAt(start: number): string {
    const end = text.indexOf("\n", start);
    return text.slice(start, end < 0 ? undefined : end);
  }

  function contextOf(line: string): LineContext {
    const content = line.trimStart();
    const inComment = syntax.markers.some((marker) => content.startsWith(marker));
    return { values: syntax.values, inComment };
  }

  /** Masks the lines from `start` on that belong to the secret on the line at `owner`. */
  function maskBody(body: BodyMasker, what: string, owner: number, start: number): number {
    const found = (): void => report(what, owner);
    while (start < text.length) {
      const line = lineAt(start);
      const masked = body(line);
      if (masked === undefined) break;
      if (masked !== line) found();
      // What the body leaves, such as a URL or a remark, may hold a credential of another kind.
      replace(start, line, maskLine(masked, contextOf(line), found).line);
      start += line.length + 1;
    }
    return start;
  }

  while (hint >= 0) {
    const start = text.lastIndexOf("\n", hint) + 1;
    const line = lineAt(start);
    const found = (what: string): void => report(what, start);

    const key = maskPrivateKey(line);
    if (key.line !== line) found("a private key");
    const masked = maskLine(key.line, contextOf(line), found);
    replace(start, line, masked.line);

    let from = start + line.length + 1;
    const body = key.body ?? masked.body ?? valueBelow(masked.line);
    if (body) from = maskBody(body, key.body ? "a private key" : "a secret value", start, from);
    hint = nextHint(text, from);
  }
  return { text: parts.length ? parts.join("") + text.slice(copied) : text, warnings };
}

function maskLine(
  line: string,
  context: LineContext,
  report: (what: string) => void,
): { line: string; body?: BodyMasker } {
  const lists = maskLists(maskTokens(line, context.inComment, report), context, report);
  return { line: maskAssignments(lists.line, context, report), body: lists.body };
}
