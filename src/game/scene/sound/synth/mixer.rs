//! Two buses, for the effects and the music, each with its volume and its reverb.

use fastrand::Rng;

use super::block::{BLOCK, Block, SILENCE, mix, slew, smoothstep};
use super::effects::notes_of;
use super::reverb::Reverb;
use super::scrape::Scrape;
use super::sequencer::Sequencer;
use super::tunes::tune_of;
use super::voice::Voices;
use crate::game::base::Cue;

/// In seconds.
const CROSS_FADE: f32 = 2.0;
const VOLUME_FADE: f32 = 0.08;
/// The limiter leaves what is below its knee alone, and lets nothing reach its ceiling.
const KNEE: f32 = 0.6;
const CEILING: f32 = 0.95;

/// Speeds, forces and volumes are from 0 to 1. Any other number is taken as the nearest of those.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Control {
    Cue(Cue),
    /// It has to be repeated for as long as it lasts.
    Scrape(f32),
    Chapter(Option<usize>),
    Volumes {
        effects: f32,
        music: f32,
    },
}

struct Bus {
    volume: f32,
    /// On its way to `volume`.
    level: f32,
    reverb: Reverb,
}

impl Bus {
    fn new(wet: f32) -> Self {
        Self { volume: 0.0, level: 0.0, reverb: Reverb::new(wet) }
    }

    fn is_muted(&self) -> bool {
        self.volume == 0.0 && self.level == 0.0
    }

    fn set_volume(&mut self, volume: f32) {
        self.volume = unit(volume);
        // With nothing sounding there is nothing to click, and no block comes to finish a fade.
        if self.reverb.is_silent() {
            self.level = self.volume;
        }
    }

    /// Says whether it has just been muted, and so has forgotten its reverb's tail.
    fn render(&mut self, mut dry: Block, into: &mut Block) -> bool {
        self.reverb.apply(&mut dry);
        // Loudness follows a slider more evenly than the amplitude does.
        mix(into, &dry, slew(&mut self.level, self.volume, VOLUME_FADE).map(|it| it * it));
        if self.is_muted() {
            self.reverb.clear();
        }
        self.is_muted()
    }
}

/// It is muted until it is given volumes.
pub(crate) struct Mixer {
    effects_bus: Bus,
    effects: Voices,
    scrape: Scrape,
    music_bus: Bus,
    chapter: Option<usize>,
    /// Each with how far it has faded in. All but the chapter's are fading out.
    tracks: Vec<(Sequencer, f32)>,
    random: Rng,
    block: Block,
    /// How much of the block has been handed out.
    used: usize,
}

impl Default for Mixer {
    fn default() -> Self {
        Self {
            effects_bus: Bus::new(0.1),
            effects: Voices::default(),
            scrape: Scrape::default(),
            music_bus: Bus::new(0.24),
            chapter: None,
            tracks: Vec::new(),
            random: Rng::with_seed(0),
            block: SILENCE,
            used: BLOCK,
        }
    }
}

impl Mixer {
    pub fn apply(&mut self, control: Control) {
        match control {
            Control::Cue(_) | Control::Scrape(_) if self.effects_bus.volume == 0.0 => {}
            Control::Cue(cue) => {
                let cue = if let Cue::Bump(force) = cue { Cue::Bump(unit(force)) } else { cue };
                let (tonic, detune) = (tune_of(self.chapter).tonic, self.random.f32() * 2.0 - 1.0);
                self.effects.play(notes_of(cue, tonic as f32, detune));
            }
            Control::Scrape(speed) => self.scrape.set_speed(unit(speed)),
            Control::Chapter(chapter) => self.chapter = chapter,
            Control::Volumes { effects, music } => {
                self.effects_bus.set_volume(effects);
                self.music_bus.set_volume(music);
            }
        }
    }

    /// Whether it gives only zeros until the next control.
    pub fn is_idle(&self) -> bool {
        self.music_bus.is_muted() && !self.has_effects()
    }

    pub fn render(&mut self, frames: &mut [[f32; 2]]) {
        for frame in frames {
            if self.used == BLOCK {
                (self.block, self.used) = (self.next_block(), 0);
            }
            *frame = self.block[self.used];
            self.used += 1;
        }
    }

    fn has_effects(&self) -> bool {
        !(self.effects.is_empty() && self.scrape.is_silent() && self.effects_bus.reverb.is_silent())
    }

    fn next_block(&mut self) -> Block {
        let mut block = SILENCE;
        if self.has_effects() {
            let mut dry = SILENCE;
            self.effects.render(&mut dry);
            self.scrape.render(&mut dry);
            if self.effects_bus.render(dry, &mut block) {
                (self.effects, self.scrape) = Default::default();
            }
        }
        if !self.music_bus.is_muted() {
            let dry = self.music();
            if self.music_bus.render(dry, &mut block) {
                self.tracks.clear();
            }
        }
        block.as_flattened_mut().iter_mut().for_each(limit);
        block
    }

    fn music(&mut self) -> Block {
        let tune = tune_of(self.chapter);
        let is_wanted = |sequencer: &Sequencer| std::ptr::eq(sequencer.tune, tune);
        if !self.tracks.iter().any(|(sequencer, _)| is_wanted(sequencer)) {
            self.tracks.push((Sequencer::new(tune, self.random.u64(..)), 0.0));
        }
        let mut block = SILENCE;
        for (sequencer, fade) in &mut self.tracks {
            let mut track = SILENCE;
            sequencer.render(&mut track);
            let gains = slew(fade, is_wanted(sequencer).into(), CROSS_FADE).map(smoothstep);
            mix(&mut block, &track, gains);
        }
        self.tracks.retain(|&(_, fade)| fade > 0.0);
        block
    }
}

fn unit(value: f32) -> f32 {
    if value.is_nan() { 0.0 } else { value.clamp(0.0, 1.0) }
}

fn limit(sample: &mut f32) {
    let (excess, room) = (sample.abs() - KNEE, CEILING - KNEE);
    if excess > 0.0 {
        *sample = (KNEE + room * (excess / room).tanh()).copysign(*sample);
    }
}
