// A copy of the scripts on a machine of its own: a bare PATH, stand-in programs that record their
// calls, an empty tools folder and a loopback server in place of every download site.

import { execFileSync, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
const read = (path) => fs.readFileSync(join(root, path), "utf8");

export const versions = {
  trunk: read("scripts/lib/rust.sh").match(/^trunk_version=(.+)/m)[1],
  "wasm-bindgen": read("Cargo.lock").match(/^name = "wasm-bindgen"\nversion = "(.+)"/m)[1],
  node: read("scripts/lib/node.sh").match(/^node_version=(.+)/m)[1],
};

// The only real programs on the sandbox's PATH, which so has no apt-get, sudo or rs274.
const names = `awk bash cat cmp cp curl cut dirname env grep gzip head id mkdir mktemp mv rm sed
  sha256sum shasum sort tar tr`.split(/\s+/);
const utilities = execFileSync("bash", ["-c", 'type -P "$@" || true', "-", ...names], { encoding: "utf8" })
  .trim()
  .split("\n");

export const sha256 = (data) => createHash("sha256").update(data).digest("hex");

/** A shell script that records its call and then runs `body`. */
export const standIn = (name, body = "") => `#!/bin/sh\necho "${name} $*" >>"$CALLS"\n${body}\n`;

function write(path, text) {
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.writeFileSync(path, text, { mode: 0o755 });
}

export async function sandbox(t) {
  const home = fs.mkdtempSync(join(tmpdir(), "cutmode setup "));
  const [project, bin, tools, log] = ["project", "bin", "tools", "calls"].map((name) => join(home, name));
  for (const path of ["scripts", ".ci", "Cargo.toml", "Cargo.lock", "package-lock.json"]) {
    fs.cpSync(join(root, path), join(project, path), { recursive: true });
  }
  write(log, "");
  fs.mkdirSync(bin);
  for (const path of utilities) fs.symlinkSync(path, join(bin, path.split("/").at(-1)));

  const files = new Map();
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    const file = files.get(request.url);
    if (typeof file === "function") file(response);
    else response.writeHead(file === undefined ? 404 : 200).end(file);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const mirror = `http://127.0.0.1:${server.address().port}`;
  t.after(() => {
    server.close().closeAllConnections();
    fs.rmSync(home, { recursive: true });
  });

  const box = {
    /** What the server has at each path: a body, or a function that answers. */
    files,
    requests,
    tools,
    stopServer: () => once(server.close(), "close"),
    program: (name, body) => write(join(bin, name), standIn(name, body)),
    remove: (name) => fs.rmSync(join(bin, name), { force: true }),
    write: (path, text) => write(join(home, path), text),
    platform: (system, cpu) => box.program("uname", `[ "$1" = -s ] && echo ${system} || echo ${cpu}`),
    installed: () => fs.readdirSync(tools).sort(),

    /** The recorded calls that begin with `start`. */
    calls: (start) =>
      fs
        .readFileSync(log, "utf8")
        .split("\n")
        .filter((call) => call.startsWith(start))
        .map((call) => call.trim()),

    /** A .tar.gz of one executable file. */
    archive(path, text) {
      const folder = fs.mkdtempSync(join(home, "archive-"));
      write(join(folder, path), text);
      return execFileSync("tar", ["-czf", "-", "-C", folder, path.split("/")[0]]);
    },

    /** Runs a command in the project, and gives its status and all that it printed. */
    async run(command, env = {}) {
      const child = spawn(join(bin, "bash"), ["-c", `exec 2>&1; ${command}`], {
        cwd: project,
        stdio: ["ignore", "pipe", "inherit"],
        env: {
          HOME: home,
          PATH: bin,
          CALLS: log,
          CUTMODE_TOOLS: tools,
          CUTMODE_GITHUB_MIRROR: mirror,
          CUTMODE_NODE_MIRROR: mirror,
          ...env,
        },
      });
      let output = "";
      child.stdout.on("data", (data) => (output += data));
      const [status] = await once(child, "close");
      return { status, output };
    },
  };
  box.platform("Linux", "x86_64");
  box.program("cargo");
  return box;
}
