import { resolve } from "../../files/paths.ts";
import { refuseToOverwrite, writeFile } from "../../files/write_file.ts";
import { blaming, UsageError } from "../../problems.ts";
import { render } from "../../render.ts";
import { syntaxList } from "../help.ts";
import {
  isStdin,
  lookOptionsOf,
  parseOptionsOf,
  readStyle,
  readText,
  STDIN_NAME,
} from "../input.ts";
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
  if (operands.length > 1) throw new UsageError(`one file at a time, not also ${operands[1]}`);
  const [file] = operands;
  const name = isStdin(file) ? STDIN_NAME : file;
  const options = {
    ...parseOptionsOf(flags),
    ...lookOptionsOf(flags),
    title: flags.title || undefined,
  };
  const text = readText(file, terminal, flags.encoding);
  const fileName = isStdin(file) ? undefined : resolve(file);
  const style = readStyle(flags, terminal);
  const { html, warnings } = await blaming(
    name,
    () => render(text, { ...options, fileName, style }),
  );
  terminal.warn(warnings, name);
  const output = flags.output ?? "config.html";
  if (output === "-") terminal.print(html);
  else {
    refuseToOverwrite(output, [file, flags.style ?? ""]);
    writeFile(output, new TextEncoder().encode(html));
  }
  return 0;
}
