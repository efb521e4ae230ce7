// The service worker. It serves the copy that `offline.js` keeps, and never writes to it, so it needs
// no change from one build to the next.

/**
 * @typedef {Event & { request: Request, respondWith(response: Promise<Response>): void }} FetchEvent
 * @typedef {{ skipWaiting(): Promise<void>, clients: { claim(): Promise<void> }, registration: { scope: string } }} WorkerScope
 */

const scope = /** @type {WorkerScope} */ (/** @type {unknown} */ (self));
const HOME = scope.registration.scope;
/** Milliseconds to wait for a poor network before the copy is used. */
const PATIENCE = 3000;

/**
 * The network comes first, so that a reload always gets the latest build.
 * @param {Request} request
 * @param {string} key
 * @returns {Promise<Response>}
 */
async function answer(request, key) {
  const copy = await caches.match(key, { cacheName: `cutmode ${HOME}` }).catch(() => undefined);
  if (!copy) return fetch(request);
  if (/-[0-9a-f]{8,}(_bg)?\.\w+$/.test(key)) return copy;
  const fresh = fetch(request.url, { cache: "no-cache", redirect: request.redirect });
  /** @type {Promise<Response>} */
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE, copy));
  return Promise.race([fresh.then((response) => (response.status >= 400 ? copy : response), () => copy), late]);
}

addEventListener("install", () => scope.skipWaiting());
// The page of the first visit may need the Web Worker's files after the network has gone.
addEventListener("activate", () => scope.clients.claim());
addEventListener("fetch", (any) => {
  const event = /** @type {FetchEvent} */ (any);
  const { url, method, mode, cache } = event.request;
  // The page's own check for a new build must reach the server.
  if (method !== "GET" || !url.startsWith(HOME) || (cache === "no-cache" && !event.request.destination && mode !== "navigate")) return;
  event.respondWith(answer(event.request, url.replace(/[?#].*/, "").replace(/index\.html$/, "")));
});
