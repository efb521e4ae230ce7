# shellcheck shell=bash disable=SC2154
# Finds or installs Rust with the wasm32 target, Trunk and wasm-bindgen, and puts them on PATH.

wasm=wasm32-unknown-unknown
trunk_version=0.21.14
github=${CUTMODE_GITHUB_MIRROR:-https://github.com}
least_rust=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)

rust_is_recent() { have rustc && at_least "$(rustc -V 2>/dev/null | cut -d' ' -f2)" "$least_rust"; }

# Clippy needs the `test` library to check the tests for wasm32.
rust_is_ready() {
  rust_is_recent &&
    compgen -G "$(rustc --print target-libdir --target $wasm)/libtest-*" >/dev/null &&
    cargo clippy -V >/dev/null 2>&1 && cargo fmt --version >/dev/null 2>&1
}

need_rust() {
  have cc || { can_apt && apt_install build-essential; } ||
    fail "Rust needs a C compiler to link with. Install one and run this again."
  have rustup || PATH=$PATH:${CARGO_HOME:-$HOME/.cargo}/bin
  if rust_is_ready; then return; fi
  if [ -d "$tools/debian-rust" ]; then
    use_debian_rust
  elif ! use_rustup; then
    say "rustup could not provide Rust $least_rust or later with $wasm. Trying Debian's Rust."
    use_debian_rust
  fi
  rust_is_ready || fail "Install Rust $least_rust or later with clippy, rustfmt and the $wasm target."
}

use_rustup() {
  if ! have rustup; then
    say "Installing rustup into ${CARGO_HOME:-$HOME/.cargo}"
    fetch https://sh.rustup.rs | sh -s -- -y --no-modify-path --profile minimal || return 1
  fi
  PATH=$(dirname "$(command -v rustup)"):$PATH
  if ! rust_is_recent; then
    say "Using Rust $least_rust through rustup, beside your default toolchain"
    rustup run "$least_rust" rustc -V >/dev/null 2>&1 ||
      rustup toolchain install "$least_rust" --profile minimal || return 1
    export RUSTUP_TOOLCHAIN=$least_rust
    if rust_is_ready; then return; fi
  fi
  say "Installing the $wasm target, clippy and rustfmt through rustup"
  rustup target add $wasm && rustup component add clippy rustfmt
}

# Debian 12 has a recent compiler and its library's source, but no wasm32 build of that library.
use_debian_rust() {
  local packages=(rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web)
  local rustlib=/usr/lib/rustlib llvm host tool
  if ! dpkg -s "${packages[@]}" >/dev/null 2>&1; then
    can_apt || fail "Without rustup's downloads, set-up needs Debian 12 and root."
    apt_install "${packages[@]}"
  fi

  # Debian leaves out rust-lld. The lld of the compiler's own LLVM does the same job.
  llvm=$(/usr/bin/rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
  host=$(/usr/bin/rustc -vV | sed -n 's/^host: //p')
  [ -x "/usr/bin/lld-$llvm" ] || apt_install "lld-$llvm"
  if ! [ "$rustlib/$host/bin/rust-lld" -ef "/usr/bin/lld-$llvm" ]; then
    as_root mkdir -p "$rustlib/$host/bin"
    as_root ln -sf "/usr/bin/lld-$llvm" "$rustlib/$host/bin/rust-lld"
  fi

  [ "$(cat $rustlib/$wasm/built-with 2>/dev/null)" = "$(/usr/bin/rustc -V)" ] &&
    compgen -G "$rustlib/$wasm/lib/libtest-*" >/dev/null || build_wasm_library $rustlib/$wasm

  mkdir -p "$tools/debian-rust"
  for tool in rustc rustdoc cargo cargo-clippy clippy-driver rustfmt cargo-fmt; do
    ln -sf "/usr/bin/$tool" "$tools/debian-rust/$tool"
  done
  PATH=$tools/debian-rust:$PATH
}

# Built once for each compiler, so that the project itself needs no unstable flag.
build_wasm_library() {
  say "Building Rust's standard library for $wasm into $1"
  local work
  work=$(mktemp -d)
  (
    cd "$work" || exit
    /usr/bin/cargo init --quiet --lib --vcs none --name empty
    RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 \
      RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
      /usr/bin/cargo build --release --target $wasm --target-dir out -Zbuild-std=std,panic_abort,test
    rm "out/$wasm/release/deps"/libempty-*
    as_root rm -rf "$1"
    as_root mkdir -p "$1/lib"
    as_root cp "out/$wasm/release/deps"/*.r{lib,meta} "$1/lib"
    /usr/bin/rustc -V | as_root tee "$1/built-with" >/dev/null
  )
  rm -rf "$work"
}

# use_program NAME VERSION: puts its folder on PATH, and tells whether that version is there.
use_program() {
  PATH=$tools/$1-$2/bin:$PATH
  has_version "$1" "$2"
}

# download_program NAME VERSION URL SUM_SUFFIX STRIP
download_program() {
  say "Downloading $1 $2 into $tools/$1-$2"
  install_archive "$3" "$3$4" "$5" "$tools/$1-$2/bin" "$1" "$2"
}

# compile_program NAME VERSION CRATE [cargo install flags]
compile_program() {
  local name=$1 version=$2 crate=$3 root=$tools/$1-$2
  shift 3
  say "Compiling $name $version into $root (a few minutes, once)"
  # Light optimisation: these tools take longer to compile than they will ever run.
  CARGO_PROFILE_RELEASE_OPT_LEVEL=1 CARGO_PROFILE_RELEASE_LTO=off \
    cargo install --quiet --force --root "$root" --version "$version" --bin "$name" "$@" "$crate"
}

# The target in the names of published binaries. The musl ones do not depend on the system's glibc.
release_target() {
  local cpu
  case $(uname -m) in
    x86_64) cpu=x86_64 ;;
    aarch64 | arm64) cpu=aarch64 ;;
    *) return 1 ;;
  esac
  case $(uname -s) in
    Linux) echo "$cpu-unknown-linux-musl" ;;
    Darwin) echo "$cpu-apple-darwin" ;;
    *) return 1 ;;
  esac
}

need_trunk() {
  local release=$github/trunk-rs/trunk/releases/download/v$trunk_version target
  if use_program trunk $trunk_version; then return; fi
  if target=$(release_target) &&
    download_program trunk $trunk_version "$release/trunk-$target.tar.gz" .sha256 0; then
    return
  fi
  if compile_program trunk $trunk_version trunk --locked; then return; fi
  # The libdeflate-sys in Trunk's lock file does not compile with GCC 16.
  say "Trunk did not compile with its locked dependencies. Trying their latest versions."
  compile_program trunk $trunk_version trunk
}

need_wasm_bindgen() {
  local version release target
  # The program must match the library exactly.
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  release=$github/wasm-bindgen/wasm-bindgen/releases/download/$version
  if use_program wasm-bindgen "$version"; then return; fi
  if target=$(release_target) &&
    download_program wasm-bindgen "$version" "$release/wasm-bindgen-$version-$target.tar.gz" .sha256sum 1; then
    return
  fi
  compile_program wasm-bindgen "$version" wasm-bindgen-cli
}
