//! The redraw scheduler: frames are drawn only while something moves.

use std::time::Duration;

use bevy::prelude::*;
use bevy::window::RequestRedraw;
use bevy::winit::{UpdateMode, WinitSettings};
use bevy_egui::{EguiInput, EguiPreUpdateSet, egui};

use crate::sim::{Command, SimSystems, Workshop};

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(Redraw {
        frames_left: FOLLOW_UP,
        alarm: ASLEEP,
        working: None,
        waited: Duration::ZERO,
    });
    app.add_systems(Last, schedule_redraw.after(SimSystems::Ask));
    let before_egui = drop_empty_input.after(EguiPreUpdateSet::ProcessInput);
    app.add_systems(PreUpdate, before_egui.before(EguiPreUpdateSet::BeginPass));
}

/// Work that takes longer than this is shown to go on.
const DELAY: Duration = Duration::from_secs(1);
/// The frames that a change takes to reach the screen.
const FOLLOW_UP: u8 = 4;
/// How often a sleeping game looks whether some long work is done.
const WAITING: Duration = Duration::from_millis(150);
const ASLEEP: Duration = Duration::from_secs(3600);
/// The most that one frame counts for, so that a slow machine keeps time.
const LONGEST_FRAME: Duration = Duration::from_millis(250);
/// What the frame after a sleep counts for, so that no animation starts with a jump.
const FIRST_FRAME: Duration = Duration::from_millis(16);

/// Whether more frames are needed without any input.
#[derive(Resource)]
pub(crate) struct Redraw {
    frames_left: u8,
    /// For how long the game may sleep after this frame.
    alarm: Duration,
    /// For how long the oldest work has been running: as found so far in this frame, and in the last.
    working: Option<Duration>,
    waited: Duration,
}

impl Redraw {
    /// Something has changed, or still moves.
    pub(crate) fn request(&mut self) {
        self.frames_left = FOLLOW_UP;
    }

    /// Looks again soon if any of its work is not done yet.
    pub(crate) fn wait_for(&mut self, workshop: &Workshop) {
        self.working = self.working.max(workshop.busy_for());
    }

    /// Something is due after a while.
    pub(crate) fn poll_soon(&mut self) {
        self.wake_after(WAITING);
    }

    pub(crate) fn wake_after(&mut self, delay: Duration) {
        self.alarm = self.alarm.min(delay);
    }

    #[cfg(test)]
    pub(crate) fn is_idle(&self) -> bool {
        self.frames_left == 0 && self.waited.is_zero()
    }

    /// How long the oldest work has taken, if that is long enough to be told.
    pub(crate) fn long_wait(&self) -> Option<Duration> {
        (self.waited >= DELAY).then_some(self.waited)
    }
}

fn schedule_redraw(
    mut redraw: ResMut<Redraw>,
    mut commands: MessageReader<Command>,

    workshop: Res<Workshop>,
    mut settings: ResMut<WinitSettings>,
    mut time: ResMut<Time<Virtual>>,
    mut requests: MessageWriter<RequestRedraw>,
) {
    if commands.read().count() > 0 {
        redraw.request();
    }
    redraw.wait_for(&workshop);
    let (working, was_long) = (redraw.working.take(), redraw.long_wait().is_some());
    redraw.waited = working.unwrap_or_default();
    if was_long && redraw.long_wait().is_none() {
        // The sign that says so has to go.
        redraw.request();
    }
    if working.is_some() {
        redraw.poll_soon();
    }
    let mode = UpdateMode::reactive_low_power(std::mem::replace(&mut redraw.alarm, ASLEEP));
    *settings = WinitSettings { focused_mode: mode, unfocused_mode: mode };

    let is_awake = redraw.frames_left > 0;
    time.set_max_delta(if is_awake { LONGEST_FRAME } else { FIRST_FRAME });
    if is_awake {
        redraw.frames_left -= 1;
        requests.write(RequestRedraw);
    }
}

/// bevy_egui reports the modifier keys as changed in every frame, and egui answers any event by asking
/// for another frame.
fn drop_empty_input(mut input: Single<&mut EguiInput>, mut known: Local<egui::Modifiers>) {
    input.events.retain(|event| match *event {
        egui::Event::ModifiersChanged(now) => std::mem::replace(&mut *known, now) != now,
        _ => true,
    });
}
