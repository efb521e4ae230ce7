// The size of the download, and the time to the first answer on a slow phone.

import { readFile, readdir } from "node:fs/promises";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { DIST } from "../scripts/lib/site.js";

const VISITS = 5;
const NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 0.75e6 / 8 };

/** @returns {Promise<void>} */
export async function printSize() {
  let total = 0;
  for (const file of await readdir(DIST, { recursive: true })) {
    if (![".html", ".js", ".css", ".wasm"].includes(extname(file))) continue;
    const size = gzipSync(await readFile(join(DIST, file)), { level: 9 }).length;
    total += size;
    console.log(`${(size / 1000).toFixed(1).padStart(7)} kB  ${file}`);
  }
  console.log(`${(total / 1000).toFixed(1).padStart(7)} kB  in all, gzipped`);
}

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
