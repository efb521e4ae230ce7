// The size of the download, and the time to the first answer on a slow phone.

import { readFile, readdir } from "node:fs/promises";
import { join } from "node:path";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { DIST } from "../scripts/lib/site.js";

const VISITS = 5;
const NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 0.75e6 / 8 };

/**
 * The files that a first visit asks for before its first answer, and then those of the worker.
 * @param {import("@playwright/test").Browser} browser
 * @param {string} url
 * @returns {Promise<void>}
 */
export async function printSize(browser, url) {
  const page = await browser.newPage();
  await page.addInitScript(watchForAnswer);
  await page.goto(url);
  await page.waitForFunction(() => performance.getEntriesByName("answer").length);
  const asked = await page.evaluate(() => {
    const [answer] = performance.getEntriesByName("answer");
    return performance.getEntriesByType("resource").filter((own) => own.startTime < answer.startTime).map((own) => own.name);
  });
  await page.close();

  const all = await readdir(DIST);
  // The copy for offline use is fetched behind the page, and may begin in the frame of the answer.
  const ofWorker = all.filter((file) => /^(cutmode-worker|background-)/.test(file));
  const first = all.filter((file) => file === "index.html" || (asked.includes(url + file) && !ofWorker.includes(file)));
  for (const [title, files] of Object.entries({ "before the first answer": first, "for the worker": ofWorker })) {
    const totals = [0, 0];
    for (const file of files) {
      const bytes = await readFile(join(DIST, file));
      const sizes = [gzipSync(bytes, { level: 9 }).length, brotliCompressSync(bytes).length];
      sizes.forEach((size, index) => (totals[index] += size));
      console.log(`${kilobytes(sizes)}  ${file}`);
    }
    console.log(`${kilobytes(totals)}  in all ${title}, with gzip and with Brotli`);
  }
}

/** @type {(sizes: number[]) => string} */
const kilobytes = (sizes) => sizes.map((size) => `${(size / 1000).toFixed(1).padStart(7)} kB`).join("");

/** Runs in the page before its own scripts, and notes when the answer's figures have been painted. */
function watchForAnswer() {
  const watcher = new MutationObserver(() => {
    if (!document.querySelector(".summary dd")) return;
    watcher.disconnect();
    requestAnimationFrame(() => setTimeout(() => performance.mark("answer")));
  });
  watcher.observe(document, { childList: true, subtree: true });
}

/**
 * @param {import("@playwright/test").Browser} browser
 * @param {string} url
 * @returns {Promise<void>}
 */
export async function printFirstAnswer(browser, url) {
  /** @type {number[][]} */
  const visits = [];
  for (let visit = 0; visit < VISITS; visit++) {
    const page = await browser.newPage({ viewport: { width: 360, height: 740 } });
    const session = await page.context().newCDPSession(page);
    await session.send("Network.enable");
    await session.send("Network.emulateNetworkConditions", NETWORK);
    await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
    await page.addInitScript(watchForAnswer);
    await page.goto(url);
    await page.waitForFunction(() => performance.getEntriesByName("answer").length, null, { polling: 500 });
    visits.push(await page.evaluate(() => ["answer", "first-contentful-paint"].map((name) => performance.getEntriesByName(name)[0].startTime / 1000)));
    await page.close();
  }
  const [answer, text] = [0, 1].map((index) => visits.map((times) => times[index]).sort((a, b) => a - b).map((time) => time.toFixed(2)));
  console.log(`First visit at 1.6 Mbit/s, 150 ms and 4× slowdown, s. Answer: ${answer.join(", ")}. Loading text: ${text.join(", ")}.`);
}
