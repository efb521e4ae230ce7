import { expect, test } from "./support/cutmode.js";

test("each kind of bad value is explained at its field, and the old answer is marked stale", async ({ app, page }) => {
  await app.openWithPapersTool("feed");
  await app.unfold();
  const power = app.field("Motor power, kW");
  for (const [text, message] of [
    ["", "A value is needed."],
    ["0", "Must be greater than zero."],
    ["-5", "Must be greater than zero."],
    ["1e9", /Must be from 0.001.kW to 2000.kW/],
    ["ten", /This is not a number/],
    ["1,500", /can be read two ways/],
  ]) {
    await power.fill(text);
    await expect(power).toHaveAccessibleDescription(message);
    await expect(power).toHaveAttribute("aria-invalid", "true");
    await expect(power).toHaveValue(text);
    await expect(app.summary).toContainText("This answer is out of date");
    await expect(app.figure("Depth")).toHaveCSS("text-decoration-line", "line-through");
  }
  await app.reload();
  await expect(app.summary).toContainText("No answer yet");
  await app.press("Motor power", app.summary);
  await expect(power).toBeFocused();
  await power.fill("12.5");
  await app.expectFigures({ Depth: "2.98" });
  await expect(page.locator(".stale")).toHaveCount(0);
});

test("faults between fields are explained at one of them", async ({ app }) => {
  await app.openWithPapersTool("contour");
  await app.unfold();
  for (const [entries, label, message] of [
    [{ "Diameter, mm, row 2": 82 }, "Diameter, mm, row 2", /larger than its stock, which is 80.mm/],
    [{ "Position l, mm, row 3": 5 }, "Position l, mm, row 3", /goes backwards/],
    [{ "y, row 3": 0.9 }, "y, row 3", /No solution/],
    [{ "Greatest feed, mm/rev": 0.02 }, "Least feed, mm/rev", "“Least feed” is above “Greatest feed”."],
  ]) {
    const [changed] = Object.keys(entries);
    const before = await app.field(changed).inputValue();
    await app.fill(entries);
    await expect(app.field(label)).toHaveAccessibleDescription(message);
    await app.fill({ [changed]: before });
  }
});

test("a folded group opens when a field in it is at fault", async ({ app }) => {
  await app.openWithPapersTool("feed");
  await app.tool.locator("summary").first().click();
  await app.press("New", app.tool);
  await expect(app.field("Force constant C")).toBeVisible();
  await expect(app.field("Force constant C")).toHaveAccessibleDescription("A value is needed.");
});
