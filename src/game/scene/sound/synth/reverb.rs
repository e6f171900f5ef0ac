//! A small room: two all-pass diffusers, and a feedback delay network of four damped lines.

use super::block::{BLOCK, Block, INAUDIBLE};

/// In frames. They are prime, so that no echoes pile up.
const DIFFUSERS: [usize; 2] = [241, 613];
const LINES: [usize; 4] = [1559, 2063, 2591, 3251];
const DIFFUSION: f32 = 0.6;
/// It gives a tail of about a second and a half.
const FEEDBACK: f32 = 0.8;
/// The coefficient of the low-pass in each line.
const DAMPING: f32 = 0.35;

struct Delay {
    samples: Vec<f32>,
    index: usize,
}

impl Delay {
    fn new(length: usize) -> Self {
        Self { samples: vec![0.0; length], index: 0 }
    }

    fn oldest(&self) -> f32 {
        self.samples[self.index]
    }

    fn push(&mut self, sample: f32) {
        self.samples[self.index] = sample;
        self.index = if self.index + 1 == self.samples.len() { 0 } else { self.index + 1 };
    }
}

pub(super) struct Reverb {
    wet: f32,
    diffusers: [Delay; 2],
    lines: [Delay; 4],
    damped: [f32; 4],
    /// For how many frames nothing audible has gone in or come out.
    quiet_for: usize,
}

impl Reverb {
    /// Whatever is in the lines has come out by then.
    const DRAINED: usize = 2 * LINES[3];

    pub fn new(wet: f32) -> Self {
        let (diffusers, lines) = (DIFFUSERS.map(Delay::new), LINES.map(Delay::new));
        Self { wet, diffusers, lines, damped: [0.0; 4], quiet_for: Self::DRAINED }
    }

    pub fn clear(&mut self) {
        *self = Self::new(self.wet);
    }

    pub fn is_silent(&self) -> bool {
        self.quiet_for >= Self::DRAINED
    }

    /// Adds the room's answer to a block.
    pub fn apply(&mut self, block: &mut Block) {
        let mut is_audible = false;
        for [left, right] in block {
            let mut input = (*left + *right) * self.wet;
            for diffuser in &mut self.diffusers {
                let (delayed, fed) = (diffuser.oldest(), input + DIFFUSION * diffuser.oldest());
                // The offset keeps a dying tail from becoming denormal, and slow.
                diffuser.push(fed + 1e-15);
                input = delayed - DIFFUSION * fed;
            }
            for (damped, line) in self.damped.iter_mut().zip(&self.lines) {
                *damped += DAMPING * (line.oldest() - *damped);
            }
            let [a, b, c, d] = self.damped;
            let hadamard = [a + b + c + d, a - b + c - d, a + b - c - d, a - b - c + d];
            for (line, mixed) in self.lines.iter_mut().zip(hadamard) {
                line.push(input + mixed * FEEDBACK / 2.0);
            }
            *left += (a - c) / 2.0;
            *right += (b - d) / 2.0;
            is_audible |= left.abs() + right.abs() > INAUDIBLE;
        }
        self.quiet_for = if is_audible { 0 } else { self.quiet_for.saturating_add(BLOCK) };
    }
}
