import { assertEquals } from "@std/assert";
import { assertReadsEverywhere, browserTest } from "../support/browser.ts";
import { cli, ROOT } from "../support/cli.ts";

for (
  const [name, args, file, typed, shown] of [
    ["a reference", ["reference", "reference"], "out.html", "IDLE seconds", [
      "server.idle-timeout",
    ]],
    ["a sheet of keys", ["keys", "dotfiles"], "out.html", "reload", ["C-a r"]],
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
