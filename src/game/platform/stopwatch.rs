//! With `WIGGLE_FRAME_TIMES` set, prints how long our own systems take in each frame.

use std::io::{self, Write};
use std::time::{Duration, Instant};

use bevy::asset::AssetEventSystems;
use bevy::ecs::schedule::ScheduleLabel;
use bevy::prelude::*;
use bevy_egui::{EguiPostUpdateSet, EguiPrimaryContextPass};
use bevy_prototype_lyon::plugin::BuildShapes;

use crate::game::base::GameSystems;
use crate::sim::SimSystems;

pub(super) fn plugin(app: &mut App) {
    if std::env::var_os("WIGGLE_FRAME_TIMES").is_some() {
        app.insert_resource(Stopwatch { start: Instant::now(), spans: Vec::new() });
        app.add_systems(First, report);
        time(app, PreUpdate, SimSystems::Receive, SimSystems::Receive);
        time(app, FixedUpdate, SimSystems::Drive, SimSystems::Drive);
        time(app, Update, GameSystems::Morph, GameSystems::Present);
        time(app, EguiPrimaryContextPass, GameSystems::Begin, GameSystems::Interrupt);
        // These share a schedule with egui and Bevy, whose systems must not be counted.
        let tessellate = (
            start.after(EguiPostUpdateSet::EndPass).before(GameSystems::Tessellate),
            stop.after(GameSystems::Tessellate).before(TransformSystems::Propagate),
        );
        let build = (
            start.after(TransformSystems::Propagate).before(BuildShapes),
            stop.after(BuildShapes).before(AssetEventSystems),
        );
        app.add_systems(PostUpdate, (tessellate, build));
        time(app, Last, SimSystems::Apply, SimSystems::Ask);
    }
}

#[derive(Resource)]
struct Stopwatch {
    start: Instant,
    spans: Vec<Duration>,
}

fn time(app: &mut App, schedule: impl ScheduleLabel, first: impl SystemSet, last: impl SystemSet) {
    app.add_systems(schedule, (start.before(first), stop.after(last)));
}

fn report(mut watch: ResMut<Stopwatch>) {
    let spans = Vec::from_iter(watch.spans.drain(..).map(|it| it.as_secs_f64() * 1e3));
    _ = writeln!(io::stderr(), "frame: {:.2} ms {spans:.2?}", spans.iter().sum::<f64>());
}

fn start(mut watch: ResMut<Stopwatch>) {
    watch.start = Instant::now();
}

fn stop(mut watch: ResMut<Stopwatch>) {
    let span = watch.start.elapsed();
    watch.spans.push(span);
}
