import { expect, test } from "./support/cutmode.js";

for (const [language, units] of [["en", "metric"], ["ru", "inch"]]) {
  test(`nothing scrolls sideways and every target is 44 px (${language}, ${units})`, async ({ app, page }) => {
    await app.open();
    await page.locator("#settings-language").selectOption(language);
    await page.locator("#settings-units").selectOption(units);
    for (const tab of await page.locator("nav a").all()) {
      await tab.click();
      await expect(tab).toHaveAttribute("aria-current", "page");
      await page.locator("#newer").evaluate((banner) => (banner.hidden = false));
      const found = await page.evaluate(() => {
        document.querySelectorAll("details").forEach((details) => (details.open = true));
        const targets = document.querySelectorAll("a, button, select, summary, input[type=text], .flag");
        // The crash panel is measured where it shows, in crash.spec.js.
        const small = [...targets].filter((target) => !target.closest("#crashed") && Math.min(target.offsetWidth, target.offsetHeight) < 44);
        const wide = [document.documentElement, document.querySelector(".inputs")].filter(
          (box) => box.scrollWidth > box.clientWidth,
        );
        return [...small, ...wide].map((element) => element.outerHTML.slice(0, 120));
      });
      expect(found).toEqual([]);
      expect(await page.evaluate(() => innerWidth)).toBe(page.viewportSize().width);
    }
  });
}

test("a chart is drawn at its box's width and reads out by pointer and keyboard", async ({ app, page }) => {
  await app.openWithPapersTool("feed");
  const chart = page.getByRole("img", { name: "Chart of Depth ap" });
  await chart.scrollIntoViewIfNeeded();
  const width = await chart.evaluate((box) => box.clientWidth);
  await expect(chart.locator("svg")).toHaveAttribute("width", String(width));
  await chart.click({ position: { x: 5, y: 100 } });
  await expect(page.locator(".readout")).toHaveText(/Feed f, mm\/rev: 0.1000\s*8.834/);
  await page.keyboard.press("ArrowRight");
  await expect(page.locator(".readout")).toHaveText(/0.2000\s*5.572/);
});

test("a chart that was off screen during an edit shows the new answer", async ({ app, page }) => {
  await app.openWithPapersTool("feed");
  const chart = page.getByRole("img", { name: "Chart of Power Pc" });
  await chart.scrollIntoViewIfNeeded();
  await expect(chart).not.toContainText("100");
  await app.fill({ "Motor power, kW": 110 });
  await chart.scrollIntoViewIfNeeded();
  await expect(chart).toContainText("100");
});

test("back and forward move between calculators", async ({ app, page }) => {
  await app.openWithPapersTool("feed");
  await app.tab("Along a contour");
  await expect(page).toHaveTitle("Along a contour · Cutmode");
  await page.goBack();
  await expect(page).toHaveTitle("Against feed · Cutmode");
});
