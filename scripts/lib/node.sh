# shellcheck shell=bash disable=SC2154
# Finds or installs Node.js, the npm tools and Chromium, and puts them on PATH.

least_node=20.19
node_version=22.14.0

node_is_ready() { have node && have npm && at_least "$(node -v | tr -d v)" $least_node; }

need_node() {
  node_is_ready || PATH=$tools/node-$node_version/bin:$PATH
  node_is_ready || install_node || fail "Install Node.js $least_node or later, and run this again."
  if ! cmp -s package-lock.json node_modules/.installed; then
    say "Installing wasm-opt, Playwright, ESLint and TypeScript into node_modules"
    npm ci --no-audit --no-fund --loglevel=error >&2
    cp package-lock.json node_modules/.installed
  fi
  PATH=$PWD/node_modules/.bin:$PATH
}

install_node() {
  local root=$tools/node-$node_version file
  local site=${CUTMODE_NODE_MIRROR:-https://nodejs.org/dist}/v$node_version
  file=node-v$node_version-$(uname -s | tr '[:upper:]' '[:lower:]')
  file=$file-$(uname -m | sed 's/x86_64/x64/; s/aarch64/arm64/').tar.gz
  say "Installing Node.js $node_version into $root"
  install_archive "$site/$file" "$site/SHASUMS256.txt" 1 "$root" bin/node $node_version
}

find_chromium() {
  local own
  own=$(node -p 'require("@playwright/test").chromium.executablePath()')
  for CHROMIUM in "${CHROMIUM:-}" chromium chromium-browser google-chrome "$own"; do
    if CHROMIUM=$(command -v "$CHROMIUM"); then
      export CHROMIUM
      return
    fi
  done
  return 1
}

# Sets CHROMIUM to the browser that the tests drive.
need_chromium() {
  if find_chromium; then return; fi
  if is_root && grep -qx ID=debian /etc/os-release 2>/dev/null; then
    apt_install chromium fonts-liberation
  else
    say "Installing Playwright's Chromium into your cache folder"
    playwright install chromium --no-shell >&2 || { can_apt && apt_install chromium fonts-liberation; }
  fi
  find_chromium || fail "Install Chromium, or set CHROMIUM to its path, and run this again."
}
