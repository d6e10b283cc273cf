import { asWritten, type Binding, type Program } from "../program.ts";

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
const AUTOCMD = /^\s*au(?:tocmd)?!?\s+(?:\w+\s+)??[A-Z][\w,]+\s+(\S+)\s+(?:\+\+\w+\s+)*(.*)/s;
const COMPUTED = new RegExp(
  String.raw`^\s*(?:sil(?:ent)?!?\s+)?exe(?:c(?:ute)?)?\s+(?:printf\()?["'][\s:]*${COMMAND}\s`,
);

export const SETS_LEADER = /^\s*(?:let\s+(?:g:)?|vim\.g\.)map(local)?leader\s*=\s*(["'])(.+?)\2/;

export function vimModes(letter: string): string[] {
  return Object.hasOwn(MODES, letter) ? MODES[letter] : [letter];
}

/** Spells out `<leader>` and `<localleader>` as they stand at each point of a file, in Vim script or Lua. */
export class Leaders {
  readonly #keys = new Map<string, string>();

  constructor(shared: readonly string[]) {
    for (const statement of shared) this.read(statement);
  }

  read(statement: string): void {
    const [, local = "", quote, key] = SETS_LEADER.exec(statement) ?? [];
    if (key) {
      this.#keys.set(
        local,
        (quote === '"' || key === "\\\\" ? key.replace(/^\\(?=.)/, "") : key).replace(
          " ",
          "<Space>",
        ),
      );
    }
  }

  expand(keys: string): string {
    return keys.replace(
      /<(local)?leader>/gi,
      (written, local = "") => this.#keys.get(local.toLowerCase()) ?? written,
    );
  }
}

export function readVimMaps(statement: string, leaders: Leaders, scope?: string): Binding[] {
  const autocmd = scope ? null : AUTOCMD.exec(statement);
  if (autocmd) return readVimMaps(autocmd[2], leaders, autocmd[1]);
  if (COMPUTED.test(statement)) return asWritten(statement);
  if (!/^[\s:]*(?:if|elseif|else)\b/.test(statement) && !MAP.test(statement)) return [];

  const commands = statement.split(/(?<!\\)\|/);
  return commands.flatMap((command, index) => {
    const match = MAP.exec(command);
    if (!match || /^[\s:]*[A-Z]/.test(command)) return [];
    const [, first, second, third, bang, , key, rest] = match;
    if (!key || !rest) return asWritten(statement);
    // To Vim a comment after a mapping is part of it, but it was written for the reader.
    const [, action = rest, remark] = /^(.*?\S)\s+" ([^"]+)$/.exec(rest.slice(0, 2000)) ?? [];
    const modes = vimModes(bang || (first ?? second ?? third));
    return [{
      key: leaders.expand(key),
      modes: scope ? modes.map((mode) => `${mode} (${scope})`) : modes,
      action: action.trimEnd(),
      note: /^\s*"(.*)/.exec(commands[index + 1] ?? "")?.[1].trim() ?? remark,
    }];
  });
}

export const VIM: Program = {
  name: "Vim",
  shares: SETS_LEADER,
  preamble: /^\s*(?:if|else|aug|\w?unmap|let\s.*leader)/,
  needsMore: (_, next) => /^\s*\\/.test(next),
  reader(shared) {
    const leaders = new Leaders(shared);
    return (statement) => {
      leaders.read(statement);
      return readVimMaps(statement.replace(/\n\s*\\/g, "").split("\n", 1)[0], leaders);
    };
  },
};
