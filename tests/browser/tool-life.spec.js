import { expect, test } from "./support/cutmode.js";

/** Lives that follow v·T^0.25·f^0.4 = 300 exactly, as cells from a spreadsheet. */
const LIVES = [[120, 0.15], [260, 0.15], [120, 0.45], [260, 0.45], [180, 0.3]]
  .map(([v, f]) => [v, f, (300 / (v * f ** 0.4)) ** 4].join("\t"))
  .join("\n");

async function paste(app, text) {
  await app.open("fit");
  await app.page.getByText("Import or paste measurements").click();
  await app.page.getByLabel("Or paste cells").fill(text);
}

test("a pasted table becomes a saved tool, and the best mode uses its law", async ({ app }) => {
  await paste(app, `Speed, m/min\tFeed, mm/rev\tLife, min\n${LIVES}`);
  await app.expectFigures({ "Rows used": "5", "Exponent of vc": "-4.000", "Exponent of f": "-1.600" });
  await app.press("Save the law as a tool");
  await expect(app.notice).toContainText("Saved as “Fitted: Life T”");

  await app.go("One cut");
  await app.fill({ "Depth of cut, mm": 1, "Wanted tool life, min": 30 });
  await app.reload();
  await expect(app.mine(app.tool)).toHaveText(["Fitted: Life T"]);
  // The feed stops at the greatest that was measured.
  await app.expectFigures({ "Feed f": "0.45", "Speed vc": String(Math.floor(300 / (30 ** 0.25 * 0.45 ** 0.4))) });
});

test("a misprint is flagged, and stays in the fit until it is left out", async ({ app }) => {
  await app.open("fit");
  await app.press("Fc, with a misprint (paper D)");
  await expect(app.summary).toContainText("Suspect: row 8.");
  await app.expectFigures({ "Rows used": "9" });
  await app.press("Leave out the suspect rows");
  await app.expectFigures({ "Rows used": "8" });
  await expect(app.figure("Exponent of f")).toHaveText(/^0\.69|^0\.689/);
  await app.field("Leave out, row 8").uncheck();
  await app.expectFigures({ "Rows used": "9" });
});

test("a value with no logarithm is refused in its cell, in the language of the page", async ({ app, page }) => {
  await app.open("fit");
  await app.fill({ "4. Force Fc, row 3": 0 });
  await expect(app.field("4. Force Fc, row 3")).toHaveAttribute("aria-invalid", "true");
  await expect(page.locator(".stale-notice")).toContainText("row 3");
  await page.locator("#settings-language").selectOption("ru");
  await expect(page.locator(".stale-notice")).toContainText("строка 3");
});

test("a test plan downloads, and fills the table", async ({ app, page }) => {
  await app.open("fit");
  const file = await app.download(page.getByRole("button", { name: "Download the plan" }));
  expect(file.text.trim().split("\n")).toHaveLength(1 + 9);
  await app.press("Put the plan into the table");
  await expect(app.field("4. Force Fc, row 9")).toHaveValue("");
});

test("a reserve of life buys speed, feed or depth, and the sliders mix them", async ({ app }) => {
  await app.openWithPapersTool("reserve");
  await app.fill({ "New life ÷ old life": 3 });
  const gain = (exponent) => `+${(100 * (3 ** exponent - 1)).toPrecision(3)}`;
  await app.expectFigures({ Speed: gain(0.2), Feed: gain(0.2 / 0.35), Depth: gain(0.2 / 0.15) });
  await app.field("Share for feed").press("Home");
  await app.expectFigures({ "Output of your mix": gain(0.2) });
});

test("the wear plan slows down as the force grows, and gains nothing when it does not", async ({ app }) => {
  await app.open("wear");
  const speed = async (row) => Number(await app.row("For the operator", row).nth(3).textContent());
  await expect(app.row("For the operator", 0).first()).toHaveText("1");
  expect(await speed(1)).toBeLessThan(await speed(0));
  await expect(app.summary).toContainText("illustrative");
  await app.fill({ "Growth of force, per mm": 0 });
  await expect(app.summary).toContainText("Changing the mode gains nothing here");
});
