// Loads the second wasm module. It runs in the worker or, where there can be none, in the page.

/**
 * @typedef {object} Bindings What wasm-bindgen exports.
 * @property {() => Promise<unknown>} default
 * @property {(request: Uint8Array, file: Uint8Array, report: (share: number) => void) => Uint8Array} respond
 */

/** @type {Promise<Bindings> | undefined} */
let loaded;

/** @returns {Promise<Bindings>} */
async function load() {
  /** @type {Bindings} */
  const bindings = await import(new URL("cutmode-worker.js", import.meta.url).href);
  await bindings.default();
  return bindings;
}

/** @returns {Promise<Bindings>} */
export function ready() {
  return (loaded ??= load().catch((error) => {
    loaded = undefined;
    throw error;
  }));
}

/**
 * @param {Uint8Array} request
 * @param {Blob | undefined} file
 * @param {(share: number) => void} report
 * @returns {Promise<Uint8Array>}
 */
export async function respond(request, file, report) {
  const bytes = new Uint8Array((await file?.arrayBuffer()) ?? new ArrayBuffer(0));
  return (await ready()).respond(request, bytes, report);
}
