// The Web Worker that background.js starts.

import { ready, respond } from "./background-module.js";

/** @type {(message: import("./background.js").Message) => void} */
const send = (message) => postMessage(message);
const fail = (/** @type {unknown} */ error) => send({ failed: String(error) });

addEventListener("message", ({ data: { request, file } }) => {
  respond(request, file, (share) => send({ share })).then((reply) => send({ reply }), fail);
});
ready().then(() => send({ ready: true }), fail);
