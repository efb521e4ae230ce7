// Defines <cutmode-calculator>, as docs/embedding.md describes. A classic script, so it needs no CORS.

(() => {
  const TAG = "cutmode-calculator";
  if (customElements.get(TAG)) return;
  if (!document.currentScript) throw new Error('Load Cutmode’s embed.js by a <script src> without type="module".');
  const HOME = new URL(".", /** @type {HTMLScriptElement} */ (document.currentScript).src);
  const ATTRIBUTES = ["calculator", "language", "units", "theme", "accent", "tool"];
  const SWITCHES = ["locked", "compact"];

  /** Milliseconds for a loaded frame to say anything at all. */
  const PATIENCE = 10_000;

  /**
   * A copy that can be posted, whatever a framework has wrapped it in. NaN stays, to be refused.
   * @param {unknown} value
   * @returns {unknown}
   */
  const plain = (value) =>
    JSON.parse(JSON.stringify(value ?? null, (_, own) => (typeof own === "number" && !Number.isFinite(own) ? String(own) : own)));

  /**
   * A page's `var origin` replaces the global, and `location.origin` is wrong in a sandbox and in
   * a frame without an address. A blob's address has the true one.
   * @returns {string}
   */
  function ownOrigin() {
    const address = URL.createObjectURL(new Blob());
    URL.revokeObjectURL(address);
    const { origin } = new URL(address);
    return origin.startsWith("file:") ? "null" : origin;
  }

  /**
   * @param {string} colour As it is computed, in any colour space.
   * @param {HTMLElement} probe An element whose own colour does not show.
   * @returns {number[]} Red, green and blue up to 255, and opacity up to 1.
   */
  function channels(colour, probe) {
    const isPlain = colour.startsWith("rgb");
    if (!isPlain) probe.style.color = `color-mix(in srgb, ${colour}, ${colour})`;
    const numbers = (isPlain ? colour : getComputedStyle(probe).color).match(/-?[\d.]+(e-\d+)?/g) ?? [];
    const [red = 0, green = 0, blue = 0, opacity = 1] = numbers.map(Number);
    return [...[red, green, blue].map((own) => Math.min(255, Math.max(0, isPlain ? own : 255 * own))), opacity];
  }

  /**
   * The colours of text, and of what lies behind it, where the element stands.
   * @param {Element} element
   * @param {HTMLElement} probe
   * @returns {{ text: string, background: string }}
   */
  function coloursAround(element, probe) {
    const layers = [];
    for (let own = /** @type {Node | null} */ (element); own; own = own instanceof ShadowRoot ? own.host : own.parentNode) {
      if (own instanceof Element) layers.unshift(channels(getComputedStyle(own).backgroundColor, probe));
    }
    const text = channels(getComputedStyle(element).color, probe);
    /** @type {(under: number[], layer: number[]) => number[]} */
    const cover = (under, layer) => under.map((own, index) => own + (layer[index] - own) * layer[3]);
    // A page that paints nothing, or only a picture, is as dark as its text is light.
    const canvas = text[0] + text[1] + text[2] > 1.5 * 255 ? [18, 18, 18] : [255, 255, 255];
    const background = layers.reduce(cover, canvas);
    /** @type {(colour: number[]) => string} */
    const hex = (colour) => `#${colour.map((own) => Math.round(own).toString(16).padStart(2, "0")).join("")}`;
    return { text: hex(cover(background, text)), background: hex(background) };
  }

  class Calculator extends HTMLElement {
    static observedAttributes = [...ATTRIBUTES, ...SWITCHES, "tools"];

    #frame = document.createElement("iframe");
    #isReady = false;
    /** @type {{ tools?: unknown, inputs?: unknown }} */
    #given = {};
    /** @type {Map<number, { job: unknown, resolve: (answer: object) => void }>} */
    #waiting = new Map();
    #count = 0;
    #isQueued = false;
    #isHeard = false;
    /** What the host has set since the last message, even to the same value. */
    #touched = new Set();
    /** @type {object | undefined} */
    #failure;
    /** The page's colours as they were last sent. */
    #colours = "";
    #dark = matchMedia("(prefers-color-scheme: dark)");
    #pageWatcher = new MutationObserver(() => this.#followColours());

    constructor() {
      super();
      const shadow = this.attachShadow({ mode: "open" });
      if (shadow.adoptedStyleSheets) {
        const style = new CSSStyleSheet();
        style.replaceSync(":host(:not([hidden])) { display: block }");
        shadow.adoptedStyleSheets = [style];
      }
      this.#frame.style.cssText = "display: block; width: 100%; height: 24rem; border: 0";
      this.#frame.allow = "clipboard-write";
      this.#frame.addEventListener("load", () => {
        const fail = () => this.isConnected && !this.#isHeard && this.#fail("The frame does not answer: check its address and headers.");
        setTimeout(fail, PATIENCE);
      });
      new MutationObserver(() => this.attributeChangedCallback()).observe(this, { childList: true, characterData: true, subtree: true });
    }

    /** @returns {unknown} */
    get tools() {
      return this.#given.tools;
    }

    set tools(tools) {
      this.#given.tools = tools;
      this.attributeChangedCallback();
    }

    /** @returns {unknown} */
    get inputs() {
      return this.#given.inputs;
    }

    set inputs(inputs) {
      this.#given.inputs = inputs;
      this.attributeChangedCallback("inputs");
    }

    /**
     * @param {unknown} job
     * @returns {Promise<object>}
     */
    solve(job) {
      return new Promise((resolve) => {
        if (this.#failure) return resolve(this.#failure);
        const id = ++this.#count;
        try {
          job = plain(job);
        } catch (error) {
          return resolve({ error: { code: "invalid", message: `job: ${error}` } });
        }
        this.#waiting.set(id, { job, resolve });
        this.#send({ type: "solve", id, job });
      });
    }

    connectedCallback() {
      // What was set before this script ran hides the accessors.
      for (const [name, value] of Object.entries(this)) {
        if (name in Calculator.prototype && Reflect.deleteProperty(this, name)) Reflect.set(this, name, value);
      }
      const sandbox = this.getAttribute("sandbox");
      if (sandbox !== null) this.#frame.setAttribute("sandbox", sandbox);
      this.#frame.title = this.title || "Cutmode";
      this.#frame.src = `${HOME}index.html?embed=${encodeURIComponent(ownOrigin())}`;
      addEventListener("message", this.#receive);
      // A page changes its theme with the system's, or by an attribute near its root.
      this.#dark.addEventListener("change", this.#followColours);
      addEventListener("transitionend", this.#followColours);
      for (const root of [document.documentElement, document.body]) if (root) this.#pageWatcher.observe(root, { attributes: true });
      this.shadowRoot?.append(this.#frame);
    }

    disconnectedCallback() {
      removeEventListener("message", this.#receive);
      this.#dark.removeEventListener("change", this.#followColours);
      removeEventListener("transitionend", this.#followColours);
      this.#pageWatcher.disconnect();
      this.#frame.remove();
      this.#isReady = this.#isHeard = false;
    }

    /**
     * Changes that are made together go in one message.
     * @param {string} [name]
     */
    attributeChangedCallback(name) {
      this.#touched.add(name);
      if (this.#isQueued) return;
      this.#isQueued = true;
      const configure = () => {
        this.#isQueued = false;
        this.#configure();
      };
      // Until the document is parsed, the tools inside the element may be cut short.
      if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", configure);
      else queueMicrotask(configure);
    }

    #followColours = () => {
      if (this.#isReady && JSON.stringify(this.#wantedColours()) !== this.#colours) this.attributeChangedCallback();
    };

    /** @returns {object | null} */
    #wantedColours() {
      return (this.getAttribute("theme") || "host") === "host" ? coloursAround(this, this.#frame) : null;
    }

    #configure() {
      const colours = this.#wantedColours();
      this.#colours = JSON.stringify(colours);
      const attributes = Object.fromEntries(ATTRIBUTES.map((name) => [name, this.getAttribute(name) || null]));
      const text = this.getAttribute("tools") ?? this.querySelector("script[type='application/json']")?.textContent;
      const message = {
        type: "configure",
        ...attributes,
        // A page's own tag, such as ru-RU or de, must not cost it the calculator.
        language: attributes.language?.toLowerCase().match(/^(en|ru)\b/)?.[0],
        theme: colours ? null : attributes.theme,
        colours,
        ...Object.fromEntries(SWITCHES.map((name) => [name, this.hasAttribute(name)])),
        reselect: this.#touched.delete("tool"),
        reopen: this.#touched.delete("inputs"),
      };
      try {
        this.#send({ ...message, inputs: plain(this.inputs), tools: plain(this.tools) ?? JSON.parse(text ?? "null") });
      } catch (error) {
        // The frame refuses this and names it, and so shows no answer for the wrong tool.
        this.#send({ ...message, unreadable: String(error) });
      }
    }

    /** @param {string} message */
    #fail(message) {
      const error = { code: "not_loaded", message };
      this.#failure = { error };
      this.#waiting.forEach(({ resolve }) => resolve({ error }));
      this.#emit("error", error);
    }

    /** A sandboxed frame has no origin to address. */
    get #origin() {
      const sandbox = this.#frame.getAttribute("sandbox");
      return sandbox === null || this.#frame.sandbox.contains("allow-same-origin") ? HOME.origin : "null";
    }

    /** @param {object} message */
    #send(message) {
      if (this.#isReady) this.#frame.contentWindow?.postMessage({ cutmode: 1, ...message }, this.#origin === "null" ? "*" : this.#origin);
    }

    /**
     * @param {string} name
     * @param {unknown} detail
     */
    #emit(name, detail) {
      this.dispatchEvent(new CustomEvent(`cutmode-${name}`, { detail, bubbles: true, composed: true }));
    }

    #receive = (/** @type {MessageEvent} */ { source, origin, data }) => {
      if (source !== this.#frame.contentWindow || origin !== this.#origin || data?.cutmode !== 1) return;
      const { type, calculator, tool, job, answer, summary, error } = data;
      this.#isHeard = true;
      if (type === "ready") {
        this.#isReady = true;
        this.#failure = undefined;
        this.attributeChangedCallback();
        this.#waiting.forEach(({ job }, id) => this.#send({ type: "solve", id, job }));
      } else if (type === "size" && Number.isFinite(data.height)) {
        this.#frame.style.height = `${data.height}px`;
      } else if (type === "solved") {
        this.#waiting.get(data.id)?.resolve(answer);
        this.#waiting.delete(data.id);
      } else if (type === "answer") {
        this.#emit("answer", { calculator, tool, job, answer, summary });
      } else if (type === "error") {
        if (error?.code === "not_loaded") this.#fail(error.message);
        else this.#emit("error", error);
      }
    };
  }

  for (const name of [...ATTRIBUTES, ...SWITCHES]) {
    Object.defineProperty(Calculator.prototype, name, {
      get() {
        return SWITCHES.includes(name) ? this.hasAttribute(name) : this.getAttribute(name);
      },
      set(value) {
        if (value || value === "") this.setAttribute(name, value === true ? "" : value);
        else this.removeAttribute(name);
      },
    });
  }
  customElements.define(TAG, Calculator);
})();
