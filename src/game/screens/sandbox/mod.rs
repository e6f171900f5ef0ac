//! The sandbox: a room with no rules, in which everything can be sent, dragged and changed.

mod default_robot;
mod depenetration;
mod dial;
mod dragging;
mod footer;
mod header;
mod initial_level;
mod panels;
mod picking;
mod robot_options;
mod scenario;
mod schedule;
mod turning;

use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((
        schedule::plugin,
        initial_level::plugin,
        depenetration::plugin,
        dragging::plugin,
        header::plugin,
        dial::plugin,
        panels::plugin,
        footer::plugin,
        robot_options::plugin,
        scenario::plugin,
        turning::plugin,
    ));
}
