//! Replays the samples of each fuzz target: whole, and cut short.

mod checks;
mod targets;

use std::path::Path;

use targets::TARGETS;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

#[test]
fn no_sample_meets_a_fault() {
    for target in TARGETS {
        let folder = tempfile::tempdir().unwrap();
        target.prepare(ROOT.as_ref(), folder.path());
        let (mut accepted, mut refused) = (0, 0);
        for sample in target.samples(ROOT.as_ref()) {
            println!("{}: {}", target.name, sample.display());
            let bytes = std::fs::read(sample).unwrap();
            accepted += usize::from(target.run(folder.path(), &bytes).is_ok());
            for length in (0..bytes.len()).step_by(7) {
                refused += usize::from(target.run(folder.path(), &bytes[..length]).is_err());
            }
        }
        assert!(accepted > 0 && refused > 0, "the samples of {} miss its reader", target.name);
    }
}

#[test]
fn each_target_has_a_fuzzer() {
    // A published package leaves that folder out.
    let Ok(manifest) = std::fs::read_to_string(Path::new(ROOT).join("fuzz/Cargo.toml")) else {
        return;
    };
    for target in TARGETS {
        assert!(manifest.contains(&format!("name = \"{}\"", target.name)), "{}", target.name);
    }
}
