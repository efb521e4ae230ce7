// Times the long jobs in the browser: planning a part, and reading a scan.

import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** @typedef {import("@playwright/test").Page} Page */

const SETUP = {
  machine: { power_kw: 11, efficiency: 0.8, rpm_max: 2500, max_torque_nm: 800, rapid_mm_min: 10000 },
  speed_law: {
    m: 0.2,
    bands: [
      { feed_up_to_mm_rev: 0.3, c: 420, x: 0.15, y: 0.2 },
      { feed_up_to_mm_rev: 0.7, c: 350, x: 0.15, y: 0.35 },
      { c: 340, x: 0.15, y: 0.45 },
    ],
  },
  force_law: { c: 3000, x: 1, y: 0.75, n: -0.15, power_divisor: 61200 },
  life_min: 20,
  limits: { max_feed_mm_rev: 0.8, max_depth_mm: 4 },
};

/** @type {Record<string, object>} */
const JOBS = {
  "a 50-segment part, best passes": {
    setup: SETUP,
    task: {
      kind: "profile",
      strategy: "best_passes",
      stock_diameter_mm: 100,
      part: Array.from({ length: 51 }, (_, i) => [4 * i, 76 + 0.3 * i + 3 * Math.sin(i)]),
      stations_mm: [],
    },
  },
};

/**
 * Runs in the page, and gives the median of 21 runs in milliseconds.
 * @param {object} job
 * @returns {Promise<number>}
 */
async function timeJob(job) {
  const { solve } = /** @type {{ cutmode: { solve(job: object): Promise<{ error?: object }> } }} */ (
    /** @type {unknown} */ (window)
  ).cutmode;
  const times = [];
  for (let run = 0; run < 21; run++) {
    const start = performance.now();
    const { error } = await solve({ format: 1, ...job });
    times.push(performance.now() - start);
    if (error) throw new Error(JSON.stringify(error));
  }
  return times.sort((a, b) => a - b)[10];
}

/**
 * From choosing the file to the page saying what it read.
 * @param {Page} page
 * @param {string} url
 * @param {number} count Points in the scan.
 * @returns {Promise<string>}
 */
async function timeScan(page, url, count) {
  const folder = await mkdtemp(join(tmpdir(), "cutmode-"));
  const point = (/** @type {unknown} */ _, /** @type {number} */ i) =>
    [40.5 * Math.cos(i), 40.5 * Math.sin(i), (70.1 * i) / count].map((value) => value.toFixed(4)).join(",");
  const text = `x,y,z\n${Array.from({ length: count }, point).join("\n")}\n`;
  await writeFile(join(folder, "scan.csv"), text);
  await page.goto("about:blank");
  await page.goto(`${url}#contour`);
  await page.getByText("Import or paste a contour").click();
  const start = performance.now();
  await page.locator("details input[type=file]").setInputFiles(join(folder, "scan.csv"));
  await page.getByText(`Read ${count} rows`).waitFor();
  const seconds = (performance.now() - start) / 1000;
  const bytes = await page.evaluate(async () => {
    const module = await import(new URL(document.getElementById("start")?.dataset.js ?? "", location.href).href);
    return (await module.default()).memory.buffer.byteLength;
  });
  await rm(folder, { recursive: true });
  const megabytes = Math.round((bytes + text.length) / 1e6);
  return `${seconds.toFixed(2).padStart(7)} s   a scan of ${count} points; ${megabytes} MB of wasm memory and file`;
}

/**
 * @param {Page} page
 * @param {string} url
 * @returns {Promise<void>}
 */
export async function printLongWork(page, url) {
  await page.goto(url);
  for (const [name, job] of Object.entries(JOBS)) {
    console.log(`${(await page.evaluate(timeJob, job)).toFixed(2).padStart(7)} ms  ${name}`);
  }
  for (const count of [250_000, 500_000, 1_000_000]) console.log(await timeScan(page, url, count));
}
