import { resolve } from "../../files/paths.ts";
import { blaming, UsageError } from "../../problems.ts";
import { renderParts } from "../../render.ts";
import { deliver, destinationOf } from "../destination.ts";
import { syntaxList } from "../help.ts";
import {
  isStdin,
  lookOptionsOf,
  parseOptionsOf,
  readStyle,
  readText,
  STDIN_NAME,
} from "../input.ts";
import { keepBuilding } from "../keep_building.ts";
import type { CommandLine } from "../parse_command_line.ts";
import type { Terminal } from "../terminal.ts";

export async function pageCommand(
  { operands, flags }: CommandLine,
  terminal: Terminal,
): Promise<number> {
  if (flags["list-syntaxes"]) {
    terminal.print(syntaxList());
    return 0;
  }
  if (operands.length === 0) throw new UsageError("name the config file to render");
  if (operands.length > 1) {
    throw new UsageError("one file at a time; for several, use: config-renderer site FILE...");
  }
  const [file] = operands;
  if (flags.watch && (isStdin(file) || flags.check)) {
    throw new UsageError("--watch goes with neither standard input nor --check");
  }
  const destination = destinationOf(flags, "config.html");
  const options = {
    ...parseOptionsOf(flags),
    ...lookOptionsOf(flags),
    title: flags.title || undefined,
    fileName: isStdin(file) ? undefined : resolve(file),
  };
  const name = isStdin(file) ? STDIN_NAME : file;
  const inputs = flags.style ? [file, flags.style] : [file];

  async function build(): Promise<void> {
    const text = readText(file, terminal, flags.encoding);
    const style = readStyle(flags, terminal);
    const { parts, warnings } = await blaming(name, () => renderParts(text, { ...options, style }));
    terminal.warn(warnings, name);
    deliver(parts, destination, inputs, terminal);
  }

  if (flags.watch) return await keepBuilding({ files: inputs }, build, terminal);
  await build();
  return 0;
}
