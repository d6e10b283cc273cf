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
