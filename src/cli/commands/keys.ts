import { folderAmong, gatherSources } from "../../files/gather_sources.ts";
import { homeOf } from "../../files/home.ts";
import { pathWithin, resolve } from "../../files/paths.ts";
import { UsageError } from "../../problems.ts";
import { readSettings, type SettingsSource } from "../../read_settings.ts";
import type { SourceOptions } from "../../reference/reader.ts";
import { isStdin, parseOptionsOf, readInputBytes, sourceOptionsOf, STDIN_NAME } from "../input.ts";
import { optionsFor, selectionOf } from "../options.ts";
import type { CommandLine } from "../parse_command_line.ts";
import { TableOutput } from "../table_output.ts";
import type { Terminal } from "../terminal.ts";

export async function keysCommand(
  line: CommandLine,
  terminal: Terminal,
): Promise<number> {
  const { operands } = line;
  if (!operands.length) throw new UsageError("name the files, or the folder, to read");
  const options = await optionsFor(line, terminal);
  parseOptionsOf(options.flags);
  const output = new TableOutput(options, line.flags, terminal);
  const own = (file: string): SourceOptions => ({
    ...sourceOptionsOf(options.flagsFor(file)),
    reader: "keys",
  });

  const folder = folderAmong(operands);
  let sources: SettingsSource[];
  if (folder) {
    // A sheet is as public as a site, so it reads only what a site would publish.
    const gathered = gatherSources(operands, selectionOf(options));
    if (gathered.failures.length) throw gathered.failures[0];
    terminal.warn(gathered.warnings);
    sources = gathered.sources.map(({ path, file, text }) => ({
      name: path,
      path: resolve(file),
      content: text,
      options: own(file),
    }));
  } else {
    sources = operands.map((file) => ({
      name: shownName(file),
      path: resolve(file),
      content: readInputBytes(file, terminal),
      options: own(file),
    }));
  }

  const { settings, warnings } = await readSettings(sources, { mask: options.mask });
  terminal.warn(warnings);
  if (!settings.length) terminal.note(`No key bindings or aliases in ${operands.join(", ")}`);
  const used = new Set(settings.map(({ file }) => file));
  for (const { name, path } of sources) {
    // A folder's README may well be the output, unless it gave rows itself.
    if (!folder || used.has(name) || !output.isEarlierResult(path!)) output.inputs.push(path!);
  }
  return await output.write(settings);
}

/** A published sheet should not give away the name of its owner's home folder. */
function shownName(file: string): string {
  if (isStdin(file)) return STDIN_NAME;
  const home = file === resolve(file) && homeOf(file);
  return home ? `~/${pathWithin(home, file)}` : file;
}
