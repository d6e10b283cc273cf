// Which shell, editor, terminal or window manager is in use, of those that have a config.
import { PROGRAMS, type Role } from "../../repository/known_programs.ts";
import { programNamed, programWithStem, stemsOf } from "../../repository/program_names.ts";
import { codeLines, type Config } from "./code_lines.ts";
import type { Program } from "./programs.ts";
import type { Topic } from "./sayings.ts";

export interface Fact {
  topic: Topic;
  value: string;
  /** The page, and the line if one says so. */
  href: string;
  /** The same place in a few words. */
  place: string;
}

export type Said = Fact & { file: Config; isConditional: boolean };

interface Evidence {
  programs: readonly Program[];
  configs: readonly Config[];
  readme: readonly string[];
  /** The roles that are settled so far. */
  inUse: ReadonlyMap<Role, Fact | undefined>;
}

/** With this many times the code of the next, a program is the one that its owner cares for. */
const CLEAR_LEAD = 3;
/** A config of fewer lines may be kept for a server, or for old times' sake. */
const SUBSTANTIAL = 100;
/** `KIT_EDITOR=cursor`, git's `editor = code`, `defaultEditor = "zed"` */
const CHOOSES_EDITOR =
  /(?:EDITOR|\bVISUAL|^\s*editor|\bdefaultEditor) ?= ?(?!true|false|lib\.|[\s{[]|["']?\$)(.+)/;
/** Editors by their commands. Any other word is a wrapper, which may start any of them. */
const EDITOR =
  /\b(?:[gmn]?vim|emacs|nano|micro|hx|helix|kak|code|codium|cursor|windsurf|zed|subl|mate|atom|idea|bbedit|notepad)/;
const FOR_QUICK_EDITS = ["Vim", "nano", "micro"];
const ON_WAYLAND = ["Hyprland", "niri", "river", "sway"];
const IN_BIN = /(?:^|\/)(?:\.?bin|userscripts)\//;
/** What a shell reads when it starts, or the module that writes it. */
const STARTS_A_SHELL =
  /(?:rc\b|profile|zshenv)[^/]*$|(?:^|\/)(?:config|env|init)\.[^/]*$|(?:conf|rc)\.d\/|\.nix$/i;
/** The first `enable` of a module is that of its program. */
const FIRST_SWITCH = /\benable = (?:lib\.mk\w+ )?(\w+)/;
/** So far down, a README still says what the set-up is, and not yet what it once was. */
const OPENING_LINES = 15;
/** Commands that are not called as their program's files are. */
const COMMANDS = new Map([
  ["hx", "helix"],
  ["nu", "nushell"],
  ["emacsclient", "emacs"],
  ["code", "vscode"],
  ["codium", "vscodium"],
  ["subl", "sublime"],
  ["footclient", "foot"],
]);
/** Terminals whose names are no ordinary words. Many keep their settings outside a repository. */
const TERMINAL =
  /\b(?:alacritty|ghostty|iterm|kitty|wezterm|konsole|warp|cmux|tilix|ptyxis|urxvt|windows terminal)(?=2?\b)/gi;

/** The program that lines name for `role`, or else the only one that is really set up. */
export function programInUse(role: Role, said: readonly Said[], all: Evidence): Fact | undefined {
  const configured = all.programs.filter((program) => program.role === role && isSetUp(program))
    .sort((a, b) => b.size - a.size);
  const named = namedBy(role, said, all);
  const listed = listedIn(all.readme, role);
  const byLine = named.find((saying) => isFirm(saying, configured, all));
  const [inReadme, ...alsoInReadme] = configured.filter(({ name }) => listed.includes(name));
  const chosen = byLine?.value ??
    (inReadme && !alsoInReadme.length ? inReadme : inferred(configured, all))?.name;
  const program = configured.find(({ name }) => name === chosen);
  const isGainsaid = named.some(({ value }) => value !== chosen) ||
    listed.length > 0 && !listed.includes(chosen!);
  if (!programNamed(chosen) || isGainsaid || (!program && configured.length)) return undefined;
  // An `.xinitrc` outlives the desktop that it started.
  if (!program && role === "window manager") return undefined;
  if (named.length) return byLine ?? named[0];
  const { address, label } = (program!.shown[0] ?? program!.files[0]).page;
  return { topic: role, value: program!.name, href: address, place: label };
}

export function agreed(facts: readonly Fact[]): boolean {
  return new Set(facts.map(({ value }) => value.toLowerCase().replace(/[ _-]/g, ""))).size === 1;
}

function isSetUp({ size, configs }: Program): boolean {
  return size > 0 &&
    configs.some(({ page, content }) =>
      !page.label.endsWith(".nix") || FIRST_SWITCH.exec(content.masked)?.[1] !== "false"
    );
}

/** The lines that choose a program, each with that program's name in place of its command. */
function namedBy(role: Role, said: readonly Said[], { programs, configs }: Evidence): Said[] {
  // The owner's own script may start anything.
  const isScript = (command: string): boolean =>
    configs.some(({ page, content }) => page.label === command && content.masked.startsWith("#!"));
  const [hasDoom, hasEmacs] = ["Doom Emacs", "Emacs"]
    .map((editor) => programs.some(({ name, size }) => name === editor && size));
  const named = said.flatMap((saying) => {
    // A script may change the shell for good, but sets a variable only for itself.
    if (role !== "shell" && IN_BIN.test(saying.file.page.installed)) return [];
    const row = programWithStem(COMMANDS.get(saying.value) ?? saying.value);
    if (row?.role !== role) {
      return (role === "editor" ? EDITOR.test(saying.value) : !isScript(saying.value))
        ? saying
        : [];
    }
    // With a config for each, the command does not tell which one is started.
    if (row.name === "Emacs" && hasDoom && hasEmacs) return saying;
    return { ...saying, value: row.name === "Emacs" && hasDoom ? "Doom Emacs" : row.name };
  });
  // Whoever names both keeps Vim for machines that have no Neovim.
  const hasNeovim = named.some(({ value }) => value === "Neovim");
  return named.filter(({ value }) => !hasNeovim || value !== "Vim");
}

/** Whether a line settles the matter. Any other can only speak against another answer. */
function isFirm(
  { file: { page }, value, topic }: Said,
  configured: readonly Program[],
  { programs, inUse }: Evidence,
): boolean {
  // Any shell may read `.profile`, though bash's files are the ones that name it.
  const speaker = page.label === ".profile" ? undefined : programNamed(page.program);
  const size = configured.find(({ name }) => name === value)?.size ?? 0;
  const isOutweighed = configured.length > 0 && configured[0].size > CLEAR_LEAD * size;
  // An installer may be years older than the owner's last change of shell, and `EDITOR` may be for commits only.
  if (isOutweighed && (topic === "shell" && !speaker || FOR_QUICK_EDITS.includes(value))) {
    return false;
  }
  // No `.xinitrc` starts a Wayland compositor, so it does not tell which of the two is used.
  const hasWayland = configured.some(({ name }) => ON_WAYLAND.includes(name));
  if (page.program === "X11" && hasWayland) return false;
  if (speaker?.role !== "window manager" && speaker?.role !== "shell") return true;
  // The config of a shell or window manager that is not in use names what was used with it.
  const used = inUse.get(speaker.role)?.value;
  const isAlone = programs.filter(({ role, size }) => role === speaker.role && size).length === 1;
  return used ? used === speaker.name : speaker.role === "shell" || isAlone;
}

/** The program whose config alone shows that it is used, where no line says so. */
function inferred([first, ...rivals]: readonly Program[], all: Evidence): Program | undefined {
  const [second] = rivals;
  if (!first || !first.shown.length && !programNamed(first.name)?.isSelfWritten) return undefined;
  if (first.role === "editor") {
    const leads = !second || first.size >= CLEAR_LEAD * second.size;
    return leads && isOnlyEditor(first, all) ? first : undefined;
  }
  // Any other program's config is long when it was copied from the default, or holds a framework.
  // But bash is on every machine, so whoever uses another shell keeps a little for it.
  const isSpare = ({ name, size }: Program): boolean =>
    name === "bash" && first.size >= Math.max(SUBSTANTIAL, CLEAR_LEAD * size);
  if (!rivals.every(isSpare) || isForOneSystem(first, all)) return undefined;
  if (first.role === "terminal") return hasRivalTerminal(first, all) ? undefined : first;
  const starts = first.configs.some(({ page }) => STARTS_A_SHELL.test(page.installed));
  return first.role !== "shell" || starts ? first : undefined;
}

/** Whether the repository is also for a system that the program is not used on, where another takes its place. */
function isForOneSystem({ name }: Program, { programs }: Evidence): boolean {
  const own = programNamed(name)?.systems;
  return own !== undefined && programs.some((other) => {
    const systems = programNamed(other.name)?.systems;
    return other.size > 0 && systems && !systems.includes(own);
  });
}

function isOnlyEditor({ name, files, size }: Program, { programs, configs }: Evidence): boolean {
  const others = programs.filter((other) => other.name !== name);
  // A module may be switched off elsewhere, so its length says nothing.
  const isModule = files.every(({ page }) => page.label.endsWith(".nix"));
  if (isModule && others.some(({ role }) => role === "editor")) return false;
  const isMostOfAll = size > others.reduce((sum, other) => sum + other.size, 0);
  if (size < SUBSTANTIAL && !isMostOfAll) return false;
  const own = name.endsWith("Emacs") ? ["emacs"] : stemsOf(programNamed(name)!);
  const commands = [...COMMANDS].filter(([, stem]) => own.includes(stem)).map(([word]) => word);
  const names = [...own, ...commands, ...name === "Neovim" ? ["vim"] : []];
  return !configs.some(({ content, page }) =>
    page.program !== name && codeLines(content).some(({ text }) => {
      const chosen = CHOOSES_EDITOR.exec(text)?.[1];
      return chosen && EDITOR.test(chosen) && !names.some((word) => chosen.includes(word));
    })
  );
}

/** Whether the README or the list of packages has another terminal, which may need no config. */
function hasRivalTerminal({ name }: Program, { programs, readme }: Evidence): boolean {
  const packages = programs.find((program) => program.name === "Homebrew")?.configs
    .flatMap(({ content }) => codeLines(content).map(({ text }) => text)) ?? [];
  return [...readme, ...packages].some((line) =>
    line.match(TERMINAL)?.some((other) => !name.toLowerCase().startsWith(other.toLowerCase()))
  );
}

/** The programs that a README's list or table gives for `role`, as in `- **Terminal**: Ghostty`. */
function listedIn(readme: readonly string[], role: Role): string[] {
  const label = new RegExp(String.raw`^\W{0,12}${role}(?: emulator)?[*_ ]{0,40}[:|]`, "i");
  const labelled = readme.filter((line) => label.test(line));
  // Other roles' programs have names that any opening may use: "awesome", "bash install.sh".
  const lines = labelled.length || role !== "terminal" ? labelled : readme.slice(0, OPENING_LINES);
  const words = lines.join(" ").toLowerCase().split(/\W+/);
  const isListed = (name: string): boolean => name.split(" ").every((word) => words.includes(word));
  const names = PROGRAMS.filter((row) =>
    row.role === role && [row.name.toLowerCase(), ...stemsOf(row)].some(isListed)
  ).map(({ name }) => name);
  // "Emacs" is also what the owner of a Doom config calls it.
  return names.includes("Emacs") ? [...new Set([...names, "Doom Emacs"])] : names;
}
