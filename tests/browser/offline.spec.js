import { cp, readFile, readdir, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { DIST, serve } from "../../scripts/lib/site.js";
import { Cutmode } from "./support/cutmode.js";

const copied = (page) =>
  page.evaluate(async () => {
    await navigator.serviceWorker.ready;
    const [name] = await caches.keys();
    return name ? (await (await caches.open(name)).keys()).map(({ url }) => url.replace(/.*\//, "")) : [];
  });

test("after one visit the page reloads with the server stopped", async ({ page }) => {
  const site = await serve();
  const app = await new Cutmode(page, site.url).open();
  await app.fill({ "Depth of cut, mm": 1.7 });
  await expect.poll(() => copied(page)).toContain("");
  const session = await page.context().newCDPSession(page);
  expect((await session.send("Page.getAppManifest")).errors).toEqual([]);
  site.close();

  await app.reload();
  await app.expectFigures({ "Depth ap": "1.7" });
  await page.goto(`${site.url}index.html?from=mail#holes`);
  await expect(app.figure("Cost per hole")).toBeVisible();
  await app.tab("Maps");
  await expect(page.getByRole("img", { name: /D1 ÷ D2/ })).toHaveCount(2);
});

test("the page of a first visit gets its worker after the server has stopped", async ({ page }) => {
  const site = await serve();
  const app = await new Cutmode(page, site.url).open("holes");
  await expect.poll(() => copied(page)).toContain("");
  site.close();
  await app.tab("Maps");
  await expect(page.getByRole("img", { name: /D1 ÷ D2/ })).toHaveCount(2);
});

test("a new build is announced, taken on reload and kept for offline use, with the user's data", async ({ page }, info) => {
  const folder = info.outputPath("site");
  await cp(DIST, folder, { recursive: true });
  const site = await serve(folder);
  const app = await new Cutmode(page, site.url).open();
  await app.addMachine("Bay 2", 7);
  await expect.poll(() => copied(page)).toContain("");
  await app.reload();
  await expect(page.getByText("A new version is ready.")).toBeHidden();

  const hashed = (await readdir(folder)).filter((file) => file.startsWith("cutmode-page-"));
  const [old] = hashed[0].match(/[0-9a-f]{8,}/);
  for (const file of hashed) await rename(join(folder, file), join(folder, file.replace(old, "0123456789abcdef")));
  const html = await readFile(join(folder, "index.html"), "utf8");
  await writeFile(join(folder, "index.html"), html.replaceAll(old, "0123456789abcdef"));

  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await expect(page.getByText("A new version is ready.")).toBeVisible();
  await Promise.all([page.waitForEvent("load"), app.press("Reload")]);
  await expect.poll(async () => (await copied(page)).join()).not.toContain(old);
  site.close();
  await app.reload();
  await expect(page.locator("#start")).toHaveAttribute("data-wasm", /0123456789abcdef/);
  await app.unfold();
  await expect(app.field("Machine name")).toHaveValue("Bay 2");
});
