// The flags that are in force: those typed, over those of the options file.
import { findOptionsFile } from "../files/find_options_file.ts";
import type { Selection } from "../files/gather_sources.ts";
import { dirname, pathWithin, realPathOf, resolve } from "../files/paths.ts";
import { UsageError } from "../problems.ts";
import { coveredBy } from "../repository/git_ignore.ts";
import { type Command, COMMANDS, type FlagName, type Flags } from "./flags.ts";
import { isStdin, readText } from "./input.ts";
import type { CommandLine } from "./parse_command_line.ts";
import type { Terminal } from "./terminal.ts";

export interface Options {
  flags: Flags;
  /** The flags for one file, with what `[[files]]` says of it. */
  flagsFor(file: string): Flags & { publish?: boolean };
  /** The texts to mask everywhere. */
  mask: string[];
  /** The options file, if one is used. It is an input, and is never published. */
  files: string[];
  /** Whether any file may be let in that would be left out. */
  publishes: boolean;
}

/** A flag on one side silences those on the other that rank below it. */
const RIVALS: readonly [FlagName[], FlagName[]][] = [
  [["highlight"], ["no-highlight"]],
  [["indented-comments"], ["no-indented-comments"]],
  [["output"], ["inject", "start-marker", "end-marker"]],
  [["style"], ["body-only", "inject"]],
  [["no-overwrite"], ["force", "inject"]],
  [["watch"], ["check", "dry-run"]],
];

export async function optionsFor(
  { command, operands, flags: typed }: CommandLine,
  terminal: Terminal,
): Promise<Options> {
  if (typed.config && typed["no-config"]) {
    throw new UsageError("--config and --no-config contradict each other");
  }
  const input = operands.find((operand) => !isStdin(operand)) ?? ".";
  const file = typed.config ?? (typed["no-config"] ? undefined : findOptionsFile(input));
  const usual = command === "page" ? typed : { ...typed, title: undefined };
  if (!file) return { flags: typed, flagsFor: () => usual, mask: [], files: [], publishes: false };

  const { parseOptionsFile } = await import("./options_file.ts");
  const { tables, files, mask } = parseOptionsFile(readText(file, terminal), file);
  const { flags: taken }: Command = COMMANDS[command];
  const top = Object.entries(tables[""] ?? {}).filter(([name]) => taken.includes(name as FlagName));
  const stored = ranked([Object.fromEntries(top), tables[command] ?? {}]);
  const given = Object.fromEntries(Object.entries(typed).filter(([, value]) => isGiven(value)));
  const flags = ranked([stored, given]);
  terminal.obey(flags);

  const folder = dirname(resolve(file));
  const entries = files.map(({ match, ...flags }) => ({ matches: coveredBy(match), flags }));
  function flagsFor(path: string): Flags {
    const inner = pathWithin(folder, resolve(path)) ??
      pathWithin(realPathOf(folder), realPathOf(path));
    const own = entries.filter(({ matches }) => inner && matches(inner)).map(({ flags }) => flags);
    const all = ranked([stored, ...own, given]);
    // A site's title is not that of each file in it.
    return command === "page" ? all : { ...all, title: ranked(own).title };
  }
  return { flags, flagsFor, mask, files: [file], publishes: files.some(({ publish }) => publish) };
}

function isGiven(value: unknown): boolean {
  return value !== false && value !== undefined && !(Array.isArray(value) && !value.length);
}

/** The flags of all `layers`, of which the last ranks highest. What one leaves out stays left out. */
function ranked(layers: readonly Flags[]): Flags {
  return layers.reduce((below, above) => {
    const kept = { ...below };
    for (const sides of RIVALS) {
      for (const [own, other] of [sides, sides.toReversed()]) {
        if (own.some((name) => above[name])) { for (const name of other) delete kept[name]; }
      }
    }
    return { ...kept, ...above, exclude: [...below.exclude ?? [], ...above.exclude ?? []] };
  }, {});
}

/** Which of a folder's files are read, for a site or a cheat sheet. */
export function selectionOf({ flags, flagsFor, files, publishes }: Options): Selection {
  return {
    include: flags.include ?? [],
    exclude: flags.exclude ?? [],
    encodingOf: (file) => flagsFor(file).encoding,
    letsIn: publishes ? (file) => flagsFor(file).publish === true : undefined,
    optionsFiles: files,
  };
}
