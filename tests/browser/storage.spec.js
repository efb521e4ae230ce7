import { readFile } from "node:fs/promises";
import { Cutmode, expect, test } from "./support/cutmode.js";

const stored = (page) => page.evaluate(() => ({ ...localStorage }));

async function store(app, records) {
  await app.open("feed");
  await app.page.evaluate((records) => Object.assign(localStorage, records), records);
  await app.reload();
}

test("two tabs work on two jobs, and share the library", async ({ app, context, site }) => {
  await app.open("feed");
  const other = await new Cutmode(await context.newPage(), site.url).open("contour");
  await app.addMachine("A", 5);
  await other.addMachine("B", 6);
  await app.fill({ "Wanted tool life, min": 33 });
  await other.fill({ "Wanted tool life, min": 44, "Stock diameter, mm": 81 });
  for (const [tab, machine, life] of [[app, "A", "33"], [other, "B", "44"]]) {
    await expect(tab.mine(tab.machine)).toHaveText(["A", "B"]);
    await tab.reload();
    await expect(tab.machine.locator("option:checked").first()).toHaveText(machine);
    await expect(tab.field("Wanted tool life, min")).toHaveValue(life);
  }
  await other.page.close();
  const third = await new Cutmode(await context.newPage(), site.url).open("contour");
  await expect(third.field("Stock diameter, mm")).toHaveValue("81");
});

test("a backup carries machines, jobs and settings to another browser", async ({ app, page }) => {
  await app.open("feed");
  await app.addMachine("A", 5);
  await app.fill({ "Wanted tool life, min": 33 });
  await app.choose("Theme", "Dark");
  const file = await app.download(page.getByRole("button", { name: "Download a backup" }));
  await page.evaluate(() => [localStorage, sessionStorage].forEach((own) => own.clear()));
  await app.reload();
  await expect(app.mine(app.machine)).toHaveCount(0);

  await app.upload("Restore a backup", file.text.slice(0, -20));
  await expect(app.notice).toContainText("not");
  await app.upload("Restore a backup", file.text);
  await expect(app.notice).toContainText("took the place of yours");
  await app.reload();
  await app.expectFigures({ Power: "5", Life: "33" });
  await expect(app.mine(app.machine)).toHaveText(["A"]);
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test.describe("on a first visit", () => {
  test.use({ firstVisit: true });
  for (const isGranted of [true, false]) {
    test(`lasting storage is asked for once something is saved, and ${isGranted ? "granted in silence" : "its refusal is told once"}`, async ({ app, page }) => {
      await page.addInitScript((answer) => {
        navigator.storage.persist = async () => {
          window.hasAsked = true;
          return answer;
        };
      }, isGranted);
      await app.open();
      await app.fill({ "Wanted tool life, min": 33 });
      expect(await page.evaluate(() => window.hasAsked)).toBeUndefined();
      await app.press("New", app.machine);
      await page.waitForFunction(() => window.hasAsked);
      const advice = page.locator(".advice");
      if (!isGranted) {
        await expect(advice).toContainText("This browser may erase what you save here");
        const file = await app.download(advice.getByRole("button", { name: "Download a backup" }));
        expect(JSON.parse(file.text).kind).toBe("cutmode-backup");
      }
      await expect(advice).toHaveCount(0);
      await app.reload();
      await app.press("New", app.machine);
      await expect(app.mine(app.machine)).toHaveCount(2);
      await expect(advice).toHaveCount(0);
    });
  }
});

test("format 1 opens whole", async ({ app, page }) => {
  const fixture = JSON.parse(await readFile("tests/fixtures/storage-1.json", "utf8"));
  await store(app, Object.fromEntries(Object.entries(fixture).map(([key, record]) => [key, JSON.stringify(record)])));
  await app.unfold();
  await expect(app.field("Machine name")).toHaveValue("16К20 in bay 2");
  await expect(app.field("Tool name")).toHaveValue("CNMG in 1045");
  await app.expectFigures({ Power: "5.59", Life: "45" });
  await expect(page.getByText("It is kept untouched")).toHaveCount(0);
});

test("corrupt and newer data is kept and offered as a download", async ({ app, page }) => {
  const records = { "cutmode.job": '{"format":1,"fie', "cutmode.machine.x": '{"format":2,"lathe":{}}' };
  await store(app, records);
  await app.fill({ "Wanted tool life, min": 33 });
  await app.reload();
  await app.expectFigures({ Life: "33" });
  expect(await stored(page)).toMatchObject(records);

  const file = await app.download(page.getByRole("button", { name: "Download it" }));
  expect(JSON.parse(file.text)).toEqual(records);
  await app.press("Remove it from this browser");
  await app.reload();
  await expect(page.getByText("It is kept untouched")).toHaveCount(0);
  await app.expectFigures({ Life: "33" });
});

test("with storage denied the page works and says that nothing is kept", async ({ app, page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Access is denied", "SecurityError");
      },
    });
  });
  await app.open("feed");
  await expect(page.getByText("nothing is being kept")).toBeVisible();
  await app.addMachine("A", 10);
  await app.expectFigures({ Power: "10" });
  expect((await app.download(page.getByRole("button", { name: "Export to a file" }))).text).toContain('"A"');
});

test("with storage full the page works, says so, and catches up when there is room", async ({ app, page }) => {
  await app.open("feed");
  await page.evaluate(() => {
    let filler = "";
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem("filler", filler + "x".repeat(size));
        filler += "x".repeat(size);
      } catch {
        continue;
      }
    }
  });
  await app.addMachine("A", 10);
  await expect(page.getByText("nothing new is being kept")).toBeVisible();
  await app.expectFigures({ Power: "10" });

  await page.evaluate(() => localStorage.removeItem("filler"));
  await app.fill({ "Wanted tool life, min": 33 });
  await expect(page.getByText("nothing new is being kept")).toHaveCount(0);
  await app.reload();
  await app.unfold();
  await expect(app.field("Machine name")).toHaveValue("A");
});
