//! Numbers as people read them.

use crate::geometry::to_five_decimals;

/// A length for people, to three figures or more.
pub(crate) fn spelled(length: f64) -> String {
    let decimals = [100.0, 10.0, 0.1].iter().filter(|&&bound| length < bound).count();
    if length == 0.0 { "0".to_owned() } else { format!("{length:.decimals$}") }
}

/// A number with all five decimals that a level keeps, but no trailing zeros.
pub(crate) fn exactly(number: f64) -> String {
    to_five_decimals(number).to_string()
}
