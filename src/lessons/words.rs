//! Names, numbers and lists as a caption has them.

use glam::DVec2;

use super::figure::Placed;

/// a to z, then a2 to z2, and so on.
pub(super) fn letter(index: usize) -> String {
    let round = if index < 26 { String::new() } else { (index / 26 + 1).to_string() };
    format!("{}{round}", char::from(b'a' + (index % 26) as u8))
}

/// To two decimals, for a caption.
pub(super) fn brief(number: f64) -> f64 {
    (number * 100.0).round() / 100.0 + 0.0
}

pub(super) fn spelled(position: impl Placed) -> String {
    let DVec2 { x, y } = position.position();
    format!("({}, {})", brief(x), brief(y))
}

/// How a story may start: "Here are 3 points."
pub(super) fn here_are(count: usize, noun: &str) -> String {
    format!("Here {} {}.", if count == 1 { "is" } else { "are" }, counted(count, noun))
}

/// "1 point" or "3 points".
pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// "a", "a and b", "a, b and c", and for a long list "a, b, c and 9 more".
pub(super) fn listed(names: impl IntoIterator<Item = String>) -> String {
    match &names.into_iter().collect::<Vec<_>>()[..] {
        [] => "nothing".to_owned(),
        [only] => only.clone(),
        [some @ .., last] if some.len() < 4 => format!("{} and {last}", some.join(", ")),
        many => format!("{} and {} more", many[..3].join(", "), many.len() - 3),
    }
}
