//! Runs the target of `src/fuzz/` that `$CUTMODE_FUZZ` names.

#![no_main]

use std::sync::LazyLock;

static TARGET: LazyLock<String> =
    LazyLock::new(|| std::env::var("CUTMODE_FUZZ").unwrap_or_default());

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| cutmode::__fuzz(&TARGET, bytes));
