// The page as a user handles it, and the fixtures that every test gets.

import { readFile } from "node:fs/promises";
import { test as base, expect } from "@playwright/test";
import { serve } from "../../../scripts/lib/site.js";

export class Cutmode {
  constructor(page, url) {
    this.page = page;
    this.url = url;
    this.summary = page.locator(".summary");
    this.notice = page.locator(".notice");
    this.machine = page.getByRole("region", { name: "Machine", exact: true });
    this.tool = page.getByRole("region", { name: "Tool and material", exact: true });
  }

  async open(calculator = "") {
    await this.page.goto(`${this.url}#${calculator}`);
    await this.page.locator(".details").waitFor();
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
    await this.page.locator(".details").waitFor();
  }

  field(label) {
    return this.page.getByLabel(label, { exact: true }).and(this.page.locator("input, select"));
  }

  /** Types into each field, unfolding its group if need be. */
  async fill(entries) {
    for (const [label, text] of Object.entries(entries)) {
      const field = this.field(label);
      const fold = this.page.locator("details:not([open])").filter({ has: field });
      await field.waitFor({ state: "attached" });
      if (await fold.count()) await fold.locator("summary").click();
      await field.fill(String(text));
    }
  }

  choose(label, option) {
    return this.field(label).selectOption({ label: option });
  }

  press(name, within = this.page) {
    return within.getByRole("button", { name, exact: true }).click();
  }

  tab(name) {
    return this.page.getByRole("link", { name, exact: true }).click();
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
    await this.fill({ "Machine name": name, "Motor power, kW": power });
  }

  /** Presses a button and gives the file that it downloads. */
  async download(button) {
    const [file] = await Promise.all([this.page.waitForEvent("download"), button.click()]);
    return { name: file.suggestedFilename(), text: await readFile(await file.path(), "utf8") };
  }

  async upload(name, content) {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.press(name)]);
    await chooser.setFiles({ name: "file", mimeType: "text/plain", buffer: Buffer.from(content) });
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
        if (!origins.includes(new URL(request.url()).origin)) faults.push(request.url());
      });
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],

  app: ({ page, site }, use) => use(new Cutmode(page, site.url)),
});

export { expect };
