// Takes the manual's pictures from the build, each on a first visit.

import { chromium } from "@playwright/test";
import { launchOptions, serve } from "./site.js";

/** @typedef {import("@playwright/test").Page} Page */

const [site, browser] = await Promise.all([serve(), chromium.launch(launchOptions)]);

/**
 * @param {string} name
 * @param {{ address: string, size: [number, number], locale?: string }} visit
 * @param {(page: Page) => Promise<import("@playwright/test").Locator | void>} [prepare] It may give the part to take.
 */
async function take(name, { address, size: [width, height], locale = "en-GB" }, prepare) {
  const page = await browser.newPage({ viewport: { width, height }, locale });
  await page.goto(site.url + address);
  await page.locator(".summary dd, #told:not(:empty)").first().waitFor();
  const part = await prepare?.(page);
  // Charts are drawn once they come into sight.
  await page.waitForTimeout(1000);
  await (part ?? page).screenshot({ path: `docs/pictures/${name}.png` });
  await page.close();
}

/** @type {(page: Page, name: string) => Promise<void>} */
const openTab = (page, name) => page.getByRole("tab", { name, exact: true }).click();

await take("one-cut", { address: "#best", size: [1200, 560] });
await take("limits", { address: "#best", size: [1200, 1400] }, async (page) => page.getByRole("tabpanel"));
await take("whole-part", { address: "#contour", size: [1200, 1000] }, (page) => openTab(page, "Program"));
await take("my-program", { address: "#program", size: [1200, 800] });
await take("coursework", { address: "#best", size: [360, 740], locale: "ru" }, async (page) => {
  await openTab(page, "Решение");
  await page.locator("#solution").evaluate((own) => scrollBy(0, own.getBoundingClientRect().top - 110));
});
await take("compact", { address: "demo/", size: [376, 1300] }, async (page) => page.locator("#range"));

await browser.close();
site.close();
