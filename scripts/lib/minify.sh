#!/usr/bin/env bash
# Trunk's hook: minifies a release's scripts, which Trunk copies as they are. The demo stays readable.
set -euo pipefail

if [ "$TRUNK_PROFILE" = release ] && command -v esbuild >/dev/null; then
  esbuild "$TRUNK_STAGING_DIR"/*.js --minify --allow-overwrite --outdir="$TRUNK_STAGING_DIR" \
    --tsconfig-raw='{}' --target=es2022 --log-level=warning
fi
