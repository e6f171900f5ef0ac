//! Small changes to a file: to its numbers, words, lines and bytes.

use std::ops::Range;

use fastrand::Rng;

/// Longer input finds little more, and takes longer.
const LONGEST: usize = 6000;
/// The edges of the limits, of the tolerance and of the types that hold numbers.
const EDGES: &str = "0 -0 1 -1 2 3 0.00001 0.000005 0.0005 0.001 0.002 0.005 0.01 0.5 90 127 128 \
    180 255 256 360 361 500 1000 4999.99999 5000 -5000 5000.00001 65535 65536 1000000 2147483647 \
    -2147483648 4294967296 18446744073709551615 1e-9 1e-45 1e-320 1e9 1e19 3e38 1e308 -1e308 1e999 \
    NaN inf";
/// What means something to some reader, or to a terminal.
const MARKS: &[&str] = &[
    "(", ")", "[", "]", "{", "}", "<", ">", "\"", "'", ",", ";", ":", "#", "&", "*", "-", ".", "/",
    "\\", "%", "=", " ", "\t", "\n", "\r", "\0", "\x1b[2J", "\u{9b}", "\u{feff}", "é", "€", "𝄞",
];

/// A few changes. `other` is another file of the kind, to take pieces from.
pub fn mutated(bytes: &[u8], other: &[u8], number_share: f64, random: &mut Rng) -> Vec<u8> {
    let mut bytes = bytes.to_vec();
    for _ in 0..=random.usize(..3) * random.usize(..3) {
        let (place, new) = match random.f64() < number_share {
            true => change_number(&bytes, random),
            false => change_text(&bytes, other, random),
        };
        bytes.splice(place, new);
    }
    bytes.truncate(LONGEST);
    bytes
}

/// A place, and what is to stand there.
type Change = (Range<usize>, Vec<u8>);

/// Numbers from the same file, and near them, make things touch and fit exactly.
fn change_number(bytes: &[u8], random: &mut Rng) -> Change {
    let mut pick = || any_run(bytes, |byte| matches!(byte, b'0'..=b'9' | b'.' | b'-'), random);
    let (place, another) = (pick(), pick());
    let value = |place: &Range<usize>| -> f64 {
        String::from_utf8_lossy(&bytes[place.clone()]).parse().unwrap_or_default()
    };
    let nudge = random.choice([0.00001, 0.0005, 0.001, 0.01, 0.5, 1.0]).unwrap();
    let new = match random.u8(..8) {
        0 => random.choice(EDGES.split(' ').collect::<Vec<_>>()).unwrap().to_owned(),
        1 | 2 => value(&another).to_string(),
        3 => format!("{:.5}", value(&place) + nudge),
        4 => format!("{:.5}", value(&place) - nudge),
        5 => (value(&place) * random.choice([-1.0, 0.5, 2.0, 10.0]).unwrap()).to_string(),
        _ => random.i32(-2..13).to_string(),
    };
    (place, new.into_bytes())
}

fn change_text(bytes: &[u8], other: &[u8], random: &mut Rng) -> Change {
    let kinds: [fn(u8) -> bool; 5] = [
        |byte| byte != b'\n',
        |byte| byte.is_ascii_alphabetic() || matches!(byte, b'_' | b'-'),
        |byte| !byte.is_ascii_whitespace(),
        |byte| !b"()[]{}<>\"".contains(&byte),
        |byte| !b",;\t\n".contains(&byte),
    ];
    let kind = random.choice(kinds).unwrap();
    let place = any_run(bytes, kind, random);
    let borrowed = &other[any_run(other, kind, random)];
    let with_parting = place.start..bytes.len().min(place.end + 1);
    let spot = random.usize(..=bytes.len());
    match random.u8(..16) {
        0..=3 => (place, borrowed.to_vec()),
        4 | 5 => (with_parting, Vec::new()),
        6 | 7 => (with_parting.clone(), bytes[with_parting].repeat(2)),
        8 => (with_parting.clone(), bytes[with_parting].repeat(random.usize(3..200))),
        9 | 10 => {
            (place.start..place.start, [borrowed, &bytes[place.end..with_parting.end]].concat())
        }
        11 => (place, Vec::new()),
        12 => (spot..spot, random.choice(MARKS).unwrap().as_bytes().to_vec()),
        13 => (spot..bytes.len().min(spot + 1), vec![random.u8(..)]),
        14 => (spot..bytes.len(), other[random.usize(..=other.len())..].to_vec()),
        _ => (spot..bytes.len().min(spot + random.usize(..40)), Vec::new()),
    }
}

/// One of the longest stretches of bytes that all belong.
fn any_run(bytes: &[u8], belongs: fn(u8) -> bool, random: &mut Rng) -> Range<usize> {
    let (mut runs, mut start) = (Vec::new(), 0);
    for run in bytes.split(|&byte| !belongs(byte)) {
        runs.extend((!run.is_empty()).then_some(start..start + run.len()));
        start += run.len() + 1;
    }
    random.choice(runs).unwrap_or(0..0)
}
