const CHEZMOI_ANYWHERE = /^(?:(?:encrypted|exact|private|readonly|executable)_)+/;
// These are also ordinary words, so they count only in a repository that chezmoi manages.
const CHEZMOI_ONLY =
  /^(?:(?:create|modify|remove|symlink|external|run|once|onchange|before|after|empty|encrypted|exact|private|readonly|executable)_)+/;
const DOTTED_ONCE_INSTALLED =
  /^(?:(?:bash|zsh|vim|gvim|ideavim|input|screen|nano|mutt|npm|curl|wget|psql|irb|pry|gem|xinit|ksh|net|ack|hg|pypi)rc|bash_\w+|z(?:shenv|profile|login|logout)|x?profile|aliases|tmux\.conf|git(?:config|ignore|ignore_global|attributes|message)|X(?:resources|defaults|modmap)|editorconfig)(?:\.local)?$/;

export interface Layout {
  chezmoi: boolean;
  /** The folder that `.chezmoiroot` names, which stands for the home folder. */
  root?: string;
}

export function layoutOf(paths: readonly string[], chezmoiRoot?: string): Layout {
  const root = chezmoiRoot?.trim().replace(/^\.\/|\/$/g, "") || undefined;
  return {
    root,
    chezmoi: paths.some((path) => /(?:^|\/)(?:\.chezmoi|(?:[a-z]+_)*dot_)/.test(path)),
  };
}

/** The path that a repository's file has once chezmoi, Stow, yadm or a script has installed it. */
export function installedName(
  path: string,
  { chezmoi, root }: Layout = { chezmoi: false },
): string {
  if (root && path.startsWith(`${root}/`)) path = path.slice(root.length + 1);
  const parts = path.split("/").map((part) => installedPart(part, chezmoi));
  const name = parts.pop()!;
  // Under `.config` or `etc`, a name such as `tmux.conf` is installed as it is.
  const keepsName = parts.some((part) => /^(?:\.|etc$|config$)/.test(part));
  return [...parts, !keepsName && DOTTED_ONCE_INSTALLED.test(name) ? `.${name}` : name].join("/");
}

function installedPart(part: string, chezmoi: boolean): string {
  let name = part.replace(/(?<=.)##.*/s, "").replace(chezmoi ? CHEZMOI_ONLY : CHEZMOI_ANYWHERE, "");
  name = name.startsWith("literal_") && chezmoi
    ? name.slice(8)
    : name.replace(/^dot[_-](?=.)/, ".");
  name = name.replace(/(?<=.)\.(?:tmpl|literal)$/, "").replace(/^\.?(.+)\.symlink$/s, ".$1");
  return /^\.{0,2}$/.test(name) ? part : name;
}
