import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./support/cutmode.js";

const RULES = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

async function violations(page, part = "body") {
  const found = await new AxeBuilder({ page }).include(part).withTags(RULES).setLegacyMode().analyze();
  return found.violations.map(({ id, nodes }) => `${id}: ${nodes.length} × ${nodes[0].html} ${nodes[0].failureSummary}`);
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe-core finds no violation on any page in the ${colorScheme} theme`, async ({ app, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await app.everyTab(async (place, isFirst) => {
      if (isFirst) await app.unfold();
      expect.soft(await violations(page, isFirst ? "body" : ".details"), place).toEqual([]);
    });
    await page.goto(`${app.url}#studies`);
    await page.locator(".studies").waitFor();
    expect(await violations(page)).toEqual([]);
  });
}

test("each input has an explanation, shown on request with a sketch", async ({ app, page }) => {
  await app.open();
  await expect(app.field("Depth of cut, mm")).toHaveAccessibleDescription(/half the change of diameter/);
  await expect(page.getByText("half the change of diameter")).toBeHidden();
  await page.getByLabel("Explain the inputs").check();
  await expect(page.getByText("half the change of diameter")).toBeVisible();
  await expect(page.getByRole("figure", { name: "D is the larger diameter" })).toBeVisible();
  expect(await violations(page)).toEqual([]);
});

test("each chart gives its values as text", async ({ app, page }) => {
  await app.openWithPapersTool("feed");
  const chart = page.locator('.chart[data-name="depth"]');
  await chart.getByRole("button", { name: "Its values as text" }).click();
  await expect(chart.locator("ul")).toContainText("(0.1; 8.834)");
});

test("the tabs and the operation are worked by the arrow keys", async ({ app, page }) => {
  await app.open();
  await page.getByRole("tab", { name: "Limits" }).press("ArrowLeft");
  await expect(page.getByRole("tab", { name: "Sources" })).toBeFocused();
  await expect(app.panel).toContainText("Figures and their sources");

  await page.getByRole("radio", { name: "Turning" }).press("ArrowRight");
  await expect(app.summary).toContainText("In boring the diameter is");
});
