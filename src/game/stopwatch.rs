//! With `WIGGLE_FRAME_TIMES` set, prints how long each frame takes before it goes to the renderer.

use std::io::{self, Write};
use std::time::Instant;

use bevy::prelude::*;

use crate::sim::SimSystems;

pub(super) fn plugin(app: &mut App) {
    if std::env::var_os("WIGGLE_FRAME_TIMES").is_some() {
        app.insert_resource(FrameStart(Instant::now()));
        app.add_systems(First, |mut start: ResMut<FrameStart>| start.0 = Instant::now());
        app.add_systems(Last, report.after(SimSystems::Ask));
    }
}

#[derive(Resource)]
struct FrameStart(Instant);

fn report(start: Res<FrameStart>) {
    _ = writeln!(io::stderr(), "frame: {:.2} ms", start.0.elapsed().as_secs_f64() * 1e3);
}
