//! How numbers and messages are written.

use std::fmt;
use std::io::{self, Write};

/// A message on standard error. Unlike `eprintln!`, it does not panic if nobody listens.
pub(super) fn tell(message: impl fmt::Display) {
    let _ = writeln!(io::stderr(), "{message}");
}

/// The same JSON, with the control characters spelt out that JSON allows but a terminal obeys.
pub(super) fn printable_json(json: &str) -> String {
    let shown = |character: char| match character.is_control() {
        true => format!("\\u{:04x}", u32::from(character)),
        false => character.to_string(),
    };
    json.chars().map(shown).collect()
}

/// A number for people: at most five decimals, and no zeros after them.
pub(super) fn short(number: f64) -> f64 {
    (number * 1e5).round() / 1e5 + 0.0
}
