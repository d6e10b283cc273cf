import { assertEquals } from "@std/assert";
import axe from "axe-core";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

function findChromium() {
  const folders = Deno.env.get("PATH").split(Deno.build.os === "windows" ? ";" : ":");
  const setting = Deno.env.get("CHROMIUM");
  return (setting
    ? [setting]
    : folders.flatMap((folder) => NAMES.map((name) => `${folder}/${name}`)))
    .find((path) => {
      try {
        return Deno.statSync(path).isFile;
      } catch {
        return false;
      }
    });
}

const executablePath = findChromium();
if (!executablePath) {
  const reason = "no Chromium on PATH, nor where the CHROMIUM variable points";
  if (Deno.env.get("REQUIRE_BROWSER")) throw new Error(`The browser tests cannot run: ${reason}.`);
  console.warn(`Browser tests skipped: ${reason}.`);
}

/** A test that gets a scratch folder, and `open`, which shows a file in a new tab. */
export function browserTest(name, body) {
  const options = { ignore: !executablePath, sanitizeOps: false, sanitizeResources: false };
  Deno.test(name, options, async () => {
    const browser = await chromium.launch({
      executablePath,
      args: ["--disable-background-networking"],
    });
    const folder = Deno.makeTempDirSync();
    const problems = [];
    async function open(path, settings = {}) {
      const permissions = ["clipboard-read", "clipboard-write"];
      const page = await (await browser.newContext({ permissions, ...settings })).newPage();
      page.on(
        "request",
        (request) => /^(?:file|data):/.test(request.url()) || problems.push(request.url()),
      );
      page.on("requestfailed", (request) => problems.push(request.url()));
      page.on("pageerror", (error) => problems.push(error.message));
      await page.goto(`file://${folder}/${path}`);
      return page;
    }
    try {
      await body({ folder, open });
      assertEquals(problems, []);
    } finally {
      await browser.close();
      Deno.removeSync(folder, { recursive: true });
    }
  });
}

export async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run({ preload: false })");
  assertEquals(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), []);
}

/** No axe-core violation and no sideways scroll, light and dark, wide and narrow. */
export async function assertReadsEverywhere(page) {
  for (
    const [colorScheme, width] of [["light", 1400], ["dark", 1400], ["light", 360], ["dark", 360]]
  ) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await assertAccessible(page);
    assertEquals(await page.evaluate("document.documentElement.scrollWidth"), width);
  }
}
