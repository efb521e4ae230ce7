import { expect, test } from "./support/cutmode.js";

test("paper E's stepped drill gives its printed speeds, and the maps follow", async ({ app, page }) => {
  await app.open("holes");
  await app.press("Stepped, HSS (paper E)");
  await app.choose("Rpm and feed", "Common feed");
  await app.choose("Rule of life", "Equal life");
  await expect(app.row("Each step", 0).nth(3)).toHaveText("38.9");
  await expect(app.row("Each step", 1).nth(3)).toHaveText("50.5");
  await app.tab("Maps");
  const maps = page.getByRole("img", { name: /D1 ÷ D2/ });
  await expect(maps).toHaveCount(2);
  await maps.last().scrollIntoViewIfNeeded();
  await expect(maps.last()).toContainText("this tool");
});

test("a rule that cannot be met gives the reason", async ({ app }) => {
  await app.open("holes");
  await app.choose("Rpm and feed", "Both common");
  await app.choose("Rule of life", "Equal life");
  await expect(app.summary.locator(".broken")).toContainText("with one rpm and one feed, the second step always lasts");
  await expect(app.summary.locator("dd")).toHaveCount(0);
  await expect(app.row("The cases side by side", 0).nth(1)).toHaveText("0.31");
});

test("a third step and a weak drilling machine of one's own outlast a reload", async ({ app, page }) => {
  await app.open("holes");
  await app.press("Add a row", page.getByRole("group", { name: "Steps of the tool" }));
  await app.fill({ "Diameter, mm, row 3": 40 });
  const card = page.getByRole("region", { name: "Drilling machine", exact: true });
  await app.press("Copy to mine", card);
  await app.fill({ "Motor power, kW": 1 });
  await app.reload();
  await expect(app.mine(card)).toHaveCount(1);
  await expect(app.row("Each step", 2).nth(4)).toHaveText("1");
  await expect(app.row("Each step", 2).last()).toContainText("power");
});
