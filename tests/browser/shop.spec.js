// From a first visit to a mode that a shop would run.

import { expect, test } from "./support/cutmode.js";

test.use({ firstVisit: true });

/** Works the page as a finger does, and counts the taps. Keys are not counted. */
function finger(app) {
  const { page } = app;
  const own = {
    taps: 0,
    async tap(target) {
      own.taps += 1;
      await expect(target).toBeVisible();
      await target.click();
    },
    async type(label, text) {
      await own.tap(app.field(label));
      await page.keyboard.press("ControlOrMeta+a");
      await page.keyboard.type(text);
    },
    async material(name) {
      await own.type("Work material", name);
      await own.tap(page.getByRole("listbox").getByRole("option").first());
    },
    /** One tap opens the list, and one picks. */
    async choose(label, option) {
      own.taps += 2;
      await expect(app.field(label)).toBeVisible();
      await app.field(label).selectOption({ label: option });
    },
  };
  return own;
}

async function expectWithin(app, ranges) {
  await expect(app.page.locator("main.stale, .summary :is(.caution, .broken)")).toHaveCount(0);
  for (const [name, [least, most]] of Object.entries(ranges)) {
    const value = Number(await app.figure(name).textContent());
    expect.soft(value, name).toBeGreaterThanOrEqual(least);
    expect.soft(value, name).toBeLessThanOrEqual(most);
  }
}

test.describe("in a job shop", () => {
  test.use({ locale: "en-US" });

  test("4140 at 30 HRC is roughed, then finished to 63 Ra, in eight taps", async ({ app, page }) => {
    await app.open();
    await expect(app.summary).toContainText("4140, Coated carbide, CNMG 432 · Haas ST-20");
    const hand = finger(app);
    await hand.material("4140");
    await hand.type("Hardness", "30 HRC");
    await hand.type("Work diameter, in", "2.5");
    await expectWithin(app, { Depth: [0.06, 0.24], Feed: [0.008, 0.02], Speed: [280, 700] });
    await hand.tap(page.getByRole("radio", { name: "Finishing" }));
    await hand.type("Top roughness Ra, µin", "63");
    await expectWithin(app, { Depth: [0.008, 0.04], Feed: [0.003, 0.007], Speed: [400, 900] });
    expect(hand.taps).toBeLessThanOrEqual(8);
  });

  test("each of its other metals takes two taps, and keeps the tool", async ({ app }) => {
    await app.open();
    for (const [name, speeds] of [["304", [300, 700]], ["6061-T6", [800, 2700]], ["Ti-6Al-4V", [100, 230]], ["Inconel 718", [70, 180]]]) {
      await finger(app).material(name);
      await expect(app.summary).toContainText("Coated carbide, CNMG 432");
      await expectWithin(app, { Speed: speeds, Depth: [0.03, 0.24] });
    }
  });

  test("an insert's code gives its sizes and its drawing, and a wrong one says so", async ({ app, page }) => {
    await app.open();
    await finger(app).type("Insert", "wnmg080404");
    await expect(page.locator(".sizes")).toHaveText(/Nose 0.0157.in, edge 0.342.in, entering angle 95/);
    await expect(page.locator(".insert polygon")).toHaveAttribute("points", /^(\S+ ){5}\S+$/);
    await app.fill({ Insert: "<b>x" });
    await expect(app.field("Insert")).toHaveAccessibleDescription(/such as CNMG 120408/);
  });
});

for (const [metal, speeds] of [["1018", [20, 60]], ["brass", [45, 110]]]) {
  test(`a mini lathe with HSS gets a light cut in ${metal} in eight taps`, async ({ app }) => {
    await app.open();
    const hand = finger(app);
    await hand.choose("Machine", "7x14 mini lathe");
    await hand.material(metal);
    await hand.choose("Tool grade", "HSS");
    await hand.type("Work diameter, mm", "20");
    await expectWithin(app, { Depth: [0.1, 1.5], Feed: [0.04, 0.2], Speed: speeds, Force: [20, 350] });
    expect(hand.taps).toBeLessThanOrEqual(8);
  });
}

test("an unknown name offers the nearest, and a new machine starts from a class", async ({ app, page }) => {
  await app.open();
  await app.field("Work material").fill("inconnel 625");
  await expect(page.getByRole("listbox")).toContainText("No such grade is listed");
  await page.keyboard.press("Enter");
  await expect(app.summary).toContainText("4140");
  await page.getByRole("listbox").getByRole("option", { name: /Inconel 625/ }).click();
  await app.press("New", app.machine);
  await app.choose("Class of lathe", "Bench lathe");
  await expect(app.field("Motor power, kW")).toHaveAttribute("placeholder", "0.75");
  await app.fill({ "Motor power, kW": 350 });
  await expect(app.summary).toContainText(/If that figure is in watts, enter 0.35.kW/);
});

test("a real cut tunes the tool, which is saved as the user's own", async ({ app, page }) => {
  await app.open();
  await expect(app.summary).toContainText(/A cautious first cut.*Sources give.*Eight edges in ten last/);
  const before = await app.figure("Speed").textContent();
  await app.fill({ "Today’s feed, mm/rev": 0.3, "Today’s depth, mm": 2, "Today’s speed, m/min": 170, "An edge lasted, min": 8, "In the cut, %": 40, "Idling, %": 4 });
  await app.press("Tune the tool by this cut");
  await expect(app.mine(app.tool)).toContainText([/4140.*tuned/]);
  await app.reload();
  await expect(app.summary).toContainText("Tuned by your own cuts");
  expect(Number(await app.figure("Speed").textContent())).toBeLessThan(Number(before));
  await (await app.inSight(page.getByLabel("Nine edges in ten must reach the life"))).check();
  await expect(app.summary).toContainText(/to last 15.min, the mode aims at 22.min/);
});

test.describe("in Russian", () => {
  test.use({ locale: "ru-RU" });

  test("a first visit opens on 16К20 with Т15К6, with nothing amber, and pages that fit", async ({ app, page }) => {
    for (const calculator of ["best", "feed", "contour"]) {
      await app.open(calculator);
      await expect(app.summary).toContainText(/Сталь 45, Т15К6.*16К20/);
      await expectWithin(app, {});
      await expect(page.locator(".drawing:not(:has(svg))")).toHaveCount(0);
      expect.soft(await page.evaluate(() => document.documentElement.scrollHeight), calculator).toBeLessThanOrEqual(3000);
    }
  });
});
