import { expect, test } from "./support/cutmode.js";

test("a new machine and tool give right numbers in both calculators, also after a reload", async ({ app }) => {
  await app.open("feed");
  await app.addMachine("Bay 2", "12,5");
  await app.fill({ "Efficiency, 0 to 1": "0.8", "Top spindle speed, rpm": 1000 });
  await app.press("New", app.tool);
  await app.fill({
    "Tool name": "T15K6 in steel 45",
    "Life exponent m": 0.2,
    "C, row 1": 350,
    "x, row 1": 0.15,
    "y, row 1": 0.35,
    "Force constant C": 3000,
    "Depth exponent x": 1,
    "Feed exponent y": 0.75,
    "Speed exponent n": -0.15,
    "Power divisor": 61200,
  });
  await app.choose("Feeds", "A list");
  await app.fill({ "List of feeds, mm/rev": "0.2 0.4" });
  await app.go("Whole part");
  await app.choose("Strategy", "Full load");
  await app.field("Arcs, corner radii and chamfers").uncheck();
  await app.press("Remove row 3");
  await app.press("Remove row 2");
  await app.fill({
    "Diameter, mm, row 1": 78,
    "Position l, mm, row 2": 50,
    "Diameter, mm, row 2": 68,
    "Feed of the constant mode, mm/rev": 0.6,
    "Approach at feed, mm": "",
  });
  await app.unfold();
  await app.field("Count the travel along slopes and up shoulders").uncheck();

  const check = async () => {
    // Paper A, table 1: 4.25 mm, 213 m/min and 363 cm³/min.
    await app.go("Against feed");
    await app.expectFigures({ Depth: "4.25", Feed: "0.4", Speed: "213", Removal: "363" });
    await app.tab("Table");
    await expect(app.row("Full-load modes", 0).last()).toHaveText("top rpm");
    // Paper C: 0.118 min, and 6.517 mm/rev at 100 m/min where the cut is 1 mm deep.
    await app.go("Whole part");
    await app.expectFigures({ "Cutting time": "0.118", "Saved on a constant mode": "44.1" });
    await app.unfold();
    await expect(app.row("Along the contour", 0)).toContainText(["0", "1", "6.51", "99.7"]);
    await expect(app.summary).toContainText("It breaks: top rpm.");
  };
  await check();
  await app.reload();
  await app.unfold();
  await expect(app.field("Machine name")).toHaveValue("Bay 2");
  await expect(app.field("Motor power, kW")).toHaveValue("12,5");
  await expect(app.mine(app.tool)).toHaveText(["T15K6 in steel 45"]);
  await check();
});

test("typing key by key keeps the text and the caret, and the answer follows", async ({ app, page }) => {
  await app.openWithPapersTool("feed");
  await app.unfold();
  const power = app.field("Motor power, kW");
  await power.fill("");
  await power.pressSequentially("1.50");
  await page.keyboard.press("Home");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.type("2");
  await expect(power).toHaveValue("12.50");
  await app.expectFigures({ Power: "10", Depth: "2.98" });
});

test("feed bands and contour points can be added, removed and brought back", async ({ app, page }) => {
  await app.openWithPapersTool("contour");
  await app.choose("Strategy", "Full load");
  await app.press("Insert a row after row 2");
  await expect(app.field("Position l, mm, row 3")).toBeFocused();
  await app.fill({ "Position l, mm, row 3": 48, "Diameter, mm, row 3": 50 });
  await expect(app.figure("Depth")).toHaveText("4 – 15");
  await app.press("Remove row 3", page.getByRole("group", { name: "Contour of the part" }));
  await expect(app.figure("Depth")).toHaveText("4 – 12");
  await app.press("Undo");
  await expect(app.figure("Depth")).toHaveText("4 – 15");

  await app.fill({ "Correction K": 1 });
  await app.press("Add a row", app.tool);
  await expect(app.field("Feed up to, mm/rev, row 3")).toHaveAccessibleDescription(/Only the last band may be open/);
});
