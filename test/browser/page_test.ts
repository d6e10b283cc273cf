import { assert, assertEquals, assertNotEquals } from "@std/assert";
import { render } from "../../src/mod.ts";
import { assertReadsEverywhere, browserTest } from "../support/browser.ts";
import { read, ROOT, write } from "../support/cli.ts";

const CODE = `PS1='\x1b[1m<&>'\n\tcat <<END\n\n# ${"long ".repeat(60)}\nEND`;
const EXTRAS = `#> note\n# See https://example.org/${"x".repeat(90)}\n#<\n# Wide:\n#     ${
  "-= ".repeat(50)
}x\n`;

browserTest(
  "pages are accessible, fit a phone and ask nothing of the network",
  async ({ folder, open }) => {
    for (const fileName of [".tmux.conf", ".zshrc"]) {
      const text = `${read(`${ROOT}/examples/dotfiles/${fileName}`)}\n${EXTRAS}${CODE}`;
      write(`${folder}/page.html`, (await render(text, { fileName })).html);
      await assertReadsEverywhere(await open("page.html#L10"));
    }
  },
);

browserTest(
  "copy gives the exact text, and a line's number links to it",
  async ({ folder, open }) => {
    write(
      `${folder}/page.html`,
      (await render(`# T\n${CODE}\n`, { syntax: "sh", classPrefix: "p" })).html,
    );
    const page = await open("page.html");
    await page.click(".p-copy");
    await page.getByText("Copied").waitFor();
    assertEquals(await page.evaluate("navigator.clipboard.readText()"), CODE);
    await page.click('[data-line="3"]');
    assertEquals(await page.textContent(":target"), "\tcat <<END");
  },
);

browserTest(
  "the theme follows the reader unless it is fixed, and prints light",
  async ({ folder, open }) => {
    async function paper(theme, media) {
      write(`${folder}/page.html`, (await render("a\n", { theme })).html);
      const page = await open("page.html");
      await page.emulateMedia(media);
      return await page.evaluate("getComputedStyle(document.querySelector('pre')).backgroundColor");
    }
    const [light, dark] = [
      await paper("auto", { colorScheme: "light" }),
      await paper("auto", { colorScheme: "dark" }),
    ];
    assertNotEquals(light, dark);
    assertEquals(await paper("light", { colorScheme: "dark" }), light);
    assertEquals(await paper("dark", { colorScheme: "light" }), dark);
    assertEquals(await paper("dark", { media: "print" }), light);
  },
);

browserTest("a page reads without JavaScript", async ({ folder, open }) => {
  write(`${folder}/page.html`, (await render("# T\nset -g mouse on\n")).html);
  const page = await open("page.html", { javaScriptEnabled: false });
  assert(await page.getByText("mouse").isVisible());
  assertEquals(await page.locator("button").count(), 0);
});
