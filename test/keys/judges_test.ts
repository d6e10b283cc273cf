// The programs themselves say which of a file's keys are left.
import { assertEquals } from "@std/assert";
import { cli, testInFolder } from "../support/cli.ts";
import { isInstalled, outputOf } from "../support/programs.ts";

const ours = async (file) => JSON.parse((await cli(["keys", file, "--format", "json"])).stdout);

if (isInstalled("tmux")) {
  testInFolder("tmux has the keys that are listed", {
    ".tmux.conf": `unbind -a
bind a display one
bind -n M-F1 { display a ; display b }
bind b display x \\; display y
unbind a
if-shell -F 1 {
  bind c display c
  bind -r '"' display d
}
bind ^T display e
bind \\; display f
unbind -n M-F1
`,
  }, async (at) => {
    const listed = outputOf("tmux", [
      "-S",
      at("socket"),
      "-f",
      at(".tmux.conf"),
      "start",
      ";",
      "list-keys",
    ]);
    const theirs = [...listed.matchAll(/-T (?:prefix|root) +\\?(\S+) +display-message/g)].map((
      [, key],
    ) => `C-b ${key}`);
    assertEquals((await ours(at(".tmux.conf"))).map(({ key }) => key).sort(), theirs.sort());
  });
}

if (isInstalled("nvim")) {
  testInFolder("Neovim has the keys that are listed", {
    "init.lua": `vim.cmd("nmapclear")
local function map(keys, to) vim.keymap.set("n", "<leader>" .. keys, to) end
map("a", "1")
vim.g.mapleader = ","
for i, key in ipairs({ "b", "c", "d" }) do map(key, ("%d"):format(i)) end
vim.keymap.del("n", ",c")
vim.cmd([[
  nnoremap <leader>e 5
  nunmap ,d
]])
`,
  }, async (at) => {
    const list =
      'lua for _, map in ipairs(vim.api.nvim_get_keymap("n")) do io.write(map.lhs, " ", map.rhs, "\\n") end';
    const args = [
      "--headless",
      "--noplugin",
      "-i",
      "NONE",
      "-u",
      at("init.lua"),
      "-c",
      list,
      "-c",
      "q",
    ];
    const theirs = outputOf("nvim", args, { env: { HOME: at() } }).trim().split("\n");
    assertEquals(
      (await ours(at("init.lua"))).map(({ key, defaultValue }) => `${key} ${defaultValue}`).sort(),
      theirs.sort(),
    );
  });
}

if (isInstalled("bash")) {
  testInFolder("bash has the key in the keymap that is listed", {
    ".bashrc":
      `set -o vi\nbind '"\\C-xa": yank-pop'\nbind '"\\C-xb": yank-pop'\nbind -r '\\C-xb'\n`,
  }, async (at) => {
    const found = await ours(at(".bashrc"));
    const listed = outputOf("bash", ["-c", `. ./.bashrc; bind -m ${found[0].fields.mode} -p`], {
      cwd: at(),
    });
    assertEquals(found.map(({ key }) => key), listed.match(/(?<=^").*(?=": yank-pop)/gm));
  });
}
