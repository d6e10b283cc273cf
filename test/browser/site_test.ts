import { assertEquals, assertMatch, assertNotEquals } from "@std/assert";
import { render } from "../../src/mod.ts";
import { assertAccessible, assertReadsEverywhere, browserTest } from "../support/browser.ts";
import { cli, read, ROOT, write } from "../support/cli.ts";

browserTest("a site can be browsed and searched from disk", async ({ folder, open }) => {
  await cli(["site", `${ROOT}/examples/dotfiles`, "-o", folder]);
  const page = await open("index.html");
  await assertReadsEverywhere(page);
  await page.click("nav >> text=.config/");
  await page.locator("nav >> text=nvim/").waitFor();
  await page.click("nav >> text=Overview");
  await assertReadsEverywhere(page);
  await page.click("main >> text=nvim/init.lua");
  await page.waitForSelector("input");
  assertEquals(await page.textContent("h1"), "Neovim");
  await assertReadsEverywhere(page);

  await page.keyboard.type("/ORY-LIM");
  await page.getByText("1 result").waitFor();
  await assertAccessible(page);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await page.waitForURL(/tmux/);
  assertEquals(await page.textContent(":target"), "set -g history-limit 50000");

  await page.keyboard.type("/easier to read\n");
  await page.waitForURL(/kitty/);
  assertMatch(await page.textContent(":target"), /^Slightly loose lines/);
});

browserTest(
  "search takes words in any order, and the reader's theme lasts",
  async ({ folder, open }) => {
    await cli(["site", `${ROOT}/examples/dotfiles`, "-o", folder]);
    const page = await open("index.html");
    const firstLines = { "pref tmux": /prefix/, "kitty font": /font/i, "C-a r": /C-a r/ };
    for (const [query, line] of Object.entries(firstLines)) {
      await page.fill("input", "");
      await page.fill("input", query);
      assertMatch(await page.textContent(".configuration-results a + a"), line);
    }

    const paper = () => page.evaluate("getComputedStyle(document.documentElement).backgroundColor");
    const light = await paper();
    await page.click(".configuration-switch");
    await page.reload();
    assertNotEquals(await paper(), light);
    await assertAccessible(page);
  },
);

browserTest("a themed fragment restyles nothing around it", async ({ folder, open }) => {
  const post =
    "<section><h1>a</h1><p class=note>b <a href=#>c</a> <kbd>d</kbd></p><pre><code><span>e</span></code></pre></section>";
  const { html } = await render(read(`${ROOT}/examples/dotfiles/.tmux.conf`), {
    bodyOnly: true,
    theme: "dark",
  });
  const looks = [];
  for (const fragment of ["", html + html]) {
    write(`${folder}/post.html`, `<!DOCTYPE html>${post}${fragment}`);
    const page = await open("post.html");
    looks.push(
      await page.evaluate(
        `[...document.querySelectorAll("html, body, section *")].map((element) => {
      const { color, background, font, margin, padding, border, colorScheme } = getComputedStyle(element);
      return [color, background, font, margin, padding, border, colorScheme];
    })`,
      ),
    );
    assertEquals(
      await page.locator("button.configuration-copy").count(),
      await page.locator(".configuration-pre").count(),
    );
  }
  assertEquals(looks[1], looks[0]);
});

browserTest("the sidebar opens what it has folded away", async ({ folder, open }) => {
  write(`${folder}/dots/bin/mine.sh`, "true\n");
  write(`${folder}/dots/.gitattributes`, "bin/theirs* linguist-vendored\n");
  for (let n = 0; n < 9; n++) write(`${folder}/dots/bin/theirs${n}.sh`, "true\n");
  await cli(["site", `${folder}/dots`, "-o", `${folder}/out`]);
  const page = await open("out/index.html");
  await page.click("#site-files >> text=Vendored and generated");
  await page.click("#site-files details details >> text=bin/");
  await page.click("#site-files >> text=theirs7.sh");
  await page.waitForURL(/theirs7/);
  assertEquals(await page.innerText("#site-files [aria-current]"), "theirs7.sh");
  await assertReadsEverywhere(page);
});

browserTest("the sidebar scrolls to a file, but not to the README", async ({ folder, open }) => {
  write(`${folder}/dots/README.md`, "# Dots\n");
  for (let n = 10; n < 38; n++) write(`${folder}/dots/a${n}/rc`, "true\n");
  await cli(["site", `${folder}/dots`, "-o", `${folder}/out`]);
  const scrolled = [];
  for (const address of ["index.html", "a37/rc.html"]) {
    const page = await open(`out/${address}`);
    await page.setViewportSize({ width: 1400, height: 400 });
    await page.reload();
    scrolled.push(await page.$eval("#site-files", ({ scrollTop }) => scrollTop > 0));
  }
  assertEquals(scrolled, [false, true]);
});
