import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { sandbox, sha256, standIn, versions } from "./sandbox.js";

// Each project's own names, archive layout and form of sum file.
const releases = {
  trunk(target) {
    const url = `/trunk-rs/trunk/releases/download/v${versions.trunk}/trunk-${target}.tar.gz`;
    return { url, path: "trunk", says: `trunk ${versions.trunk}`, sumUrl: `${url}.sha256`, sums: (sum) => `${sum}\n` };
  },
  "wasm-bindgen"(target) {
    const version = versions["wasm-bindgen"];
    const name = `wasm-bindgen-${version}-${target}`;
    const url = `/wasm-bindgen/wasm-bindgen/releases/download/${version}/${name}.tar.gz`;
    return {
      url,
      path: `${name}/wasm-bindgen`,
      says: `wasm-bindgen ${version} (0123abcde)`,
      sumUrl: `${url}.sha256sum`,
      sums: (sum) => `${sum}  gh-release/${name}.tar.gz\n`,
    };
  },
  node() {
    const name = `node-v${versions.node}-linux-x64`;
    return {
      url: `/v${versions.node}/${name}.tar.gz`,
      path: `${name}/bin/node`,
      says: `v${versions.node}`,
      sumUrl: `/v${versions.node}/SHASUMS256.txt`,
      sums: (sum) => `${sha256("another")}  ${name}.tar.xz\n${sum}  ${name}.tar.gz\n`,
    };
  },
};

function publish(box, name, { target = "x86_64-unknown-linux-musl", body } = {}) {
  const release = releases[name](target);
  const archive = box.archive(release.path, standIn(name, body ?? `echo "${release.says}"`));
  box.files.set(release.url, archive).set(release.sumUrl, release.sums(sha256(archive)));
  return release;
}

const need = (box, name, then = "") =>
  box.run(`. ./scripts/lib/common.sh; need_${name.replace("-", "_")}; ${then}`);

// Ways to spoil a download, and what the script then says.
const faults = {
  "a wrong sum": [(box, { sumUrl, sums }) => box.files.set(sumUrl, sums(sha256("other"))), /does not match/],
  "an empty sum file": [(box, { sumUrl }) => box.files.set(sumUrl, ""), /No sum is published/],
  "the sum of another file": [
    (box, { url, sumUrl }) => box.files.set(sumUrl, `${sha256(box.files.get(url))}  other.tar.gz\n`),
    /No sum is published/,
  ],
  "a missing sum file": [(box, { sumUrl }) => box.files.delete(sumUrl), /Could not download/],
  "a missing archive": [(box, { url }) => box.files.delete(url), /Could not download/],
  "an archive cut short": [
    (box, { url }) =>
      box.files.set(url, (response) =>
        response.writeHead(200, { "content-length": 1000 }).write("half", () => response.destroy()),
      ),
    /Could not download/,
  ],
  "a file that is no archive": [
    (box, { url, sumUrl, sums }) => box.files.set(url, "text").set(sumUrl, sums(sha256("text"))),
    /Could not unpack/,
  ],
  "a server that is down": [(box) => box.stopServer(), /Could not download/],
};

for (const [name, crate] of [
  ["trunk", "--locked trunk"],
  ["wasm-bindgen", "wasm-bindgen-cli"],
]) {
  const version = versions[name];
  const folder = `${name}-${version}`;

  async function assertCompiles(box, reason) {
    const { status, output } = await need(box, name);
    assert.equal(status, 0, output);
    assert.match(output, reason);
    assert.deepEqual(box.calls("cargo"), [
      `cargo install --quiet --force --root ${box.tools}/${folder} --version ${version} --bin ${name} ${crate}`,
    ]);
    assert.deepEqual(box.installed(), []);
  }

  describe(name, { concurrency: 2 }, () => {
    for (const [system, cpu, target] of [
      ["Linux", "x86_64", "x86_64-unknown-linux-musl"],
      ["Linux", "aarch64", "aarch64-unknown-linux-musl"],
      ["Darwin", "x86_64", "x86_64-apple-darwin"],
      ["Darwin", "arm64", "aarch64-apple-darwin"],
    ]) {
      test(`is downloaded for ${target}`, async (t) => {
        const box = await sandbox(t);
        box.platform(system, cpu);
        const { says } = publish(box, name, { target });
        const { output } = await need(box, name, `command -v ${name}; ${name} --version`);
        assert.ok(output.endsWith(`${box.tools}/${folder}/bin/${name}\n${says}\n`), output);
        assert.deepEqual(box.calls("cargo"), []);
        assert.deepEqual(box.installed(), [folder]);
      });
    }

    for (const [fault, [spoil, reason]] of Object.entries(faults)) {
      test(`is compiled, and the download never run, after ${fault}`, async (t) => {
        const box = await sandbox(t);
        await spoil(box, publish(box, name));
        await assertCompiles(box, reason);
        assert.deepEqual(box.calls(name), []);
      });
    }

    for (const [fault, body] of [
      ["does not run", "echo 'GLIBC_2.35 not found' >&2; exit 1"],
      ["is of another version", `echo ${name} ${version}0`],
    ]) {
      test(`is compiled when the download ${fault}`, async (t) => {
        const box = await sandbox(t);
        publish(box, name, { body });
        await assertCompiles(box, /does not run here/);
      });
    }

    test("is compiled, with no request, on a platform that has no binary", async (t) => {
      const box = await sandbox(t);
      box.platform("Linux", "riscv64");
      await assertCompiles(box, /Compiling/);
      assert.deepEqual(box.requests, []);
    });

    for (const place of [`tools/${folder}/bin`, "bin"]) {
      test(`is left alone when already in ${place}`, async (t) => {
        const box = await sandbox(t);
        box.write(`${place}/${name}`, standIn(name, `echo ${name} ${version}`));
        assert.deepEqual(await need(box, name), { status: 0, output: "" });
        assert.deepEqual([box.requests, box.calls("cargo")], [[], []]);
      });
    }

    test("takes the place of a broken copy and of an old one on PATH", async (t) => {
      const box = await sandbox(t);
      box.write(`tools/${folder}/bin/${name}`, standIn(name, "exit 1"));
      box.program(name, `echo ${name} 0.1.0`);
      const { says } = publish(box, name);
      const { output } = await need(box, name, `${name} --version`);
      assert.ok(output.endsWith(`${says}\n`), output);
    });

    if (name !== "trunk") return;

    test("is compiled when the server never answers", { timeout: 60_000 }, async (t) => {
      const box = await sandbox(t);
      box.files.set(publish(box, name).sumUrl, () => {});
      await assertCompiles(box, /Could not download/);
    });

    for (const [outcome, cargo, expected] of [
      ["succeeds", 'case "$*" in *--locked*) exit 101 ;; esac', 0],
      ["fails", "exit 101", 101],
    ]) {
      test(`is tried once without its lock file, which ${outcome}`, async (t) => {
        const box = await sandbox(t);
        box.program("cargo", cargo);
        assert.equal((await need(box, name)).status, expected);
        assert.deepEqual(
          box.calls("cargo").map((call) => call.includes("--locked")),
          [true, false],
        );
      });
    }
  });
}

describe("Node.js", () => {
  test("is downloaded and checked with shasum where there is no sha256sum", async (t) => {
    const box = await sandbox(t);
    const { url, says } = publish(box, "node");
    box.remove("sha256sum");
    box.remove("shasum");
    box.program("shasum", `echo "${sha256(box.files.get(url))}  -"`);
    box.program("npm", "mkdir node_modules");
    const { output } = await need(box, "node", "node --version");
    assert.ok(output.endsWith(`${says}\n`), output);
    assert.deepEqual(box.calls("shasum"), ["shasum -a 256"]);
    assert.deepEqual(box.installed(), [`node-${versions.node}`]);
  });

  for (const [fault, [spoil, reason]] of Object.entries(faults)) {
    test(`is neither installed nor run after ${fault}`, async (t) => {
      const box = await sandbox(t);
      await spoil(box, publish(box, "node"));
      const { status, output } = await need(box, "node");
      assert.equal(status, 1);
      assert.match(output, reason);
      assert.match(output, /error: Install Node\.js/);
      assert.deepEqual([box.installed(), box.calls("node")], [[], []]);
    });
  }
});
