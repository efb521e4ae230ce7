import { cp } from "node:fs/promises";
import { join } from "node:path";
import { DIST, serve } from "../../scripts/lib/site.js";
import { test } from "./support/catalogue.js";
import { CALCULATORS, Cutmode, expect } from "./support/cutmode.js";

/** Planning a wavy part of so many points takes seconds, and in shallow passes a minute. */
const wavy = (count) => Array.from({ length: count }, (_, i) => [i / 4, Number((50 + 10 * Math.sin(i / 9)).toFixed(3))]);
const maps = (within) => within.getByRole("img", { name: /D1 ÷ D2/ });

async function importWavy(app, count) {
  await app.open("contour");
  await app.page.getByText("Import or paste a contour").click();
  await app.upload("Choose a file", `l, mm;d, mm\n${wavy(count).map((point) => point.join(";")).join("\n")}`);
}

test("no opening job but the check of a program loads the worker", async ({ app, page }) => {
  // The copy for offline use fetches the worker's files, behind the page.
  await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  for (const calculator of CALCULATORS.filter((own) => own !== "program")) {
    await app.open(calculator);
    await expect(app.summary.locator("dd").first()).toBeVisible();
  }
  expect([requests.filter((url) => /cutmode-worker|background-worker/.test(url)), page.workers()]).toEqual([[], []]);
});

test("a long search shows its progress, leaves the page alive, and can be cancelled and run again", async ({ app, page }) => {
  await app.open();
  await app.fill({ "Depth of cut, mm": 0.15, "Insert’s top depth, mm": 0.15 });
  // These shallow passes are planned in the worker too, and there must be an old answer to strike out.
  await app.open("contour");
  await expect(app.figure("Cutting time")).toBeVisible({ timeout: 30_000 });
  await importWavy(app, 1900);
  const bar = app.summary.locator("progress");
  await expect.poll(() => bar.evaluate((own) => own.value), { timeout: 30_000 }).toBeGreaterThan(0);
  await expect(app.figure("Cutting time")).toHaveCSS("text-decoration-line", "line-through");
  await app.press("Cancel", app.summary);
  await expect(app.summary).toContainText("The search was cancelled");
  await expect.poll(() => page.workers().length).toBe(0);

  await app.tab("Program");
  await app.press("Download the program");
  await expect(app.notice).toContainText("is not ready");
  await app.press("Work it out");
  await expect(bar).toBeVisible();
  await app.go("One cut");
  await app.expectFigures({ "Depth ap": "0.15" });
  await expect(page.locator(".stale")).toHaveCount(0);
});

test("of edits made during a search, the last is the one that is answered", async ({ app, page }) => {
  await importWavy(app, 220);
  const timeFor = async (...lives) => {
    for (const life of lives) await app.fill({ "Wanted tool life, min": life });
    await expect(page.locator(".stale")).toHaveCount(0, { timeout: 30_000 });
    return app.figure("Cutting time").textContent();
  };
  await expect(page.getByText("Read 220 rows")).toBeVisible();
  const [long, short] = [await timeFor(200), await timeFor(5)];
  expect(Number(long)).toBeGreaterThan(Number(short));
  expect(await timeFor(7, 5, 9, 200)).toBe(long);

  await app.fill({ "Wanted tool life, min": "x" });
  await expect(app.field("Wanted tool life, min")).toHaveAccessibleDescription(/This is not a number/);
});

test("window.cutmode.solve hands a long job to the worker", async ({ app, page }) => {
  await app.open();
  const setup = {
    machine: { power_kw: 10 },
    speed_law: { m: 0.2, bands: [{ c: 340, x: 0.15, y: 0.45 }] },
    force_law: { c: 3000, x: 1, y: 0.75, n: -0.15 },
    life_min: 20,
  };
  const task = { kind: "profile", strategy: "full_load", stock_diameter_mm: 62, part: wavy(3000) };
  const answer = await page.evaluate((job) => window.cutmode.solve(job), { format: 1, setup, task });
  expect([answer.time_min > 0, page.workers().length]).toEqual([true, 1]);
});

test("a worker that cannot be loaded is reported, and is tried again on request", async ({ page, origins, faults }, info) => {
  const [folder, module] = [info.outputPath("site"), "cutmode-worker_bg.wasm"];
  await cp(DIST, folder, { recursive: true, filter: (path) => !path.endsWith(module) });
  const site = await serve(folder);
  origins.push(new URL(site.url).origin);
  const app = await new Cutmode(page, site.url).open("holes");
  await app.tab("Maps");
  await expect(app.panel).toContainText("Check the connection and try again");
  faults.splice(0);

  await cp(join(DIST, module), join(folder, module));
  await app.press("Work it out");
  await expect(maps(page)).toHaveCount(2);
  // The offline copy asks for the missing file too, at a moment of its own.
  faults.splice(0, faults.length, ...faults.filter((fault) => !fault.includes("404")));
  site.close();
});

test("a frame sandboxed to scripts has a worker too", async ({ page, catalogue }) => {
  await catalogue.open('<cutmode-calculator id="a" calculator="holes" sandbox="allow-scripts"></cutmode-calculator>');
  await catalogue.frame("a").getByRole("tab", { name: "Maps" }).click();
  await expect(maps(catalogue.frame("a"))).toHaveCount(2);
  expect(page.workers().map((worker) => worker.url())).toEqual([expect.stringMatching(/^blob:null/)]);
});

test("where a policy allows no worker, the page does the work itself", async ({ app, page, faults }) => {
  await page.route(app.url, async (route) => {
    const response = await route.fetch();
    const policy = response.headers()["content-security-policy"].replace(/worker-src[^;]*/, "worker-src 'none'");
    await route.fulfill({ response, headers: { ...response.headers(), "content-security-policy": policy } });
  });
  await app.open("holes");
  await app.tab("Maps");
  await expect(maps(page)).toHaveCount(2);
  expect([page.workers(), faults.splice(0).join()]).toEqual([[], expect.stringContaining("worker-src")]);
});
