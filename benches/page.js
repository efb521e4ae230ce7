// Prints the release build's size, and the time from an edit to the painted answer.

import { readFile, readdir } from "node:fs/promises";
import { cpus } from "node:os";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { printLongWork } from "./long-work.js";
import { DIST, launchOptions, serve } from "../scripts/lib/site.js";

const EDITS = 100;
const WARM_UP = 20;
const SCREENS = { laptop: { width: 1280, height: 800 }, phone: { width: 360, height: 740 } };
/**
 * The field to edit, where the motor's power does not change the answer.
 * @type {Record<string, string>}
 */
const FIELDS = {
  "#fit": ".data .row input[type=text]",
  "#reserve": ".inputs input",
  "#holes": ".rows input",
};

async function printSizes() {
  let total = 0;
  for (const file of await readdir(DIST)) {
    if (![".html", ".js", ".css", ".wasm"].includes(extname(file))) continue;
    const size = gzipSync(await readFile(join(DIST, file)), { level: 9 }).length;
    total += size;
    console.log(`${(size / 1000).toFixed(1).padStart(7)} kB  ${file}`);
  }
  console.log(`${(total / 1000).toFixed(1).padStart(7)} kB  in all, gzipped\n`);
}

/**
 * Runs in the page. Each edit is made at the start of a frame, and the clock stops at the first
 * task after that frame is painted. So it counts storing, solving, drawing, layout and paint, but
 * not the wait for the display.
 * @param {{ count: number, selector: string }} edits
 * @returns {Promise<number[]>} Milliseconds for each edit.
 */
async function timeEdits({ count, selector }) {
  const input = /** @type {HTMLInputElement} */ (document.querySelector(selector));
  const first = Number(input.value);
  const answer = () => document.querySelector(".summary dl")?.textContent + `${document.querySelector(".details table")?.textContent}`;
  const times = [];
  for (let edit = 0; edit < count; edit++) {
    await new Promise((resolve) => setTimeout(resolve, 20));
    const before = answer();
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    input.value = (first * (1 + (1 + (edit % 20)) / 200)).toPrecision(4);
    input.dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise((resolve) => {
      const channel = new MessageChannel();
      channel.port1.onmessage = resolve;
      channel.port2.postMessage(null);
    });
    times.push(performance.now() - start);
    if (answer() === before) throw new Error(`The answer did not follow the edit on ${location.hash}.`);
  }
  return times;
}

await printSizes();
const site = await serve();
const browser = await chromium.launch(launchOptions);
console.log(`Edit to painted answer, ms. Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}`);
const rows = [];
for (const [screen, viewport] of Object.entries(SCREENS)) {
  const page = await browser.newPage({ viewport });
  await page.goto(site.url);
  await page.locator("nav a").first().waitFor();
  for (const tab of await page.locator("nav a").all()) {
    await tab.click();
    const selector = FIELDS[(await tab.getAttribute("href")) ?? ""] ?? "#machine-power_kw";
    await page.locator("nav a[aria-current]").and(tab).waitFor();
    const all = await page.evaluate(timeEdits, { count: WARM_UP + EDITS, selector });
    const times = all.slice(WARM_UP).sort((a, b) => a - b);
    const [median, p95] = [0.5, 0.95].map((share) => Number(times[Math.floor(share * EDITS)].toFixed(1)));
    rows.push({ screen, calculator: await tab.textContent(), median, p95 });
  }
  await page.close();
}
console.table(rows);
await printLongWork(await browser.newPage(), site.url);
await browser.close();
site.close();
