// Puts similar functions of a wasm file next to each other, where gzip's short window can see both.
// It only names the functions by their new places. wasm-opt then moves them, and drops the names.

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";

/** Bytes of a run that counts as shared; bytes of code to look back over; owners of a run too common to tell. */
const [RUN, WINDOW, COMMON] = [6, 20_000, 60];
const FEATURES = ["bulk-memory", "nontrapping-float-to-int", "sign-ext", "reference-types", "multivalue"];

/**
 * @param {Buffer} wasm
 * @returns {Buffer[]} The code of each function.
 */
function bodiesOf(wasm) {
  let at = 8;
  const number = () => {
    for (let value = 0, scale = 1; ; scale *= 128) {
      value += (wasm[at] & 127) * scale;
      if (wasm[at++] < 128) return value;
    }
  };
  const sized = () => {
    const size = number();
    return wasm.subarray(at, (at += size));
  };
  const CODE = 10;
  while (wasm[at++] !== CODE) sized();
  number();
  return Array.from({ length: number() }, sized);
}

/**
 * Each next function is the one that shares most of its runs with the code just before it.
 * @param {Buffer[]} bodies
 * @returns {number[]} The place of each.
 */
function placesOf(bodies) {
  const runs = bodies.map((body) => new Set(Array.from({ length: body.length - RUN + 1 }, (_, at) => body.readUIntLE(at, RUN))));
  /** @type {Map<number, { owners: number[], inWindow: number }>} */
  const uses = new Map();
  runs.forEach((own, index) => own.forEach((run) => (uses.get(run) ?? uses.set(run, { owners: [], inWindow: 0 }).get(run))?.owners.push(index)));
  const shared = bodies.map(() => 0);
  /** @type {(index: number, step: 1 | -1) => number} Moves a function into the window or out. */
  const move = (index, step) => {
    for (const run of runs[index]) {
      const use = uses.get(run) ?? { owners: [], inWindow: 0 };
      use.inWindow += step;
      if (use.inWindow === Math.max(step, 0) && use.owners.length < COMMON) use.owners.forEach((owner) => (shared[owner] += step));
    }
    return step * bodies[index].length;
  };
  const [left, order, places] = [new Set(bodies.keys()), /** @type {number[]} */ ([]), bodies.map(() => 0)];
  const score = (/** @type {number} */ index) => shared[index] / (runs[index].size + 10);
  for (let size = 0, oldest = 0; left.size; ) {
    const next = [...left].reduce((best, index) => (score(index) > score(best) ? index : best));
    left.delete(next);
    places[next] = order.push(next);
    for (size += move(next, 1); size > WINDOW && oldest < order.length - 1; ) size += move(order[oldest++], -1);
  }
  return places;
}

/** @type {(value: number) => number[]} */
const leb = (value) => (value < 128 ? [value] : [(value & 127) | 128, ...leb(value >> 7)]);
/** @type {(bytes: number[] | Buffer) => number[]} */
const withSize = (bytes) => [...leb(bytes.length), ...bytes];

const file = process.argv[2];
const wasm = readFileSync(file);
const imported = WebAssembly.Module.imports(new WebAssembly.Module(wasm)).filter(({ kind }) => kind === "function").length;
const names = placesOf(bodiesOf(wasm)).map((place, index) => [...leb(imported + index), ...withSize(Buffer.from(`f${1e6 + place}`))]);
const section = [0, ...withSize([...withSize(Buffer.from("name")), 1, ...withSize([...leb(names.length), ...names.flat()])])];
writeFileSync(file, Buffer.concat([wasm, Buffer.from(section)]));
execFileSync("wasm-opt", [file, "--reorder-functions-by-name", "-o", file, ...FEATURES.map((name) => `--enable-${name}`)]);
