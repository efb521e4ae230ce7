// Firefox and WebKit, each behind its own WebDriver server on a loopback port.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { Builder, By, until } from "selenium-webdriver";
import { waitForServer } from "selenium-webdriver/http/util.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";

const PATIENCE = 60_000;

export const ENGINES = {
  Firefox: {
    server: "geckodriver",
    capabilities: { browserName: "firefox", "moz:firefoxOptions": { args: ["-headless"], prefs: { "intl.accept_languages": "en" } } },
  },
  WebKit: { server: "WebKitWebDriver", capabilities: { browserName: "MiniBrowser" } },
};

class Browser {
  constructor(driver) {
    this.driver = driver;
  }

  find(selector) {
    return this.driver.wait(until.elementLocated(selector.startsWith("/") ? By.xpath(selector) : By.css(selector)), PATIENCE, selector);
  }

  /** Runs a function in the page, and waits for its promise if it gives one. */
  run(script, ...values) {
    return this.driver.executeScript(script, ...values);
  }

  /** Waits for a function in the page to give something. */
  until(script, ...values) {
    return this.driver.wait(() => this.run(script, ...values), PATIENCE, String(script));
  }

  /** Waits for the text of what is selected to match, with all its white space as plain spaces. */
  async sees(selector, pattern) {
    let text;
    const matches = async () => {
      text = await this.run((own) => document.querySelector(own)?.innerText.replace(/\s+/g, " ") ?? "", selector);
      return pattern.test(text);
    };
    await this.driver.wait(matches, PATIENCE, () => `${selector} never matched ${pattern}: ${text}`);
    return text;
  }

  async inSight(selector) {
    const element = await this.find(selector);
    await this.run((own) => {
      for (let fold = own; (fold = fold.parentElement.closest("details")); ) fold.open = true;
      own.scrollIntoView({ block: "center" });
    }, element);
    return element;
  }

  async click(selector) {
    await (await this.inSight(selector)).click();
  }

  press(name) {
    return this.click(`//button[normalize-space()="${name}"]`);
  }

  async type(label, text) {
    const input = await this.inSight(`//input[@id=//label[normalize-space()="${label}"]/@for]`);
    await this.run((own) => (own.focus(), own.select()), input);
    await input.sendKeys(text);
  }
}

/** A browser with an empty profile, which is closed after the test `t`. */
export async function launch(t, { server, capabilities }) {
  const port = await findFreePort("127.0.0.1");
  const [address, env] = [`http://127.0.0.1:${port}`, { ...process.env, LANGUAGE: "en" }];
  const child = spawn(server, [`--port=${port}`], { stdio: "ignore", env });
  let driver;
  t.after(() => Promise.resolve(driver?.quit()).finally(() => child.kill()));
  await once(child, "spawn");
  await waitForServer(address, PATIENCE);
  driver = await new Builder().usingServer(address).withCapabilities(capabilities).build();
  await driver.manage().window().setRect({ width: 1200, height: 900 });
  return new Browser(driver);
}
