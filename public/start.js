// Starts the page and defines `window.cutmode`.

/**
 * @typedef {object} Bindings What wasm-bindgen exports.
 * @property {(options: { module_or_path: URL }) => Promise<unknown>} default
 * @property {(job: string) => string} solve
 */

const { js = "", wasm = "" } = document.getElementById("start")?.dataset ?? {};

/** @returns {Promise<Bindings>} */
async function load() {
  /** @type {Bindings} */
  const bindings = await import(new URL(js, import.meta.url).href);
  await bindings.default({ module_or_path: new URL(wasm, import.meta.url) });
  return bindings;
}

/**
 * JSON would write NaN and Infinity as null, which reads as "no limit". As text they are refused.
 * @param {string} _key
 * @param {unknown} value
 * @returns {unknown}
 */
function keepNonFinite(_key, value) {
  return typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
}

/**
 * Answers a job, as docs/job-format.md describes. It may be called before the page has loaded.
 * @param {unknown} job An object, or its JSON text.
 * @returns {Promise<object>}
 */
async function solve(job) {
  let text;
  try {
    text = typeof job === "string" ? job : (JSON.stringify(job, keepNonFinite) ?? "null");
  } catch (error) {
    return { error: { code: "invalid", message: `job: Cannot be written as JSON: ${error}` } };
  }
  return JSON.parse((await loaded).solve(text));
}

const loaded = load();
loaded.catch((/** @type {unknown} */ error) => {
  console.error(error);
  document.querySelector("#loading .waiting")?.remove();
  document.querySelector("#loading .failed")?.removeAttribute("hidden");
});

Object.assign(window, { cutmode: Object.freeze({ solve }) });

// After the first answer, so that keeping a copy does not slow it.
loaded
  .then(async () => (await import("./offline.js")).workOffline([js, wasm].map((path) => path.replace(/^.*\//, ""))))
  .catch(() => {});
