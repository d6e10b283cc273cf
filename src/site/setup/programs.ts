// The programs that a repository configures, the most important first.
import { compare, groupBy } from "../../collections.ts";
import type { BoundKey } from "../../keys/bound_key.ts";
import { programNamed, type Role } from "../../repository/programs.ts";
import { programAddress } from "../address.ts";
import type { SiteBindings } from "../keys_page.ts";
import { cardFiles } from "./card_files.ts";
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
  /** Those of them that a card may show. */
  shown: Config[];
  keys: BoundKey[];
  /** How many lines of code those have. */
  size: number;
}

/** More lines or keys than this say no more of the owner's care: the longest configs are copied defaults. */
const ENOUGH = { lines: 60, keys: 20 };
/** Somewhat less than a shell or an editor gets. */
const STAPLE_WEIGHT = 0.75;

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
        shown: cardFiles(configs, ({ page }) => keysOn.has(page.address)),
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
  const filled = new Set(
    programs.filter((program) => placeOf(program) < listed.length).map(({ role }) => role),
  );
  const weightOf = ({ name, role, size, keys }: Program): number =>
    Math.min(1, size / ENOUGH.lines) + Math.min(1, keys.length / ENOUGH.keys) +
    // A second terminal, beside the one in use, is a tool like any other.
    Number(role !== undefined && !filled.has(role)) +
    (programNamed(name)?.isStaple ? STAPLE_WEIGHT : 0);
  const isUnknown = ({ name }: Program): number => Number(!programNamed(name));
  return programs.toSorted((a, b) =>
    placeOf(a) - placeOf(b) || isUnknown(a) - isUnknown(b) || weightOf(b) - weightOf(a) ||
    b.shown.length - a.shown.length
  );
}
