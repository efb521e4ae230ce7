import { expect, test } from "./support/cutmode.js";

test.use({ firstVisit: true });

for (const [language, units] of [["en", "metric"], ["ru", "inch"]]) {
  test(`nothing scrolls sideways, no table either, and every target is 44 px (${language}, ${units})`, async ({ app, page }) => {
    test.slow();
    await app.open();
    await page.locator("#settings-language").selectOption(language);
    await page.locator("#settings-units").selectOption(units);
    await page.locator("#newer").evaluate((banner) => (banner.hidden = false));
    await app.everyTab(async (place) => {
      await app.unfold();
      const found = await page.evaluate(() => {
        const targets = document.querySelectorAll("a, button, select, summary, input[type=text], .flag, .segments label");
        // The crash panel is measured where it shows, in crash.spec.js.
        const small = [...targets].filter((target) => !target.closest("#crashed") && Math.min(target.offsetWidth, target.offsetHeight) < 44);
        const boxes = document.querySelectorAll("html, .inputs, .scrolls, .answer dl > div");
        const wide = [...boxes].filter((box) => box.scrollWidth > box.clientWidth);
        return [...small, ...wide].map((element) => element.outerHTML.slice(0, 160));
      });
      expect.soft(found, place).toEqual([]);
      expect(await page.evaluate(() => innerWidth)).toBe(page.viewportSize().width);
    });
  });

  test(`the main pages open at most 3000 px tall (${language}, ${units})`, async ({ app, page }) => {
    await app.open();
    await page.locator("#settings-language").selectOption(language);
    await page.locator("#settings-units").selectOption(units);
    for (const calculator of ["best", "feed", "contour"]) {
      await app.open(calculator);
      await expect(page.locator(".drawing:not(:has(svg))")).toHaveCount(0);
      expect.soft(await page.evaluate(() => document.documentElement.scrollHeight), calculator).toBeLessThanOrEqual(3000);
    }
  });
}

test("the first screen holds the answer and what it is for", async ({ app, page, isMobile }) => {
  await app.open();
  const first = [app.summary, app.field("Work material")];
  const rest = ["Tool grade", "Machine", "Work diameter, mm", "Depth of cut, mm", "Goal"].map((label) => app.field(label));
  for (const part of isMobile ? first : [...first, ...rest]) await expect(part).toBeInViewport({ ratio: 1 });
  if (!isMobile) await expect(page.locator('[data-name="region"] svg')).toBeInViewport({ ratio: 0.75 });
});

test("on a phone a strip keeps the answer in view while an input is edited", async ({ app, page, isMobile }) => {
  await app.open();
  await expect(page.locator(".strip")).toHaveCount(0);
  await app.fill({ "Time to change an edge, min": 3, "Top roughness Rz, µm": 80 });
  const inView = page.locator(isMobile ? ".strip" : ".settings").last();
  await expect(inView).toContainText(await app.figure("Feed").textContent());
  await expect(inView).toBeInViewport();
  await app.fill({ "Top roughness Rz, µm": "x" });
  if (isMobile) await expect(inView).toContainText("This is not a number");
});

test("each study is one tap further, with a line on what it is for", async ({ app, page }) => {
  await app.open();
  await expect(page.getByRole("navigation").first().getByRole("link")).toHaveText(["One cut", "Against feed", "Whole part", "My program", "Studies"]);
  await page.getByRole("link", { name: "Studies" }).click();
  await expect(page.locator(".studies b")).toHaveText(["Against speed", "Fit a law", "Life reserve", "Wear plan", "Hole tools", "For tool suppliers"]);
  await page.getByRole("link", { name: /Wear plan.*from a new edge to a worn one/ }).click();
  await expect(page).toHaveURL(/#wear$/);
});

test("another calculator opens at the top of its inputs", async ({ app, page }) => {
  await app.open();
  await app.fill({ "Time to change an edge, min": 3 });
  await app.go("Against feed");
  await expect(app.field("Work material")).toBeInViewport();
  expect(await page.locator(".inputs").evaluate((inputs) => inputs.scrollTop + scrollY)).toBe(0);
});

test("back and forward move between calculators", async ({ app, page }) => {
  await app.open("feed");
  await app.go("Whole part");
  await expect(page).toHaveTitle("Whole part · Cutmode");
  await page.goBack();
  await expect(page).toHaveTitle("Against feed · Cutmode");
});
