// The time from an edit to the painted answer, and the memory that many edits leave behind.

/** @typedef {import("@playwright/test").Browser} Browser */

const EDITS = 100;
const WARM_UP = 10;
const SCREENS = { laptop: { width: 1366, height: 768 }, phone: { width: 360, height: 740 } };
/**
 * The field to edit on each page: one that is in sight when it opens, and changes the answer.
 * @type {Record<string, string>}
 */
const FIELDS = {
  best: "#job-life_min",
  feed: "#job-life_min",
  speed: "#job-life_min",
  contour: "#job-stock_diameter_mm",
  fit: ".data .row input[type=text]",
  reserve: "#job-life_ratio",
  wear: "#job-diameter_mm",
  holes: ".rows input",
};

/**
 * Runs in the page. Each edit is made at the start of a frame, and the clock stops at the first
 * task after that frame is painted. So it counts storing, solving, drawing, layout and paint, but
 * not the wait for the display. It fails if anything on screen changes after that.
 * @param {{ count: number, selector: string }} edits
 * @returns {Promise<number[]>} Milliseconds for each edit.
 */
async function timeEdits({ count, selector }) {
  const input = /** @type {HTMLInputElement} */ (document.querySelector(selector));
  const first = Number(input.value);
  const answer = () => document.querySelector(".summary")?.textContent;
  const onScreen = () => {
    const parts = [...document.querySelectorAll(".summary .answer, .strip, .drawing, .table")];
    const isInSight = (/** @type {DOMRect} */ { top, bottom }) => bottom > 0 && top < innerHeight;
    return parts.filter((part) => isInSight(part.getBoundingClientRect())).map((part) => part.innerHTML).join();
  };
  const times = [];
  for (let edit = 0; edit < count; edit++) {
    const before = answer();
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    input.value = (first * (1 - (1 + (edit % 20)) / 300)).toPrecision(4);
    input.dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise((resolve) => {
      const channel = new MessageChannel();
      channel.port1.onmessage = resolve;
      channel.port2.postMessage(null);
    });
    times.push(performance.now() - start);
    if (answer() === before) throw new Error(`The answer did not follow the edit on ${location.hash}.`);
    const painted = onScreen();
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    if (onScreen() !== painted) throw new Error(`Part of ${location.hash} was painted late.`);
  }
  return times;
}

/**
 * @param {Browser} browser
 * @param {string} url
 * @returns {Promise<void>}
 */
export async function printEdits(browser, url) {
  console.log("Edit to painted answer, ms: median / 95th percentile, with all that is on screen");
  /** @type {Record<string, Record<string, string>>} */
  const rows = {};
  for (const [screen, viewport] of Object.entries(SCREENS)) {
    for (const rate of [1, 4]) {
      for (const [id, selector] of Object.entries(FIELDS)) {
        const page = await browser.newPage({ viewport, locale: "en" });
        await page.goto(`${url}#${id}`);
        await page.locator(selector).first().scrollIntoViewIfNeeded();
        // Scrolling brings the strip and charts into sight, which is no part of an edit.
        await page.waitForTimeout(300);
        const session = await page.context().newCDPSession(page);
        await session.send("Emulation.setCPUThrottlingRate", { rate });
        await page.evaluate(timeEdits, { count: WARM_UP, selector });
        const times = (await page.evaluate(timeEdits, { count: EDITS, selector })).sort((a, b) => a - b);
        const figures = [times[0.5 * EDITS], times[0.95 * EDITS]];
        (rows[id] ??= {})[`${screen} ${rate}×`] = figures.map((time) => time.toFixed(rate > 1 ? 0 : 1)).join(" / ");
        await page.close();
      }
    }
  }
  console.table(rows);
}

/**
 * Runs in the page. Every tenth step changes the page, and the others edit it.
 * @param {{ steps: number, fields: Record<string, string> }} work
 * @returns {Promise<void>}
 */
async function editAndTurn({ steps, fields }) {
  const ids = Object.keys(fields);
  for (let turn = 0; turn < steps / 10; turn++) {
    const id = ids[(ids.indexOf(location.hash.slice(1)) + 1) % ids.length];
    location.hash = id;
    while (!document.querySelector(`[data-calculator=${id}]`)) await new Promise((resolve) => setTimeout(resolve));
    const input = /** @type {HTMLInputElement} */ (document.querySelector(fields[id]));
    const first = input.value;
    for (let edit = 8; edit >= 0; edit--) {
      input.value = edit ? (Number(first) * (1 - Math.random() / 15)).toPrecision(4) : first;
      input.dispatchEvent(new Event("input", { bubbles: true }));
      await new Promise((resolve) => setTimeout(resolve));
    }
  }
}

/**
 * Runs in the page.
 * @returns {Promise<number>}
 */
async function wasmBytes() {
  const module = await import(new URL(document.getElementById("start")?.dataset.js ?? "", location.href).href);
  return (await module.default()).memory.buffer.byteLength;
}

/**
 * @param {Browser} browser
 * @param {string} url
 * @returns {Promise<void>}
 */
export async function printMemory(browser, url) {
  console.log("Memory after edits and page changes, once garbage is collected");
  const page = await browser.newPage({ viewport: SCREENS.laptop, locale: "en" });
  const session = await page.context().newCDPSession(page);
  await page.goto(`${url}#best`);
  await page.locator(".summary").waitFor();
  const rows = [];
  // A whole number of rounds of the pages, so that each reading is on the same one.
  for (let steps = 2000; steps <= 12_000; steps += 2000) {
    await page.evaluate(editAndTurn, { steps: 2000, fields: FIELDS });
    await page.waitForTimeout(1000);
    await session.send("HeapProfiler.collectGarbage");
    const { nodes, jsEventListeners: listeners } = await session.send("Memory.getDOMCounters");
    const { usedSize } = await session.send("Runtime.getHeapUsage");
    rows.push({ steps, "wasm kB": Math.round((await page.evaluate(wasmBytes)) / 1000), "JS heap kB": Math.round(usedSize / 1000), nodes, listeners });
  }
  console.table(rows);
  await page.close();
}
