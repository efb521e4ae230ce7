// Times the long jobs in the browser: plans, fits, hole tools and their maps, and reading a scan.

import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { wasmBytes } from "./edits.js";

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

const COSTS = { machine_per_min: 1, edge: 4, tool_change_min: 2 };

/** @type {(seed: number, low: number, high: number) => number[]} */
const column = (seed, low, high) =>
  Array.from({ length: 10_000 }, (_, i) => Number((low + (high - low) * Math.sin(seed * i) ** 2).toPrecision(4)));
const [SPEEDS, FEEDS, DEPTHS, NOISE] = [column(1, 80, 300), column(1.7, 0.1, 0.6), column(2.3, 0.5, 4), column(3.7, 0.97, 1.03)];

/** @type {(common: object) => object} */
const hole = (common) => ({
  setup: {
    machine: { power_kw: 7, rpm_min: 90, rpm_max: 2000, feed_min_mm_rev: 0.005, feed_max_mm_rev: 2, max_feed_force_n: 9700 },
    speed_law: { m: 0.3, bands: [{ c: 16.3, x: 0.2, y: 0.5, q: 0.3 }] },
    torque_law: { c: 0.09, q: 1, x: 0.9, y: 0.8, k: 1 },
    thrust_law: { c: 67, q: 0, x: 1.2, y: 0.65, k: 1 },
    limits: { max_feed_mm_rev: 0.6, max_speed_m_min: 60 },
    costs: COSTS,
  },
  task: {
    kind: "stepped_hole",
    steps: [{ diameter_mm: 20, depth_mm: 1.5, length_mm: 40 }, { diameter_mm: 32, depth_mm: 2, length_mm: 15 }],
    ...common,
  },
});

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
  "a fit of 10,000 rows and 3 factors": {
    task: {
      kind: "fit",
      factors: { v: SPEEDS, s: FEEDS, t: DEPTHS },
      response: NOISE.map((noise, i) => Math.round(noise * 3000 * DEPTHS[i] * FEEDS[i] ** 0.75 * SPEEDS[i] ** -0.15)),
    },
  },
  "a wear plan of 100 steps": {
    setup: { ...SETUP, life_min: null, costs: COSTS },
    task: {
      kind: "wear_plan",
      diameter_mm: 80,
      depth_mm: 3,
      length_mm: 100,
      objective: "cost",
      steps: 100,
      wear_limit_mm: 0.4,
      force_growth_per_mm: 1,
    },
  },
  "a two-step hole, rpm and feed free": hole({}),
  "a two-step hole, common rpm": hole({ common_rpm: true }),
};

/**
 * Runs in the page, and gives the median of 21 runs in milliseconds.
 * @param {object} job
 * @returns {Promise<number>}
 */
async function timeJob(job) {
  const times = [];
  for (let run = 0; run < 21; run++) {
    const start = performance.now();
    const answer = await window.cutmode.solve(/** @type {import("../public/job.js").Job} */ ({ format: 1, ...job }));
    times.push(performance.now() - start);
    if ("error" in answer) throw new Error(answer.error.message);
  }
  return times.sort((a, b) => a - b)[10];
}

/**
 * Runs in the page. From an edit to both maps redrawn, and the longest that the page went without a frame.
 * @returns {Promise<string>}
 */
async function timeMaps() {
  const input = /** @type {HTMLInputElement} */ (document.querySelector(".rows input"));
  const map = /** @type {HTMLElement} */ (document.querySelector(".charts .chart:last-child"));
  const [times, gaps] = [/** @type {number[]} */ ([]), /** @type {number[]} */ ([])];
  map.scrollIntoView({ block: "center" });
  for (let run = 0; run < 11; run++) {
    await new Promise((resolve) => setTimeout(resolve, 500));
    const [before, start] = [map.innerHTML, performance.now()];
    input.value = String(21 + run / 2);
    input.dispatchEvent(new Event("input", { bubbles: true }));
    for (let last = start; map.innerHTML === before; last = performance.now()) {
      await new Promise(requestAnimationFrame);
      gaps.push(performance.now() - last);
    }
    times.push(performance.now() - start);
  }
  const median = times.sort((a, b) => a - b)[5];
  return `${median.toFixed(2).padStart(7)} ms  both 40 × 40 maps; at most ${Math.round(Math.max(...gaps))} ms between frames`;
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
  const bytes = await page.evaluate(wasmBytes);
  await rm(folder, { recursive: true });
  const megabytes = Math.round((bytes + text.length) / 1e6);
  return `${seconds.toFixed(2).padStart(7)} s   a scan of ${count} points; ${megabytes} MB of wasm memory and file`;
}

/**
 * @param {import("@playwright/test").Browser} browser
 * @param {string} url
 * @returns {Promise<void>}
 */
export async function printLongWork(browser, url) {
  const page = await browser.newPage();
  await page.goto(url);
  for (const [name, job] of Object.entries(JOBS)) {
    console.log(`${(await page.evaluate(timeJob, job)).toFixed(2).padStart(7)} ms  ${name}`);
  }
  await page.goto(`${url}#holes`);
  await page.locator(".charts .chart:nth-child(4) svg").waitFor();
  console.log(await page.evaluate(timeMaps));
  for (const count of [250_000, 500_000, 1_000_000]) console.log(await timeScan(page, url, count));
}
