// The page as a user handles it, and the fixtures that every test gets.

import { readFile } from "node:fs/promises";
import { test as base, expect } from "@playwright/test";
import { serve } from "../../../scripts/lib/site.js";

export const CALCULATORS = ["best", "facing", "grooving", "drilling", "feed", "speed", "contour", "program", "fit", "reserve", "wear", "holes"];

export class Cutmode {
  constructor(page, url) {
    this.page = page;
    this.url = url;
    this.summary = page.locator(".summary");
    this.notice = page.locator(".notice");
    this.panel = page.getByRole("tabpanel");
    this.machine = page.getByRole("region", { name: "Machine", exact: true });
    this.tool = page.getByRole("region", { name: "Tool and material", exact: true });
  }

  async open(calculator = "") {
    await this.page.goto(`${this.url}#${calculator}`);
    await this.page.locator(`[data-calculator="${calculator || "best"}"]`).waitFor();
    return this;
  }

  /** Opens a calculator with paper A's steel and carbide, whose answers are published. */
  async openWithPapersTool(calculator) {
    await this.open(calculator);
    await this.page.locator("#job-tool").selectOption("built-in:sample");
    return this;
  }

  async reload() {
    await this.page.reload();
    await this.summary.waitFor();
  }

  /** Opens every fold, and those that then appear in it. */
  unfold() {
    return this.page.evaluate(async () => {
      for (let closed; (closed = document.querySelectorAll("details:not([open])")).length; ) {
        closed.forEach((fold) => (fold.open = true));
        await new Promise((resolve) => closed[closed.length - 1].addEventListener("toggle", () => setTimeout(resolve)));
      }
    });
  }

  async inSight(locator) {
    if (!(await locator.first().isVisible())) await this.unfold();
    return locator;
  }

  field(label) {
    return this.page.getByLabel(label, { exact: true }).and(this.page.locator("input, select"));
  }

  /** Types into each field, unfolding its group if need be. */
  async fill(entries) {
    for (const [label, text] of Object.entries(entries)) {
      await (await this.inSight(this.field(label))).fill(String(text));
    }
  }

  async choose(label, option) {
    await (await this.inSight(this.field(label))).selectOption({ label: option });
  }

  async press(name, within = this.page) {
    await (await this.inSight(within.getByRole("button", { name, exact: true }))).click();
  }

  /** Goes to a calculator by the header, or else by the list of studies. */
  async go(name) {
    const link = this.page.getByRole("navigation").getByRole("link", { name, exact: true });
    if (await link.count()) await link.click();
    else {
      await this.page.getByRole("link", { name: "Studies" }).click();
      await this.page.getByRole("link", { name }).click();
    }
    await expect(this.page).toHaveTitle(`${name} · Cutmode`);
  }

  /** Opens a tab of the answer. */
  tab(name) {
    return this.page.getByRole("tab", { name, exact: true }).click();
  }

  /** Calls `visit` on each tab of each calculator. It is given a name for the place, and whether it is a first tab. */
  async everyTab(visit) {
    for (const calculator of CALCULATORS) {
      await this.open(calculator);
      for (const [index, tab] of (await this.page.getByRole("tab").all()).entries()) {
        await tab.click();
        await expect(tab).toHaveAttribute("aria-selected", "true");
        await expect(this.page.locator(".busy")).toHaveCount(0);
        await visit(`${calculator}: ${await tab.textContent()}`, index === 0);
      }
    }
  }

  /** The number beside a name in the summary. */
  figure(name) {
    return this.summary.locator("dl > div", { has: this.page.locator("dt", { hasText: name }) }).locator("b");
  }

  async expectFigures(figures) {
    for (const [name, text] of Object.entries(figures)) await expect(this.figure(name)).toHaveText(text);
  }

  row(table, index) {
    return this.page.getByRole("region", { name: table }).locator("tbody tr").nth(index).locator("td");
  }

  /** The names in a card's list under "Mine". */
  mine(card) {
    return card.locator('optgroup[label="Mine"] option');
  }

  async addMachine(name, power) {
    await this.press("New", this.machine);
    await expect(this.field("Machine name")).toBeFocused();
    await this.fill({ "Machine name": name, "Motor power, kW": power });
    await this.choose("Class of lathe", "None: no defaults");
  }

  /** Presses a button and gives the file that it downloads. */
  async download(button) {
    await this.inSight(button);
    const [file] = await Promise.all([this.page.waitForEvent("download"), button.click()]);
    return { name: file.suggestedFilename(), path: await file.path(), text: await readFile(await file.path(), "utf8") };
  }

  async upload(name, content) {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.press(name)]);
    await chooser.setFiles({ name: "file", mimeType: "text/plain", buffer: Buffer.from(content) });
  }
}

/** Runs in the page. */
function visitedBefore(origin) {
  try {
    if (top === self && location.origin === origin && !localStorage.length) {
      localStorage.setItem("cutmode.settings", '{"format":1,"fields":{}}');
      localStorage.setItem("cutmode-advised", "1");
    }
  } catch {
    // The test has denied storage.
  }
}

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await serve();
      await use(site);
      site.close();
    },
    { scope: "worker" },
  ],

  /** Those that a test may send requests to. */
  origins: ({ site }, use) => use([new URL(site.url).origin]),

  /** Every test fails on a console error or warning, a crash, or a request to anywhere else. */
  faults: [
    async ({ context, origins }, use) => {
      const faults = [];
      context.on("console", (message) => {
        if (["error", "warning"].includes(message.type())) faults.push(message.text());
      });
      context.on("weberror", (error) => faults.push(String(error.error())));
      context.on("request", (request) => {
        if (!request.url().startsWith("blob:") && !origins.includes(new URL(request.url()).origin)) faults.push(request.url());
      });
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],

  /** Without it the browser has been here before, and so opens on the samples that the papers' tests start from. */
  firstVisit: [false, { option: true }],

  app: async ({ context, page, site, firstVisit }, use) => {
    if (!firstVisit) await context.addInitScript(visitedBefore, new URL(site.url).origin);
    await use(new Cutmode(page, site.url));
  },
});

export { expect };
