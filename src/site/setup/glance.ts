// The set-up at a glance. A wrong answer is worse than none, so where files disagree there is none.
import { groupBy } from "../../collections.ts";
import type { Memo } from "../../memo.ts";
import type { Role } from "../../repository/programs.ts";
import type { Config } from "./code_lines.ts";
import { agreed, type Fact, programInUse, type Said } from "./in_use.ts";
import { inOrder, type Program } from "./programs.ts";
import { sayingsIn } from "./sayings.ts";

/** A shell's files may name the editor, and a window manager's the terminal, so those are settled first. */
const SETTLED: readonly Role[] = ["shell", "window manager", "editor", "terminal"];
const SHOWN: readonly Role[] = ["shell", "editor", "terminal", "window manager"];
/** What only a graphical front end or one file type reads. */
const SECONDARY = /(?:^|\/)(?:ginit\.vim$|[._]?gvimrc$|ftplugin\/)/;
/** A theme names itself whether or not it is used, and an example, an image or a server is not this machine. */
const NOT_IN_USE =
  /(?:^|\/)(?:_?themes|templates|colors|colorschemes|\.github|\.devcontainer|packer|docker|servers?)\/|\b(?:examples?|sample|tests?|fixtures|iso|Dockerfile)\b/;

export function glanceAt(
  configs: readonly Config[],
  programs: readonly Program[],
  readme: readonly string[],
  memo: Memo,
): Fact[] {
  const said = groupBy(
    configs.filter(({ page }) =>
      !NOT_IN_USE.test(page.installed) && !SECONDARY.test(page.installed)
    ).flatMap((file) => {
      const { content, page: { address, label, program } } = file;
      return memo.get(`sayings ${address}`, [content, program], () => sayingsIn(content, program))
        .map(({ line, ...saying }): Said => (
          { ...saying, href: `${address}#L${line}`, place: label, file }
        ));
    }),
    ({ topic }) => topic,
  );
  const inUse = new Map<Role, Fact | undefined>();
  for (const role of SETTLED) {
    inUse.set(role, programInUse(role, said.get(role) ?? [], { programs, configs, readme, inUse }));
  }

  /** What the first of `roles` to have an opinion says, if it is sure to be that of the program in use. */
  function setBy(roles: readonly Role[], all: readonly Said[]): Fact | undefined {
    for (const role of roles) {
      const names = inOrder(programs.filter((program) => program.role === role && program.size), [])
        .map(({ name }) => name);
      const chosen = inUse.get(role)?.value;
      // X resources set up xterm and its like, which have no file of their own.
      const asked = chosen ? [chosen] : role === "terminal" && !names.length ? ["X11"] : names;
      const own = asked.flatMap((name) => all.filter(({ file }) => file.page.program === name));
      if (!own.length) continue;
      const isUnanimous = chosen || asked[0] === "X11" || asked.length > 1 &&
          asked.every((name) => own.some(({ file }) => file.page.program === name));
      const fact = isUnanimous && agreed(own) &&
        own.find(({ isConditional, file }) => !isConditional && isLoaded(file, programs));
      // The editor's colours may not be the terminal's, so the fact says whose it is.
      return fact && fact.value ? { ...fact, place: `in ${fact.file.page.program}` } : undefined;
    }
  }

  // After a file's first font come its bold, its italic and its fallbacks.
  const fonts = [...groupBy(said.get("font") ?? [], ({ file }) => file).values()]
    .map(([first]) => first);
  return [
    ...SHOWN.map((role) => inUse.get(role)),
    setBy(["terminal", "editor"], fonts),
    setBy(["editor", "terminal"], said.get("colour scheme") ?? []),
  ].filter((fact) => fact !== undefined);
}

/** A file outside the folder of its program's main file may be a second, minimal config. */
function isLoaded({ page, item }: Config, programs: readonly Program[]): boolean {
  const main = programs.find(({ name }) => name === page.program)!.files[0].page.installed;
  return Boolean(item.includedBy) || [main, page.installed].some((path) => path.endsWith(".nix")) ||
    page.installed.startsWith(main.slice(0, main.lastIndexOf("/") + 1));
}
