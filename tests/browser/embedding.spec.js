import { readFile } from "node:fs/promises";
import AxeBuilder from "@axe-core/playwright";
import Ajv from "ajv/dist/2020.js";
import { test } from "./support/catalogue.js";
import { expect } from "./support/cutmode.js";
import { SPEED, TOOL, element } from "./support/tools.js";

function denyStorage() {
  const get = () => {
    throw new DOMException("Access is denied for this document.", "SecurityError");
  };
  for (const name of ["localStorage", "sessionStorage", "indexedDB", "caches"]) Object.defineProperty(window, name, { get });
}

for (const storage of ["allowed", "denied"]) {
  test(`the demo catalogue works on another origin, with storage ${storage}`, async ({ page, catalogue }) => {
    if (storage === "denied") await page.addInitScript(denyStorage);
    await catalogue.open();
    const [product, range] = ["product", "range"].map(catalogue.frame);
    await expect(page.locator("#told")).toContainText(`Feed f 0.6 mm/rev · Speed vc ${Math.floor(SPEED)} m/min`);
    await expect(product.locator("#job-tool")).toBeDisabled();
    await expect(product.getByText("Nothing is kept here")).toBeVisible();
    await product.getByLabel("Depth of cut, mm").fill("2");
    await expect(page.locator("#told")).toContainText("Depth ap 2 mm");

    await range.locator("#job-tool").selectOption({ label: "Demo F-04" });
    await expect.poll(() => catalogue.last("range")).toMatchObject({ tool: "f04", answer: { mode: { depth_mm: 1.5 } } });
    expect(await catalogue.last("product")).toMatchObject({ tool: "r12", job: { task: { depth_mm: 2 } } });

    await page.locator("#language").selectOption("ru");
    await expect(page.locator("#told")).toContainText("Глубина t 2 мм");
  });
}

test("the frame follows its content's height, up and down", async ({ page, catalogue }) => {
  await catalogue.open(element("a", ""));
  const [frame, height] = [catalogue.frame("a"), async () => (await page.locator("#a").boundingBox()).height];
  const spare = () => frame.locator("body").evaluate((body) => Math.abs(innerHeight - body.offsetHeight));
  await frame.locator(".drawing svg").first().waitFor();
  await expect.poll(spare).toBeLessThan(2);
  const closed = await height();
  await frame.getByRole("tab", { name: "Solution" }).click();
  await expect.poll(height).toBeGreaterThan(closed + 500);
  const open = await height();
  await frame.getByRole("tab", { name: "Compare" }).click();
  await expect.poll(height).toBeLessThan(open - 500);
});

test("a frame sandboxed to scripts answers, and shows markup in a name as text", async ({ page, catalogue }) => {
  const name = `"><img src=x onerror="parent.postMessage('ran','*')"></option><b>R</b>`;
  await catalogue.open(element("a", 'sandbox="allow-scripts" units="inch"', [{ ...TOOL, id: name, name }]));
  const frame = catalogue.frame("a");
  await expect(frame.locator(".setup")).toContainText(name);
  await expect(frame.locator("#job-tool option:checked")).toHaveText(name);
  await expect(frame.locator("img")).toHaveCount(0);
  expect(await frame.locator("body").evaluate(() => origin)).toBe("null");
  await expect(frame.locator(".summary")).toContainText(`${Math.floor(SPEED / 0.3048)} SFM`);
  await expect.poll(async () => (await catalogue.last("a"))?.answer.mode.speed_m_min).toBeCloseTo(SPEED, 6);
  const { job, answer } = await catalogue.last("a");
  expect(await page.locator("#a").evaluate((own, job) => own.solve(job), job)).toEqual(answer);
});

test("the host neither reads nor changes the visitor's library", async ({ app, page, catalogue }) => {
  await app.open();
  await app.addMachine("Secret lathe", 7.25);
  const stored = () => page.evaluate(() => ({ ...localStorage }));
  const before = await stored();

  await catalogue.open(element("a", ""));
  await catalogue.frame("a").getByText("Power, limits").click();
  await catalogue.frame("a").getByLabel("Motor power, kW").fill("9");
  await expect.poll(async () => (await catalogue.last("a"))?.job.setup.machine.power_kw).toBe(9);
  // The two loopback origins are one site, so this frame could see the library.
  expect(await catalogue.frame("a").locator("body").evaluate(() => ({ ...localStorage }))).toEqual(before);
  await expect(catalogue.frame("a").locator("body")).not.toContainText("Secret lathe");
  expect(JSON.stringify(await page.evaluate(() => window.heard))).not.toMatch(/Secret|:7\.25[,}]/);
  await app.open();
  expect(await stored()).toEqual(before);
});

test("messages from another origin or another window are ignored", async ({ page, site, catalogue }) => {
  const frame = (id, host) => `<div id="${id}"><iframe title="${id}" src="${site.url}?embed=${host}"></iframe></div>`;
  await catalogue.open(frame("a", catalogue.origin) + frame("b", catalogue.origin));
  const [a, b] = ["a", "b"].map(catalogue.frame);
  for (const own of [a, b]) await own.locator("#loading").waitFor({ state: "detached" });
  const message = { cutmode: 1, type: "configure", calculator: "holes" };
  await b.locator("body").evaluate((_, data) => parent[0].postMessage(data, "*"), message);
  await a.locator("body").evaluate((_, data) => dispatchEvent(new MessageEvent("message", { data, source: parent, origin })), message);
  await page.evaluate((data) => [null, "text", { ...data, cutmode: 2 }].forEach((odd) => window[0].postMessage(odd, "*")), message);
  await page.evaluate((data) => window[1].postMessage(data, "*"), message);
  await expect(b.locator(".summary")).toContainText("Cost per hole");
  await expect(a.locator(".summary")).toHaveCount(0);
});

test("a wrong tool is refused by its place, and no answer shows until it is mended", async ({ page, catalogue }) => {
  await catalogue.open(element("a", "locked", [{ ...TOOL, limits: { max_feed: 0.6 } }]));
  await expect(catalogue.frame("a").getByRole("alert")).toContainText("tools[0].limits.max_feed: There is no such field");
  await expect(catalogue.frame("a").locator(".summary")).toHaveCount(0);
  await expect.poll(() => catalogue.last("a")).toMatchObject({ name: "error", code: "invalid", field: "tools" });

  await page.locator("#a").evaluate((own, tool) => {
    own.tools = [tool];
    own.inputs = { kind: "cutmode-job", format: 1, calculator: "best", job: { diameter_mm: 50, depth_mm: 1 } };
  }, TOOL);
  await expect.poll(() => catalogue.last("a")).toMatchObject({ tool: "r12", job: { task: { diameter_mm: 50 } } });
  await page.locator("#a").evaluate((own, tool) => (own.tools = [{ ...tool, limits: { max_feed_mm_rev: NaN } }]), TOOL);
  await expect(catalogue.frame("a").locator(".summary")).toHaveCount(0);
});

test("every calculator embeds, and its job fits the schema", async ({ page, catalogue }) => {
  const schema = JSON.parse(await readFile("dist/job.schema.json", "utf8"));
  const fits = new Ajv({ strict: true }).compile(schema);
  await catalogue.open(element("a", "", []));
  for (const calculator of ["best", "facing", "grooving", "drilling", "feed", "speed", "contour", "fit", "reserve", "wear", "holes"]) {
    await page.locator("#a").evaluate((own, id) => own.setAttribute("calculator", id), calculator);
    await expect.poll(() => catalogue.last("a")).toMatchObject({ calculator });
    const { job, answer } = await catalogue.last("a");
    expect([answer.error, fits(job), fits({ ...job, task: { ...job.task, misspelt: 1 } })]).toEqual([undefined, true, false]);
  }
});

for (const [theme, accent] of [["light", "#ff0"], ["dark", "#000080"]]) {
  test(`an accent that would be unreadable in the ${theme} theme is adjusted`, async ({ page, catalogue }) => {
    await catalogue.open(element("a", `theme="${theme}" accent="${accent}"`));
    const colour = await catalogue.frame("a").locator("h1:visible", { hasText: "·" }).evaluate((own) => getComputedStyle(own).color);
    const [red, green, blue] = colour.match(/\d+/g).map(Number);
    expect([red === green, theme === "light" ? blue < red : blue > red]).toEqual([true, true]);
    const found = await new AxeBuilder({ page }).withTags(["wcag2a", "wcag2aa", "wcag21aa", "wcag22aa"]).analyze();
    expect(found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(found.passes.find(({ id }) => id === "color-contrast").nodes.length).toBeGreaterThan(20);
  });
}

test("the calculator follows the host's later changes", async ({ page, catalogue }) => {
  await catalogue.open(element("a", 'language="de"', [TOOL, { ...TOOL, id: "b", name: "B" }]));
  const [host, tool] = [page.locator("#a"), async () => (await catalogue.last("a"))?.tool];
  await expect(catalogue.frame("a").locator("#job-tool option")).toHaveText(["B", "R-12"]);
  for (let round = 0; round < 2; round++) {
    await catalogue.frame("a").locator("#job-tool").selectOption({ label: "B" });
    await expect.poll(tool).toBe("b");
    await host.evaluate((own) => (own.tool = "r12"));
    await expect.poll(tool).toBe("r12");
  }
  await host.evaluate((own, tools) => {
    own.tool = null;
    own.firstElementChild.textContent = JSON.stringify(tools);
  }, [{ ...TOOL, id: "c" }]);
  await expect.poll(tool).toBe("c");
  await host.evaluate((own) => (own.firstElementChild.textContent = "[{"));
  await expect(catalogue.frame("a").getByRole("alert")).toContainText("tools: SyntaxError");
  await host.evaluate((own, given) => (own.tools = [new Proxy(given, {})]), TOOL);
  await expect.poll(tool).toBe("r12");
});

test("a frame that never answers is reported, and a waiting job gets the error", async ({ page, catalogue }) => {
  await page.route("**/*embed=*", (route) => route.fulfill({ contentType: "text/html", body: "Moved" }));
  await catalogue.open(element("a", ""));
  expect(await page.locator("#a").evaluate((own) => own.solve({}))).toMatchObject({ error: { code: "not_loaded" } });
  expect(await catalogue.last("a")).toMatchObject({ name: "error", code: "not_loaded" });
});

test("it loads where the host has a `var origin`, and where its own folder is not served", async ({ page, site, catalogue }) => {
  await page.route((url) => url.href.split("?")[0] === site.url, (route) => route.fulfill({ status: 403 }));
  await catalogue.open(`<script>var origin = "Sheffield";</script>${element("a", "")}`);
  await expect.poll(() => catalogue.last("a")).toMatchObject({ name: "answer", tool: "r12" });
});

test("a sandbox that does not let it print is said to be the cause", async ({ catalogue, faults }) => {
  await catalogue.open(element("a", 'sandbox="allow-scripts"'));
  const frame = catalogue.frame("a");
  await frame.getByRole("tab", { name: "Solution" }).click();
  await frame.getByRole("button", { name: /Print/ }).click();
  await expect(frame.locator(".notice")).toContainText("If printing did not open");
  expect(faults.splice(0)).toEqual([expect.stringContaining("allow-modals")]);
});
