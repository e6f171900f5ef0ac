//! The order of the world's systems.

use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    use SimSystems::*;
    use {FrameSystems as Frame, TickSystems as Tick};
    app.configure_sets(Last, (Apply, Stage, Survey, Equip, Ask).chain());
    app.configure_sets(Last, (Frame::Read, Frame::Complete, Frame::Command).chain().in_set(Apply));
    app.configure_sets(Last, (Frame::Aim, Frame::Check, Frame::Gather).chain().in_set(Survey));
    let tick = (Tick::Read, Tick::Move, Tick::Write, Tick::Report, Tick::Patrol);
    app.configure_sets(FixedUpdate, tick.chain().in_set(Drive));
}

/// The world's part of a frame, in order.
///
/// Work begins at the very end of a frame and is taken in at the start of the next. So it runs while
/// the frame is drawn, and a robot drives on even if the world changes in every frame.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SimSystems {
    /// In `PreUpdate`: finished work is taken in, unless it is stale.
    Receive,
    /// In `FixedUpdate`: robots follow their routes, or get their
    /// [`DesiredVelocity`](super::DesiredVelocity).
    Drive,
    /// In `Last`: robots follow their `Transform`s, and this frame's commands are carried out.
    Apply,
    /// In `Last`: in a puzzle, the world is made to show the player's answer.
    Stage,
    /// In `Last`: the obstacles are gathered into the [`CurrentRoom`](super::CurrentRoom).
    Survey,
    /// In `Last`: a robot whose shape or room has changed gets a new planner.
    Equip,
    /// In `Last`: work begins on whatever is out of date.
    Ask,
}

/// The parts of [`SimSystems::Apply`] and [`SimSystems::Survey`], in order.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum FrameSystems {
    /// The user's robots get their poses from their `Transform`s.
    Read,
    /// Robots get the components that they lack.
    Complete,
    Command,
    /// What is given in the app's lengths becomes errands, speeds and shapes in units.
    Aim,
    /// What was written directly is checked.
    Check,
    /// The room is gathered, and `Transform`s are written.
    Gather,
}

/// The parts of [`SimSystems::Drive`], in order.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum TickSystems {
    Read,
    Move,
    Write,
    Report,
    /// After the report, so that each arrival is told before the next goal is taken up.
    Patrol,
}
