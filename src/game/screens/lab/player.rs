//! Has the lesson recorded whenever its input changes, and keeps the place in that recording.

use std::time::Duration;

use bevy::prelude::*;

use super::lesson_state::LessonState;
use super::schedule::LabSystems;
use crate::game::base::{KeyedTask, Redraw};
use crate::game::state::Settings;
use crate::lessons::{Frame, Layer, Playhead, Recording};
use crate::level::TextError;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Player>();
    app.add_systems(Update, (record, advance).chain().in_set(LabSystems::Follow));
}

/// At the usual speed. It is enough to read a caption.
const FRAME_LASTS: Duration = Duration::from_millis(1800);

#[derive(Resource, Default)]
pub(super) struct Player {
    /// Or why there is none.
    recording: Option<Result<Recording, TextError>>,
    recorder: KeyedTask<Result<Recording, TextError>>,
    playhead: Playhead,
    /// It may lie past the end, and then stays at the end of each new recording.
    wanted: usize,
    pub is_playing: bool,
    shown_since: Option<Duration>,
}

impl Player {
    pub fn recording(&self) -> Option<&Recording> {
        self.recording.as_ref()?.as_ref().ok()
    }

    pub fn fault(&self) -> Option<&TextError> {
        self.recording.as_ref()?.as_ref().err()
    }

    /// The place of the frame that is shown, and of the last one.
    pub fn position(&self) -> (usize, usize) {
        let last = self.recording().map_or(0, |recording| recording.frames.len() - 1);
        (self.wanted.min(last), last)
    }

    pub fn is_at_result(&self) -> bool {
        self.recording().is_some() && self.position().0 == self.position().1
    }

    pub fn frame(&self) -> Option<&Frame> {
        self.recording()?.frames.get(self.position().0)
    }

    pub fn layers(&self) -> &[Layer] {
        &self.playhead.layers
    }

    /// Also pauses.
    pub fn go_to(&mut self, frame: usize) {
        (self.wanted, self.is_playing, self.shown_since) = (frame, false, None);
        let frame = self.position().0;
        if let Some(Ok(recording)) = &self.recording {
            self.playhead.seek(recording, frame);
        }
    }

    /// From the end it starts over.
    pub fn toggle(&mut self) {
        let ((frame, last), was_playing) = (self.position(), self.is_playing);
        self.go_to(if was_playing { frame } else { (frame + 1) % (last + 1) });
        self.is_playing = !was_playing;
    }
}

fn record(mut state: ResMut<LessonState>, mut player: ResMut<Player>, mut redraw: ResMut<Redraw>) {
    let has_changed = state.is_changed();
    if std::mem::take(&mut state.bypass_change_detection().is_fresh) {
        *player = Player::default();
    }
    if has_changed {
        let (lesson, input) = (state.lesson, state.input.clone());
        player.recorder.ask((lesson.name(), &state.input), move || lesson.record_drawing(&input));
    }
    if let Some(recording) = player.recorder.take(&mut redraw) {
        (player.recording, player.playhead) = (Some(recording), Playhead::default());
        let wanted = player.wanted;
        player.go_to(wanted);
    }
}

fn advance(
    mut player: ResMut<Player>,
    settings: Res<Settings>,
    time: Res<Time<Real>>,
    mut redraw: ResMut<Redraw>,
) {
    if !player.is_playing {
        return;
    }
    redraw.poll_soon();
    let (since, (frame, last)) =
        (*player.shown_since.get_or_insert(time.elapsed()), player.position());
    if frame == last || time.elapsed() - since >= FRAME_LASTS.div_f32(settings.speed) {
        player.go_to(frame + 1);
        player.is_playing = frame + 1 < last;
        redraw.request();
    }
}
