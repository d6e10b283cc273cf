// The programs that a repository configures, the most important first.
import { compare, groupBy } from "../../collections.ts";
import type { BoundKey } from "../../keys/bound_key.ts";
import { programNamed, type Role } from "../../repository/programs.ts";
import { programAddress } from "../address.ts";
import type { SiteBindings } from "../keys_page.ts";
import { codeLines, type Config } from "./code_lines.ts";
import { configsAmong, ranked } from "./main_files.ts";

export interface Program {
  name: string;
  role?: Role;
  address: string;
  /** The file that it reads first is the first. */
  files: Config[];
  /** Those of them that set it up, without its themes, templates and helper scripts. */
  configs: Config[];
  keys: BoundKey[];
  /** How many lines of code those have. */
  size: number;
}

/** A program with a role stands before one without, unless that one has this many times the code. */
const WEIGHT_OF_A_ROLE = 4;
/** A program that has no row is seldom what a visitor looks for, and often wrote its own config. */
const WEIGHT_OF_UNKNOWN = 0.25;
/** A key is somebody's choice, where a line may be a default or a colour. */
const LINES_PER_KEY = 5;

export function programsOf(
  configs: readonly Config[],
  { bound, addresses }: SiteBindings,
  claim: (address: string) => string,
): Program[] {
  const keysOn = groupBy(bound, ({ file }) => addresses.get(file));
  return [...groupBy(configs, ({ page }) => page.program ?? "")]
    .filter(([name]) => name)
    .sort(([a], [b]) => compare(a, b))
    .map(([name, own]) => {
      const all = ranked(own, ({ content }) => codeLines(content).length);
      const [files, configs] = [all.map(({ file }) => file), configsAmong(all)];
      return {
        name,
        role: programNamed(name)?.role,
        address: claim(programAddress(name)),
        files,
        configs: configs.map(({ file }) => file),
        keys: files.flatMap(({ page }) => keysOn.get(page.address) ?? []),
        size: configs.reduce((sum, { size }) => sum + size, 0),
      };
    });
}

/** Those that `names` lists come first, in its order, and then the others by how much is set up. */
export function inOrder(programs: readonly Program[], names: readonly string[]): Program[] {
  const listed = names.map((name) => name.toLowerCase());
  const placeOf = ({ name }: Program): number => {
    const at = listed.indexOf(name.toLowerCase());
    return at < 0 ? listed.length : at;
  };
  const weightOf = ({ name, role, size, keys }: Program): number =>
    (size + LINES_PER_KEY * keys.length) *
    (role ? WEIGHT_OF_A_ROLE : programNamed(name) ? 1 : WEIGHT_OF_UNKNOWN);
  return programs.toSorted((a, b) => placeOf(a) - placeOf(b) || weightOf(b) - weightOf(a));
}
