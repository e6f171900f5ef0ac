//! Plays a tune without end, and arranges each round of it anew.
//!
//! A round is a verse, the verse again, the bridge, a last verse, and a passage with no melody. Which
//! instrument leads, whether it varies the melody, and who joins in is left to chance.

use fastrand::Rng;

use super::block::{BLOCK_SECONDS, Block};
use super::timbre::{BASS, PAD, Timbre};
use super::tune::{Bar, Tune, Written, read};
use super::voice::{Note, Voices};

/// The lowest MIDI pitches of the bass and of the chords. Each keeps within an octave of its own, so
/// that one chord leads smoothly to the next.
const LOWEST_BASS: i32 = 39;
const LOWEST_CHORD: i32 = 52;
/// The seconds between the notes of a chord.
const STRUM: f32 = 0.014;
/// By up to so many seconds a note is late, as a player's would be.
const LOOSENESS: f32 = 0.012;

#[derive(Clone, Copy)]
enum Melody {
    AsWritten,
    /// Only the notes that start a half of a bar, held.
    Reduced,
    /// The written rhythm on other notes of the chord. Each phrase starts and ends as written.
    Improvised,
    Tacet,
}

#[derive(Clone, Copy)]
struct Section {
    bars: &'static [Bar],
    melody: Melody,
    lead: &'static Timbre,
    has_accompaniment: bool,
    has_pad: bool,
}

pub(super) struct Sequencer {
    pub tune: &'static Tune,
    random: Rng,
    /// What is left of this round, last first.
    sections: Vec<Section>,
    /// The next bar of the section.
    bar: usize,
    seconds_to_bar: f32,
    /// The lead's last note.
    step: i32,
    voices: Voices,
}

impl Sequencer {
    /// It begins with two bars of introduction, and the tune as it is written.
    pub fn new(tune: &'static Tune, seed: u64) -> Self {
        let mut random = Rng::with_seed(seed);
        let mut sections = round(tune, &mut random, true);
        let ending = &tune.verse[6..];
        sections.push(Section { bars: ending, melody: Melody::Tacet, ..plain_verse(tune) });
        let voices = Voices::default();
        Self { tune, random, sections, bar: 0, seconds_to_bar: 0.0, step: 0, voices }
    }

    pub fn render(&mut self, into: &mut Block) {
        if self.seconds_to_bar <= 0.0 {
            self.seconds_to_bar += self.tune.time_of(self.tune.quavers_a_bar());
            let notes = self.next_bar();
            self.voices.play(notes);
        }
        self.seconds_to_bar -= BLOCK_SECONDS;
        self.voices.render(into);
    }

    pub fn next_bar(&mut self) -> Vec<Note> {
        let tune = self.tune;
        if self.sections.pop_if(|section| self.bar == section.bars.len()).is_some() {
            self.bar = 0;
        }
        if self.sections.is_empty() {
            self.sections = round(tune, &mut self.random, false);
        }
        let Some(&section) = self.sections.last() else { return Vec::new() };
        let degree = section.bars[self.bar].0;
        let folded = |step: i32, lowest: i32| lowest + (tune.pitch(step) - lowest).rem_euclid(12);
        let mut chord: Vec<i32> = tune.chord(degree).map(|it| folded(it, LOWEST_CHORD)).collect();
        chord.sort_unstable();
        // A seventh just under its root would clash, so the root is left to the bass.
        if let Some(index) = chord.windows(2).position(|pair| pair[1] - pair[0] == 1) {
            chord.remove(index + 1);
        }

        let mut notes = Vec::new();
        for written in self.melody(section) {
            let note = self.note(section.lead, tune.pitch(written.step), 0.1, written);
            notes.push(Note { pan: 0.15, ..note });
        }
        for written in read(tune.bass) {
            notes.push(self.note(
                &BASS,
                folded(degree - 1 + written.step, LOWEST_BASS),
                0.06,
                written,
            ));
        }
        for written in read(tune.accompaniment).into_iter().filter(|_| section.has_accompaniment) {
            let index = written.step as usize;
            let single = [chord[index % chord.len()] + 12 * (index / chord.len()) as i32];
            let (pitches, gain) =
                if index < 4 { (&single[..], 0.042) } else { (&chord[..], 0.028) };
            for (nth, &pitch) in pitches.iter().enumerate() {
                let note = self.note(tune.accompanist, pitch, gain, written);
                notes.push(Note { pan: -0.35, ..note.after(note.delay + nth as f32 * STRUM) });
            }
        }
        let length = tune.time_of(tune.quavers_a_bar()) - PAD.release / 3.0;
        for (&pitch, pan) in chord.iter().zip([-0.6, 0.6, 0.0]).filter(|_| section.has_pad) {
            notes.push(Note { pan, ..Note::new(&PAD, pitch as f32, 0.016, length) });
        }
        self.bar += 1;
        notes
    }

    fn melody(&mut self, section: Section) -> Vec<Written> {
        let (tune, (degree, bar)) = (self.tune, section.bars[self.bar]);
        let (mut notes, quavers) = (read(bar), tune.quavers_a_bar());
        match section.melody {
            Melody::Improvised if matches!(self.bar % 4, 1 | 2) => {
                for note in &mut notes {
                    // Near both the note before and the written one, so that it keeps the contour.
                    let aim = self.step.midpoint(note.step);
                    let fits = |&it: &i32| it != self.step && tune.is_in_chord(degree, it);
                    let near: Vec<i32> = (aim - 2..=aim + 2).filter(fits).collect();
                    note.step = self.random.choice(near).unwrap_or(note.step);
                    self.step = note.step;
                }
            }
            Melody::AsWritten | Melody::Improvised => {}
            Melody::Reduced => {
                notes.retain(|it| it.start % 4 == 0 && tune.is_in_chord(degree, it.step));
                let mut end = quavers;
                for note in notes.iter_mut().rev() {
                    note.length = std::mem::replace(&mut end, note.start) - note.start;
                }
            }
            Melody::Tacet => notes.clear(),
        }
        self.step = notes.last().map_or(self.step, |it| it.step);
        notes
    }

    /// Louder on the beat, and towards the middle of each four bars.
    fn note(&mut self, timbre: &'static Timbre, pitch: i32, gain: f32, written: Written) -> Note {
        let [start, end] =
            [written.start, written.start + written.length].map(|it| self.tune.time_of(it));
        let accent = if written.start.is_multiple_of(2) { 1.0 } else { 0.82 };
        let swell = [0.9, 1.0, 1.05, 0.88][self.bar % 4];
        let gain = gain * accent * swell * (0.88 + 0.12 * self.random.f32());
        Note::new(timbre, pitch as f32, gain, 0.92 * (end - start))
            .after(start + LOOSENESS * self.random.f32())
    }
}

fn plain_verse(tune: &'static Tune) -> Section {
    Section {
        bars: &tune.verse,
        melody: Melody::AsWritten,
        lead: tune.lead,
        has_accompaniment: true,
        has_pad: false,
    }
}

/// Its sections, last first.
fn round(tune: &'static Tune, random: &mut Rng, is_first: bool) -> Vec<Section> {
    use Melody::*;
    let verse = plain_verse(tune);
    let mut arrange = |bars: &'static [Bar], melodies: &[Melody]| Section {
        bars,
        melody: melodies[random.usize(..melodies.len())],
        lead: if random.bool() { tune.lead } else { tune.second_lead },
        has_pad: random.bool(),
        ..verse
    };
    let opening = if is_first { verse } else { arrange(&tune.verse, &[AsWritten, Reduced]) };
    let repeat = arrange(&tune.verse, &[Improvised]);
    let bridge = arrange(&tune.bridge, &[AsWritten, AsWritten, Improvised]);
    let reprise = arrange(&tune.verse, &[AsWritten, AsWritten, Reduced]);
    let rest = arrange(&tune.bridge, &[Tacet, Tacet, Reduced]);
    let rest = Section { has_accompaniment: random.bool(), has_pad: true, ..rest };
    vec![rest, reprise, Section { has_pad: true, ..bridge }, repeat, opening]
}
