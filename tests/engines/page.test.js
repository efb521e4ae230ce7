// The main path, the worker and embedding, on the release build, in the engines that are not Chromium's.

import assert from "node:assert/strict";
import { after, describe, test } from "node:test";
import { listen, serve } from "../../scripts/lib/site.js";
import { ROUGHER, FINISHER, SPEED, TOOL, element } from "../browser/support/tools.js";
import { ENGINES, launch } from "./engines.js";

const site = await serve();
after(site.close);

const job = (task) => ({
  format: 1,
  setup: { machine: { power_kw: 8.8, efficiency: 1 }, speed_law: TOOL.speed_law, force_law: TOOL.force_law, limits: TOOL.limits, life_min: 15 },
  task,
});

for (const [name, engine] of Object.entries(ENGINES)) {
  describe(name, () => {
    test("an edit is answered, drawn, worked out, stored, and shown in Russian", async (t) => {
      const browser = await launch(t, engine);
      await browser.driver.get(`${site.url}#best`);
      await browser.sees(".summary", /Depth ap/);
      await browser.click('#job-tool option[value="built-in:sample"]');
      await browser.type("Wanted tool life, min", "33");
      const answer = await browser.sees(".summary", /Life T? ?33 min/);
      await browser.find(".drawing svg");
      await browser.press("Solution");
      await browser.find("#solution math");

      await browser.driver.navigate().refresh();
      assert.equal(await browser.sees(".summary", /Life/), answer);
      await browser.click('header option[value="ru"]');
      await browser.sees(".summary", /Стойкость T? ?33 мин/);
    });

    test("the worker checks and retunes a program, for the page and for a script", async (t) => {
      const browser = await launch(t, engine);
      await browser.driver.get(`${site.url}#program`);
      await browser.sees(".summary", /No fault found/);
      await browser.press("Retuned");
      await browser.sees("[role=tabpanel]", /It saves .* the path is the same/);

      const text = "G21 G99 T0101\nG97 S600 M3\nG0 X46. Z0.\nG1 Z-60. F0.2";
      const task = { kind: "program", control: "fanuc", text, stock_diameter_mm: 50, stock_length_mm: 80 };
      const answer = await browser.run((own) => window.cutmode.solve(own), job(task));
      assert.ok(Math.abs(answer.feed_min - 60 / (600 * 0.2)) < 1e-9, JSON.stringify(answer));
    });

    for (const sandbox of ["", 'sandbox="allow-scripts"']) {
      test(`a page on another origin embeds it ${sandbox}`, async (t) => {
        const page = `<!doctype html><meta charset="utf-8"><body style="width: 360px; background: #102030; color: #eee">
          <script>var origin = "ours"; addEventListener("cutmode-answer", ({ detail }) => (window.heard = detail));</script>
          ${element("a", `compact language="en" ${sandbox}`, [ROUGHER, FINISHER])}<script src="${site.url}embed.js"></script>`;
        const host = await listen((_, response) => response.writeHead(200, { "content-type": "text/html" }).end(page));
        t.after(host.close);
        const browser = await launch(t, engine);
        await browser.driver.get(host.url);
        await browser.until(() => window.heard?.tool === "r" && window.heard.answer.mode.depth_mm === 3);
        const { mode } = await browser.run((own) => document.querySelector("#a").solve(own), job({ kind: "best_mode", goal: "output", diameter_mm: 80, depth_mm: 3 }));
        assert.ok(Math.abs(mode.speed_m_min - SPEED) < 1e-6, JSON.stringify(mode));

        await browser.driver.switchTo().frame(await browser.run(() => document.querySelector("#a").shadowRoot.firstElementChild));
        assert.equal(await browser.run(() => getComputedStyle(document.querySelector(".card")).backgroundColor), "rgb(16, 32, 48)");
        await browser.click('#job-tool option[value="saved:f"]');
        await browser.sees(".summary", /Depth ap 1.5 mm/);
        const height = await browser.run(() => document.body.offsetHeight);
        await browser.driver.switchTo().defaultContent();
        await browser.until((own) => window.heard.tool === "f" && Math.abs(document.querySelector("#a").offsetHeight - own) < 2, height);
        assert.ok(height <= 900, `${height} px`);
      });
    }
  });
}
