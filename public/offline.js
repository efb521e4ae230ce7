// Keeps a copy of the build for `worker.js` to serve offline, and says when there is a newer one.

const HOME = new URL(".", import.meta.url).href;
/** By its name, since some hosts do not serve a bare folder. */
const PAGE = "index.html";
const UNHASHED = ["start.js", "crash.js", "offline.js", "background.js", "embed.js", "frame.js", "colours.js", "manifest.webmanifest", "icon-192.png", "icon-512.png"];
/** The worker's. They have no hash, and are too large to fetch again while the build stays the same. */
const OF_WORKER = ["background-worker.js", "background-module.js", "cutmode-worker.js", "cutmode-worker_bg.wasm"];

/**
 * @param {string} name
 * @returns {Promise<Response>}
 */
async function fetchFresh(name) {
  const response = await fetch(HOME + name, { cache: "no-cache" });
  // Some hosts send index.html on to its folder. Any other redirect is a guest network's.
  const isOurs = !response.redirected || (name === PAGE && response.url === HOME);
  if (!response.ok || !isOurs) throw new Error(`${name}: status ${response.status}`);
  // A browser does not open a page from a response that was redirected.
  return response.redirected ? new Response(response.body, response) : response;
}

/**
 * Files named by their hash go in first and the page last, so the copy is whole at every moment.
 * @param {string[]} hashed The names of this build's own files.
 * @returns {Promise<boolean>} Whether the server still has this build.
 */
async function keepCopy(hashed) {
  const page = await fetchFresh(PAGE);
  const text = await page.clone().text();
  // A sign-in page of a guest network is no new build.
  if (!hashed.every((name) => text.includes(name))) return !text.includes("data-wasm");

  const cache = await caches.open(`cutmode ${HOME}`);
  for (const name of hashed) if (!(await cache.match(HOME + name))) await cache.add(HOME + name);
  const isKept = (await (await cache.match(HOME))?.text()) === text;
  const names = isKept ? UNHASHED : [...UNHASHED, ...OF_WORKER];
  const others = await Promise.all(names.map(fetchFresh));
  await Promise.all(others.map((response, index) => cache.put(HOME + names[index], response)));
  await cache.put(HOME, page);
  const wanted = ["", ...hashed, ...UNHASHED, ...OF_WORKER].map((name) => HOME + name);
  for (const { url } of await cache.keys()) if (!wanted.includes(url)) await cache.delete(url);
  return true;
}

/**
 * Offline use is a bonus: where the browser or the network refuses it, the page goes on without.
 * @param {string[]} hashed The names of this build's own files.
 * @returns {Promise<void>}
 */
export async function workOffline(hashed) {
  const notice = document.getElementById("newer");
  notice?.querySelector("button")?.addEventListener("click", () => location.reload());
  const check = async () => {
    if (document.hidden || !navigator.onLine) return;
    const isLatest = await keepCopy(hashed).catch(() => true);
    if (!isLatest) notice?.removeAttribute("hidden");
  };
  try {
    await navigator.serviceWorker.register(`${HOME}worker.js`);
  } catch {
    return;
  }
  document.addEventListener("visibilitychange", check);
  addEventListener("online", check);
  await check();
}
