# shellcheck shell=bash
# Shared by every script. Sourcing it moves to the project's root.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

# Tools that the scripts install live here, outside the checkout.
tools=${CUTMODE_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/cutmode}
mkdir -p "$tools"

# By convention any NO_COLOR but an empty one turns colour off. Trunk stops on all but true and false.
if [ -n "${NO_COLOR:-}" ]; then export NO_COLOR=true; else unset NO_COLOR; fi

say() { printf '==> %s\n' "$*" >&2; }
have() { command -v "$1" >/dev/null 2>&1; }

fail() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}

is_root() { [ "$(id -u)" = 0 ]; }
can_apt() { have apt-get && { is_root || have sudo; }; }
as_root() { if is_root; then "$@"; else sudo "$@"; fi; }

apt_install() {
  say "Installing Debian packages, as root: $*"
  as_root apt-get update -qq >&2
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "$@" >&2
}

# Whether the dotted version $1 is at least $2.
at_least() { [ "$(printf '%s\n' "$2" "$1" | sort -t. -k1,1n -k2,2n -k3,3n | head -n 1)" = "$2" ]; }

# shellcheck source=scripts/lib/download.sh
. scripts/lib/download.sh
# shellcheck source=scripts/lib/rust.sh
. scripts/lib/rust.sh
# shellcheck source=scripts/lib/node.sh
. scripts/lib/node.sh
# shellcheck source=scripts/lib/engines.sh
. scripts/lib/engines.sh

in_ci() { case ${CI:-} in "" | false | 0) return 1 ;; esac; }

# Finds or installs LinuxCNC's interpreter, which the tests of programs run. Fails if it cannot.
find_rs274() { have rs274 || { can_apt && apt_install linuxcnc-uspace && have rs274; }; }

# Sets PYTHON to one that has SciPy, which the benchmark compares the solver with.
need_scipy() {
  export PYTHON=python3
  if python3 -c 'import scipy' 2>/dev/null; then return; fi
  PYTHON=$tools/python/bin/python
  if "$PYTHON" -c 'import scipy' 2>/dev/null; then return; fi
  say "Installing SciPy into $tools/python"
  python3 -m venv "$tools/python" || { can_apt && apt_install python3-venv && python3 -m venv "$tools/python"; } ||
    fail "The benchmark needs Python 3 with venv."
  "$PYTHON" -m pip install --quiet scipy
}

# Everything that building the page takes.
need_build_tools() {
  need_rust
  need_node
  need_trunk
  need_wasm_bindgen
  cargo fetch --locked --quiet
}
