// Defines <cutmode-calculator>, as docs/embedding.md describes. A classic script, so it needs no CORS.

(() => {
  const TAG = "cutmode-calculator";
  if (customElements.get(TAG)) return;
  const HOME = new URL(".", /** @type {HTMLScriptElement} */ (document.currentScript).src);
  const ATTRIBUTES = ["calculator", "language", "units", "theme", "accent", "tool"];

  class Calculator extends HTMLElement {
    static observedAttributes = [...ATTRIBUTES, "locked", "tools"];

    #frame = document.createElement("iframe");
    #isReady = false;
    /** @type {{ tools?: unknown, inputs?: unknown }} */
    #given = {};
    /** @type {Map<number, { job: unknown, resolve: (answer: object) => void }>} */
    #waiting = new Map();
    #count = 0;
    #isQueued = false;
    /** @type {object | undefined} */
    #failure;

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
      // What was set before this script ran hides the accessors.
      for (const name of /** @type {const} */ (["tools", "inputs"])) {
        if (Object.hasOwn(this, name)) {
          this.#given[name] = this[name];
          delete this[name];
        }
      }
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
      this.attributeChangedCallback();
    }

    /**
     * @param {unknown} job
     * @returns {Promise<object>}
     */
    solve(job) {
      return new Promise((resolve) => {
        if (this.#failure) return resolve(this.#failure);
        const id = ++this.#count;
        this.#waiting.set(id, { job: structuredClone(job), resolve });
        this.#send({ type: "solve", id, job });
      });
    }

    connectedCallback() {
      const sandbox = this.getAttribute("sandbox");
      if (sandbox !== null) this.#frame.setAttribute("sandbox", sandbox);
      this.#frame.title = this.title || "Cutmode";
      this.#frame.src = `${HOME}?embed=${encodeURIComponent(origin)}`;
      addEventListener("message", this.#receive);
      this.shadowRoot?.append(this.#frame);
    }

    disconnectedCallback() {
      removeEventListener("message", this.#receive);
      this.#frame.remove();
      this.#isReady = false;
    }

    /** Changes that are made together go in one message. */
    attributeChangedCallback() {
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

    #configure() {
      const attributes = Object.fromEntries(ATTRIBUTES.map((name) => [name, this.getAttribute(name)]));
      const text = this.getAttribute("tools") ?? this.querySelector("script[type='application/json']")?.textContent;
      const message = { type: "configure", ...attributes, locked: this.hasAttribute("locked") };
      try {
        this.#send({ ...message, inputs: this.inputs, tools: this.tools ?? JSON.parse(text ?? "null") });
      } catch (error) {
        if (this.#isReady) this.#emit("error", { code: "invalid", field: "tools", message: `tools: ${error}` });
        // The frame refuses this too, and so shows no answer for the wrong tool.
        this.#send({ ...message, tools: false });
      }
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
        if (error?.code === "not_loaded") {
          this.#failure = { error };
          this.#waiting.forEach(({ resolve }) => resolve({ error }));
        }
        this.#emit("error", error);
      }
    };
  }

  customElements.define(TAG, Calculator);
})();
