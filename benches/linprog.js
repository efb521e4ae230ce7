// The best mode through `window.cutmode.solve`, against scipy.optimize.linprog on the same jobs.

import { execFileSync } from "node:child_process";
import { join } from "node:path";

/** @typedef {import("../public/job.js").Job & { task: { kind: "best_mode" } }} Job */

const COUNT = 1000;
const ROUNDS = 7;

/**
 * One band of feeds and the goal of output, so that each job is a single linear program.
 * @param {unknown} _
 * @param {number} index
 * @returns {Job}
 */
function job(_, index) {
  /** @type {(seed: number, low: number, high: number) => number} */
  const between = (seed, low, high) => Number((low + (high - low) * Math.sin(seed * (index + 1)) ** 2).toPrecision(3));
  return {
    format: 1,
    setup: {
      machine: { power_kw: between(1, 3, 30), efficiency: 0.8, rpm_min: 20, rpm_max: between(1.3, 1200, 4000), feed_min_mm_rev: 0.05, max_torque_nm: between(1.7, 300, 1500) },
      speed_law: { m: 0.2, bands: [{ c: between(2.3, 200, 500), x: 0.15, y: 0.35 }] },
      force_law: { c: between(2.9, 2000, 3500), x: 1, y: 0.75, n: -0.15 },
      life_min: between(3.7, 10, 60),
      limits: { max_feed_mm_rev: between(4.1, 0.3, 1.2), max_depth_mm: 6, max_force_n: between(4.3, 3000, 9000) },
    },
    task: { kind: "best_mode", goal: "output", diameter_mm: between(5.3, 30, 250), depth_mm: index % 2 ? between(5.9, 0.5, 5) : undefined },
  };
}

/**
 * Runs in the page.
 * @param {{ jobs: Job[], rounds: number }} work
 * @returns {Promise<{ seconds: number[], removals: number[] }>}
 */
async function timeOurs({ jobs, rounds }) {
  const [seconds, removals] = [/** @type {number[]} */ ([]), /** @type {number[]} */ ([])];
  for (let round = 0; round < rounds; round++) {
    const start = performance.now();
    for (const [index, job] of jobs.entries()) {
      const answer = await window.cutmode.solve(job);
      removals[index] = "mode" in answer ? answer.mode.removal_cm3_min : NaN;
    }
    seconds.push((performance.now() - start) / 1000);
  }
  return { seconds, removals };
}

/**
 * @param {import("@playwright/test").Browser} browser
 * @param {string} url
 * @returns {Promise<void>}
 */
export async function printLinprog(browser, url) {
  const work = { jobs: Array.from({ length: COUNT }, job), rounds: ROUNDS };
  const page = await browser.newPage();
  await page.goto(url);
  await page.locator(".charts svg").last().waitFor();
  const ours = await page.evaluate(timeOurs, work);
  await page.close();
  const script = join(import.meta.dirname, "linprog.py");
  /** @type {typeof ours & { version: string }} */
  const theirs = JSON.parse(execFileSync(process.env.PYTHON ?? "python3", [script], { input: JSON.stringify(work), encoding: "utf8" }));
  const apart = Math.max(...ours.removals.map((own, index) => Math.abs(own / theirs.removals[index] - 1)));
  if (!(apart < 1e-6)) throw new Error(`The two optima differ by a share of ${apart}.`);
  const [own, other] = [ours, theirs].map(({ seconds }) => (1e6 * seconds.sort((a, b) => a - b)[(ROUNDS - 1) / 2]) / COUNT);
  console.log(`Best mode: ${own.toFixed(1)} µs; linprog of SciPy ${theirs.version}: ${other.toFixed(0)} µs; ${(other / own).toFixed(0)} times faster.`);
}
