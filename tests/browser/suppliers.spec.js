import { readFile } from "node:fs/promises";
import AxeBuilder from "@axe-core/playwright";
import { test } from "./support/catalogue.js";
import { CALCULATORS, expect } from "./support/cutmode.js";
import { BLADE, DRILL, FINISHER, ROUGHER, element } from "./support/tools.js";

const inserts = [ROUGHER, FINISHER];
const narrow = (html) => `<body style="margin: 0"><div style="width: 360px">${html}</div>`;
const violations = async (page) =>
  (await new AxeBuilder({ page }).withTags(["wcag2a", "wcag2aa", "wcag21aa", "wcag22aa"]).analyze()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);

for (const settings of ['language="en" units="inch"', 'language="ru" units="metric"']) {
  test(`every compact calculator is at most 900 px tall at 360 px, with ${settings}`, async ({ page, catalogue }) => {
    const tools = { best: inserts, facing: inserts, feed: inserts, speed: inserts, contour: inserts, grooving: [BLADE], drilling: [DRILL] };
    const heights = {};
    for (const calculator of CALCULATORS.filter((own) => own !== "program")) {
      await catalogue.open(narrow(element("a", `compact calculator="${calculator}" ${settings}`, tools[calculator] ?? [])));
      await expect.poll(() => catalogue.last("a")).toMatchObject({ calculator, summary: {} });
      const { width, height } = await catalogue.frame("a").locator("body").evaluate((own) => ({ width: own.scrollWidth, height: own.offsetHeight }));
      await expect.poll(async () => Math.abs((await page.locator("#a").boundingBox()).height - height)).toBeLessThan(2);
      if (height > 900 || width > 360) heights[calculator] = `${width} × ${height}`;
    }
    expect(heights).toEqual({});
  });
}

test("picking an insert moves the depth into its window, and the rest is behind a link", async ({ page, context, catalogue }) => {
  await catalogue.open(element("a", "compact", inserts));
  const frame = catalogue.frame("a");
  await expect(frame.getByLabel("Depth of cut, mm")).toHaveValue("3");
  await frame.locator("#job-tool").selectOption({ label: "Finisher" });
  await expect(frame.getByLabel("Depth of cut, mm")).toHaveValue("1.5");
  await expect.poll(() => catalogue.last("a")).toMatchObject({ tool: "f", answer: { mode: { depth_mm: 1.5, feed_mm_rev: 0.25 } } });
  expect(await violations(page)).toEqual([]);

  const figures = await frame.locator(".summary dd").first().innerText();
  const [opened] = await Promise.all([context.waitForEvent("page"), frame.getByRole("link", { name: "Open in Cutmode" }).click()]);
  await expect(opened.locator(".summary dd").first()).toHaveText(figures, { useInnerText: true });
  await opened.close();
  await expect(frame.getByRole("tab")).toHaveCount(0);
  await frame.getByRole("button", { name: "All inputs and details" }).click();
  await frame.getByRole("tab", { name: "Solution" }).click();
  await expect(frame.locator("#solution")).toContainText("The supplier’s catalogue");
  await frame.getByRole("button", { name: "Fewer details" }).click();
  await expect(frame.getByLabel("Depth of cut, mm")).toHaveValue("1.5");
});

test("the frame takes the page's colours, not the phone's, and follows them", async ({ page, catalogue }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await catalogue.open(`<style>.night { background: oklch(0.2 0 0); color: #eee }</style>${element("a", "compact", inserts)}`);
  const card = catalogue.frame("a").locator(".card").first();
  await expect(card).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await catalogue.frame("a").getByLabel("Depth of cut, mm").fill("2");
  await page.evaluate(() => document.body.classList.add("night"));
  await expect(card).toHaveCSS("background-color", "rgb(22, 22, 22)");
  await expect(catalogue.frame("a").getByLabel("Depth of cut, mm")).toHaveValue("2");
  expect(await violations(page)).toEqual([]);
  await page.locator("#a").evaluate((own) => (own.theme = "light"));
  await expect(card).toHaveCSS("background-color", "rgb(255, 255, 255)");
});

test("the builder previews a table, and its snippet works on another site", async ({ app, page, catalogue }) => {
  await app.open();
  await page.getByText("Keep or share this job").click();
  await page.getByRole("link", { name: "For tool suppliers" }).click();
  const sample = await app.download(page.getByRole("button", { name: "Download the sample" }));
  const name = "</script><img src=x onerror=alert(1)>";
  await app.upload("Choose a file", sample.text.replaceAll("Invented finisher", name));
  await expect(page.getByText("Tools: 2. Rows of figures: 4.")).toBeVisible();
  await expect(page.frameLocator(".preview iframe").locator("#job-tool option")).toHaveText([`${name} · DNMG 150604`, "Invented rougher · CNMG 120412"]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
  expect(await violations(page)).toEqual([]);

  await page.getByRole("combobox", { name: "Calculator" }).selectOption("facing");
  await catalogue.open(await page.getByLabel("3. Paste this into your page").inputValue());
  await expect.poll(() => catalogue.last("")).toMatchObject({ calculator: "facing", answer: { mode: { depth_mm: expect.any(Number) } } });
  await expect(page.locator("img")).toHaveCount(0);
});

test("the builder can be left for a calculator, and opened again", async ({ app, page }) => {
  await page.goto(`${app.url}#builder`);
  await app.press("Try a sample");
  await expect(page.getByText("Tools: 2. Rows of figures: 4.")).toBeVisible();
  await app.go("One cut");
  await app.fill({ "Depth of cut, mm": 2 });
  await app.expectFigures({ "Depth ap": "2" });
  await app.go("For tool suppliers");
  await app.press("Try a sample");
  await expect(page.getByText("Tools: 2. Rows of figures: 4.")).toBeVisible();
  await page.getByRole("link", { name: "Studies" }).click();
  await expect(page.locator(".studies")).toBeVisible();
});

test("the builder reads a workbook, and names the line of a wrong figure", async ({ app, page }) => {
  await page.goto(`${app.url}#builder`);
  await app.upload("Choose a file", await readFile("tests/fixtures/tools.xlsx"));
  await expect(page.frameLocator(".preview iframe").locator(".summary")).toContainText("Speed vc");
  await app.upload("Choose a file", "Name,Insert,Group,ap,f,vc\nA,CNMG 432,P,1–4,fine,200–300");
  await expect(page.locator(".builder .error")).toContainText(/Line 2\..*“fine” is not a number/);
  await expect(page.locator(".preview")).toHaveCount(0);
});
