#!/usr/bin/env bash
# Trunk's hook: minifies a release's scripts and orders its wasm for gzip. The demo stays readable.
set -euo pipefail

if [ "$TRUNK_PROFILE" = release ] && command -v esbuild >/dev/null; then
  esbuild "$TRUNK_STAGING_DIR"/*.js --minify --allow-overwrite --outdir="$TRUNK_STAGING_DIR" \
    --tsconfig-raw='{}' --target=es2022 --log-level=warning
  node scripts/lib/reorder.js "$TRUNK_STAGING_DIR"/*.wasm
fi
