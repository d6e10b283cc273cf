// All that is known of each program, in one row.

export type Role = "shell" | "editor" | "terminal" | "window manager";

export interface KnownProgram {
  name: string;
  role?: Role;
  /** What its files and folders are called, without dot, `rc` or extension. By default, its name. */
  stems?: string;
  /** The languages that say, where the path does not, that a file is this program's. */
  languages?: string;
  /** Its main files, the best first, if `config.*`, `settings.*` or its own name would not find them. */
  main?: string;
  /** The extensions of the programming languages that it is configured in. */
  code?: string;
  /** The systems that it is used on, if not all. */
  systems?: string;
  /** The file that shows a folder of any name to be its config, as a whole repository may be. */
  entry?: Entry;
  /** The installed path of one of its files. */
  example: string;
}

interface Entry {
  file: string;
  /** What that file's text has. */
  sign: RegExp;
  /** The languages of the files beside and below it that are then the program's. */
  languages: string;
  /** Whether the others are too, though their paths name another program. */
  isWhole?: true;
}

export const PROGRAMS: readonly KnownProgram[] = [
  { name: "bash", role: "shell", main: "bashrc bash_profile", example: ".bash_profile" },
  {
    name: "fish",
    role: "shell",
    main: "config.fish",
    languages: "fish",
    example: ".config/fish/config.fish",
  },
  {
    name: "Nushell",
    role: "shell",
    main: "config.nu env.nu",
    languages: "nushell",
    example: "nushell/env.nu",
  },
  {
    name: "PowerShell",
    role: "shell",
    systems: "Windows",
    main: "microsoft.powershell_profile.ps1 profile.ps1 user_profile.ps1",
    stems: "powershell windowspowershell pwsh",
    languages: "powershell",
    example: "Microsoft.PowerShell_profile.ps1",
  },
  {
    name: "zsh",
    role: "shell",
    main: "zshrc",
    stems: "zsh zshenv zprofile zlogin zlogout p10k powerlevel10k zprezto zim",
    languages: "zsh",
    example: ".zshenv",
  },
  {
    name: "Doom Emacs",
    role: "editor",
    main: "config.org config.el init.el packages.el",
    stems: "doom doom-emacs doomemacs",
    entry: { file: "init.el", sign: /^\(doom!/m, languages: "elisp", isWhole: true },
    example: ".doom.d/config.el",
  },
  {
    name: "Emacs",
    role: "editor",
    main: "config.org init.org emacs.org readme.org init.el emacs spacemacs",
    stems: "emacs spacemacs",
    languages: "elisp",
    entry: { file: "init.el", sign: /\(/, languages: "elisp" },
    example: ".emacs.d/init.el",
  },
  { name: "Helix", role: "editor", example: "helix/config.toml" },
  { name: "Kakoune", role: "editor", stems: "kak", example: "kak/kakrc" },
  { name: "micro", role: "editor", example: "micro/settings.json" },
  { name: "nano", role: "editor", example: ".nanorc" },
  {
    name: "Neovim",
    role: "editor",
    main: "init.lua init.vim init.fnl",
    stems: "nvim neovim nixvim nvf lvim astronvim lazyvim",
    entry: {
      file: "init.lua",
      sign: /\bvim\.(?:opt|[gobw]|api|keymap|cmd|fn)\b/,
      languages: "lua vim",
    },
    example: "nvim/lua/plugins/tmux.lua",
  },
  {
    name: "Sublime Text",
    role: "editor",
    main: "preferences.sublime-settings",
    stems: "sublime sublime-text sublime-text-3",
    example: "sublime/Preferences.sublime-settings",
  },
  {
    name: "Vim",
    role: "editor",
    main: "vimrc init.vim",
    stems: "vim gvim",
    languages: "vim vim9",
    example: ".vimrc",
  },
  {
    name: "VS Code",
    role: "editor",
    main: "settings.json keybindings.json",
    stems: "vscode",
    example: "vscode/settings.json",
  },
  { name: "VSCodium", role: "editor", example: "VSCodium/User/settings.json" },
  { name: "Zed", role: "editor", main: "settings.json keymap.json", example: "zed/keymap.json" },
  { name: "Alacritty", role: "terminal", example: "alacritty.toml" },
  { name: "foot", role: "terminal", systems: "Linux", example: "foot/foot.ini" },
  { name: "Ghostty", role: "terminal", languages: "ghostty", example: "ghostty/config" },
  {
    name: "iTerm2",
    role: "terminal",
    systems: "macOS",
    main: "com.googlecode.iterm2.plist",
    stems: "iterm iterm2",
    example: "iterm/profile.json",
  },
  { name: "kitty", role: "terminal", languages: "kitty", example: "kitty/kitty.conf" },
  { name: "Konsole", role: "terminal", systems: "Linux", example: ".config/konsolerc" },
  { name: "Terminator", role: "terminal", example: "terminator/config" },
  { name: "Rio", role: "terminal", example: "rio/config.toml" },
  { name: "WezTerm", role: "terminal", main: "wezterm.lua", example: ".wezterm.lua" },
  {
    name: "Windows Terminal",
    role: "terminal",
    systems: "Windows",
    stems: "windows-terminal windowsterminal windows_terminal",
    example: "windows-terminal/settings.json",
  },
  { name: "AeroSpace", role: "window manager", systems: "macOS", example: ".aerospace.toml" },
  {
    name: "awesome",
    role: "window manager",
    systems: "Linux",
    main: "rc.lua",
    stems: "awesome awesomewm",
    entry: { file: "rc.lua", sign: /\bawful\b/, languages: "lua" },
    example: "config/awesome/mpd.lua",
  },
  { name: "bspwm", role: "window manager", systems: "Linux", example: "bspwm/bspwmrc" },
  { name: "dwm", role: "window manager", systems: "Linux", code: "h", example: "dwm/config.h" },
  {
    name: "herbstluftwm",
    role: "window manager",
    systems: "Linux",
    main: "autostart",
    example: "herbstluftwm/autostart",
  },
  {
    name: "Hyprland",
    role: "window manager",
    systems: "Linux",
    main: "hyprland.conf hyprland.lua",
    stems: "hypr hyprland",
    languages: "hyprland",
    example: "hypr/hyprland.conf",
  },
  { name: "i3", role: "window manager", systems: "Linux", languages: "i3", example: "i3/config" },
  { name: "niri", role: "window manager", systems: "Linux", example: "niri/config.kdl" },
  {
    name: "Openbox",
    role: "window manager",
    systems: "Linux",
    main: "rc.xml",
    example: "openbox/rc.xml",
  },
  {
    name: "Qtile",
    role: "window manager",
    systems: "Linux",
    code: "py",
    example: "qtile/config.py",
  },
  { name: "river", role: "window manager", systems: "Linux", main: "init", example: "river/init" },
  {
    name: "sway",
    role: "window manager",
    systems: "Linux",
    languages: "sway",
    example: "sway/config",
  },
  {
    name: "xmonad",
    role: "window manager",
    systems: "Linux",
    code: "hs",
    main: "xmonad.hs",
    example: ".xmonad/xmonad.hs",
  },
  { name: "yabai", role: "window manager", systems: "macOS", example: ".yabairc" },
  { name: "AGS", main: "app.ts app.tsx config.js", code: "ts tsx js", example: "ags/app.ts" },
  { name: "Atuin", example: "atuin/config.toml" },
  { name: "bat", example: "bat/config" },
  { name: "btop", example: "btop/btop.conf" },
  { name: "cava", example: "cava/config" },
  { name: "Claude Code", stems: "claude claude-code", example: ".claude/settings.json" },
  { name: "Codex", example: ".codex/config.toml" },
  { name: "Conky", example: ".conkyrc" },
  { name: "curl", example: ".curlrc" },
  { name: "direnv", example: "direnv/direnvrc" },
  { name: "dunst", example: "dunst/dunstrc" },
  { name: "eww", main: "eww.yuck", example: "config/eww/eww.yuck" },
  { name: "fastfetch", example: "fastfetch/config.jsonc" },
  { name: "Firefox", code: "js", main: "user.js userchrome.css", example: "firefox/user.js" },
  { name: "fontconfig", main: "fonts.conf", example: "fontconfig/fonts.conf" },
  { name: "fuzzel", example: "fuzzel/fuzzel.ini" },
  { name: "fzf", example: "fzf/fzf.zsh" },
  {
    name: "git",
    main: "gitconfig config",
    stems: "git gitconfig",
    languages: "gitconfig",
    example: ".gitconfig",
  },
  { name: "GitHub CLI", stems: "gh", example: "gh/config.yml" },
  { name: "GnuPG", stems: "gnupg gpg gpg-agent", example: ".gnupg/gpg.conf" },
  { name: "GTK", stems: "gtk gtk-2 gtk-3 gtk-4 gtkrc-2", example: ".config/gtk-3.0/settings.ini" },
  { name: "Hammerspoon", systems: "macOS", main: "init.lua", example: ".hammerspoon/init.lua" },
  {
    name: "Homebrew",
    main: "brewfile",
    systems: "macOS",
    stems: "brewfile homebrew brew",
    example: "Brewfile",
  },
  { name: "htop", example: "htop/htoprc" },
  { name: "IdeaVim", example: ".ideavimrc" },
  { name: "Jujutsu", stems: "jj jujutsu", example: "jj/config.toml" },
  { name: "Karabiner", systems: "macOS", example: "karabiner/karabiner.json" },
  { name: "lazygit", example: "lazygit/config.yml" },
  { name: "lf", languages: "lf", example: "lf/lfrc" },
  { name: "mako", example: "mako/config" },
  { name: "mise", example: "mise/config.toml" },
  { name: "mpd", example: "mpd/mpd.conf" },
  { name: "mpv", languages: "mpv-input", example: "mpv/input.conf" },
  { name: "mutt", stems: "mutt neomutt", example: ".muttrc" },
  { name: "ncmpcpp", example: "ncmpcpp/bindings" },
  { name: "neofetch", example: "neofetch/config.conf" },
  { name: "newsboat", example: "newsboat/config" },
  {
    name: "Nix",
    systems: "Linux macOS",
    main: "flake.nix configuration.nix home.nix darwin-configuration.nix",
    stems: "nix nixos nixpkgs nix-darwin home-manager",
    languages: "nix",
    example: "nixos/configuration.nix",
  },
  { name: "Obsidian", main: "app.json hotkeys.json", example: ".obsidian.vimrc" },
  { name: "picom", stems: "picom compton", example: "picom.conf" },
  { name: "Polybar", example: "polybar/config.ini" },
  { name: "Quickshell", main: "shell.qml", code: "qml js", example: "quickshell/shell.qml" },
  { name: "qutebrowser", code: "py", example: "qutebrowser/config.py" },
  { name: "ranger", code: "py", main: "rc.conf", example: "ranger/rc.conf" },
  { name: "Readline", stems: "inputrc readline", languages: "readline", example: ".inputrc" },
  { name: "ripgrep", example: ".ripgreprc" },
  { name: "rofi", example: "rofi/config.rasi" },
  { name: "screen", example: ".screenrc" },
  { name: "SketchyBar", example: "sketchybar/sketchybarrc" },
  { name: "skhd", languages: "skhd", example: ".skhdrc" },
  { name: "SSH", example: ".ssh/config" },
  { name: "Starship", example: ".config/starship.toml" },
  { name: "sxhkd", languages: "sxhkd", example: "sxhkd/sxhkdrc" },
  { name: "systemd", example: "systemd/user/mpd.service" },
  { name: "tig", example: ".tigrc" },
  { name: "tmux", main: "tmux.conf", languages: "tmux", example: ".tmux.conf" },
  { name: "Tridactyl", example: "tridactyl/tridactylrc" },
  { name: "Vifm", example: "vifm/vifmrc" },
  { name: "Vimium", example: "vimium/keys.vim" },
  { name: "Vimperator", example: ".vimperatorrc" },
  { name: "Waybar", example: "waybar/style.css" },
  { name: "wget", example: ".wgetrc" },
  { name: "wofi", example: "wofi/config" },
  {
    name: "X11",
    main: "xresources xinitrc xdefaults xprofile",
    stems: "x11 xinit xresources xdefaults xmodmap xprofile xsession",
    example: ".Xresources",
  },
  { name: "yazi", main: "yazi.toml keymap.toml", example: "yazi/keymap.toml" },
  { name: "zathura", example: "zathura/zathurarc" },
  { name: "Zellij", example: "zellij/config.kdl" },
];
