// If the module ever stops on a fault, says so and offers the job as a file.

/**
 * The job as a job file or, if the module cannot say, as it is stored.
 * @param {() => string} rescue
 * @returns {string}
 */
function jobText(rescue) {
  try {
    return rescue();
  } catch {
    return JSON.stringify(Object.fromEntries(Object.entries(localStorage).filter(([key]) => key.startsWith("cutmode.job"))));
  }
}

/**
 * @param {() => string} rescue
 * @param {boolean} stores Whether the job is in storage, where it would stop the next visit too.
 * @returns {void}
 */
export function watchForCrashes(rescue, stores) {
  const panel = /** @type {HTMLElement} */ (document.getElementById("crashed"));
  const check = (/** @type {Error | undefined} */ error) => {
    if (!panel.hidden || !(error instanceof WebAssembly.RuntimeError || error?.stack?.includes(".wasm"))) return;
    // The style sheet now hides the rest: its numbers no longer follow the inputs.
    panel.hidden = false;
    panel.focus();
    panel.querySelector("button")?.addEventListener("click", () => location.reload());
    const [page, link] = location.hash.split("&");
    if (link) history.replaceState(null, "", page);
    try {
      panel.querySelector("a")?.setAttribute("href", URL.createObjectURL(new Blob([jobText(rescue)])));
      if (stores && !link) localStorage.setItem("cutmode-crashed", "1");
    } catch {
      // Without storage, a reload starts afresh anyway.
    }
  };
  addEventListener("error", (event) => check(event.error));
  addEventListener("unhandledrejection", (event) => check(event.reason));
}
