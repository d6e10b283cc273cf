import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { codeOutline } from "../../src/document/code_outline.ts";
import { parseDocument } from "../../src/document/parse_document.ts";
import { render } from "../../src/mod.ts";

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join("\n");

async function outline(fileName, text, most?) {
  const { notes } = await parseDocument(text, { fileName });
  return codeOutline(notes, most).map(({ name, first, last }) => `${name} ${first}-${last}`);
}

const CASES = [
  [".gitconfig", '[user]\n\tname = A\n[color "diff"]\n\told = red', "user 1-2", 'color "diff" 3-4'],
  ["a.toml", "[[key]]\na = 1\n[[key]]\na = 2\n[font]\nb = 1", "key 1-4", "font 5-6"],
  ["a.sh", "up() {\n  a\n}\nif b; then\n  down() {\n    c\n  }\nfi\nd\ne\nf", "up 1-3", "down 5-7"],
  ["init.el", "(use-package magit\n  :defer t)\n(defun my/go ())", "magit 1-2", "my/go 3-3"],
  ["a.lua", 'return {\n  {\n    "a/b",\n  },\n  { "c/d" },\n}', "a/b 2-4", "c/d 5-5"],
  [
    "a.lua",
    'return {\n  { "a/b" },\n  { "c/d" },\n  {\n    "e.nvim",\n  },\n}',
    "a/b 2-2",
    "c/d 3-3",
    "e.nvim 4-6",
  ],
  ["a.json", '{\n  "a": {\n    "x": 1\n  },\n  "b": [\n    1\n  ]\n}', "a 2-4", "b 5-7"],
  ["a.yml", "- name: One\n  a: 1\n  b: 2\n- name: Two\n  a: 1\n  b: 2", "One 1-3", "Two 4-6"],
  [
    "kitty.conf",
    ["font_", "cursor_", "tab_bar_"].map((key) => times(3, (at) => `${key}${at} 1`)).join("\n"),
    "font 1-3",
    "cursor 4-6",
    "tab_bar 7-9",
  ],
  [".aliases", "alias a=1\nalias b=2\nalias c=3", "Aliases 1-3"],
  [
    "sway/config",
    ["exec a", "bindsym b", "for_window c"].map((line) => times(3, () => line)).join("\n"),
    "Autostart 1-3",
    "Key bindings 4-6",
    "Window rules 7-9",
  ],
  [
    ".zshrc",
    `${times(3, () => "alias a=b")}\nf() {\n  a\n}\n${times(3, () => "alias c=d")}`,
    "Aliases 1-3",
    "f 4-6",
  ],
  [
    "a.css",
    ["#clock", "#clock:hover", "#cpu,\n#disk", "#tray button.on"].map((name) =>
      `${name} {\n  a: b;\n}`
    ).join("\n"),
    "#clock 1-6",
    "#tray 11-13",
  ],
  ["justfile", "lint:\n  a\ntest: lint\n  b", "lint 1-2", "test 3-4"],
  ["a.sh", "while :; do\n  echo a\n  echo b\n  echo c\ndone"],
  ["a.sh", ""],
];

Deno.test("the code's outline names its parts, with their lines", async () => {
  for (const [fileName, text, ...expected] of CASES) {
    assertEquals(await outline(fileName, text), expected, text);
  }
});

Deno.test("a shortened outline still reaches the end of the file", async () => {
  const found = await outline("a.ini", times(300, (at) => `[s${at}]\na = 1`), 40);
  assertEquals(found.length, 40);
  assert(Number(found.at(-1).split("-")[1]) > 550);
});

Deno.test("Doom's modules are listed by their groups", async () => {
  const text = `(doom!\n${times(8, (at) => `  :group${at}\n  (a +b)\n  c`)})`;
  assertEquals((await outline("init.el", text)).slice(0, 2), [":group0 2-4", ":group1 5-7"]);
});

Deno.test("in a long list, sections of one family share an entry", async () => {
  const text = `[core]\na = 1\n${times(20, (at) => `[url "h${at}"]\na = 1`)}\n[user]\na = 1`;
  assertEquals(await outline(".gitconfig", text, 40), ["core 1-2", "url 3-42", "user 43-44"]);
});

Deno.test("there is no list where the entries would miss most of the file", async () => {
  const text = `${times(3, (at) => `f${at}() { a; }`)}\n${times(100, (at) => `c${at}x`)}`;
  assertEquals(await outline("a.sh", text, 40), []);
});

const sections = (count) => times(count, (at) => `[<s${at}>]\n${times(9, (key) => `k${key} = 1`)}`);
const contents = async (text, options = {}) =>
  /<nav class="configuration-contents".*/.exec(
    (await render(text, { fileName: "a.ini", ...options })).html,
  )?.[0];

Deno.test("a long themed page with too few headings lists its code", async () => {
  assertStringIncludes(await contents(sections(10)), '<a href="#L11">&lt;s1&gt;</a>');
  assertEquals(await contents(sections(9)), undefined);
  assertEquals(await contents(sections(10), { theme: "none" }), undefined);
  const headed = times(3, (at) => `\n# === Part ${at} ===\n\n${sections(4)}`);
  assert(!(await contents(`a = 1\n${headed}`)).includes("#L"));
});

Deno.test("a masked name is in no outline", async () => {
  const html = await contents(sections(11), { mask: ["<s3>"] });
  assert(html.includes("s4") && !html.includes("s3") && !html.includes("REDACTED"));
});

Deno.test("a command in a comment is no entry, and a Nix module's config is looked through", async () => {
  const block = (name) => `  ${name} = {\n${times(8, (at) => `    k${at} = 1;`)}\n  };`;
  const text = `{\n  # sysctl -n hw.ncpu\n  a = 4;\n  b = 4;\n\n${block("fonts")}\n${
    block("users")
  }\n  config = {\n${["boot", "sound"].map(block).join("\n").replace(/^/gm, "  ")}\n  };\n}`;
  const names = (await outline("a.nix", text)).map((entry) => entry.split(" ")[0]);
  assertEquals(names, ["fonts", "users", "boot", "sound"]);
});
