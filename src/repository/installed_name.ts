/** chezmoi's prefixes, in the one order that each kind of entry allows. `|` parts alternatives. */
const inOrder = (prefixes: string): string =>
  prefixes.split(" ").map((prefix) => `(?:(?:${prefix})_)?`).join("");
const FILE_MODES = inOrder("encrypted private readonly empty executable");
const OF_SCRIPT = new RegExp(`^run_${inOrder("once|onchange before|after")}`);
const OF_FILE = new RegExp(`^(?:(?:remove|symlink)_|${inOrder("create|modify")}${FILE_MODES})`);
const OF_FOLDER = new RegExp(`^${inOrder("remove external exact private readonly")}`);
// The others are ordinary words too, and count only in a repository that chezmoi manages.
const OF_ANY_REPOSITORY = new RegExp(`^${inOrder("encrypted exact private readonly executable")}`);
const IN_ANY_ORDER =
  /(?<=^|\/)(?:(?:create|modify|symlink|external|exact|private|readonly|empty|executable)_)+/g;

const HIDDEN_FOLDER = /^(?:config|local|ssh|gnupg|vim|zsh|emacs\.d|doom\.d)$/;
const PROGRAM = /\.(?:py|[cm]?[jt]s|rb|rs|go|c|cc|cpp|h|java|jl|hs|m|r)$/i;
const DOTTED_ONCE_INSTALLED =
  /^(?:(?:bash|zsh|vim|gvim|ideavim|input|screen|nano|mutt|npm|curl|wget|psql|irb|pry|gem|xinit|ksh|net|ack|hg|pypi)rc|bash_\w+|z(?:shenv|profile|login|logout)|x?profile|aliases|tmux\.conf|git(?:config|ignore|ignore_global|attributes|message)|X(?:resources|defaults|modmap)|editorconfig)(?:\.local)?$/;

export interface Layout {
  chezmoi: boolean;
  /** The folder that `.chezmoiroot` names, which stands for the home folder. */
  root?: string;
}

export function layoutOf(paths: readonly string[], chezmoiRoot?: string): Layout {
  const root = chezmoiRoot?.trim().replace(/^\.\/|\/$/g, "") || undefined;
  return { root, chezmoi: paths.some(isChezmois) };
}

/** `dot_zshrc` is a sign of chezmoi, but `bin/dot_product.py` is only a name. */
function isChezmois(path: string): boolean {
  if (!/dot_|\.chezmoi/.test(path)) return false;
  return withoutAttributes(path).split("/").some((part, depth) => {
    const name = /^dot_(.+?)(?:\.tmpl)?$/s.exec(part)?.[1];
    if (!name) return part.startsWith(".chezmoi");
    const isDotfile = DOTTED_ONCE_INSTALLED.test(name) || HIDDEN_FOLDER.test(name);
    return isDotfile || part.endsWith(".tmpl") || (depth === 0 && !PROGRAM.test(name));
  });
}

/** `path` without anything that could be one of chezmoi's prefixes, in their order or not. */
export function withoutAttributes(path: string): string {
  return path.replace(IN_ANY_ORDER, "");
}

/** The path that a repository's file has once chezmoi, Stow, yadm or a script has installed it. */
export function installedName(path: string, { chezmoi, root }: Layout = layoutOf([path])): string {
  if (root && path.startsWith(`${root}/`)) path = path.slice(root.length + 1);
  const written = path.split("/");
  const external = written.findIndex((part) => chezmoi && /^(?:remove_)?external_/.test(part));
  const parts = written.map((part, depth) =>
    external >= 0 && depth > external
      ? part
      : installedPart(part, depth === written.length - 1, chezmoi)
  );
  const name = parts.pop()!;
  // Under `.config` or `etc`, a name such as `tmux.conf` is installed as it is.
  const keepsName = parts.some((part) => /^(?:\.|etc$|config$)/.test(part));
  return [...parts, !keepsName && DOTTED_ONCE_INSTALLED.test(name) ? `.${name}` : name].join("/");
}

function installedPart(part: string, isFile: boolean, chezmoi: boolean): string {
  let name = part.replace(/(?<=.)##.*/s, "");
  name = chezmoi ? chezmoiName(name, isFile) : name.replace(OF_ANY_REPOSITORY, "");
  if (isFile) name = name.replace(/(?<=.)\.(?:tmpl|literal)$/, "");
  name = name.replace(/^dot-(?=.)/, ".").replace(/^\.?(.+)\.symlink$/s, ".$1");
  return /^\.{0,2}$/.test(name) ? part : name;
}

function chezmoiName(name: string, isFile: boolean): string {
  if (isFile && OF_SCRIPT.test(name)) return name.replace(OF_SCRIPT, "").replace(/^literal_/, "");
  return name.replace(isFile ? OF_FILE : OF_FOLDER, "")
    .replace(/^(?:dot|literal)_/, (prefix) => prefix === "dot_" ? "." : "");
}
