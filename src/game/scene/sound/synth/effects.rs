//! The notes of each cue. Those with a pitch are in the key of the music.

use super::timbre::{CELESTA, CREAK, HARP, HORN, MARIMBA, MUSIC_BOX, SHELL, THUD, Timbre};
use super::timbre::{WHOOSH, WOODBLOCK};
use super::voice::Note;
use crate::game::base::Cue;

/// `tonic` is a MIDI pitch. `detune` is from -1 to 1, and keeps a cue that repeats from wearying.
pub(super) fn notes_of(cue: Cue, tonic: f32, detune: f32) -> Vec<Note> {
    // Semitones above the tonic, one every so many seconds, from the left to the right.
    let run = |timbre: &'static Timbre, semitones: &[i8], gain: f32, pace: f32, length: f32| {
        let note = |(nth, &above): (usize, &i8)| Note {
            pan: 0.8 * ((nth as f32 + 0.5) / semitones.len() as f32 - 0.5),
            ..Note::new(timbre, tonic + f32::from(above), gain, length).after(nth as f32 * pace)
        };
        semitones.iter().enumerate().map(note).collect::<Vec<_>>()
    };
    let later = |delay: f32, notes: Vec<Note>| {
        notes.into_iter().map(|note| note.after(note.delay + delay)).collect::<Vec<_>>()
    };
    match cue {
        Cue::Bump(force) => {
            let (pitch, gain) = (50.0 - 3.0 * force + detune, 0.07 + 0.2 * force);
            vec![Note { glide: -7.0, ..Note::new(&THUD, pitch, gain, 0.08) }]
        }
        Cue::Snap => run(&WOODBLOCK, &[7, 12], 0.17, 0.045, 0.04),
        Cue::Strain => vec![Note { glide: 4.0, ..Note::new(&CREAK, 50.0 + detune, 0.09, 0.4) }],
        Cue::Crack => {
            let splinters = [(0.0, 96.0, 0.24), (0.035, 101.0, 0.14), (0.09, 92.0, 0.2)];
            let splinter = |(delay, pitch, gain): (f32, f32, f32)| {
                Note::new(&SHELL, pitch + detune, gain, 0.03).after(delay)
            };
            let spill = Note { glide: -12.0, ..Note::new(&THUD, 60.0, 0.13, 0.1).after(0.17) };
            splinters.map(splinter).into_iter().chain([spill]).collect()
        }
        Cue::Morph => {
            let air = Note { glide: 19.0, ..Note::new(&WHOOSH, tonic, 0.07, 0.3) };
            [vec![air], later(0.18, run(&CELESTA, &[7, 14, 19], 0.035, 0.09, 0.1))].concat()
        }
        Cue::Win => [
            run(&MARIMBA, &[-5, 0, 4, 7], 0.13, 0.085, 0.15),
            later(0.34, run(&HARP, &[-12, -5, 4, 12], 0.085, 0.015, 0.7)),
        ]
        .concat(),
        Cue::Star(nth) => {
            let above = [12, 16, 19][usize::from(nth.min(2))];
            let pan = 0.35 * (f32::from(nth.min(2)) - 1.0);
            let chime = run(&MUSIC_BOX, &[above - 12, above], 0.095, 0.03, 0.15);
            chime.into_iter().map(|note| Note { pan, ..note }).collect()
        }
        Cue::Badge => run(&CELESTA, &[7, 9, 12, 16, 19], 0.075, 0.055, 0.1),
        Cue::Fanfare => [
            run(&HORN, &[-5, -5, -5], 0.11, 0.13, 0.02),
            later(0.39, run(&HORN, &[-12, -8, 0], 0.07, 0.0, 0.3)),
            later(0.78, run(&HORN, &[-10, -5, 2], 0.07, 0.0, 0.2)),
            later(1.17, run(&HORN, &[-12, -5, 0, 4], 0.065, 0.0, 0.9)),
            later(1.17, run(&CELESTA, &[12, 16, 19, 24], 0.045, 0.08, 0.2)),
        ]
        .concat(),
    }
}
