// Writes FILE.br beside each text or wasm file of a folder, for hosts that serve them ready packed.

import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync } from "node:zlib";

const folder = process.argv[2];
for (const file of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
  if (!/\.(html|js|json|wasm)$/.test(file)) continue;
  writeFileSync(join(folder, `${file}.br`), brotliCompressSync(readFileSync(join(folder, file))));
}
