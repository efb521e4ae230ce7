// A supplier's site on a second loopback origin.

import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { DIST, listen } from "../../../scripts/lib/site.js";
import { test as base } from "./cutmode.js";

export const test = base.extend({
  /** `open()` shows the demo page, and `open(html)` a page of its own. Events go to `window.heard`. */
  catalogue: async ({ page, site, origins }, use) => {
    let body;
    const host = await listen(async ({ url }, response) => {
      const isScript = url.endsWith(".js");
      const demo = await readFile(join(DIST, "demo", isScript ? "demo.js" : "index.html"), "utf8");
      const own = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Shop</title>
        <link rel="icon" href="../icon-192.png">${body}<script src="../embed.js"></script>`;
      response.writeHead(200, { "content-type": isScript ? "text/javascript" : "text/html" });
      response.end((body ? own : demo).replaceAll('"../', `"${site.url}`));
    });
    origins.push(new URL(host.url).origin);
    await page.addInitScript(() => {
      window.heard = [];
      for (const name of ["answer", "error"]) {
        addEventListener(`cutmode-${name}`, ({ target, detail }) => window.heard.push({ name, id: target.id, ...detail }));
      }
    });
    await use({
      origin: new URL(host.url).origin,
      open(html) {
        body = html;
        return page.goto(host.url);
      },
      frame: (id) => page.frameLocator(`#${id} iframe`),
      last: (id) => page.evaluate((id) => window.heard.findLast((event) => event.id === id), id),
    });
    host.close();
  },
});
