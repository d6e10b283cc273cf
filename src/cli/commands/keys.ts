import { groupBy } from "../../collections.ts";
import { findIncluded } from "../../files/find_included.ts";
import { folderAmong, gatherSources } from "../../files/gather_sources.ts";
import { homeOf } from "../../files/home.ts";
import { isDescriptor, pathWithin, realPathOf, relative, resolve } from "../../files/paths.ts";
import { unreadNotice } from "../../keys/unread_programs.ts";
import { skipWarning, UsageError, type Warning } from "../../problems.ts";
import { readSettings, type SettingsSource } from "../../read_settings.ts";
import type { FollowedSource, SourceOptions } from "../../reference/reader.ts";
import type { Setting } from "../../reference/setting.ts";
import { isSetUp, takeInventory } from "../../repository/inventory.ts";
import { normalize } from "../../text/normalize.ts";
import { isStdin, parseOptionsOf, readInputBytes, sourceOptionsOf, STDIN_NAME } from "../input.ts";
import { announceLetIn, type Options, optionsFor, selectionOf } from "../options.ts";
import type { CommandLine } from "../parse_command_line.ts";
import { TYPED } from "../scope.ts";
import { TableOutput } from "../table_output.ts";
import type { Terminal } from "../terminal.ts";

const MAX_NAMED = 8;

export async function keysCommand(
  line: CommandLine,
  terminal: Terminal,
): Promise<number> {
  const { operands } = line;
  if (!operands.length) throw new UsageError("name the files, or the folder, to read");
  const options = await optionsFor(line, terminal);
  parseOptionsOf(options.flags);
  const output = new TableOutput(options, terminal);
  return await output.write(await readKeys(operands, options, output, terminal));
}

/** The keys in the files or the folder at the paths `operands`. */
export async function readKeys(
  operands: readonly string[],
  options: Options,
  output: TableOutput,
  terminal: Terminal,
  scope = TYPED,
): Promise<Setting[]> {
  const own = (file: string): SourceOptions => ({
    ...sourceOptionsOf(options.flagsFor(file)),
    reader: "keys",
  });

  const folder = folderAmong(operands);
  const passedOver: Warning[] = [];
  let sources: SettingsSource[];
  let skipped: Warning[] = [];
  if (folder) {
    // A sheet is as public as a site, so it reads only what a site would publish.
    const gathered = gatherSources(operands, selectionOf(options));
    // One file that cannot be read, such as a broken link, must not cost the sheet all the others.
    if (!gathered.sources.length && gathered.failures.length) throw gathered.failures[0];
    terminal.warn(gathered.failures.map((error) => skipWarning(error, error.file ?? folder)));
    announceLetIn(options, gathered);
    skipped = gathered.skipped.map(({ path, reason }) => ({ file: path, message: reason }));
    const items = takeInventory(
      gathered.sources.filter(({ file }) => !scope.whyRefused(file)),
      ({ file }) => ({ syntax: own(file).syntax, program: options.programOf?.(file) }),
    );
    const others = items.filter((item) => !isSetUp(item));
    const unread = new Set<string | undefined>(others.map(({ source }) => source.file));
    terminal.warn(gathered.warnings.filter(({ file }) => !unread.has(file)));
    for (const { source, origin, role } of others) {
      skipped.push({ file: source.path, message: role ? `a ${role}` : origin });
      // It is not read, but the sheet must not be written over it.
      if (!output.isEarlierResult(resolve(source.file))) output.inputs.push(resolve(source.file));
    }
    sources = items.filter(isSetUp).map(({ source, syntax, program, config }) => ({
      name: source.path,
      path: resolve(source.file),
      content: source.text,
      optional: true,
      options: { ...own(source.file), syntax: syntax.name, owner: { program, config } },
    }));
  } else {
    sources = operands.map((file) => ({
      name: shownName(scope.nameOf(file)),
      path: resolve(file),
      content: readInputBytes(file, terminal),
      options: own(file),
    }));
  }

  const seen = new Set(operands.map(realPathOf));

  function follow(
    written: string,
    from: { name: string; path?: string },
  ): FollowedSource | undefined {
    const passOver = (reason: string): undefined =>
      void terminal.note(`${from.name}: not following ${written}: ${reason}`);
    const found = findIncluded(written, from.path!, resolve(operands[0]));
    if ("reason" in found) return passOver(found.reason);
    const refusal = scope.whyRefused(found.path);
    if (refusal) return passOver(refusal);
    if (seen.has(realPathOf(found.path))) return undefined;
    seen.add(realPathOf(found.path));
    // The rest of a site's rules: binaries, keys, and what the options leave out.
    const { sources: [source], skipped, failures } = gatherSources(
      [found.path],
      selectionOf(options),
    );
    if (!source) return passOver(skipped[0]?.reason ?? failures[0]?.message ?? "it is an image");
    const name = shownName(
      scope.nameOf(operands[0] === resolve(operands[0]) ? found.path : relative(".", found.path)),
    );
    terminal.note(`${from.name}: following ${name}`);
    output.inputs.push(found.path);
    return { name, path: found.path, text: normalize(source.text), options: own(found.path) };
  }

  // A stream lies in no folder, so a `source` line in it leads nowhere.
  const mayFollow = !folder && !isStdin(operands[0]) && !isDescriptor(operands[0]);
  const { settings, warnings } = await readSettings(sources, {
    mask: options.mask,
    keep: options.keep,
    passedOver,
    ...mayFollow && { follow },
  });
  terminal.warn(warnings);
  if (!settings.length) {
    terminal.note(`No key bindings or aliases in ${operands.join(", ")}`);
    for (const [reason, all] of groupBy([...passedOver, ...skipped], ({ message }) => message)) {
      const more = all.length > MAX_NAMED ? `, and ${all.length - MAX_NAMED} more` : "";
      terminal.note(
        `  ${all.slice(0, MAX_NAMED).map(({ file }) => file).join(", ")}${more}: ${reason}`,
      );
    }
  }
  const unread = unreadNotice(
    sources.map(({ name, options }) => ({ name, program: options?.owner?.program })),
    settings,
  );
  if (unread) {
    terminal.note(unread);
    output.addNotice(unread);
  }
  const used = new Set(settings.map(({ file }) => file));
  for (const { name, path } of sources) {
    // A folder's README may well be the output, unless it gave rows itself.
    if (!folder || used.has(name) || !output.isEarlierResult(path!)) output.inputs.push(path!);
  }
  return settings;
}

/** A published sheet should not give away the name of its owner's home folder. */
function shownName(file: string): string {
  if (isStdin(file)) return STDIN_NAME;
  const home = file === resolve(file) && homeOf(file);
  return home ? `~/${pathWithin(home, file)}` : file;
}
