import { assertEquals, assertStringIncludes } from "@std/assert";
import { withoutCopies } from "../../src/keys/copies.ts";
import { withoutSwitchedOff } from "../../src/keys/switched_off.ts";
import { readSettings, writeSettings } from "../../src/mod.ts";

function kept(files, owner = {}) {
  const all = Object.entries(files).map(([name, text]) => (
    { name, owner, lines: [{ kind: "code", text }] }
  ));
  return withoutCopies(all).map(({ name }) => name);
}

Deno.test("copies are left out, unless they are loaded, named or all there is", () => {
  const copies = {
    "a/config-default": "",
    "a/config.bak": "",
    "a/@archive/keys": "",
    "a/archive/keys": "",
  };
  assertEquals(kept({ "a/config": "", ...copies }), ["a/config"]);
  assertEquals(kept({ "a/config": "include config-default", ...copies }), [
    "a/config",
    "a/config-default",
  ]);
  assertEquals(kept({ "a/config": "", "a/keys-default": "" }), ["a/config", "a/keys-default"]);
  assertEquals(kept({ "a/config.example": "" }), ["a/config.example"]);
  assertEquals(kept({ config: "", "config.bak": "" }, null), ["config", "config.bak"]);
});

Deno.test("code that stands in a key's place is marked in every format", async () => {
  const { settings } = await readSettings([
    { name: ".vimrc", content: "nnoremap a b\nexec 'map ' . key . ' x'\n" },
    { name: "a.nix", content: '{ programs.kitty.keybindings."${mod}+q" = "quit"; }' },
  ], { reader: "keys" });
  assertEquals(settings.map(({ fields }) => fields.unresolved), [undefined, "yes", "yes"]);
  for (const format of ["markdown", "html"]) {
    assertStringIncludes(await writeSettings(settings, { format }), "key unknown");
  }
});

Deno.test("a file whose only includes are commented out is left out", () => {
  function left(main, owner = {}) {
    const files = Object.entries({ config: main, "home.conf": "# include config" }).map((
      [name, content],
    ) => ({
      name,
      path: `sway/${name}`,
      language: "sway",
      owner,
      lines: content.split("\n").map((text) => ({
        kind: text[0] === "#" ? "comment" : "code",
        text,
      })),
    }));
    return withoutSwitchedOff(files).map(({ name }) => name);
  }
  assertEquals(left("#include home.conf\ninclude $HOME/work.conf"), ["config"]);
  for (const live of ["home.conf", "*.conf", "$(hostname).conf"]) {
    assertEquals(left(`#include home.conf\ninclude ${live}`), ["config", "home.conf"]);
  }
  assertEquals(left("#include home.conf", null), ["config", "home.conf"]);
});

Deno.test("a vifmrc is not Vim's", async () => {
  const { settings } = await readSettings([
    { name: ".vimrc", content: "nnoremap a b\n" },
    { name: "vifm/vifmrc", content: "nnoremap s :shell<cr>\n" },
  ], { reader: "keys" });
  assertEquals(settings.map(({ key }) => key), ["a"]);
});

Deno.test("a prefix that Nix computes is shown as written in a plain file's keys", async () => {
  const { settings } = await readSettings([
    { name: "tmux.nix", content: "{ cfg, ... }: { programs.tmux.prefix = cfg.prefix; }\n" },
    { name: "tmux.conf", content: "bind r refresh-client\n" },
  ], { reader: "keys" });
  assertEquals(
    settings.map(({ key, fields }) => [key, fields.unresolved]),
    [["${cfg.prefix} r", "yes"]],
  );
});
