import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { plainText } from "../../src/html/escape.ts";
import { lookOf } from "../../src/html/look.ts";
import { Memo } from "../../src/memo.ts";
import { isSiteFile } from "../../src/files/manifest.ts";
import { planSite } from "../../src/site/plan_site.ts";
import { WAYS } from "../../src/site/setup/sayings.ts";
import { cli, read, testInFolder } from "../support/cli.ts";
import { assertNoBrokenLink } from "../support/site.ts";

async function siteOf(files, memo = new Memo()) {
  memo.beginBuild();
  const sources = Object.entries(files).map(([path, text]) => ({ path, file: path, text }));
  const plan = await planSite(sources, new Set(), { look: lookOf({}) }, memo);
  const site = {};
  for (const [address, make] of plan.files) site[address] = await make();
  return site;
}

async function glanceOf(files) {
  const facts = (await siteOf(files))["index.html"]
    .matchAll(/<dt>(.*?)<\/dt><dd><a href="(.*?)">(.*?) <small>/g);
  return [...facts].map(([, topic, href, value]) => `${topic}: ${value} at ${href}`);
}

const EXPLAINED = "# As I like it.\n" + [..."abcde"].map((name) => `${name} = 1\n`).join("");

const REPOSITORY = {
  "README.md": "# Dots\n\nAll that I use.\n",
  ".zshrc": "export EDITOR=nvim\n\n# Make a folder and enter it\nmkcd() {\n  mkdir $1\n}\n\n" +
    "up() {\n  # Go up a folder\n  cd ..\n}\n\n_helper() {\n  :\n}\n",
  ".vimrc": "colorscheme desert\n",
  "nvim/init.vim":
    "Plug 'a/used'\n\" Plug 'a/unused'\ncolorscheme nord\nnnoremap <C-p> :Files<CR>\n",
  "kitty/kitty.conf": "# font_family Old\nfont_family Fira Code\n" +
    [0, 1, 2, 3, 4].map((n) => `color${n} #11223${n}\n`).join(""),
  "bin/backup": "#!/bin/sh\n# Copies <all> of home to the disk.\n\ninner() {\n  :\n}\n",
};

Deno.test("each way of saying what is in use reads its example", () => {
  for (const { pattern, example: [line, value] } of WAYS) {
    assertEquals(pattern.exec(line)?.slice(1).find(Boolean), value);
  }
});

Deno.test("the glance leads to the lines that say so", async () => {
  assertEquals(await glanceOf(REPOSITORY), [
    "Shell: zsh at dot.zshrc.html",
    "Editor: Neovim at dot.zshrc.html#L1",
    "Terminal: kitty at kitty/kitty.conf.html",
    "Font: Fira Code at kitty/kitty.conf.html#L2",
    "Colour scheme: nord at nvim/init.vim.html#L3",
  ]);
});

Deno.test("the glance leaves out what files disagree on, and what is computed", async () => {
  assertEquals(
    await glanceOf({
      "kitty/kitty.conf": "font_family Hack\n",
      "foot/foot.ini": "font=Iosevka:size=9\n",
      ".vimrc": "if a\n  colorscheme one\nelse\n  colorscheme two\nendif\n",
    }),
    ["Editor: Vim at dot.vimrc.html"],
  );
  assertEquals(await glanceOf({ "nvim/init.lua": 'vim.cmd("colorscheme base" .. name)\n' }), [
    "Editor: Neovim at nvim/init.lua.html",
  ]);
});

Deno.test("an example says nothing, and a shell's main file is its rc file", async () => {
  assertEquals(
    await glanceOf({
      "nvim/lua/example.lua": 'vim.cmd.colorscheme("gruvbox")\n',
      "prompt.zsh": "a=b\n",
      "home/zsh/.zshrc": "a=b\n",
    }),
    ["Shell: zsh at home/zsh/dot.zshrc.html"],
  );
});

Deno.test("a config that merely exists, or a branch, is no fact", async () => {
  const vimrc = "if has('gui')\n  colorscheme one\nendif\n" + "set number\n".repeat(100);
  assertEquals(await glanceOf({ ".vimrc": vimrc }), ["Editor: Vim at dot.vimrc.html"]);
  assertEquals(await glanceOf({ ".vimrc": vimrc, ".gitconfig": "[core]\n  editor = code\n" }), []);
  assertEquals(await glanceOf({ "@archive/.zshrc": "export EDITOR=nvim\n" }), []);
});

Deno.test("cards are for programs, and count aliases as aliases", async () => {
  const site = await siteOf({
    "init.vim": "set number\n",
    "docs/nvim_setup_windows.ps1": "echo a\n",
    "my_snippets/vim.snippets": "snippet a\n",
    "old/kitty/kitty.conf": "font_size 9\n",
    ".config/catppuccin/a.yaml": "a: b\n",
    "tools/tmux/Brewfile": 'brew "tmux"\n',
    ".bashrc": "# Custom functions\nmg() { :; }\n",
    ".aliases": "alias g=git\nalias l=ls\n",
  });
  const front = site["index.html"];
  assertEquals(front.match(/(?<=<h3><a [^>]*>)\w+/g).sort(), ["Homebrew", "Neovim", "bash"]);
  assertStringIncludes(front, ">2 aliases<");
  assert(!site["scripts~all.html"].includes("Custom functions"));
});

Deno.test("a program's page has its plugins, keys and palette", async () => {
  const site = await siteOf(REPOSITORY);
  assertMatch(site["neovim~setup.html"], /github\.com\/a\/used[^]*<kbd>Ctrl<[^]*keys\.html#/);
  assert(!site["neovim~setup.html"].includes("unused"));
  assertStringIncludes(site["kitty~setup.html"], 'kitty.conf.html#L7" style="--colour:#112234"');
  assertStringIncludes(site["assets/search.js"], "neovim~setup.html");
  assertEquals(Object.keys(site).filter((address) => !isSiteFile(address)), []);
});

Deno.test("scripts and functions are listed with their comments", async () => {
  const [main] = /<main[^]*<\/main>/.exec((await siteOf(REPOSITORY))["scripts~all.html"]);
  assertEquals(main.match(/^<li>.*/gm).map(plainText), [
    "backup Copies <all> of home to the disk.",
    "mkcd Make a folder and enter it",
    "up Go up a folder",
  ]);
});

Deno.test("hidden lines and other people's files say nothing", async () => {
  const hidden = (mark, text) => `${mark}~:hide\n${text}${mark}~:end\n`;
  const site = await siteOf({
    ".vimrc": `set number\n${hidden('"', "colorscheme unseen\nPlug 'a/unseen'\n")}`,
    ".zshrc": `a=b\n${hidden("#", "unseen() {\n  :\n}\n")}#~ unseen\nseen() {\n  :\n}\n`,
    ".vim/plugged/x/plugin/x.vim": "colorscheme theirs\n",
  });
  assertEquals(Object.keys(site).filter((address) => site[address].includes("unseen")), []);
  assert(!site["index.html"].includes("theirs"));
});

Deno.test("a rebuild gives the set-up that a fresh build gives", async () => {
  const memo = new Memo(true);
  await siteOf(REPOSITORY, memo);
  const { "bin/backup": _, ...rest } = REPOSITORY;
  for (const change of [{ "nvim/init.vim": "Plug 'c/d'\ncolo x\n" }, { ".zshrc": "a=b\n" }]) {
    const files = { ...rest, ...change };
    assertEquals(await siteOf(files, memo), await siteOf(files));
  }
});

testInFolder("the options file orders the cards, which stand before the README", {
  ...Object.fromEntries(Object.entries(REPOSITORY).map(([path, text]) => [`in/${path}`, text])),
  "in/config-renderer.toml": '[site]\nprogram-order = ["vim", "Kitty", "nope"]\n',
}, async (at) => {
  const { stderr } = await cli(["site", at("in"), "-o", at("out")]);
  assertStringIncludes(stderr, '"nope", which has no card');
  assertNoBrokenLink(at("out"));
  const front = read(at("out/index.html"));
  assertEquals(front.match(/(?<=<h3><a [^>]*>)\w+/g), ["Vim", "kitty", "zsh", "Neovim"]);
  assertMatch(front, /<h1[^>]*>Dots<[^]*-glance[^]*site-programs[^]*All that I use/);
});

const factOf = async (topic, files) =>
  (await glanceOf(files)).find((fact) => fact.startsWith(topic))?.replace(/^.*?: | at .*/g, "");

Deno.test("a Nix module may make its program the default editor", async () => {
  const files = {
    "home/helix.nix":
      "{\n  programs.helix = {\n    enable = true;\n    defaultEditor = true;\n  };\n}\n",
    "home/neovim.nix": "{ programs.neovim.enable = true; }\n",
  };
  assertEquals(await glanceOf(files), ["Editor: Helix at home/helix.nix.html#L4"]);
});

Deno.test("a terminal is not named from a config that may be out of use", async () => {
  const kitty = { "kitty/kitty.conf": "font_family Hack\n" };
  assertEquals(await factOf("Terminal", kitty), "kitty");
  for (
    const doubt of [
      { "Brewfile": 'cask "ghostty"\n' },
      { "README.md": "# Dots\n\n- Terminal: iTerm2\n" },
      {
        "foot/foot.ini": "a=b\n",
        "sway/config": "set $term kitty\n",
        "i3/config": "gaps inner 1\n",
      },
    ]
  ) assertEquals(await glanceOf({ ...kitty, ...doubt }), []);
  assertEquals(await glanceOf({ "templates/kitty.conf": "font_family Hack\n" }), []);
  assertEquals(await glanceOf({ "kitty.nix": "{ programs.kitty.enable = false; }\n" }), []);
});

Deno.test("a colour scheme is not taken from a file or plugin that is not loaded", async () => {
  const schemeOf = (more) =>
    factOf("Colour", { "vi/nvim/init.lua": "vim.o.number = true\n", ...more });
  const sets = 'vim.cmd.colorscheme("nord")\n';
  assertEquals(await schemeOf({ "vi/nvim/lua/a.lua": sets }), "nord");
  for (
    const more of [
      { "neovim/minimal.lua": sets },
      {
        "vi/nvim/lua/a.lua":
          `return {\n  enabled = false,\n  init = function()\n    ${sets}  end,\n}\n`,
      },
      { "vi/nvim/lua/a.lua": sets, "vi/nvim/lua/b.lua": "vim.cmd.colorscheme(chosen)\n" },
    ]
  ) assertEquals(await schemeOf(more), undefined);
});

Deno.test("a card opens with the main file, and programs past the twelfth are links", async () => {
  const names = [..."abcdefghijkl"].map((
    letter,
  ) => [`.config/app${letter}/config.toml`, EXPLAINED]);
  const { "index.html": front } = await siteOf({
    ...Object.fromEntries(names),
    "modules/ghostty.nix": "{ a = 1; }\n",
    "themes/dark/ghostty.conf": "a=b\n".repeat(50),
    "home/.config/ghostty/config": "a=b\n",
    "bat/themes/one.conf": "a=b\n",
  });
  const [first] = /<li><h3>.*/.exec(front);
  assertEquals(first.match(/(?<=title=")[^"]+/g), [
    "home/.config/ghostty/config",
    "modules/ghostty.nix",
  ]);
  assertEquals(front.match(/<li><h3>/g).length, 12);
  assertEquals(plainText(/<ul class="configuration-others".*/.exec(front)[0]), "bat appl");
});

Deno.test("a README's first section is not the site's title", async () => {
  const { "index.html": front } = await siteOf({
    "README.md": "# TODO:\n\nx\n",
    ".zshrc": "a=b\n",
  });
  assertMatch(front, /<h1[^>]*>Dotfiles<[^]*site-programs[^]*>TODO:</);
  const titleOf = async (readme) =>
    /<h1[^>]*>(\w+)/.exec((await siteOf({ "README.md": readme }))["index.html"])[1];
  assertEquals(await titleOf("# Neovim\n\n# tmux\n"), "Dotfiles");
  assertEquals(await titleOf("# Current setup:\n"), "Dotfiles");
  assertEquals(await titleOf("# Neovim\n\n## Keys\n"), "Neovim");
});

Deno.test("wide tables, even a faulty one, leave a long Markdown file its headings", async () => {
  const rows = `| \`a\` ${" ".repeat(2200)}| b |\n`.repeat(25);
  const site = await siteOf({
    "a.md": `| a | b |\n|-|-|\n${rows}\n| a |\n|-|-|\n${rows}\n## Last\n`,
  });
  assertMatch(site["a.md.html"], /<table[^]*id="last"/);
});

Deno.test("a program for one system is not named in a repository for two", async () => {
  const profile = { "powershell/profile.ps1": "Set-Alias g git\n" };
  assertEquals(await factOf("Shell", profile), "PowerShell");
  assertEquals(await factOf("Shell", { ...profile, "flake.nix": "{ a = 1; }\n" }), undefined);
});

async function cardsOf(files) {
  const cards = (await siteOf(files))["index.html"].matchAll(/<li><h3>(.*?)<\/h3>(.*)/g);
  return [...cards].map(([, name, rest]) =>
    `${plainText(name)}: ${rest.match(/(?<=title=")[^"]+/g).join(" ")}`
  );
}

Deno.test("a card needs a known program, or a config that is plainly hand-written", async () => {
  assertEquals(
    await cardsOf({
      ".config/mine/config.toml": EXPLAINED,
      ".config/state/config.toml": "a = 1\n".repeat(9),
      ".config/terminfo/terminfo.src": "# A list.\n" + "a|b,\n".repeat(900),
      ".config/htop/htoprc": "a=1\n",
      "help/curl": "Fetches a page\n",
      ".wgetrc": "tries = 2\n",
    }),
    ["wget: .wgetrc", "mine: .config/mine/config.toml"],
  );
});

Deno.test("a card lists only files with a sign of being the owner's config", async () => {
  assertEquals(
    await cardsOf({
      "kitty/kitty.conf": "font_size 9\n",
      "kitty/night.conf": "color0 #101010\n",
      "kitty/copied.conf": "a b\n".repeat(300),
      "kitty/link.jl": "link()\n",
      "kitty/tabs.conf": "tab_bar_edge top\n",
      ".claude/settings.json": "{}\n",
      ".claude/eval/a.json": "{}\n",
      ".vimrc": "set nu\n",
      ".vim/template/SUITE.erl": "-module(a).\n",
      ".vim/autoload/keys.vim": "let a = 1\n",
    }).then((cards) => cards.sort()),
    [
      "Claude Code: .claude/settings.json",
      "Vim: .vimrc",
      "kitty: kitty/kitty.conf kitty/tabs.conf",
    ],
  );
});

Deno.test("a config's length does not lift its card over one with keys", async () => {
  const cards = await cardsOf({
    "dunst/dunstrc": "a = 1\n".repeat(3000),
    ".tmux.conf": "set -g a 1\n".repeat(60) + "bind a kill-pane\n",
  });
  assertEquals(cards, ["tmux: .tmux.conf", "dunst: dunst/dunstrc"]);
});

Deno.test("a shell is named beside a spare bashrc, from conf.d, and by loginShell", async () => {
  const zsh = { ".zshrc": "a=b\n".repeat(100) };
  assertEquals(await factOf("Shell", { ...zsh, ".bashrc": "a=b\n" }), "zsh");
  assertEquals(await factOf("Shell", { ...zsh, "fish/config.fish": "set a b\n" }), undefined);
  assertEquals(await factOf("Shell", { "fish/conf.d/path.fish": "set a b\n" }), "fish");
  const host = { "mac.nix": '{\n  environment.loginShell = "zsh";\n}\n' };
  assertEquals(await factOf("Shell", { ...host, ...zsh, "fish/config.fish": "set a b\n" }), "zsh");
});

Deno.test("a leftover, one command's variable and a plugin's option say nothing", async () => {
  assertEquals(await factOf("Window manager", { ".xinitrc": "exec dwm\n" }), undefined);
  const i3 = { ".xinitrc": "exec i3\n", "i3/config": "gaps inner 1\n" };
  assertEquals(await factOf("Window manager", i3), "i3");
  assertEquals(
    await factOf("Window manager", { ...i3, "sway/config": "gaps inner 1\n" }),
    undefined,
  );
  const zshrc = 'export EDITOR=vim\nEDITOR="mvim -f" pass edit x\n';
  assertEquals(await factOf("Editor", { ".zshrc": zshrc }), "Vim");
  const scheme = (plugin) =>
    factOf("Colour scheme", {
      "nvim/init.lua": `x = { "${plugin}",\n  colorscheme = "nord",\n}\n`,
    });
  assertEquals([await scheme("a/lightline"), await scheme("LazyVim/LazyVim")], [undefined, "nord"]);
});

Deno.test("the front page's sidebar starts at the top", async () => {
  const folders = Array.from({ length: 60 }, (_, n) => [`d${10 + n}/a`, "a\n"]);
  const site = await siteOf({ ...Object.fromEntries(folders), "README.md": "# Dots\n" });
  assertStringIncludes(site["index.html"], "<summary>d10/");
});

Deno.test("a program's page names aliases and FlakeHub's inputs rightly", async () => {
  const site = await siteOf({
    ".zshrc": "bindkey '^P' up-history\nalias g=git\n",
    "flake.nix": '{\n  inputs = {\n    a.url = "https://flakehub.com/f/Ann/tool/3";\n  };\n}\n',
  });
  assertMatch(site["zsh~setup.html"], /id="keys"[^]*up-history[^]*id="aliases"[^]*<code>g</);
  assertStringIncludes(site["nix~setup.html"], ">tool <small>Ann<");
});

Deno.test("a file that another program reads is not on a card", async () => {
  assertEquals(
    await cardsOf({
      "i3/i3status.conf": "order += time\n",
      "i3/config.d/main.conf": "bindsym Mod4+q kill\n",
      "homebrew/_brew": "#compdef brew\na=b\n",
      "starship/init.nu": "let a = 1\n",
      "starship/starship.toml": "a = 1\n",
    }),
    ["i3: i3/config.d/main.conf", "Starship: starship/starship.toml"],
  );
});
