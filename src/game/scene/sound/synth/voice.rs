//! Notes, and the voices that sound them by additive synthesis.

use std::f32::consts::{FRAC_PI_4, TAU};

use glam::Vec4;

use super::block::{BLOCK, BLOCK_SECONDS, Block, RATE, SILENCE, mix, smoothstep};
use super::noise::BandNoise;
use super::timbre::Timbre;

/// Further notes are dropped, since cutting a voice short would click.
const MOST_VOICES: usize = 64;
const NOISE_Q: f32 = 2.0;

/// Times are in seconds.
#[derive(Clone, Copy)]
pub(super) struct Note {
    pub timbre: &'static Timbre,
    /// As in MIDI: 69 is the A of 440 Hz.
    pub pitch: f32,
    pub gain: f32,
    pub delay: f32,
    /// Until its release begins.
    pub length: f32,
    /// The semitones by which it rises over its length and its release.
    pub glide: f32,
    /// From -1 on the left to 1 on the right.
    pub pan: f32,
}

impl Note {
    pub fn new(timbre: &'static Timbre, pitch: f32, gain: f32, length: f32) -> Self {
        Self { timbre, pitch, gain, delay: 0.0, length, glide: 0.0, pan: 0.0 }
    }

    pub fn after(self, delay: f32) -> Self {
        Self { delay, ..self }
    }

    fn envelope(&self, age: f32) -> f32 {
        let released = smoothstep((age - self.length) / self.timbre.release);
        self.gain * smoothstep(age / self.timbre.attack) * (1.0 - released)
    }

    fn hertz(&self, age: f32) -> f32 {
        let (depth, rate) = self.timbre.vibrato;
        let bend = self.glide * age / self.end() + depth * (TAU * rate * age).sin();
        440.0 * ((self.pitch + bend - 69.0) / 12.0).exp2()
    }

    fn end(&self) -> f32 {
        self.length + self.timbre.release
    }
}

struct Voice {
    note: Note,
    /// Negative until it starts.
    age: f32,
    /// Each partial is a phasor, which one complex product a sample turns and shrinks.
    real: Vec4,
    imaginary: Vec4,
    noise: BandNoise,
}

impl Voice {
    fn new(note: Note) -> Self {
        Self {
            note,
            age: -(note.delay / BLOCK_SECONDS).round() * BLOCK_SECONDS,
            real: note.timbre.partials.map(|(_, amplitude, _)| amplitude).into(),
            imaginary: Vec4::ZERO,
            noise: BandNoise::new(note.pitch.to_bits().into()),
        }
    }

    fn render(&mut self, into: &mut Block) {
        let (note, age) = (self.note, self.age);
        self.age += BLOCK_SECONDS;
        if age < -BLOCK_SECONDS / 2.0 {
            return;
        }
        let hertz = note.hertz(age);
        let shrink = |decay: f32| (-1.0 / (decay * RATE)).exp();
        let turns = note.timbre.partials.map(|(ratio, _, decay)| {
            let (sin, cos) = (TAU * hertz * ratio / RATE).sin_cos();
            (cos * shrink(decay), sin * shrink(decay))
        });
        let (cos, sin) = (Vec4::from(turns.map(|it| it.0)), Vec4::from(turns.map(|it| it.1)));
        let (noise, mut noise_gain, noise_shrink) = match note.timbre.noise {
            Some((ratio, amplitude, decay)) => {
                let gain = amplitude * (-age / decay).exp();
                (self.noise.block(hertz * ratio, NOISE_Q), gain, shrink(decay))
            }
            None => ([0.0; BLOCK], 0.0, 0.0),
        };
        let (right, left) = ((note.pan + 1.0) * FRAC_PI_4).sin_cos();
        let (mut block, mut real, mut imaginary) = (SILENCE, self.real, self.imaginary);
        for (frame, noise) in block.iter_mut().zip(noise) {
            (real, imaginary) = (real * cos - imaginary * sin, real * sin + imaginary * cos);
            let sample = imaginary.element_sum() + noise * noise_gain;
            noise_gain *= noise_shrink;
            *frame = [sample * left, sample * right];
        }
        // A partial that has died away would become denormal, and slow.
        let is_alive = (real.abs() + imaginary.abs()).cmpgt(Vec4::splat(1e-9));
        [self.real, self.imaginary] =
            [real, imaginary].map(|it| Vec4::select(is_alive, it, Vec4::ZERO));
        mix(into, &block, [note.envelope(age), note.envelope(self.age)]);
    }
}

#[derive(Default)]
pub(super) struct Voices(Vec<Voice>);

impl Voices {
    pub fn play(&mut self, notes: impl IntoIterator<Item = Note>) {
        let room = MOST_VOICES - self.0.len();
        self.0.extend(notes.into_iter().take(room).map(Voice::new));
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn render(&mut self, into: &mut Block) {
        self.0.iter_mut().for_each(|voice| voice.render(into));
        self.0.retain(|voice| voice.age < voice.note.end());
    }
}
