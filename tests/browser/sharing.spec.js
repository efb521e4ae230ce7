import { readFile } from "node:fs/promises";
import { Cutmode, expect, test } from "./support/cutmode.js";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

const stored = (page) => page.evaluate(() => ({ ...localStorage }));
async function answer(app) {
  await app.tab("Solution");
  return [await app.summary.locator("dl").allTextContents(), await app.page.locator("#solution").textContent()];
}

async function link(app) {
  await app.press("Copy a link");
  await expect(app.notice).toContainText("The link is copied");
  return app.page.evaluate(() => navigator.clipboard.readText());
}

const EDITS = {
  best: { "Depth of cut, mm": 1.7 },
  feed: { "Wanted tool life, min": 41 },
  speed: { "Wanted tool life, min": 41 },
  contour: { "Diameter, mm, row 1": 71 },
  fit: { "4. Force Fc, row 2": 0.15 },
  reserve: { "New life ÷ old life": 3 },
  wear: { "Flank wear limit, mm": 0.3 },
  holes: { "Diameter, mm, row 1": 22 },
};

for (const [calculator, edit] of Object.entries(EDITS)) {
  test(`a link to ${calculator} gives the same answer in a clean browser, and stores nothing`, async ({ app, browser }) => {
    await app.open();
    await app.addMachine("Bay 2", 7);
    await app.fill({ "Top spindle speed, rpm": 2000 });
    await app.open(calculator);
    await app.fill(edit);
    const address = await link(app);

    const context = await browser.newContext({ locale: "en" });
    const other = new Cutmode(await context.newPage(), app.url);
    await other.page.goto(address);
    await expect(other.page.getByText("This job came from a link")).toBeVisible();
    expect(await answer(other)).toEqual(await answer(app));
    expect(await stored(other.page)).toEqual({});
    await context.close();
  });
}

test("a link leaves one's own job alone until it is adopted, and that can be undone", async ({ app, page }) => {
  await app.open();
  await app.fill({ "Depth of cut, mm": 1.7 });
  const address = await link(app);
  await app.fill({ "Depth of cut, mm": 2.2 });
  const before = await stored(page);

  await page.goto(address);
  await expect(app.field("Depth of cut, mm")).toHaveValue("1.7");
  await app.fill({ "Wanted tool life, min": 50 });
  await app.go("Against feed");
  await page.goBack();
  await expect(app.field("Wanted tool life, min")).toHaveValue("50");
  expect(await stored(page)).toEqual(before);
  await app.press("Back to my job");
  await expect(app.field("Depth of cut, mm")).toHaveValue("2.2");

  await page.goto(address);
  await app.press("Make it my job");
  await expect(page).toHaveURL(/#best$/);
  expect((await stored(page))["cutmode.job"]).toContain('"depth_mm":1.7');
  await app.press("Undo");
  expect(await stored(page)).toEqual(before);
});

test("a link that was cut short says so", async ({ app, page }) => {
  await app.open("wear");
  await page.goto((await link(app)).slice(0, -3));
  await page.reload();
  await expect(app.notice).toContainText("The link is cut short or damaged.");
  await expect(page).toHaveTitle("Wear plan · Cutmode");
});

test("a named job is kept, saved to a file, and opened from either; its name stays text", async ({ app, page }) => {
  const name = "<b>Shaft</b> 12";
  await app.open();
  await app.press("Keep in this browser");
  await expect(app.field("Job name")).toBeFocused();
  await app.fill({ "Job name": name, "Depth of cut, mm": 1.7 });
  await app.press("Keep in this browser");
  const file = await app.download(page.getByRole("button", { name: "Save to a file" }));
  expect(file.name).toBe("cutmode-b-Shaft-b-12.json");

  for (const reopen of [() => app.press(name), () => app.upload("Open a job file", file.text)]) {
    await app.fill({ "Depth of cut, mm": 2.2 });
    await app.go("Hole tools");
    await app.reload();
    await reopen();
    await expect(page).toHaveURL(/#best$/);
    await expect(app.field("Depth of cut, mm")).toHaveValue("1.7");
  }
  await app.press(`Delete “${name}”`);
  await expect(page.getByText("Kept jobs")).toHaveCount(0);
  await app.press("Undo");
  await expect(page.getByText("Kept jobs")).toHaveCount(1);
  await app.upload("Open a job file", "{}");
  await expect(app.notice).toContainText("The job was not opened.");
});

test("format 1 of a job opens whole: as a file, kept, and as a link", async ({ app, page }) => {
  const { link, kept, file } = JSON.parse(await readFile("tests/fixtures/job-1.json", "utf8"));
  await app.open("fit");
  await page.evaluate((record) => localStorage.setItem("cutmode.kept.k1", JSON.stringify(record)), kept);
  await app.reload();
  const openings = [
    () => app.upload("Open a job file", JSON.stringify(file)),
    () => app.press("Вал 12"),
    () => page.goto(app.url + link),
  ];
  for (const open of openings) {
    await open();
    await app.expectFigures({ "Depth ap": "2.5", "Feed f": "0.8", "Speed vc": "95.5" });
    await app.fill({ "Depth of cut, mm": 1 });
  }
});
