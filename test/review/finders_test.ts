import { assert, assertEquals } from "@std/assert";
import { originsOf } from "../../src/repository/vendored.ts";
import { findPasswordWords } from "../../src/review/password_words.ts";
import { findPersonal, PERSONAL_KINDS } from "../../src/review/personal.ts";
import { findRandomWords } from "../../src/review/random_words.ts";
import { textFinder } from "../../src/text/text_finder.ts";
import { random } from "../support/credentials.ts";

Deno.test("each kind of personal value finds its examples, and no others", () => {
  for (const { what, must, mustNot } of PERSONAL_KINDS) {
    for (const text of must) assertEquals(findPersonal(text).map((one) => one.what), [what], text);
    for (const text of mustNot) assertEquals(findPersonal(text), [], text);
  }
});

Deno.test("a random word is found unless something explains it", () => {
  const word = random(32);
  for (const text of [`weather ${word}`, `x = "${word}"`, `https://a.org/hooks/${word}`]) {
    assertEquals(findRandomWords(text).length, 1, text);
  }
  for (
    const text of [
      `sha256 = "${word}"`,
      `clientId: ${word}`,
      `publicKeys = [\n  "${word}"\n]`,
      `https://a.org/gist/${word}`,
      `${random(64)}\n${random(64)}\n${random(24)}`,
      `at ${"3fa9c01b".repeat(5)}`,
      "getopts aAbBdDfFgGhHkKmMnNpP",
      "pci:v00008086d00001237sv00001AF4",
      Array(4).fill(`- ${word} # a rule`).join("\n"),
      "NSAutomaticQuoteSubstitutionEnabled",
    ]
  ) assertEquals(findRandomWords(text), [], text);
});

Deno.test("vendored files and lock files are known by their paths", () => {
  const is = (origin) => (path) => originsOf([{ path, file: path, text: "" }])[0] === origin;
  const [isVendored, isLockFile] = [is("vendored"), is("generated")];
  assert(["vendor/a.sh", ".vim/bundle/x/y.vim", "a.min.js"].every(isVendored));
  assert(!["nvim/lua/plugins/lsp.lua", "vendor.zsh", ".bundle/config"].some(isVendored));
  assert(["flake.lock", "nvim/lazy-lock.json"].every(isLockFile));
  assert(!["bin/lock", "hyprlock.conf", "bin/screen-lock"].some(isLockFile));
});

Deno.test("textFinder gives what includes() would", () => {
  const text = `${random(40)} żółć😀 end`;
  const wanted = [text.slice(0, 4), text.slice(3, 20), "ółć😀", " end", " ends", `${random(9)}!`];
  assertEquals(textFinder(wanted)(text).sort(), wanted.filter((one) => text.includes(one)).sort());
});

Deno.test("a password-like word is found where logins are spoken of, unless it is a name", () => {
  const valuesIn = (text: string, file = "a.conf"): string[] =>
    findPasswordWords(text, file).map(({ value }) => value);
  const word = "Summer" + 2024;
  assertEquals(valuesIn(`connect("localhost", "root", "${word}")`), [word]);
  assertEquals(valuesIn(`# client server secret\nsam vpn ${word} *`), [word]);
  assertEquals(valuesIn(`backup:${word}`, "etc/rsyncd.secrets"), [word]);
  const key = "3fa9c01b".repeat(5);
  assertEquals(valuesIn(`scan -Dscan.login=${key}`), [key]);
  assertEquals(valuesIn(`upload -t ${key}`), [key]);
  assertEquals(valuesIn(`name="app.ApiKey"\nvalue="${key}"`), [key]);
  assertEquals(valuesIn(`# no key here, pw is ${word}`), [word]);
  assertEquals(valuesIn(`6001 => ${word},Sam`), [word]);
  for (
    const text of [
      `<key>uuid</key>\n<string>${key}</string>`,
      `theme ${word}`,
      "# login\n#MaxAuthTries 6\nif (!firstUserMessage)",
      `user = ${word}`,
      `login ${word}\ncd /home/${word}`,
      `# a user who came in ${word} and left again`,
      `# login\nat ${key}`,
    ]
  ) assertEquals(valuesIn(text), [], text);
});
