// Starts the page and defines `window.cutmode`.

import { watchForCrashes } from "./crash.js";

/**
 * @typedef {object} Bindings What wasm-bindgen exports.
 * @property {(options: { module_or_path: URL }) => Promise<unknown>} default
 * @property {(send?: (answer: string) => void) => void} mount
 * @property {(message: string) => string} configure
 * @property {(job: string) => string | undefined} solveIfQuick
 * @property {(job: string) => Promise<string>} solveInWorker
 * @property {() => string} rescue
 */

const { js = "", wasm = "" } = document.getElementById("start")?.dataset ?? {};
const host = new URLSearchParams(location.search).get("embed");

/** @returns {Promise<Bindings>} */
async function load() {
  /** @type {Bindings} */
  const bindings = await import(new URL(js, import.meta.url).href);
  await bindings.default({ module_or_path: new URL(wasm, import.meta.url) });
  return bindings;
}

/**
 * JSON would write NaN and Infinity as null, which reads as "no limit". As text they are refused.
 * @param {unknown} value
 * @returns {string}
 */
function toText(value) {
  const text = JSON.stringify(value) ?? "null";
  // A replacer makes writing several times slower, so it is used only where it can matter.
  if (!text.includes("null")) return text;
  return JSON.stringify(value, (_, own) => (typeof own === "number" && !Number.isFinite(own) ? String(own) : own)) ?? text;
}

/**
 * Answers a job, as docs/job-format.md describes. It may be called before the page has loaded.
 * @param {unknown} job An object, or its JSON text.
 * @returns {Promise<object>}
 */
async function solve(job) {
  let text;
  try {
    text = typeof job === "string" ? job : toText(job);
  } catch (error) {
    return { error: { code: "invalid", message: `job: Cannot be written as JSON: ${error}` } };
  }
  const bindings = await loaded;
  return JSON.parse(bindings.solveIfQuick(text) ?? (await bindings.solveInWorker(text)));
}

const loaded = load();
Object.assign(window, { cutmode: Object.freeze({ solve }) });

/** @returns {Promise<void>} */
async function start() {
  const frame = host === null ? undefined : import("./frame.js").then(({ connect }) => connect(host, { loaded, solve, toText }));
  let bindings, send;
  try {
    [bindings, send] = await Promise.all([loaded, frame]);
  } catch (error) {
    console.error(error);
    document.querySelector("#loading .waiting")?.remove();
    document.querySelector("#loading .failed")?.removeAttribute("hidden");
    return;
  }
  watchForCrashes(bindings.rescue, !send);
  document.getElementById("loading")?.remove();
  bindings.mount(send);
  if (send) return;
  // After the first answer, so that keeping a copy does not slow it.
  const hashed = [js, wasm].map((path) => path.replace(/^.*\//, ""));
  import("./offline.js").then(({ workOffline }) => workOffline(hashed)).catch(() => {});
}

start();
