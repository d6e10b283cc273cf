// Which program a file configures.
import { nameOf } from "../text/slash_paths.ts";

/** Each program's name, and after a colon what its files and folders are called, if otherwise. */
const PROGRAMS = `AeroSpace, Alacritty, Atuin, bash, bat, bspwm, btop, Doom Emacs:doom, dunst,
  Emacs, fastfetch, fish, foot, fzf, Ghostty, git:git gitconfig, GitHub CLI:gh, GnuPG:gnupg gpg,
  Hammerspoon, Helix, Homebrew:brewfile homebrew brew, Hyprland:hypr hyprland, i3,
  IdeaVim, Karabiner, kitty, lazygit, lf, mako, mise, mpd, mpv, mutt:mutt neomutt, nano,
  ncmpcpp, Neovim:nvim neovim, newsboat, niri, Nushell, picom, Polybar, PowerShell,
  qutebrowser, ranger, Readline:input readline, ripgrep, rofi, screen, SketchyBar, skhd,
  SSH:ssh, Starship, sway, sxhkd, systemd, tmux, Vim:vim gvim, VS Code:vscode, Waybar, WezTerm,
  wofi, X11:x11 xinit xresources xprofile, yabai, yazi, zathura, Zed, Zellij,
  zsh:zsh zshenv zprofile`;

const BY_STEM = new Map(
  PROGRAMS.split(/,\s+/).flatMap((row) => {
    const [name, stems = name.toLowerCase()] = row.split(":");
    return stems.split(" ").map((stem) => [stem, name]);
  }),
);

const IN_CONFIG_HOME = /(?:^|\/)\.config\/([^/]+)\//;
const HOUSEKEEPING =
  /^(?:(?:un)?licen[cs]e|copying|notice|authors|code[_-]of[_-]conduct|contribut(?:ing|ors)|(?:issue|pull_request)_template|changelog|codeowners|funding)\b|^security\.md$|^\.(?:git(?:ignore|attributes|modules|hub|keep|lab-ci\.yml)|editorconfig|mailmap|chezmoi(?:ignore|root|version)|stow-local-ignore|pre-commit-config\.yaml)$|[.-]lock(?:\.json)?$|^\.?renovate/i;

/** The program whose config is at the installed `path`, going by the path and then its language. */
export function programOf(path: string, language = ""): string | undefined {
  const parts = path.split("/");
  if (parts.some(isHousekeeping) || /(?:^|\/)\.?bin\//.test(path)) return undefined;
  const stems = parts.map((part) =>
    part.toLowerCase().replace(/^[._]/, "").replace(
      /(?:rc|_profile)?(?:\.(?!(?:sh|py|md)$).*)?$/,
      "",
    )
  );
  const known = stems.map((stem) => BY_STEM.get(stem)).find(Boolean);
  // Any script is in the language of some shell.
  const byLanguage = language === "bash" ? undefined : BY_STEM.get(language);
  return known ?? IN_CONFIG_HOME.exec(path)?.[1] ?? byLanguage;
}

/** Whether a file or folder is about the repository itself, and configures nothing. */
export function isHousekeeping(path: string): boolean {
  return HOUSEKEEPING.test(nameOf(path));
}
