import { groupBy } from "../collections.ts";
import { type Parsed, parseDocument, syntaxOfFile } from "../document/parse_document.ts";
import { blaming, type Warning } from "../problems.ts";
import { installedName } from "../repository/installed_name.ts";
import { Budget } from "../reference/limits.ts";
import type { Reader } from "../reference/reader.ts";
import { lengthOf, type Setting, settingOf } from "../reference/setting.ts";
import { shortened } from "../text/shortened.ts";
import { type Found, markConflicts } from "./conflicts.ts";
import { GIT } from "./programs/git.ts";
import { NEOVIM } from "./programs/neovim.ts";
import type { Binding, Program } from "./program.ts";
import { READLINE } from "./programs/readline.ts";
import { BASH, FISH, SH, ZSH } from "./programs/shells.ts";
import { statementsOf } from "./statements.ts";
import { GHOSTTY, KITTY } from "./programs/terminals.ts";
import { TMUX } from "./programs/tmux.ts";
import { VIM } from "./programs/vim.ts";
import { HYPRLAND, i3Like } from "./programs/window_managers.ts";

/** By the name of their language. */
const PROGRAMS: Record<string, Program> = {
  tmux: TMUX,
  vim: VIM,
  vim9: VIM,
  lua: NEOVIM,
  i3: i3Like("i3"),
  sway: i3Like("sway"),
  hyprland: HYPRLAND,
  kitty: KITTY,
  ghostty: GHOSTTY,
  readline: READLINE,
  bash: BASH,
  zsh: ZSH,
  sh: SH,
  fish: FISH,
  gitconfig: GIT,
};

const IDEAVIM: Program = { ...VIM, name: "IdeaVim" };

/** Each file reads the shared statements again, so their number must not grow with the files'. */
const MAX_SHARED = 500;

/** A comment is whole on the first row that it covers. The others repeat no more of it than this. */
const MAX_REPEATED_COMMENT = 1000;

export const readKeys: Reader = async (sources, { syntax: stated, redact, warnings }) => {
  const files: { name: string; parsed: Parsed }[] = [];
  for (const { name, path = name, text, options } of sources) {
    const fileName = installedName(path.replaceAll("\\", "/"));
    const syntax = syntaxOfFile(text, { fileName, syntax: options?.syntax ?? stated });
    if (sources.length === 1 && syntax.unknown) {
      warnings.push({ file: name, message: "its language is not known; name it with --syntax" });
    }
    if (!Object.hasOwn(PROGRAMS, syntax.name)) continue;
    files.push({
      name,
      parsed: await blaming(
        name,
        () => parseDocument(text, { redact: options?.redact ?? redact }, syntax),
      ),
    });
  }
  const settings = bindingsIn(files, warnings);
  const shown = new Set(settings.map(({ file, line }) => `${file}:${line}`));
  for (const { name: file, parsed } of files) {
    for (const warning of parsed.warnings) {
      // One about a mark may mean that something shows which should not.
      if (shown.has(`${file}:${warning.line}`) || parsed.markWarnings.includes(warning)) {
        warnings.push({ file, ...warning });
      }
    }
  }
  return settings.map((setting) => ({ ...setting, masked: true }));
};

/** The bindings and aliases of parsed files, grouped by program. A key that is bound twice warns. */
export function bindingsIn(
  files: readonly { name: string; parsed: Parsed }[],
  warnings: Warning[] = [],
): Setting[] {
  const known = files.flatMap(({ name, parsed }) => {
    const program: Program | undefined = /ideavimrc/.test(name)
      ? IDEAVIM
      : PROGRAMS[parsed.document.syntax.name];
    return program ? { name, program, statements: statementsOf(parsed.lines, program) } : [];
  });

  const budget = new Budget();
  return [...groupBy(known, ({ program }) => program)].flatMap(([program, own]) => {
    // Neovim reads Vim script too, so a leader may be set in either language.
    const related = program === VIM || program === NEOVIM
      ? known.filter((f) => f.program === VIM || f.program === NEOVIM)
      : own;
    const shared = related.flatMap(({ name, statements }) =>
      statements.filter(({ text }) => program.shares?.test(text)).map(({ text }) => ({
        name,
        text,
      }))
    ).slice(-MAX_SHARED);
    const found: Found[] = [];
    for (const { name: file, statements } of own) {
      const read = program.reader(nearestLast(shared, file));
      let comment = "";
      let previous = "";
      for (const { text, line, opensRun, comment: above } of statements) {
        if (opensRun) comment = above;
        const bindings = read(text);
        if (!bindings.length && !program.preamble?.test(text)) comment = "";
        for (const binding of bindings) {
          const { note } = binding;
          const whole = note && !note.startsWith("~") ? note : comment;
          const description = whole === previous ? shortened(whole, MAX_REPEATED_COMMENT) : whole;
          if (whole === comment) comment = shortened(comment, MAX_REPEATED_COMMENT);
          previous = whole;
          const setting = settingFor(binding, description, program, file, line);
          budget.spend(lengthOf(setting), setting);
          found.push({ binding, setting });
        }
      }
    }
    markConflicts(found, warnings);
    return found.map(({ setting }) => setting);
  });
}

function settingFor(
  binding: Binding,
  description: string,
  program: Program,
  file: string,
  line: number,
): Setting {
  const { key, modes, action, type = "binding", repeats } = binding;
  const fields = { mode: modes.join(", "), ...repeats && { repeats: "yes" } };
  return settingOf({
    key,
    description,
    defaultValue: action,
    type,
    group: program.name,
    fields,
    file,
    line,
  });
}

/** What other files set, with the nearest to `file` last, so that it counts. */
function nearestLast(shared: readonly { name: string; text: string }[], file: string): string[] {
  const nearness = ({ name }: { name: string }): number => {
    let same = 0;
    while (same <= file.length && name[same] === file[same]) same++;
    return same;
  };
  return shared.toSorted((a, b) => nearness(a) - nearness(b)).map(({ text }) => text);
}
