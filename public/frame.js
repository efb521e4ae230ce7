// The frame's side of embedding: it talks to the one host that its address names.

import { palette, readColour, themeOn } from "./colours.js";

const root = document.documentElement;

/**
 * @param {{ accent?: unknown, colours?: { text?: unknown, background?: unknown } | null }} message
 * @param {(field: string, message: string) => void} refuse
 * @returns {string | undefined} The theme that suits the host's colours, if it gave them.
 */
function setColours({ accent = null, colours = null }, refuse) {
  const [ownAccent, text, background] = [accent, colours?.text, colours?.background].map(readColour);
  const host = text && background && { text, background };
  if (accent !== null && !ownAccent) refuse("accent", "Must be a colour such as #0b62a4.");
  if (colours !== null && !host) refuse("colours", "Must hold text and background, each a colour such as #1b2430.");
  root.style.cssText = palette(ownAccent, host);
  return host && themeOn(host.background);
}

/**
 * @param {string} host The host's origin; `null` for a page that has none, such as a file.
 * @param {object} page
 * @param {Promise<import("./start.js").Bindings>} page.loaded
 * @param {(job: unknown) => Promise<object>} page.solve
 * @param {(value: unknown) => string} page.toText
 * @returns {(answer: string) => void} Sends the JSON text of an answer.
 */
export function connect(host, { loaded, solve, toText }) {
  if (parent === window || (host !== "null" && new URL(host).origin !== host)) throw new Error("?embed= is for a frame, and names its host's origin.");
  /** @type {(type: string, fields?: object) => void} */
  const send = (type, fields) => parent.postMessage({ cutmode: 1, type, ...fields }, host === "null" ? "*" : host);
  /** @type {(field: string, message: string) => void} */
  const refuse = (field, message) => send("error", { error: { code: "invalid", field, message: `${field}: ${message}` } });
  const sendSize = () => send("size", { height: Math.ceil(document.body.getBoundingClientRect().height) });

  addEventListener("message", async ({ source, origin, data }) => {
    if (source !== parent || origin !== host || data?.cutmode !== 1) return;
    const { type, accent, colours, ...fields } = data;
    delete fields.cutmode;
    if (type === "solve") return send("solved", { id: data.id, answer: await solve(data.job) });
    if (type !== "configure") return refuse("type", "Must be one of: configure, solve.");
    fields.theme = setColours({ accent, colours }, refuse) ?? fields.theme;
    let text = "null";
    try {
      text = toText(fields);
    } catch {
      // The module refuses null, and so hides the answer for the old tool.
    }
    const error = (await loaded).configure(text);
    if (error) send("error", JSON.parse(error));
  });

  root.classList.add("embedded");
  send("size", { height: innerHeight });
  new ResizeObserver(sendSize).observe(document.body);
  // The frame may be taller than the screen, so a notice goes where the visitor is working.
  addEventListener("focusin", ({ target }) => {
    if (target instanceof Element && !target.closest(".notices")) {
      document.body.style.setProperty("--at", `${target.getBoundingClientRect().bottom}px`);
    }
  });
  // A timer, so that the page has been mounted by then.
  loaded.then(
    () => setTimeout(send, 0, "ready"),
    () => send("error", { error: { code: "not_loaded", message: "The calculator did not load." } }),
  );
  return (answer) => {
    sendSize();
    send("answer", JSON.parse(answer));
  };
}
