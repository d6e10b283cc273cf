import { assert, assertEquals } from "@std/assert";
import { assertReadsEverywhere, browserTest } from "../support/browser.ts";
import { cli, ROOT, write } from "../support/cli.ts";

for (
  const [name, args, file, typed, shown] of [
    ["a reference", ["reference", "reference"], "out.html", "IDLE seconds", [
      "server.idle-timeout",
    ]],
    ["a sheet of keys", ["keys", "dotfiles"], "out.html", "reload", ["Ctrl+a r"]],
    ["a site's Keys page", ["site", "dotfiles"], "out.html/keys.html", "git graph", ["lg"]],
  ]
) {
  browserTest(`${name} is accessible, and its filter works`, async ({ folder, open }) => {
    await cli([args[0], `${ROOT}/examples/${args[1]}`, "-o", `${folder}/out.html`]);
    const page = await open(file);
    await assertReadsEverywhere(page);
    await page.getByLabel("Filter").fill(typed);
    assertEquals(await page.locator("tbody th:visible").allTextContents(), shown);
  });
}

browserTest("30 short bindings fit a screen, and 80 a sheet of A4", async ({ folder, open }) => {
  const keys = [..."abcdefghijklmnopqrstuvwxyz"].flatMap((
    key,
  ) => [key, key.toUpperCase(), `C-${key}`, `M-${key}`]);
  write(
    `${folder}/.tmux.conf`,
    keys.slice(0, 80).map((key, n) => `bind -N "Does thing ${n}" ${key} x\n`).join(""),
  );
  await cli(["keys", `${folder}/.tmux.conf`, "-o", `${folder}/keys.html`]);
  const page = await open("keys.html", { viewport: { width: 1440, height: 900 } });
  const inView = await page.evaluate(
    '[...document.querySelectorAll("tr")].filter((row) => row.getBoundingClientRect().bottom <= 900).length',
  );
  assert(inView >= 30, `${inView} are in view`);
  const pdf = new TextDecoder("latin1").decode(await page.pdf({ format: "A4" }));
  assertEquals(pdf.match(/\/Type \/Page\b/g).length, 1);
});
