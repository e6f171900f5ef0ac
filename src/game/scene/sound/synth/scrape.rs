//! Wood on a wall: two bands of noise that grow louder, brighter and rougher with the speed.

use fastrand::Rng;

use super::block::{BLOCK_SECONDS, Block, SILENCE, mix, slew};
use super::noise::BandNoise;

/// The seconds for which a speed holds. A sleeping window sends no word that the robot has stopped.
const HOLD: f32 = 0.25;
/// The seconds from rest to full speed, and back.
const RISE: f32 = 0.06;
const FALL: f32 = 0.18;
const GAIN: f32 = 0.16;

pub(super) struct Scrape {
    target: f32,
    hold_left: f32,
    speed: f32,
    gain: f32,
    /// The grain of the wall: a random level, and the one that it is heading for.
    grain: [f32; 2],
    bands: [BandNoise; 2],
    random: Rng,
}

impl Default for Scrape {
    fn default() -> Self {
        Self {
            target: 0.0,
            hold_left: 0.0,
            speed: 0.0,
            gain: 0.0,
            grain: [1.0; 2],
            bands: [1, 2].map(BandNoise::new),
            random: Rng::with_seed(3),
        }
    }
}

impl Scrape {
    /// From 0 to 1.
    pub fn set_speed(&mut self, speed: f32) {
        (self.target, self.hold_left) = (speed, HOLD);
    }

    pub fn is_silent(&self) -> bool {
        self.target == 0.0 && self.gain == 0.0
    }

    pub fn render(&mut self, into: &mut Block) {
        if self.is_silent() {
            return;
        }
        self.hold_left -= BLOCK_SECONDS;
        if self.hold_left <= 0.0 {
            self.target = 0.0;
        }
        let seconds = if self.target > self.speed { RISE } else { FALL };
        let [_, speed] = slew(&mut self.speed, self.target, seconds);
        let grains_a_second = 20.0 + 70.0 * speed;
        if self.random.f32() < grains_a_second * BLOCK_SECONDS {
            self.grain[1] = 0.55 + 0.45 * self.random.f32();
        }
        self.grain[0] += 0.3 * (self.grain[1] - self.grain[0]);

        let body = self.bands[0].block(260.0 + 260.0 * speed, 2.0);
        let rasp = self.bands[1].block(900.0 + 1100.0 * speed, 1.5);
        let mut block = SILENCE;
        for ((frame, body), rasp) in block.iter_mut().zip(body).zip(rasp) {
            *frame = [0.7 * body + 0.55 * rasp; 2];
        }
        let gain = GAIN * speed.powf(0.65) * self.grain[0];
        mix(into, &block, [std::mem::replace(&mut self.gain, gain), gain]);
    }
}
