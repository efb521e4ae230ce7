// The frame's side of embedding: it talks to the one host that its address names.

/** @typedef {[number, number, number]} Rgb */

/** @type {Record<string, [paper: Rgb, away: Rgb]>} */
const THEMES = { light: [[243, 245, 248], [0, 0, 0]], dark: [[26, 32, 40], [255, 255, 255]] };
const root = document.documentElement;

/** @type {(from: Rgb, to: Rgb, share: number) => Rgb} */
const mix = (from, to, share) => /** @type {Rgb} */ (from.map((own, i) => Math.round(own + (to[i] - own) * share)));

/** @type {(colour: Rgb) => number} WCAG's relative luminance, plus the 0.05 of its contrast ratio. */
const light = (colour) =>
  colour.reduce((sum, own, i) => sum + [0.2126, 0.7152, 0.0722][i] * (own < 11 ? own / 3294.6 : ((own + 14.025) / 269.025) ** 2.4), 0.05);

/**
 * The accent is used for text, so each theme darkens or lightens it until it can be read.
 * @param {unknown} accent
 * @returns {boolean} Whether it is absent, or a colour.
 */
function setAccent(accent) {
  root.style.cssText = "";
  if (accent === undefined || accent === null) return true;
  if (typeof accent !== "string" || !/^#([0-9a-f]{3}){1,2}$/i.test(accent)) return false;
  const digits = accent.length === 4 ? accent.replace(/\w/g, "$&$&") : accent;
  const given = /** @type {Rgb} */ ([1, 3, 5].map((at) => parseInt(digits.slice(at, at + 2), 16)));
  for (const [theme, [paper, away]] of Object.entries(THEMES)) {
    const wash = mix(paper, given, 0.08);
    let colour = given;
    const contrast = (/** @type {Rgb} */ behind) => Math.exp(Math.abs(Math.log(light(colour) / light(behind))));
    for (let step = 1; Math.min(contrast(paper), contrast(wash)) < 4.6; step++) colour = mix(given, away, step / 20);
    root.style.setProperty(`--${theme}-accent`, `rgb(${colour})`);
    root.style.setProperty(`--${theme}-wash`, `rgb(${wash})`);
  }
  return true;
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
    const { type, accent, ...fields } = data;
    delete fields.cutmode;
    if (type === "solve") return send("solved", { id: data.id, answer: await solve(data.job) });
    if (type !== "configure") return refuse("type", "Must be one of: configure, solve.");
    if (!setAccent(accent)) refuse("accent", "Must be a colour such as #0b62a4.");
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
