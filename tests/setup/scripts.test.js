import assert from "node:assert/strict";
import { test } from "node:test";
import { sandbox, versions } from "./sandbox.js";

/** A sandbox with a stand-in for every tool but rs274. */
async function equipped(t) {
  const box = await sandbox(t);
  for (const name of ["cc", "rustup", "eslint", "tsc", "playwright", "chromium"]) box.program(name);
  for (const name of ["firefox", "geckodriver", "WebKitWebDriver", "xvfb-run"]) box.program(name);
  box.write("wasm/libtest-0.rlib", "");
  box.program("rustc", '[ "$1" = -V ] && echo rustc 1.999.0 || echo "$HOME/wasm"');
  box.program("node", `[ "$1" != -v ] || echo v${versions.node}`);
  box.program("npm", "mkdir node_modules");
  box.program("wasm-bindgen", `echo wasm-bindgen ${versions["wasm-bindgen"]}`);
  // Like Trunk, it gives its version under any NO_COLOR, and works only under true or false.
  box.program(
    "trunk",
    `[ "$1" != --version ] || { echo trunk ${versions.trunk}; exit; }
    case \${NO_COLOR-false} in true) echo "no colour" ;; false) echo "in colour" ;; *) exit 2 ;; esac`,
  );
  return box;
}

const lastLines = (output) => output.trimEnd().split("\n").slice(-4).join("\n");

for (const script of ["serve", "build", "test"]) {
  for (const [env, expected] of [
    [{ NO_COLOR: "1" }, /no colour/],
    [{ NO_COLOR: "" }, /in colour/],
    [{}, /in colour/],
  ]) {
    test(`scripts/${script} runs Trunk with ${JSON.stringify(env)}`, async (t) => {
      const { status, output } = await (await equipped(t)).run(`scripts/${script}`, env);
      assert.equal(status, 0, output);
      assert.match(output, expected);
    });
  }
}

for (const command of ["scripts/test", ".ci/run"]) {
  test(`${command} skips nothing with rs274`, async (t) => {
    const box = await equipped(t);
    box.program("rs274");
    const { status, output } = await box.run(command);
    assert.equal(status, 0, output);
    assert.doesNotMatch(output, /SKIPPED/);
    assert.deepEqual(box.calls("cargo test"), ["cargo test --locked"]);
    assert.match(box.calls("xvfb-run").join(), /node --test tests\/engines/);
  });
}

for (const command of ["scripts/test", "CI=false scripts/test"]) {
  test(`${command} runs the rest without rs274, and ends by saying so`, async (t) => {
    const box = await equipped(t);
    const { status, output } = await box.run(command);
    assert.equal(status, 0, output);
    assert.match(lastLines(output), /SKIPPED.*rs274/);
    assert.deepEqual(box.calls("cargo test"), ["cargo test --locked -- --skip needs_rs274"]);
    assert.deepEqual(box.calls("playwright"), ["playwright test"]);
  });
}

test("scripts/test skips the same tests when apt has no rs274", async (t) => {
  const box = await equipped(t);
  box.program("sudo", '"$@"');
  box.program("apt-get", '[ "$1" = update ]');
  const { status, output } = await box.run("scripts/test");
  assert.equal(status, 0, output);
  assert.match(box.calls("apt-get install").join(), /linuxcnc-uspace/);
  assert.match(lastLines(output), /SKIPPED.*rs274/);
});

test("the warning of skipped tests does not hide a failure", async (t) => {
  const box = await equipped(t);
  box.program("playwright", "exit 3");
  const { status, output } = await box.run("scripts/test");
  assert.equal(status, 3);
  assert.match(lastLines(output), /SKIPPED.*rs274/);
});

for (const command of [".ci/run", "CI=false .ci/run", "CI=true scripts/test"]) {
  test(`${command} fails without rs274`, async (t) => {
    const box = await equipped(t);
    const { status, output } = await box.run(command);
    assert.equal(status, 1);
    assert.match(output, /error: .*rs274/);
    assert.deepEqual(box.calls("cargo test"), []);
  });
}

for (const missing of ["firefox", "WebKitWebDriver"]) {
  test(`without ${missing} scripts/test ends by saying what it skipped, and CI fails`, async (t) => {
    const box = await equipped(t);
    box.program("rs274");
    box.remove(missing);
    const { status, output } = await box.run("scripts/test");
    assert.equal(status, 0, output);
    assert.match(lastLines(output), /SKIPPED.*Firefox and WebKit/);
    assert.deepEqual([box.calls("playwright"), box.calls("xvfb-run")], [["playwright test"], []]);
    assert.match((await box.run(".ci/run")).output, /error: .*Firefox/);
  });
}

test("a geckodriver that was compiled before is used again", async (t) => {
  const box = await equipped(t);
  box.remove("geckodriver");
  box.write("tools/geckodriver-0.36.0/bin/geckodriver", '#!/bin/sh\necho "geckodriver 0.36.0"\necho "Its licence"');
  const { status, output } = await box.run("scripts/test");
  assert.deepEqual([status, box.calls("cargo install"), box.calls("xvfb-run").length], [0, [], 1], output);
});

test("scripts/check needs no Trunk, browser or rs274", async (t) => {
  const box = await equipped(t);
  for (const name of ["trunk", "wasm-bindgen", "playwright", "chromium"]) box.remove(name);
  const { status, output } = await box.run("scripts/check");
  assert.equal(status, 0, output);
  assert.deepEqual([box.requests, box.calls("cargo install")], [[], []]);
  assert.deepEqual(box.calls("cargo test"), ["cargo test --locked --lib --quiet"]);
});

for (const linter of ["eslint", "tsc"]) {
  test(`scripts/check fails with ${linter}`, async (t) => {
    const box = await equipped(t);
    box.program(linter, "exit 3");
    assert.equal((await box.run("scripts/check")).status, 3);
  });
}
