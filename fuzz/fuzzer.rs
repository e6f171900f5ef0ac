//! Hands libFuzzer's inputs to the target that this binary is named after.

#![no_main]

#[path = "../tests/fuzz/checks.rs"]
mod checks;
#[path = "../tests/fuzz/targets.rs"]
mod targets;

use std::path::Path;
use std::sync::LazyLock;

use targets::{TARGETS, Target};
use tempfile::TempDir;

static TARGET: LazyLock<(Target, TempDir)> = LazyLock::new(|| {
    let target = TARGETS.into_iter().find(|target| target.name == env!("CARGO_BIN_NAME")).unwrap();
    let (here, folder) = (Path::new(env!("CARGO_MANIFEST_DIR")), tempfile::tempdir().unwrap());
    target.prepare(&here.join(".."), folder.path());
    // The samples also start the corpus, which libFuzzer reads after this.
    target.prepare(&here.join(".."), &here.join("corpus").join(target.name));
    (target, folder)
});

/// libFuzzer's hook aborts at any panic, even one of usvg that the reader turns into an error. Without
/// the hook, a panic that escapes still aborts.
fn start() {
    drop(std::panic::take_hook());
    LazyLock::force(&TARGET);
}

libfuzzer_sys::fuzz_target!(init: start(), |bytes: &[u8]| {
    _ = TARGET.0.run(TARGET.1.path(), bytes);
});
