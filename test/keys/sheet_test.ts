import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { terminalList } from "../../src/cli/terminal_list.ts";
import { distinctLabel, gistOf } from "../../src/keys/sheet/labels.ts";
import { spelled, strokesOf } from "../../src/keys/sheet/strokes.ts";
import { readSettings, writeSettings } from "../../src/mod.ts";
import { cli, testInFolder } from "../support/cli.ts";
import { textOf } from "../support/html.ts";

const HYPRLAND = `##! Windows
# Move the focus
${
  ["h l", "j d", "k u", "l r"].map((pair) => `bind = SUPER, ${pair[0]}, movefocus, ${pair[2]}`)
    .join("\n")
}

${[1, 2, 3].map((n) => `bind = SUPER, code:${n + 9}, workspace, ${n}`).join("\n")}
bindd = SUPER, Q, Close <it> 一二三四五六七八九十, killactive
`;
const { settings } = await readSettings([{ name: "hyprland.conf", content: HYPRLAND }], {
  reader: "keys",
});

Deno.test("a sheet has a card for a section, folds runs, and says a shared comment once", async () => {
  const html = await writeSettings(settings, { format: "html" });
  const all = (pattern) => [...html.matchAll(pattern)].map(([, content]) => textOf(content));
  assertEquals(all(/<h3[^>]*>(.*?)<\/h3>/g), ["Windows"]);
  assertEquals(all(/<th scope="row">(.*?)<\/th>/g), ["Super+h j k l", "Super+1…3", "Super+Q"]);
  assertEquals(all(/<td><details><summary>(.*?)<\/summary>/g).slice(0, 2), [
    "movefocus l/d/u/r",
    "workspace 1…3",
  ]);
  assertEquals(html.match(/Move the focus/g).length, 1);
  assertEquals(all(/class="configuration-lit"[^>]*><b>(.*?)</g).join(""), "123qhjkl");
});

Deno.test("other looks keep the table", async () => {
  for (
    const look of [{ layout: "table" }, { bodyOnly: true, theme: "auto" }, { style: "a{}" }, {
      theme: "none",
    }]
  ) {
    const html = await writeSettings(settings, { format: "html", ...look });
    assert(
      html.includes("<thead>") && !html.includes("configuration-columns"),
      JSON.stringify(look),
    );
  }
});

Deno.test("keys are shown as they are pressed", () => {
  const cases = [
    ["Readline", "\\e[A", "↑"],
    ["zsh", "^[[1;5C", "Ctrl+→"],
    ["bash", "\\C-x\\C-e", "Ctrl+x Ctrl+e"],
    ["tmux", "C-a M--", "Ctrl+a Alt+-"],
    ["Vim", "<Space><C-S-h>", "Space Ctrl+Shift+h"],
    ["i3", "Mod4+36", "Super+Enter"],
    ["kitty", "ctrl+a>plus", "Ctrl+a +"],
  ];
  for (const [program, keys, shown] of cases) {
    assertEquals(strokesOf(keys, program).map(spelled).join(" "), shown);
  }
});

Deno.test("a terminal's list is aligned, fits, and has colour only if it may", () => {
  const plain = terminalList(settings, { columns: 36, hasColour: false });
  assertMatch(plain, /^ {2}Super\+1…3 {6}workspace 1…3$/m);
  assert(plain.split("\n").every((line) => line.replace(/[一-龥]/g, "..").length <= 36), plain);
  assert(
    !plain.includes("\x1b") &&
      terminalList(settings, { columns: 36, hasColour: true }).includes("\x1b["),
  );
});

testInFolder("one file's sources are followed, as far as a site would publish them", {
  "repo/.git/HEAD": "",
  "repo/.gitignore": "work/\n",
  "repo/.zshrc":
    "source ~/.aliases\nsource work/a.zsh\nsource .env\nsource ../out.zsh\n#~:hide\nsource b.zsh\n#~:end\nunalias old\n",
  "repo/.aliases": "alias seen=1 old=1\nsource ~/.zshrc\n",
  ...Object.fromEntries(
    ["repo/work/a.zsh", "repo/.env", "out.zsh", "repo/b.zsh"].map((
      path,
    ) => [path, "alias unseen=1\n"]),
  ),
}, async (at) => {
  const { stdout, stderr } = await cli(["keys", at("repo/.zshrc"), "--format", "json"]);
  assertEquals(JSON.parse(stdout).map(({ key }) => key), ["seen"]);
  assertMatch(stderr, /following \S+\.aliases\n.*not following work.*ignored by git/);
});

testInFolder("with nothing found, each file's reason is given", {
  "a.toml": "a = 1\n",
  ".vimrc": "set nu\n",
  ".env": "A=1\n",
}, async (at) => {
  const { stderr } = await cli(["keys", at()]);
  for (const text of [".vimrc: read for Vim", "a.toml: read as toml", ".env: "]) {
    assertStringIncludes(stderr, text);
  }
});

Deno.test("an action is shown without its wrappings", () => {
  const cases = [
    [`function() require("telescope.builtin").find_files() end`, "builtin.find_files()"],
    [`<cmd>lua require'dap'.continue()<CR>`, "dap.continue()"],
    [`function() vim.cmd("vsplit") end`, ":vsplit"],
    [":m '>+1<CR>gv=gv", ":m '>+1<CR>gv=gv"],
  ];
  for (const [action, gist] of cases) assertEquals(gistOf(action), gist);
});

Deno.test("key caps keep the word that differs", () => {
  const labels = ["move-node-to-workspace 1", "move-node-to-workspace 2", "focus up", "focus down"];
  assertEquals(labels.map((label) => distinctLabel(label, labels)), [
    "move… 1",
    "move… 2",
    "focus up",
    "focus down",
  ]);
});

Deno.test("a list has one row for a submap's key, and one spelling of Ctrl", async () => {
  const { settings } = await readSettings([
    {
      name: "hyprland.conf",
      content: "submap = go\nbind = , f, exec, firefox\nbind = , f, submap, reset\n" +
        "bind = , escape, submap, reset\n",
    },
    { name: ".tmux.conf", content: "bind -n C-a last-window\n" },
  ], { reader: "keys" });
  const list = terminalList(settings, { columns: 80, hasColour: false });
  assertEquals(list.match(/^ {2}.*/gm).map((row) => row.trim().replace(/ +/g, " ")), [
    "f exec firefox",
    "Esc submap reset",
    "Ctrl+a last-window",
  ]);
});

testInFolder(
  "a broken link costs a folder's sheet nothing",
  { ".zshrc": "alias a=b\n" },
  async (at) => {
    await Deno.symlink("gone", at(".vimrc"));
    const { stdout, stderr } = await cli(["keys", at("."), "--format", "json"]);
    assertEquals(JSON.parse(stdout).map(({ key }) => key), ["a"]);
    assertMatch(stderr, /\.vimrc: warning: .*no such file/);
  },
);

testInFolder("one file's sources are found as a folder's are", {
  "repo/.git/HEAD": "",
  "repo/zsh/.zshrc":
    "source $ZDOTDIR/a.zsh\nsource $XDG_CONFIG_HOME/sh/b.sh\nsource ~/other/c.zsh\nsource ~/$x/c.zsh\n",
  "repo/zsh/a.zsh": "alias a=1\n",
  "repo/sh/b.sh": "alias b=1\n",
  "repo/zsh/c.zsh": "alias c=1\n",
}, async (at) => {
  const { stdout, stderr } = await cli(["keys", at("repo/zsh/.zshrc"), "--format", "json"]);
  assertEquals(JSON.parse(stdout).map(({ key }) => key), ["a", "b"]);
  assertMatch(stderr, /other\/c.zsh: it was not found\n.*not a literal/);
});

testInFolder("files that nothing loads give no keys", {
  "nvim/init.lua":
    "-- require 'more.off'\n-- require 'all.on'\nrequire 'more.on'\nsetup({ import = 'all' })\n",
  "nvim/lua/more/off.lua": "vim.keymap.set('n', 'off', 'x')\n",
  "nvim/lua/more/on.lua": "vim.keymap.set('n', 'a', 'x')\n",
  "nvim/lua/all/on.lua": "vim.keymap.set('n', 'b', 'x')\n",
  ".zshrc":
    "# source ~/sh/off.sh\n# source ~/each/on.sh\nfor f in ~/each/*.sh; do . $f; done\n. ~/bin/mine\n",
  "sh/off.sh": "alias off=1\n",
  "each/on.sh": "alias c=1\n",
  "bin/mine": "#!/bin/sh\nalias d=1\n",
  "bin/tool": "#!/bin/sh\nalias off=1\n",
  "docs/how.sh": "alias off=1\n",
  "nix/home.nix": "{\n  imports = [\n    ./on.nix\n    # ./off\n  ];\n}\n",
  "nix/on.nix": '{ home.shellAliases.e = "1"; }\n',
  "nix/off/default.nix": '{ home.shellAliases.off = "1"; }\n',
  ".emacs.d/init.el": ";; (require 'my-off)\n(global-set-key \"f\" 'x)\n",
  ".emacs.d/lisp/my-off.el": '(global-set-key "off" \'x)\n',
}, async (at) => {
  const { stdout } = await cli(["keys", at("."), "--format", "json"]);
  assertEquals(JSON.parse(stdout).map(({ key }) => key).sort(), [..."abcdef"]);
});
