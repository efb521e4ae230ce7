import { expect, test } from "./support/cutmode.js";

/** No input is known to stop the module, so this makes one depth trap it from inside a call. */
function trapOnOneDepth() {
  const { set } = Object.getOwnPropertyDescriptor(Node.prototype, "nodeValue");
  Object.defineProperty(Node.prototype, "nodeValue", {
    set(text) {
      if (text === "1.234") throw new WebAssembly.RuntimeError("unreachable");
      set.call(this, text);
    },
  });
}

test("a crash hides the answer, offers the job, and does not come back on reload", async ({ app, page, faults }) => {
  await page.addInitScript(trapOnOneDepth);
  await app.open();
  await app.addMachine("Bay 2", 7);
  await app.fill({ "Depth of cut, mm": 1.234 });
  await expect(page.getByText("The calculator has stopped")).toBeVisible();
  await expect(app.summary).toBeHidden();
  const heights = await page.locator("#crashed :is(a, button)").evaluateAll((all) => all.map((own) => own.offsetHeight >= 44));
  expect(heights).toEqual([true, true]);
  const file = await app.download(page.getByRole("link", { name: "Download the job" }));
  expect(JSON.parse(file.text)).toMatchObject({ kind: "cutmode-job", job: { depth_mm: 1.234 }, machine: { name: "Bay 2" } });
  expect(faults.splice(0).join()).toContain("unreachable");

  for (let reload = 0; reload < 2; reload++) {
    await app.reload();
    await expect(page.getByText("set aside untouched")).toBeVisible();
    await app.expectFigures({ "Depth ap": "3" });
  }
  await expect(app.mine(app.machine)).toHaveText(["Bay 2"]);
  expect(await page.evaluate(() => localStorage["cutmode.job"])).toContain("1.234");
  await app.press("Make it my job");
  await app.reload();
  await expect(page.getByText("set aside untouched")).toHaveCount(0);
});

test("a panic keeps its message", async ({ app, page, faults }) => {
  // Leptos panics where the document has no body to mount to.
  await page.addInitScript(() => Object.defineProperty(Document.prototype, "body", { get: () => null }));
  await page.goto(app.url);
  await expect(page.locator("#crashed")).toContainText(/panicked at .*\.rs:\d+/);
  expect(faults.splice(0).join()).toContain("panicked at");
});
