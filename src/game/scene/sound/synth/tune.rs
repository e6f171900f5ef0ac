//! A piece of music as data, in numbered notation.
//!
//! A bar has a word for each quaver. `1` to `7` are the degrees of the major scale, `'` raises one
//! by an octave and `,` lowers it, `-` holds the note before, and `.` is a rest.

use super::timbre::Timbre;

const MAJOR_SCALE: [i32; 7] = [0, 2, 4, 5, 7, 9, 11];

/// The degree of its chord's root, and its melody.
pub(super) type Bar = (i32, &'static str);

pub(super) struct Tune {
    /// The MIDI pitch of the melody's `1`. A tune in a minor key has that of its relative major.
    pub tonic: i32,
    pub beats_a_minute: f32,
    /// By what share of itself every second quaver is late.
    pub swing: f32,
    pub lead: &'static Timbre,
    /// It takes the melody when that comes round again.
    pub second_lead: &'static Timbre,
    pub accompanist: &'static Timbre,
    /// A bar in which `1` to `4` are the chord's notes from the bottom up, and `5` is all of them.
    pub accompaniment: &'static str,
    /// A bar in which `1` is the chord's root and `5` its fifth.
    pub bass: &'static str,
    pub has_sevenths: bool,
    pub verse: [Bar; 8],
    pub bridge: [Bar; 8],
}

/// A note of a bar. Its start and its length are in quavers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Written {
    /// Steps of the scale above `1`.
    pub step: i32,
    pub start: usize,
    pub length: usize,
}

pub(super) fn read(bar: &str) -> Vec<Written> {
    let words: Vec<&str> = bar.split_whitespace().collect();
    let note = |(start, word): (usize, &&str)| {
        let degree = word.chars().next()?.to_digit(8)? as i32;
        let octave = word.matches('\'').count() as i32 - word.matches(',').count() as i32;
        let held = words[start + 1..].iter().take_while(|&&it| it == "-").count();
        Some(Written { step: degree - 1 + 7 * octave, start, length: 1 + held })
    };
    words.iter().enumerate().filter_map(note).collect()
}

impl Tune {
    pub fn quavers_a_bar(&self) -> usize {
        self.bass.split_whitespace().count()
    }

    /// The seconds from the start of a bar to one of its quavers.
    pub fn time_of(&self, quaver: usize) -> f32 {
        (quaver as f32 + self.swing * (quaver % 2) as f32) * 30.0 / self.beats_a_minute
    }

    pub fn pitch(&self, step: i32) -> i32 {
        self.tonic + 12 * step.div_euclid(7) + MAJOR_SCALE[step.rem_euclid(7) as usize]
    }

    /// The steps of the chord on a degree, from its root.
    pub fn chord(&self, degree: i32) -> impl Iterator<Item = i32> + use<> {
        (0..if self.has_sevenths { 4 } else { 3 }).map(move |third| degree - 1 + 2 * third)
    }

    pub fn is_in_chord(&self, degree: i32, step: i32) -> bool {
        self.chord(degree).any(|it| (it - step).rem_euclid(7) == 0)
    }
}
