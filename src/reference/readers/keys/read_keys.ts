import { addTo, groupBy } from "../../../collections.ts";
import { type Parsed, parseDocument } from "../../../document/parse_document.ts";
import { InputError, type Warning } from "../../../problems.ts";
import { installedName } from "../../../site/installed_name.ts";
import type { Reader } from "../../reader.ts";
import { type Setting, settingOf } from "../../setting.ts";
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

/** Each file reads the shared statements again, so their number must not grow with the files'. */
const MAX_SHARED = 500;

interface Found {
  binding: Binding;
  setting: Setting;
}

export const readKeys: Reader = (sources, { syntax, redact, warnings }) => {
  const files = sources.map(({ name, path = name, text }) => {
    try {
      return {
        name,
        parsed: parseDocument(text, {
          fileName: installedName(path.replaceAll("\\", "/")),
          syntax,
          redact,
        }),
      };
    } catch (error) {
      throw error instanceof InputError ? Object.assign(error, { file: name }) : error;
    }
  });
  const settings = bindingsIn(files, warnings);
  const shown = new Set(settings.map(({ file, line }) => `${file}:${line}`));
  for (const { name: file, parsed } of files) {
    for (const warning of parsed.warnings) {
      if (shown.has(`${file}:${warning.line}`)) warnings.push({ file, ...warning });
    }
  }
  return settings;
};

/** The bindings and aliases of parsed files, grouped by program. A key that is bound twice warns. */
export function bindingsIn(
  files: readonly { name: string; parsed: Parsed }[],
  warnings: Warning[] = [],
): Setting[] {
  const known = files.flatMap(({ name, parsed }) => {
    const program: Program | undefined = PROGRAMS[parsed.document.syntax.name];
    return program ? { name, program, statements: statementsOf(parsed.lines, program) } : [];
  });

  return [...groupBy(known, ({ program }) => program)].flatMap(([program, own]) => {
    // Neovim reads Vim script too, so a leader may be set in either language.
    const related = program === VIM || program === NEOVIM
      ? known.filter((f) => f.program === VIM || f.program === NEOVIM)
      : own;
    const texts = related.flatMap(({ statements }) => statements.map(({ text }) => text));
    const shared = [...new Set(texts.filter((text) => program.shares?.test(text)))].slice(
      -MAX_SHARED,
    );
    const found: Found[] = [];
    for (const { name: file, statements } of own) {
      const read = program.reader(shared);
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

/** Points each binding of a key in one mode at the one before it, and the first at the second. */
function markConflicts(found: readonly Found[], warnings: Warning[]): void {
  const byKey = new Map<string, Setting[]>();
  for (const { binding, setting } of found) {
    const key = binding.type ? binding.key : canonical(binding.key);
    for (const mode of binding.modes) addTo(byKey, `${mode} ${key}`, setting);
  }
  const warned = new Set<Setting>();
  for (const rivals of byKey.values()) {
    for (const [index, setting] of rivals.length > 1 ? rivals.entries() : []) {
      const { file, line } = rivals[index ? index - 1 : 1];
      setting.fields!.conflict = `${file}:${line}`;
      if (!index || warned.has(setting)) continue;
      warned.add(setting);
      warnings.push({
        file: setting.file,
        line: setting.line,
        message: `${setting.key} is bound twice; also at ${file}:${line}`,
      });
    }
  }
}

/** `<C-A>` is `<c-a>`, and `Shift+Mod4+q` is `Mod4+Shift+q`. */
function canonical(key: string): string {
  if (/^\w+(?:\+\w+)+$/.test(key)) return key.toLowerCase().split("+").sort().join("+");
  return key.replace(/<(?![AM]-)[^<>]+>/gi, (name) => name.toLowerCase());
}
