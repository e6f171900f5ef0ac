//! Has the lesson recorded whenever its input changes, and keeps the place in that recording.

use std::collections::BTreeSet;
use std::time::Duration;

use bevy::prelude::*;

use super::lesson_state::LessonState;
use super::schedule::LabSystems;
use crate::game::base::{KeyedTask, Redraw};
use crate::game::state::Settings;
use crate::lessons::{Frame, Layer, Mark, Playhead, Prediction, Recording};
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
    /// They are listed until the first step, and again if the player asks.
    pub shows_terms: bool,
    quiz: Quiz,
    /// The frames that have been asked about.
    asked: BTreeSet<usize>,
    /// How many predictions were right, and how many were made.
    pub tally: (u32, u32),
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Quiz {
    #[default]
    None,
    /// The next frame waits for an answer, and so does playing.
    Asking,
    /// This choice was made for the frame that is shown.
    Answered(usize),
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

    /// What the player is being asked about the next frame.
    pub fn question(&self) -> Option<&Prediction> {
        self.next_prediction().filter(|_| self.quiz == Quiz::Asking)
    }

    /// What the player was asked about this frame, and chose.
    pub fn guess(&self) -> Option<(&Prediction, usize)> {
        let Quiz::Answered(chosen) = self.quiz else { return None };
        Some((self.frame()?.prediction.as_ref()?, chosen))
    }

    /// The marks of this frame alone, or else what a question is about.
    pub fn passing(&self) -> &[Mark] {
        match self.question() {
            Some(question) => std::slice::from_ref(&question.subject),
            None => self.frame().map_or(&[], |frame| &frame.passing),
        }
    }

    fn next_prediction(&self) -> Option<&Prediction> {
        self.recording()?.frames.get(self.position().0 + 1)?.prediction.as_ref()
    }

    /// To the next frame, or first to a question about it. At a question, it skips that.
    pub fn step_on(&mut self, may_ask: bool) {
        let ((frame, last), is_playing) = (self.position(), self.is_playing);
        if may_ask && self.next_prediction().is_some() && self.asked.insert(frame + 1) {
            self.quiz = Quiz::Asking;
        } else {
            self.go_to(frame + 1);
            self.is_playing = is_playing && frame + 1 < last;
        }
    }

    /// Goes on to the frame in question, and says whether the choice was right.
    pub fn answer(&mut self, chosen: usize) -> bool {
        let Some(is_right) = self.question().map(|it| it.right == chosen) else { return false };
        self.step_on(false);
        self.quiz = Quiz::Answered(chosen);
        self.tally = (self.tally.0 + u32::from(is_right), self.tally.1 + 1);
        is_right
    }

    /// Also pauses.
    pub fn go_to(&mut self, frame: usize) {
        (self.wanted, self.is_playing, self.shown_since) = (frame, false, None);
        self.shows_terms &= frame == 0;
        self.seek();
    }

    fn seek(&mut self) {
        self.quiz = Quiz::None;
        let frame = self.position().0;
        if let Some(Ok(recording)) = &self.recording {
            self.playhead.seek(recording, frame);
        }
    }

    /// From the end it starts over.
    pub fn toggle(&mut self, may_ask: bool) {
        if self.is_at_result() {
            self.go_to(0);
            self.is_playing = true;
        } else if self.is_running() {
            self.is_playing = false;
        } else {
            self.is_playing = true;
            self.step_on(may_ask);
        }
    }

    /// Playing, and not held up by a question.
    pub fn is_running(&self) -> bool {
        self.is_playing && self.question().is_none()
    }
}

fn record(mut state: ResMut<LessonState>, mut player: ResMut<Player>, mut redraw: ResMut<Redraw>) {
    let has_changed = state.is_changed();
    if std::mem::take(&mut state.bypass_change_detection().is_fresh) {
        let shows_terms = std::mem::take(&mut state.bypass_change_detection().is_new_lesson);
        *player = Player { shows_terms, ..default() };
    }
    if has_changed {
        let (lesson, input) = (state.lesson, state.input.clone());
        player.recorder.ask((lesson.name(), &state.input), move || lesson.record_drawing(&input));
    }
    if let Some(recording) = player.recorder.take(&mut redraw) {
        (player.recording, player.playhead) = (Some(recording), Playhead::default());
        player.asked.clear();
        player.seek();
    }
}

fn advance(
    mut player: ResMut<Player>,
    settings: Res<Settings>,
    time: Res<Time<Real>>,
    mut redraw: ResMut<Redraw>,
) {
    if !player.is_running() {
        return;
    }
    redraw.poll_soon();
    let (since, (frame, last)) =
        (*player.shown_since.get_or_insert(time.elapsed()), player.position());
    // After a prediction there is the feedback to read as well.
    let lasts = if player.guess().is_some() { 2 * FRAME_LASTS } else { FRAME_LASTS };
    if frame == last || time.elapsed() - since >= lasts.div_f32(settings.speed) {
        player.step_on(settings.lab_questions);
        redraw.request();
    }
}
