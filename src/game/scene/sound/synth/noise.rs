//! White noise through a two-pole band-pass, and a two-pole low-pass that takes off the hiss.

use std::f32::consts::PI;

use fastrand::Rng;

use super::block::{BLOCK, RATE};

pub(super) struct BandNoise {
    random: Rng,
    /// The state-variable filter's integrators.
    low: f32,
    band: f32,
    smoothed: [f32; 2],
}

impl BandNoise {
    pub fn new(seed: u64) -> Self {
        Self { random: Rng::with_seed(seed), low: 0.0, band: 0.0, smoothed: [0.0; 2] }
    }

    /// Its level is about that of a sine wave of amplitude 0.5, whatever the band.
    pub fn block(&mut self, hertz: f32, q: f32) -> [f32; BLOCK] {
        // The filter is stable only well below the Nyquist frequency.
        let tuning = 2.0 * (PI * hertz.min(RATE / 10.0) / RATE).sin();
        let (gain, smoothing) = (1.0 / (tuning * q).sqrt(), 1.5 * tuning);
        [(); BLOCK].map(|()| {
            let white = self.random.f32() * 2.0 - 1.0;
            self.low += tuning * self.band;
            self.band += tuning * (white - self.low - self.band / q);
            self.smoothed[0] += smoothing * (self.band - self.smoothed[0]);
            self.smoothed[1] += smoothing * (self.smoothed[0] - self.smoothed[1]);
            self.smoothed[1] * gain
        })
    }
}
