//! The recording, and the second of it that is shown.

use bevy::prelude::*;

use crate::game::base::{GameSystems, Redraw, Screen};
use crate::level::{Note, Recording};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, play.in_set(GameSystems::Prepare));
}

/// It is there for as long as the screen is.
#[derive(Component)]
pub(super) struct Player {
    pub(super) recording: Recording,
    pub(super) second: f64,
    pub(super) speed: f64,
    pub(super) is_playing: bool,
}

/// It opens at the first failure, or else plays from the start.
pub(crate) fn open_recording(world: &mut World, recording: Recording) {
    let failure = recording.failures().next().map(|note| note.at);
    let (second, is_playing) = (failure.unwrap_or(0.0), failure.is_none());
    world.spawn((
        Player { recording, second, speed: 1.0, is_playing },
        DespawnOnExit(Screen::Replay),
    ));
    world.resource_mut::<NextState<Screen>>().set(Screen::Replay);
}

impl Player {
    pub(super) fn go_to(&mut self, second: f64) {
        (self.second, self.is_playing) = (second.clamp(0.0, self.recording.seconds), false);
    }

    pub(super) fn toggle(&mut self) {
        if self.second >= self.recording.seconds {
            self.second = 0.0;
        }
        self.is_playing = !self.is_playing;
    }

    /// Those up to now.
    pub(super) fn past_notes(&self) -> &[Note] {
        let notes = &self.recording.notes;
        &notes[..notes.partition_point(|note| note.at <= self.second)]
    }
}

fn play(mut player: Single<&mut Player>, time: Res<Time>, mut redraw: ResMut<Redraw>) {
    if player.is_playing {
        let end = player.recording.seconds;
        player.second = (player.second + player.speed * time.delta_secs_f64()).min(end);
        player.is_playing = player.second < end;
        redraw.request();
    }
}
