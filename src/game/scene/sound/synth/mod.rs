//! The synthesiser: controls go in, and stereo frames come out. It knows of no device and no clock.

mod block;
mod effects;
mod mixer;
mod noise;
mod reverb;
mod scrape;
mod sequencer;
#[cfg(test)]
mod tests;
mod timbre;
mod tune;
mod tunes;
mod voice;

pub(super) use block::SAMPLE_RATE;
pub(super) use mixer::{Control, Mixer};
