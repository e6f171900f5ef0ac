//! How numbers and messages are written.

use std::fmt;
use std::io::{self, Write};

use wiggle_room::planning::Pose;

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

/// A number with five decimals, and no minus before a zero.
pub(super) struct Decimal(pub(super) f64);

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ticks = (self.0 * 1e5).round() as i64;
        // From the last digit back. With `write!`, printing is a good part of a large batch's time.
        let (mut text, mut rest) = ([b'-'; 22], ticks.unsigned_abs());
        let (mut first, point) = (text.len(), text.len() - 6);
        while rest > 0 || first >= point {
            first -= 1;
            (text[first], rest) =
                if first == point { (b'.', rest) } else { (b'0' + (rest % 10) as u8, rest / 10) };
        }
        f.write_str(
            str::from_utf8(&text[first - usize::from(ticks < 0)..]).map_err(|_| fmt::Error)?,
        )
    }
}

/// A pose as `[x, y, angle]`.
pub(super) struct JsonPose(pub(super) Pose);

impl fmt::Display for JsonPose {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [x, y] = self.0.position.to_units().map(Decimal);
        for (before, number) in [("[", x), (",", y), (",", Decimal(self.0.angle))] {
            f.write_str(before)?;
            number.fmt(f)?;
        }
        f.write_str("]")
    }
}

/// A number for people: at most five decimals, and no zeros after them.
pub(super) fn short(number: f64) -> f64 {
    (number * 1e5).round() / 1e5 + 0.0
}
