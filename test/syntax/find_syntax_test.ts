import { assertEquals } from "@std/assert";
import { findSyntax, LANGUAGES, syntaxOf } from "../../src/syntax/find_syntax.ts";

for (
  const [path, text, name] of [
    ["/home/a/.tmux.conf", "", "tmux"],
    [".tmux.conf.local", "", "tmux"],
    ["zshrc", "", "zsh"],
    [".vimrc~", "", "vim"],
    ["init.lua.~2~", "", "lua"],
    ["nvim/init.lua.orig", "", "lua"],
    [".emacs.d/#init.el#", "", "elisp"],
    [".bash_aliases", "", "bash"],
    ["bash_notes.toml", "", "toml"],
    [".config/git/config", "", "gitconfig"],
    ["C:\\Users\\a\\.ssh\\config", "", "ssh"],
    [".config/i3/config", "", "i3"],
    [".env.production", "", "env"],
    ["pekko-reference.conf", "", "hocon"],
    ["run", "#!/usr/bin/env python3\n", "python"],
    ["a.conf", "x\n# vim: set ft=nginx:\n", "nginx"],
    ["a", ";; -*- mode: emacs-lisp; -*-\n", "elisp"],
    ["a.lua", "#!/bin/sh\n", "lua"],
    ["config", "", "plain"],
    ["shell/shell.qml", "", "qml"],
    ["shell/tool", "#!/usr/bin/env node\n", "javascript"],
    ["shell/aliases.local", "", "sh"],
    ...".tpl .in .j2 .erb .example .sample .dist .j2.example".split(" ")
      .map((ending) => [`shell/init.lua${ending}`, "", "lua"]),
    ["mpv/input.conf", "", "mpv-input"],
    ["kitty/kitty-themes/Nord.conf", "", "kitty"],
    ["icons/index.theme", "", "ini"],
    ["Justfile", "", "just"],
    ["LICENSE", "# 1. Terms\n", "txt"],
    ["notes.txt", "", "txt"],
    ["notes.txt", "a\n#~ private\n", "plain"],
    ["requirements.txt", "", "plain"],
    ["bar", '// The bar\n{\n  "a": 1\n}\n', "jsonc"],
    ["apprc", "; Mine\n[a]\nb = 1\n", "ini"],
    ["layout", "<ui>\n<a/>\n</ui>\n", "xml"],
    ["a.zig", "// One\nconst a = 1;\n", "slashes"],
    ["a.asm", "a\n; One\n; Two\n", "semicolons"],
    ["a.elm", "-- One\na = 1\n", "dashes"],
    ["rgrc", "--hidden\n--smart-case\n", "plain"],
    ["npm", "//example.org/:a=b\n", "plain"],
  ]
) {
  Deno.test(`${path} is ${name}`, () => assertEquals(findSyntax(path, text).name, name));
}

Deno.test("no rule of a grammar captures, or matches nothing", () => {
  for (const { name, grammar } of LANGUAGES.map(syntaxOf)) {
    for (const [, pattern] of grammar) {
      assertEquals(new RegExp(`${pattern.source}|`).exec("").length, 1, `${name}: ${pattern}`);
      for (const text of ["", " ", "=", "{", "a"]) {
        assertEquals(pattern.exec(text)?.[0] === "", false, `${name}: ${pattern}`);
      }
    }
  }
});
