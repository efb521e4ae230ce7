import { expect, test } from "./support/cutmode.js";

test("a chart is drawn at its box's width and reads out by pointer and keyboard", async ({ app, page }) => {
  await app.openWithPapersTool("feed");
  const chart = page.getByRole("img", { name: "Chart of Depth ap" });
  await chart.scrollIntoViewIfNeeded();
  const width = await chart.evaluate((box) => box.clientWidth);
  await expect(chart.locator("svg")).toHaveAttribute("width", String(width));
  await chart.click({ position: { x: 5, y: 100 } });
  await expect(page.locator(".readout")).toHaveText(/Feed f, mm\/rev: 0.1\s*8.834/);
  await page.keyboard.press("ArrowRight");
  await expect(page.locator(".readout")).toHaveText(/0.2\s*5.572/);
});

test("a chart that was off screen during an edit shows the new answer", async ({ app, page }) => {
  await app.openWithPapersTool("feed");
  const chart = page.getByRole("img", { name: "Chart of Force Fc" });
  await chart.scrollIntoViewIfNeeded();
  await expect(chart).not.toContainText(/\d{5}/);
  await app.fill({ "Motor power, kW": 110 });
  await chart.scrollIntoViewIfNeeded();
  await expect(chart).toContainText(/\d{5}/);
});
