import { expect, test } from "./support/cutmode.js";

test("machines are copied, renamed and deleted, and each deletion can be undone", async ({ app }) => {
  await app.open("feed");
  await app.addMachine("A", 5);
  await app.press("Copy", app.machine);
  await expect(app.mine(app.machine)).toHaveText(["A", "A (2)"]);
  await app.fill({ "Machine name": "0 first", "Motor power, kW": 6 });
  await expect(app.mine(app.machine)).toHaveText(["0 first", "A"]);
  await expect(app.field("Machine").locator("option:checked")).toHaveText("0 first");

  await app.press("Delete", app.machine);
  await app.choose("Machine", "A");
  await expect(app.field("Motor power, kW")).toHaveValue("5");
  await app.press("Delete", app.machine);
  await expect(app.mine(app.machine)).toHaveCount(0);
  await app.press("Undo");
  await app.press("Undo");
  await app.reload();
  await app.unfold();
  await expect(app.mine(app.machine)).toHaveText(["0 first", "A"]);
  await expect(app.field("Motor power, kW")).toHaveValue("6");
});

test("a changed built-in tool is named as changed, and can be kept", async ({ app }) => {
  await app.open("feed");
  await app.choose("Tool and material", "Paper C: steel 45, T15K6");
  await app.fill({ "Correction K": 0.9 });
  await expect(app.tool.locator("option:checked")).toHaveText("Paper C: steel 45, T15K6 (changed)");
  await app.choose("Tool and material", "Paper A: steel 144 HB, HSS");
  await app.press("Undo");
  await app.press("Copy to mine", app.tool);
  await expect(app.field("Tool name")).toHaveValue("Paper C: steel 45, T15K6");
  await expect(app.field("Correction K")).toHaveValue("0.9");
});

test("an export comes back whole after storage is cleared, and a name stays text", async ({ app, page }) => {
  const name = '<img src=x onerror="throw 1"> Ж';
  await app.open("feed");
  await app.addMachine(name, "7,5");
  await app.press("Copy to mine", app.tool);
  const exportButton = page.getByRole("button", { name: "Export to a file" });
  const file = await app.download(exportButton);
  await page.evaluate(() => localStorage.clear());
  await app.reload();
  await expect(app.mine(app.machine)).toHaveCount(0);

  await app.upload("Import a file", file.text);
  await expect(app.notice).toContainText("Added: 2. Already here: 0.");
  await expect(app.mine(app.machine)).toHaveText([name]);
  expect((await app.download(exportButton)).text).toBe(file.text);
});

test("an import keeps the user's entry of the same name, and a bad file changes nothing", async ({ app }) => {
  await app.open("feed");
  await app.addMachine("A", 5);
  const file = (machine) => JSON.stringify({ kind: "cutmode-library", format: 1, machines: [machine] });
  await app.upload("Import a file", file({ name: "A", power_kw: 9 }));
  await expect(app.notice).toContainText("the new ones are called A (2)");
  await expect(app.field("Motor power, kW")).toHaveValue("5");

  await app.upload("Import a file", file({ name: "B", rpm_top: 9 }));
  await expect(app.notice).toContainText("Nothing was imported. In “B”, the field “rpm_top”");
  await expect(app.mine(app.machine)).toHaveText(["A", "A (2)"]);
});
