import { UsageError } from "../../problems.ts";
import { COMPLETIONS } from "../completions.ts";
import type { CommandLine } from "../parse_command_line.ts";
import type { Terminal } from "../terminal.ts";

export function completionsCommand({ operands }: CommandLine, terminal: Terminal): number {
  if (operands.length !== 1 || !Object.hasOwn(COMPLETIONS, operands[0])) {
    throw new UsageError(`name one shell: ${Object.keys(COMPLETIONS).join(", ")}`);
  }
  terminal.print(COMPLETIONS[operands[0]]());
  return 0;
}
