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
