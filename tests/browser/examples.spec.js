import { expect, test } from "./support/cutmode.js";

test("paper A's tables load in one tap", async ({ app }) => {
  await app.open("feed");
  await app.press("Carbide (A, table 1)");
  await app.tab("Table");
  await expect(app.row("Full-load modes", 27)).toContainText(["20 kW · 60 min", "0.8", "8.18", "120"]);
  await expect(app.summary).toContainText("insert’s top feed is not set");
  await app.press("HSS (A, table 2)");
  await expect(app.row("Full-load modes", 0)).toContainText(["20 min", "0.6", "7.16"]);
  await app.press("Better carbide (A, table 3)");
  await expect(app.row("Full-load modes", 3)).toContainText(["20 min", "3", "0.68", "309"]);
});

test("paper A's figure marks where life reaches its target", async ({ app, page }) => {
  await app.open("speed");
  await app.press("10 and 20 kW (A, figure)");
  await app.expectFigures({ Speed: "134", Life: "20" });
  await page.getByRole("img", { name: "Chart of Life T" }).scrollIntoViewIfNeeded();
  await expect(page.getByRole("img", { name: "Chart of Life T" })).toContainText("wanted life");
  await app.tab("Table");
  await expect(page.locator("tr.chosen")).toContainText("134");
});

test("the cone compares the strategies, and undo brings the user's job back", async ({ app, page }) => {
  await app.open("contour");
  await app.fill({ "Stock diameter, mm": 82 });
  await app.press("Cone (paper C)");
  await app.tab("Compare");
  const bars = page.getByRole("img", { name: "Time of each strategy" });
  await bars.scrollIntoViewIfNeeded();
  for (const text of ["0.211 min", "3.27 % longer", "saves 33.2 %", "saves 44.1 %"]) {
    await expect(bars).toContainText(text);
  }
  await app.press("Undo");
  await expect(app.field("Stock diameter, mm")).toHaveValue("82");
  await expect(app.field("Motor power, kW")).toHaveValue("11");
});
