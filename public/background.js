// Runs requests in a Web Worker, which is started when the first one comes. src/app/background.rs calls it.

/**
 * @typedef {(share: number) => void} Report
 * @typedef {{ ready: true } | { share: number } | { reply: Uint8Array } | { failed: string }} Message
 */

const SCRIPT = new URL("background-worker.js", import.meta.url).href;
/** Bytes. */
const LARGE_FILE = 5_000_000;

/**
 * A worker that has nothing to do, kept for the next request.
 * @type {Promise<Worker | undefined> | undefined}
 */
let spare;

/**
 * A sandboxed frame has no origin, so no address is its own and it can start a worker only from a blob.
 * @returns {Worker}
 */
function newWorker() {
  if (self.origin !== "null") return new Worker(SCRIPT, { type: "module" });
  const loader = `import(${JSON.stringify(SCRIPT)}).catch((error) => postMessage({ failed: String(error) }));`;
  return new Worker(URL.createObjectURL(new Blob([loader], { type: "text/javascript" })));
}

/** @returns {Promise<Worker | undefined>} Nothing if the browser or the page's policy allows no worker. */
function start() {
  return new Promise((resolve, reject) => {
    let worker;
    try {
      worker = newWorker();
    } catch {
      return resolve(undefined);
    }
    worker.onerror = (event) => {
      event.preventDefault();
      resolve(undefined);
    };
    worker.onmessage = (/** @type {MessageEvent<Message>} */ { data }) => {
      if (!("failed" in data)) return resolve(worker);
      worker.terminate();
      reject(new Error(data.failed));
    };
  });
}

/**
 * Requests that follow each other quickly wait for the same start, and one that is still wanted gets its worker.
 * @param {AbortSignal | undefined} signal
 * @returns {Promise<Worker | undefined>}
 */
async function take(signal) {
  const awaited = (spare ??= start());
  const worker = await awaited.catch((error) => {
    if (spare === awaited) spare = undefined;
    throw error;
  });
  signal?.throwIfAborted();
  if (spare !== awaited) return take(signal);
  spare = undefined;
  return worker;
}

/** @param {Worker} worker */
function keep(worker) {
  if (spare) worker.terminate();
  else spare = Promise.resolve(worker);
}

/**
 * @param {Uint8Array} request
 * @param {Blob | undefined} file
 * @param {Report} report
 * @param {AbortSignal | undefined} signal
 * @returns {Promise<Uint8Array>}
 */
export async function run(request, file, report, signal) {
  const worker = await take(signal);
  if (!worker) return (await import("./background-module.js")).respond(request, file, report);

  const reply = await exchange(worker, { request, file }, report, signal);
  // Reading a large file leaves memory that a module never gives back.
  if ((file?.size ?? 0) > LARGE_FILE) worker.terminate();
  else keep(worker);
  return reply;
}

/**
 * A search cannot be told to stop, so cancelling ends its worker. So does a fault, which leaves the module unfit.
 * @param {Worker} worker
 * @param {{ request: Uint8Array, file: Blob | undefined }} message
 * @param {Report} report
 * @param {AbortSignal | undefined} signal
 * @returns {Promise<Uint8Array>}
 */
function exchange(worker, message, report, signal) {
  return new Promise((resolve, reject) => {
    const stop = (/** @type {string} */ why) => {
      worker.onmessage = null;
      worker.terminate();
      reject(new Error(why));
    };
    const cancel = () => stop("Cancelled");
    signal?.addEventListener("abort", cancel);
    worker.onerror = (event) => {
      event.preventDefault();
      stop(event.message);
    };
    worker.onmessage = (/** @type {MessageEvent<Message>} */ { data }) => {
      if ("share" in data) return report(data.share);
      signal?.removeEventListener("abort", cancel);
      if ("reply" in data) resolve(data.reply);
      else if ("failed" in data) stop(data.failed);
    };
    worker.postMessage(message);
  });
}
