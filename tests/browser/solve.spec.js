import { expect, test } from "./support/cutmode.js";

const job = {
  format: 1,
  setup: {
    machine: { power_kw: 10 },
    speed_law: { m: 0.2, bands: [{ c: 340, x: 0.15, y: 0.45 }] },
    force_law: { c: 3000, x: 1, y: 0.75, n: -0.15, power_divisor: 61200 },
    life_min: 20,
  },
  task: { kind: "feed_sweep", feeds_mm_rev: [0.8] },
};

test("window.cutmode.solve takes a job as an object or as text, as soon as the page is there", async ({ page, site }) => {
  await page.goto(site.url);
  for (const given of [job, JSON.stringify(job)]) {
    const answer = await page.evaluate((given) => window.cutmode.solve(given), given);
    expect(answer.rows[0].depth_mm).toBeCloseTo(2.987157, 5);
  }
});

test("a limit that is NaN is refused, not dropped", async ({ app, page }) => {
  await app.open();
  const errors = await page.evaluate(async (job) => {
    const circular = {};
    circular.task = circular;
    job.setup.machine.rpm_max = NaN;
    return (await Promise.all([job, undefined, circular].map(window.cutmode.solve))).map(({ error }) => error);
  }, job);
  expect(errors).toMatchObject([{ field: "setup.machine.rpm_max" }, { code: "invalid" }, { code: "invalid" }]);
});

test("a module that does not load leaves an explanation", async ({ page, site, faults }) => {
  await page.route("**/*.wasm", (route) => route.fulfill({ contentType: "application/wasm", body: "broken" }));
  await page.goto(site.url);
  await expect(page.getByText("The calculator did not start")).toBeVisible();
  expect(faults.splice(0).join()).toContain("WebAssembly");
});
