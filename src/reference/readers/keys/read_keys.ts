import { groupBy } from "../../../collections.ts";
import { type Parsed, parseDocument } from "../../../document/parse_document.ts";
import { blaming, type Warning } from "../../../problems.ts";
import { installedName } from "../../../site/installed_name.ts";
import type { Reader } from "../../reader.ts";
import { type Setting, settingOf } from "../../setting.ts";
import { type Found, markConflicts } from "./conflicts.ts";
import { GIT } from "./git.ts";
import { NEOVIM } from "./neovim.ts";
import type { Binding, Program } from "./program.ts";
import { READLINE } from "./readline.ts";
import { BASH, FISH, SH, ZSH } from "./shells.ts";
import { statementsOf } from "./statements.ts";
import { GHOSTTY, KITTY } from "./terminals.ts";
import { TMUX } from "./tmux.ts";
import { VIM } from "./vim.ts";
import { HYPRLAND, i3Like } from "./window_managers.ts";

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

export const readKeys: Reader = (sources, { syntax, redact, warnings }) => {
  const files = sources.map(({ name, path = name, text }) => {
    const fileName = installedName(path.replaceAll("\\", "/"));
    return { name, parsed: blaming(name, () => parseDocument(text, { fileName, syntax, redact })) };
  });
  const settings = bindingsIn(files, warnings);
  if (files.length === 1 && files[0].parsed.document.syntax.name === "plain") {
    warnings.push({
      file: files[0].name,
      message: "its language is not known; name it with --syntax",
    });
  }
  const shown = new Set(settings.map(({ file, line }) => `${file}:${line}`));
  for (const { name: file, parsed } of files) {
    for (const warning of parsed.warnings) {
      if (shown.has(`${file}:${warning.line}`)) warnings.push({ file, ...warning });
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
      for (const { text, line, opensRun, comment: above } of statements) {
        if (opensRun) comment = above;
        const bindings = read(text);
        if (!bindings.length && !program.preamble?.test(text)) comment = "";
        for (const binding of bindings) {
          found.push({ binding, setting: settingFor(binding, comment, program, file, line) });
        }
      }
    }
    markConflicts(found, warnings);
    return found.map(({ setting }) => setting);
  });
}

function settingFor(
  binding: Binding,
  comment: string,
  program: Program,
  file: string,
  line: number,
): Setting {
  const { key, modes, action, type = "binding", note, repeats } = binding;
  const description = note && !note.startsWith("~") ? note : comment;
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
