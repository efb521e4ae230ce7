import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./support/cutmode.js";

const RULES = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

async function violations(page) {
  await page.locator("details").evaluateAll((folds) => folds.forEach((fold) => (fold.open = true)));
  const found = await new AxeBuilder({ page }).withTags(RULES).setLegacyMode().analyze();
  return found.violations.map(({ id, nodes }) => `${id}: ${nodes.length} × ${nodes[0].html} ${nodes[0].failureSummary}`);
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe-core finds no violation on any page in the ${colorScheme} theme`, async ({ app, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await app.open();
    for (const tab of await page.locator("nav a").all()) {
      await tab.click();
      await expect(tab).toHaveAttribute("aria-current", "page");
      expect.soft(await violations(page), await tab.textContent()).toEqual([]);
    }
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
  await chart.getByText("Its values as text").click();
  await expect(chart.locator("ul")).toContainText("(0.1; 8.834)");
});
