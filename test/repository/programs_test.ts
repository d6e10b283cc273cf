import { assertEquals } from "@std/assert";
import { lookOf } from "../../src/html/look.ts";
import { takeInventory } from "../../src/repository/inventory.ts";
import { PROGRAMS } from "../../src/repository/known_programs.ts";
import { planSite } from "../../src/site/plan_site.ts";

const sourcesOf = (texts) =>
  Object.entries(texts).map(([path, text]) => ({ path, file: path, text }));
const inventoryOf = (texts, stated = {}) =>
  takeInventory(sourcesOf(texts), ({ path }) => stated[path] ?? {});
const programsOf = (...given) => inventoryOf(...given).map(({ program }) => program);
const siteOf = (texts) => planSite(sourcesOf(texts), new Set(), { look: lookOf({}) });
const clashesIn = async (texts) =>
  (await siteOf(texts)).warnings.filter(({ message }) => message.includes("bound twice")).length;

Deno.test("each program's example is its own", () => {
  for (const { name, example } of PROGRAMS) {
    assertEquals(programsOf({ [example]: "" }), [name], example);
  }
});

Deno.test("a word in a path does not make a program", () => {
  const cases = [
    ["awesome/mpd.lua", "awesome"],
    ["tests/brew.bats", undefined],
    ["scripts/brew.sh", undefined],
    ["lib/git.zsh", "zsh"],
    [".config/wallpapers/list", undefined],
    [".vscode/settings.json", undefined],
    ["vim/.ideavimrc", "IdeaVim"],
    ["mise/config/tmux/tmux.conf", "tmux"],
    ["nvim/lua/config/git/init.lua", "Neovim"],
    ["config/glow/glow.yml", "glow"],
    ["home/programs/git.nix", "git"],
    ["home/kitty/default.nix", "kitty"],
    ["pkgs/kitty/default.nix", "Nix"],
    ["flake.nix", "Nix"],
  ];
  assertEquals(cases.map(([path]) => [path, programsOf({ [path]: "" })[0]]), cases);
  assertEquals(programsOf({ "cli/zoxide.nix": "{ programs.zoxide.enable = true; }" }), ["zoxide"]);
});

Deno.test("a repository may itself be one program's config", () => {
  const literate = "#+begin_src emacs-lisp :tangle yes\n(a)\n#+end_src\n";
  assertEquals(
    programsOf({ "init.el": "(doom! :ui)", "config.el": "", "a.org": literate, "b.org": "* B" }),
    ["Doom Emacs", "Doom Emacs", "Doom Emacs", undefined],
  );
  assertEquals(
    programsOf({ "init.lua": 'require("me")', "lua/me/tmux.lua": "", "after/plugin/fzf.lua": "" }),
    ["Neovim", "Neovim", "Neovim"],
  );
});

Deno.test("an included file has the program and language of what includes it", () => {
  const items = inventoryOf({
    "sway/config": "include keys\ninclude ~/.config/sway/more/*\n# include unused\n",
    "sway/keys": "include ../extra\n",
    "extra": "a b\n",
    "sway/more/bar": "a b\n",
    "sway/unused": "a b\n",
  });
  assertEquals(items.map(({ includedBy }) => includedBy?.installed), [
    undefined,
    "sway/config",
    "sway/keys",
    "sway/config",
    undefined,
  ]);
  assertEquals([items[2].program, items[2].syntax.name], ["sway", "sway"]);
  assertEquals(
    programsOf({
      ".zshrc": "tmux source ~/.tmux.conf\nsource ~/.bashrc\n. ~/git/aliases.sh\n",
      ".tmux.conf": "",
      ".bashrc": "source ~/.zshrc\n",
      "git/aliases.sh": "",
    }),
    ["zsh", "tmux", "bash", "zsh"],
  );
});

Deno.test("a folder is not included, nor the namesake of a file that reloads itself", () => {
  const items = inventoryOf({
    ".zshrc": "source ~/tmux/\n",
    "a/tmux/tmux.conf": "source ~/.config/tmux/tmux.conf\n",
    "b/tmux/tmux.conf": "",
  });
  assertEquals(items.filter(({ includedBy }) => includedBy), []);
});

Deno.test("the owner's word outranks the path and the include", () => {
  const stated = { "a.sh": { program: "KITTY" }, ".vimrc": { program: "" } };
  assertEquals(programsOf({ ".zshrc": ". a.sh\n", "a.sh": "", ".vimrc": "" }, stated), [
    "zsh",
    "kitty",
    undefined,
  ]);
});

Deno.test("require links to the module, and not to a namesake of a plugin", async () => {
  const { files } = await siteOf({
    "nvim/lua/a/c.lua": 'require("a.b")\nrequire("b")\n',
    "nvim/lua/a/b.lua": "x = 1\n",
  });
  const html = await files.get("nvim/lua/a/c.lua.html")();
  const code = html.slice(html.indexOf("<pre"), html.lastIndexOf("</pre>"));
  assertEquals(code.match(/href="[^"]*a\/b\.lua\.html"/g).length, 1);
});

Deno.test("keys clash only within one config", async () => {
  const [a, b] = ["nmap x a\n", "nmap x b\n"];
  assertEquals(await clashesIn({ ".vimrc": a, ".vim/plugin/a.vim": b }), 1);
  assertEquals(await clashesIn({ ".vimrc": a, ".obsidian.vimrc": b }), 0);
  assertEquals(await clashesIn({ "home/.vimrc": a, "server/.vimrc": b }), 0);
  const lisp = '(global-set-key (kbd "C-a") \'a)\n';
  const org = `#+begin_src emacs-lisp :tangle yes\n${lisp}#+end_src\n`;
  assertEquals(await clashesIn({ "config.org": org, "config.el": lisp }), 0);
});

Deno.test("source code, scripts and data are not configs, whatever they are called", () => {
  const cases = [
    ["tools/src/git/mod.rs", undefined],
    ["tools/src/git/Cargo.toml", undefined],
    [".codex/rules/git.rules", undefined],
    ["agent/extensions/vim/motions.ts", undefined],
    [".config/opencode/plugins/a.ts", undefined],
    [".config/finicky/config.ts", "finicky"],
    [".config/qtile/keys.py", "Qtile"],
    [".agents/skills/vim/open.sh", undefined],
    [".chezmoidata/ghostty.toml", undefined],
    ["roles/vim.yml", undefined],
    ["install/zsh", undefined],
    ["scripts/wake.ps1", undefined],
    ["plugins/theme/.git", undefined],
    ["nix/files/layout.keylayout", undefined],
    ["hosts/rio/default.nix", "Nix"],
    ["i3/polybar/config", "Polybar"],
    ["config/polybar/bspwm/config", "Polybar"],
    ["vim/nvim/lua/a.lua", "Neovim"],
  ];
  assertEquals(cases.map(([path]) => [path, programsOf({ [path]: "" })[0]]), cases);
});

Deno.test("a folder of many programs is not one program's", () => {
  assertEquals(
    programsOf({
      ".config/my-system/flake.nix": "",
      ".config/my-system/kitty/kitty.conf": "",
      ".config/my-system/notes.toml": "",
      "hyprland/waybar.nix": "{ programs.waybar.enable = true; }",
      "hyprland/binds.nix": "",
      "nixvim/plugins/git.nix": "",
    }),
    ["Nix", "kitty", undefined, "Waybar", "Hyprland", "Neovim"],
  );
});

Deno.test("Emacs and Doom are two programs only if each has a config", () => {
  const doom = { "doom/init.el": "(doom! :ui)", "doom/modules/a/init.el": "(setq a 1)" };
  const distinct = (texts) => [...new Set(programsOf(texts))];
  assertEquals(distinct({ ...doom, ".emacs.d/init.el": '(load "x")' }), ["Doom Emacs"]);
  assertEquals(distinct({ ...doom, ".emacs.d/init.el": "(use-package a)" }), [
    "Doom Emacs",
    "Emacs",
  ]);
  assertEquals(distinct({ ".emacs.d/init.el": "(setq a 1)", "doom/themes/a.el": "" }), ["Emacs"]);
});

Deno.test("a file that another signed is vendored, and a workflow is no lock file", () => {
  const signed = (author) => `" Author: ${author}\n${"hi Normal guifg=red\n".repeat(60)}`;
  const origins = inventoryOf({
    ".gitconfig": "[user]\n  name = Ann Lee\n",
    ".vim/colors/theirs.vim": signed("Bo Berg"),
    ".vim/colors/mine.vim": signed("Ann Lee"),
    ".vimrc": signed("Bo Berg"),
    ".git-completion.bash": "a=b\n",
    ".github/workflows/update-flake-lock.yml": "on: push\n",
    "pnpm-lock.yaml": "a: b\n",
  }).map(({ origin }) => origin);
  assertEquals(origins, ["own", "vendored", "own", "own", "vendored", "own", "generated"]);
});
