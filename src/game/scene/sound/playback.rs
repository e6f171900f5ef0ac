//! Hands the cues, the ambience and the volumes to the synthesiser.

use bevy::prelude::*;

use super::synth::{Control, Mixer, SAMPLE_RATE};
use crate::game::base::{Ambience, Cue};
use crate::game::platform::{AudioSource, SoundOutput};
use crate::game::state::Settings;
use crate::sim::Finished;

pub(super) type Output = SoundOutput<Mixer>;

impl AudioSource for Mixer {
    type Control = Control;
    const SAMPLE_RATE: u32 = SAMPLE_RATE;

    fn control(&mut self, control: Control) {
        self.apply(control);
    }

    fn fill(&mut self, frames: &mut [[f32; 2]]) {
        self.render(frames);
    }

    fn is_silent(&self) -> bool {
        self.is_idle()
    }
}

pub(super) fn cue_wins(mut finished: MessageReader<Finished>, mut cues: MessageWriter<Cue>) {
    cues.write_batch(finished.read().filter(|it| it.stars > 0).map(|_| Cue::Win));
}

pub(super) fn play(
    output: Res<Output>,
    (settings, ambience): (Res<Settings>, Res<Ambience>),
    mut cues: MessageReader<Cue>,
    mut sent: Local<Option<Ambience>>,
) {
    let before = sent.replace(*ambience);
    if before.is_none_or(|it| it.chapter != ambience.chapter) {
        output.send(Control::Chapter(ambience.chapter));
    }
    if settings.is_changed() {
        let (effects, music) = (settings.effects_volume, settings.music_volume);
        output.send(Control::Volumes { effects, music });
    }
    // It is sent in every frame, since it fades when it is not.
    if ambience.scrape > 0.0 || before.is_some_and(|it| it.scrape > 0.0) {
        output.send(Control::Scrape(ambience.scrape));
    }
    cues.read().for_each(|&cue| output.send(Control::Cue(cue)));
}
