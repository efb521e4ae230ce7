// What the browser tests and the benchmark share: a static server and Chromium's options.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";

export const DIST = join(import.meta.dirname, "../../dist");

/** Not the root, so that every run shows that the build works from a sub-folder. */
const FOLDER = "/some/folder/";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
};

/**
 * The policy of docs/embedding.md, so that every test runs under it.
 * @param {string} own The site's origin. In a sandbox, WebKit's `'self'` matches nothing.
 */
const policy = (own) =>
  `default-src ${own}; script-src ${own} 'wasm-unsafe-eval'; style-src ${own} 'unsafe-inline'; worker-src ${own} blob:; object-src 'none'`;

export const launchOptions = {
  executablePath: process.env.CHROMIUM,
  args: ["--disable-quic", "--disable-background-networking", "--disable-component-update"],
};

/**
 * Serves a build on a free loopback port, with the headers of docs/embedding.md.
 * @param {string} folder
 * @param {{ gzip?: boolean }} options
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export function serve(folder = DIST, { gzip = false } = {}) {
  /** @type {Map<string, Buffer>} */
  const packed = new Map();
  return listen(async (request, response) => {
    const { pathname } = new URL(request.url ?? "", "http://localhost");
    const file = pathname.slice(FOLDER.length).replace(/(^|\/)$/, "$1index.html");
    const body = pathname.startsWith(FOLDER) && (await readFile(join(folder, file)).catch(() => false));
    if (typeof body === "boolean") return response.writeHead(404).end();
    if (gzip && !packed.has(file)) packed.set(file, gzipSync(body, { level: 9 }));
    response.writeHead(200, {
      "content-type": TYPES[extname(file)] ?? "text/plain",
      "content-security-policy": policy(`http://${request.headers.host}`),
      "access-control-allow-origin": "*",
      ...(gzip && { "content-encoding": "gzip" }),
    });
    response.end(packed.get(file) ?? body);
  });
}

/**
 * @param {import("node:http").RequestListener} answer
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export async function listen(answer) {
  const server = createServer(answer);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${port}${FOLDER}`,
    close: () => server.close().closeAllConnections(),
  };
}
