import { lookOf } from "../../html/look.ts";
import { fragmentCss } from "../../html/stylesheet.ts";
import { UsageError } from "../../problems.ts";
import { deliver, destinationOf } from "../destination.ts";
import { isOwnCss } from "../earlier_results.ts";
import { lookOptionsOf } from "../input.ts";
import type { CommandLine } from "../parse_command_line.ts";
import type { Terminal } from "../terminal.ts";

export function cssCommand(
  { operands, flags }: CommandLine,
  terminal: Terminal,
): number {
  if (operands.length) throw new UsageError(`css takes no file, but was given ${operands[0]}`);
  deliver(
    fragmentCss(lookOf(lookOptionsOf(flags))),
    destinationOf(flags, "-", isOwnCss),
    [],
    terminal,
  );
  return 0;
}
