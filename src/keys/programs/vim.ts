import type { Branches } from "../notations/branches.ts";
import { byStatement, type StatementProgram } from "../notations/statements.ts";
import { asWritten, type Binding, included, type KeysFile, type Program } from "../program.ts";

const MODES: Record<string, string[]> = {
  "": ["normal", "visual", "operator"],
  "!": ["insert", "command"],
  n: ["normal"],
  v: ["visual"],
  x: ["visual"],
  s: ["select"],
  o: ["operator"],
  i: ["insert"],
  l: ["language"],
  c: ["command"],
  t: ["terminal"],
};

// Vim takes any abbreviation that is not ambiguous: `nn`, `nno`, `ino`, `vm`.
const COMMAND = String
  .raw`(?:([nvxsoilct]?)(?:map|no(?:r(?:e(?:m(?:ap?)?)?)?)?)|([nvxoilc])ma?|([nvxl])n)(!?)`;
const ARGUMENTS = String.raw`((?:<(?:buffer|silent|expr|nowait|unique|script|special)>\s*)*)`;
const MAP = new RegExp(
  String.raw`^[\s:]*(?:sil(?:ent)?!?\s+)?${COMMAND}\s+${ARGUMENTS}(\S*)\s*(.*)`,
  "is",
);
const UNMAP = new RegExp(
  String
    .raw`^[\s:]*(?:sil(?:ent)?!?\s+)?(?:([nvxsoilct]?)(?:unm(?:ap?)?|(mapc(?:lear)?))|([nvxoilc])un?)(!?)(?:\s+|$)${ARGUMENTS}(\S*)`,
);
const BRANCHES = {
  opens: /^(?:if|fu(?:n(?:c(?:tion)?)?)?|def|try)$/,
  turns: /^(?:el(?:se(?:if)?)?|catch)$/,
  closes: /^en(?:d(?:if|f|fun\w*|def|try)?)?$/,
};
/** After one of these, a bar may be part of an argument. */
const TAKES_ALL = /^[\s:]*(?:[A-Z]|com|norm|exe|let|ec|call)/;
/** The first file that Vim reads, unless it hands over to another. */
const MAIN_FILE = /(?:^|\/)(?:[._]?vimrc|init\.(?:vim|lua))$/;
const READS_ANOTHER = /\b(?:source|runtime|require|dofile)\b/;
const AUTOCMD = /^\s*au(?:tocmd)?!?\s+(?:\w+\s+)??[A-Z][\w,]+\s+(\S+)\s+(?:\+\+\w+\s+)*(.*)/s;
const COMPUTED = new RegExp(
  String.raw`^\s*(?:sil(?:ent)?!?\s+)?exe(?:c(?:ute)?)?\s+(?:printf\()?["'][\s:]*${COMMAND}\s`,
);

export const SETS_LEADER = /^\s*(?:let\s+(?:g:)?|vim\.g\.)map(local|)leader\s*=\s*(["'])(.+?)\2/;

export function vimModes(letter: string): string[] {
  return Object.hasOwn(MODES, letter) ? MODES[letter] : [letter];
}

/** Spells out `<leader>` and `<localleader>` as they stand at each point of a file, in Vim script or Lua. */
export class Leaders {
  readonly #now = new Map<string, string>();
  /** What they are once every file has been read. */
  readonly #last = new Map<string, string>();

  constructor(shared: readonly string[], { path, lines }: KeysFile) {
    for (const statement of shared) this.read(statement);
    this.#now.forEach((key, local) => this.#last.set(local, key));
    const code = lines.filter(({ kind }) => kind === "code").map(({ text }) => text);
    const isWhole = MAIN_FILE.test(path) && !code.some((text) => READS_ANOTHER.test(text));
    for (const local of ["", "local"]) {
      const isSetHere = code.some((text) => SETS_LEADER.exec(text)?.[1] === local);
      if (isSetHere || (isWhole && !this.#now.has(local))) this.#now.set(local, "\\");
    }
  }

  read(statement: string): void {
    const [, local, quote, key] = SETS_LEADER.exec(statement) ?? [];
    if (key) this.set(local, quote === '"' || key === "\\\\" ? key.replace(/^\\(?=.)/, "") : key);
  }

  set(local: string, key: string): void {
    this.#now.set(local, key.replace(" ", "<Space>"));
  }

  /** `isLater`: the keys are mapped only after the config has been read. */
  expand(keys: string, isLater = false): string {
    return keys.replace(
      /<(local|)leader>/gi,
      (written, local: string) =>
        (isLater ? this.#last.get(local.toLowerCase()) : undefined) ??
          this.#now.get(local.toLowerCase()) ?? written,
    );
  }
}

/** The mappings that a line makes or removes. `scope` is what an autocommand limits them to. */
export function readVimMaps(
  statement: string,
  leaders: Leaders,
  branches?: Branches,
  scope?: string,
): Binding[] {
  const autocmd = scope ? null : AUTOCMD.exec(statement);
  if (autocmd) return readVimMaps(autocmd[2], leaders, undefined, autocmd[1]);
  if (COMPUTED.test(statement)) return asWritten(statement);

  const commands = statement.split(/(?<!\\)\|/);
  return commands.flatMap((command, index): Binding[] => {
    branches?.follow(/^[\s:]*(\w*)/.exec(command)![1], BRANCHES);
    if (TAKES_ALL.test(commands[0]) || /^[\s:]*[A-Z]/.test(command)) return [];
    const common = (letter: string, options: string, key: string): Binding => {
      const only = scope ?? (/<buffer>/i.test(options) ? "buffer" : "");
      const modes = vimModes(letter).map((mode) => only ? `${mode} (${only})` : mode);
      return {
        key: leaders.expand(key, Boolean(only)),
        modes,
        ...branches && { branch: branches.path },
      };
    };
    const unmap = UNMAP.exec(command);
    if (unmap) {
      const [, letter, clears, short, bang, options, key] = unmap;
      return [{
        ...common(bang || (letter ?? short), options, key),
        does: clears ? "clear" : "remove",
      }];
    }
    const [isMap, first, second, third, bang, options, key, rest] = MAP.exec(command) ?? [];
    if (!isMap) return [];
    if (!key || !rest) return asWritten(statement);
    const [action, remark] = withRemarkApart(rest);
    return [{
      ...common(bang || (first ?? second ?? third), options, key),
      action: action.trimEnd(),
      note: /^\s*"(.*)/.exec(commands[index + 1] ?? "")?.[1].trim() ?? remark,
    }];
  });
}

/** To Vim a comment after a mapping is part of it, but it was written for the reader. */
function withRemarkApart(mapped: string): [action: string, remark?: string] {
  const [, action, remark] = /^(.*?\S)\s+" ([^"]+)$/.exec(mapped.slice(0, 2000)) ?? [];
  if (!remark) return [mapped];
  // In `:exe "buffer " . v:count<CR>`, the quote ends a string.
  const endsString = action.split('"').length % 2 === 0 && /^[.,)]|<CR>\s*$/i.test(remark);
  return endsString ? [mapped] : [action, remark];
}

const SCRIPT: StatementProgram = {
  name: "Vim",
  shares: SETS_LEADER,
  preamble: /^\s*(?:if|else|aug|\w?unmap|let\s.*leader)/,
  never: /^\s*if\s+(?:0|v:false)\s*(?:".*)?$/,
  stops: /^finish\s*(?:".*)?$/,
  needsMore: (_, next) => /^\s*\\/.test(next),
  reader(shared, branches, file) {
    const leaders = new Leaders(shared, file);
    return (statement) => {
      leaders.read(statement);
      const path = /^\s*(?:sil(?:ent)?!?\s+)?so(?:urce)?\s+(\S+)/.exec(statement)?.[1];
      if (path) return included(path);
      return readVimMaps(statement.replace(/\n\s*\\/g, "").split("\n", 1)[0], leaders, branches);
    };
  },
};

// Neovim reads Vim script too, so a leader may be set in either language.
export const VIM: Program = byStatement({ ...SCRIPT, sharesWith: ["vim", "vim9", "lua"] });
export const IDEAVIM: Program = byStatement({ ...SCRIPT, name: "IdeaVim" });
export const OBSIDIAN: Program = byStatement({ ...SCRIPT, name: "Obsidian" });
