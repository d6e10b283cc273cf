import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { plainText } from "../../src/html/escape.ts";
import { lookOf } from "../../src/html/look.ts";
import { isGenerated } from "../../src/repository/generated.ts";
import { planSite } from "../../src/site/plan_site.ts";
import { cli, testInFolder } from "../support/cli.ts";
import { git } from "../support/git.ts";

async function pageOf(files, address = "index.html") {
  const sources = Object.entries(files).map(([path, text]) => ({ path, file: path, text }));
  const plan = await planSite(sources, new Set(["logo.png"]), { look: lookOf({}) });
  return await plan.files.get(address)();
}

/** Each card's first file, by its program. */
async function cardsOf(files) {
  const cards = (await pageOf(files)).matchAll(/<h3>(.*?)<\/h3><ul><li><a [^>]*title="(.*?)"/g);
  return Object.fromEntries([...cards].map(([, name, path]) => [plainText(name), path]));
}

Deno.test("only a heading that is sure to be a name is the site's title", async () => {
  const titles = {
    "# Moonbase\n\n## Keys\n": "Moonbase",
    "# Preface\n\n# Keys\n": "Dotfiles",
    "# Overview\n": "Dotfiles",
    "# Ann's Flakes\n\n# Keys\n": "Ann's Flakes",
    "# What's inside\n\n# Keys\n": "Dotfiles",
    "## Work dotfiles\n\n## Keys\n": "Work dotfiles",
    "## Installing dotfiles\n": "Dotfiles",
    "## Motivation\n\n# Keys\n": "Dotfiles",
    "# ![Dots & configs](logo.png)\n\n# Keys\n": "Dots & configs",
    "# ![logo](logo.png)\n\n# Keys\n": "Dotfiles",
    "# ![logo](logo.png)\n\n# Work dotfiles\n": "Work dotfiles",
  };
  for (const [readme, title] of Object.entries(titles)) {
    const front = await pageOf({ "README.md": readme, ".zshrc": "a=b\n" });
    assertEquals(plainText(/<h1.*?<\/h1>/.exec(front)[0]), title, readme);
    assertEquals(front.includes('id="keys"'), readme.includes("Keys"), readme);
  }
});

Deno.test("a lead-in is no description", async () => {
  const descriptionOf = async (text) =>
    /name="description" content="(.*?)"/.exec(
      await pageOf({ "README.md": `# Dots\n\n${text}` }),
    )[1];
  assertEquals(await descriptionOf("Run the install script:"), "Dots");
  assertEquals(await descriptionOf("All that I use. To install it, run:"), "All that I use.");
});

Deno.test("a card leads with the config that is really used", async () => {
  assertEquals(
    await cardsOf({
      "roles/rofi/tasks/main.yaml": "- name: Install\n  package: rofi\n",
      "roles/tmux/tasks/main.yaml": "- name: Install\n  package: tmux\n",
      "roles/tmux/templates/tmux.conf.j2": "set -g mouse on\n",
      "cookbooks/mpv/templates/mpv.conf": "volume=50\n",
      "kitty/kitty.conf": "font_size 9\n",
      "kitty/templates/kitty.conf": "font_size 9\ncursor none\n",
      "Windows/msys2/zshrc": "a=b\nc=d\n",
      "zsh/zprezto/runcoms/zshrc": "a=b\n",
      "vim/vimrc": "set nu\n",
      "vim/lua/options.lua": "vim.opt.number = true\n".repeat(40),
    }),
    {
      tmux: "roles/tmux/templates/tmux.conf.j2",
      mpv: "cookbooks/mpv/templates/mpv.conf",
      kitty: "kitty/kitty.conf",
      zsh: "zsh/zprezto/runcoms/.zshrc",
      Vim: "vim/.vimrc",
      Neovim: "vim/lua/options.lua",
    },
  );
});

Deno.test("an Emacs config whose init file only loads others is not Doom's", async () => {
  assertEquals(
    await cardsOf({
      "config/doom/init.el": "(doom! :ui doom)\n",
      "config/emacs/init.el": "(require 'mine)\n",
      "config/emacs/lisp/mine.el": "(use-package magit)\n",
    }),
    { "Doom Emacs": "config/doom/init.el", "Emacs": "config/emacs/init.el" },
  );
});

Deno.test(".profile names the editor, whichever shell is in use", async () => {
  const front = await pageOf({
    ".zshrc": "a=b\n".repeat(100),
    ".bash_profile": "source ~/.profile\n",
    ".profile": "export EDITOR=vim\n",
    ".vimrc": "set nu\n",
  });
  assertStringIncludes(front, '<dt>Editor</dt><dd><a href="dot.profile.html#L1">Vim');
});

Deno.test("only the front page's sidebar lists all of a large top folder", async () => {
  const files = Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`a${n}.txt`, "a\n"]));
  assert(!(await pageOf(files)).includes("All 40…"));
  assertStringIncludes(await pageOf(files, "a0.txt.html"), "All 40…");
});

Deno.test("a short completion is generated only if it has its maker's sign", () => {
  const path = "zsh/completions/_a";
  assert(isGenerated({ path, text: '#compdef a\nlocal file="$BASH_COMP_DEBUG_FILE"\n' }));
  assert(!isGenerated({ path, text: "#compdef a\n_arguments '-v'\n" }));
});

testInFolder("the last line counts the ignored files that git tracks", {
  "in/.gitignore": "plugins/\n",
  "in/plugins/a.lua": "return {}\n",
  "in/plugins/b.lua": "return {}\n",
  "in/plugins/untracked.lua": "return {}\n",
}, async (at) => {
  const dryRun = () => cli(["site", at("in"), "--dry-run"]);
  assert(!(await dryRun()).stderr.includes("--tracked"));
  git(at("in"), ["init"]);
  git(at("in"), ["add", "-f", "plugins/a.lua", "plugins/b.lua"]);
  const { stdout, stderr } = await dryRun();
  assertStringIncludes(stderr, "git tracks 2 ignored files (--tracked");
  assert(!stdout.includes("a.lua"));
});
