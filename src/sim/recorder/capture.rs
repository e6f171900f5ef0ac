//! Notes where everything is, after each tick and each change.

use std::collections::BTreeMap;

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;

use super::compression::OpenTrack;
use crate::geometry::{Point, Rect, TICKS_PER_UNIT};
use crate::level::{Keyframe, Note, Recording, Track};
use crate::planning::{Obstacle, Pose, Robot, Room, limits};
use crate::sim::generation::Generation;
use crate::sim::journal::{Parties, Party};
use crate::sim::planners::RobotPlanner;
use crate::sim::schedule::TickSystems;
use crate::sim::sweep::Sweep;
use crate::sim::{Arrived, Contact, CurrentRoom, Errand, RobotId, SimSystems, Stuck};

pub(in crate::sim) fn plugin(app: &mut App) {
    let is_recording = || resource_exists::<Recorder>;
    app.add_systems(FixedUpdate, note_motion.run_if(is_recording()).in_set(TickSystems::Write));
    app.add_systems(
        Last,
        (note_room, note_robots).chain().run_if(is_recording()).in_set(SimSystems::Ask),
    );
    app.add_observer(|on: On<Arrived>, mut notes: Notes| notes.add(on.entity, "arrives"));
    app.add_observer(|on: On<Stuck>, mut notes: Notes| {
        notes.add(on.entity, format_args!("is stuck: {}", on.cause))
    });
    app.add_observer(|on: On<Contact>, parties: Parties, mut notes: Notes| {
        notes.add(on.entity, format_args!("overlaps {}", Party::of(on.other, &parties)));
    });
}

/// While the world has this resource, its run is recorded.
#[derive(Resource, Clone, Default)]
pub struct Recorder {
    seconds: f64,
    room: Option<Generation>,
    bounds: Option<Rect>,
    obstacles: Tracks<Obstacle>,
    robots: Tracks<Robot>,
    /// The generation of the shape that each robot's track has.
    shapes: BTreeMap<u32, Generation>,
    goals: Tracks<()>,
    notes: Vec<Note>,
}

impl Recorder {
    /// The run so far.
    pub fn recording(&self, name: impl Into<String>) -> Recording {
        let Self { seconds, bounds, obstacles, robots, goals, mut notes, .. } = self.clone();
        let (obstacles, robots, goals) =
            (obstacles.close(seconds), robots.close(seconds), goals.close(seconds));
        let bounds = bounds.unwrap_or_else(|| extent(&obstacles, &robots, &goals));
        notes.sort_by(|a, b| a.at.total_cmp(&b.at));
        Recording { name: name.into(), seconds, bounds, obstacles, robots, goals, notes }
    }

    /// It was so many seconds ago.
    pub(in crate::sim) fn note_failure(&mut self, text: String, position: Option<Point>, ago: f64) {
        self.notes.push(Note {
            at: (self.seconds - ago).max(0.0),
            position,
            text,
            is_failure: true,
        });
    }
}

#[derive(Clone)]
struct Tracks<Shape> {
    open: BTreeMap<u32, OpenTrack<Shape>>,
    closed: Vec<Track<Shape>>,
}

impl<Shape> Default for Tracks<Shape> {
    fn default() -> Self {
        Self { open: BTreeMap::new(), closed: Vec::new() }
    }
}

impl<Shape> Tracks<Shape> {
    fn begin(&mut self, id: u32, shape: Shape, first: Keyframe) {
        let before = self.open.insert(id, OpenTrack::new(id, shape, first));
        self.end(before, first.0);
    }

    fn keep_only(&mut self, time: f64, is_there: impl Fn(u32) -> bool) {
        let gone = Vec::from_iter(self.open.extract_if(.., |&id, _| !is_there(id)));
        self.end(gone.into_iter().map(|(_, track)| track), time);
    }

    /// What came and went in one instant was never seen.
    fn end(&mut self, tracks: impl IntoIterator<Item = OpenTrack<Shape>>, time: f64) {
        self.closed
            .extend(tracks.into_iter().map(|it| it.close(time)).filter(|it| it.path[0].0 < time));
    }

    fn close(mut self, time: f64) -> Vec<Track<Shape>> {
        self.closed.extend(self.open.into_values().map(|track| track.close(time)));
        self.closed
    }
}

fn note_motion(robots: Query<(&RobotId, &Sweep)>, time: Res<Time>, mut recorder: ResMut<Recorder>) {
    let (start, tick) = (recorder.seconds, time.delta_secs_f64());
    recorder.seconds += tick;
    for (id, sweep) in &robots {
        let Some(track) = recorder.robots.open.get_mut(&id.0) else { continue };
        sweep.keyframes().for_each(|(t, pose)| track.push(Keyframe(start + t * tick, pose)));
    }
}

fn note_room(room: Res<CurrentRoom>, mut recorder: ResMut<Recorder>) {
    if recorder.room.replace(room.generation) == Some(room.generation) {
        return;
    }
    let Recorder { seconds, bounds, obstacles, .. } = &mut *recorder;
    // The bounds of a world that has not been given any are no part of the picture.
    if room.bounds() != limits::world() && Room::try_new(room.bounds(), []).is_ok() {
        *bounds = Some(bounds.map_or(room.bounds(), |before| before.union(room.bounds())));
    }
    obstacles.keep_only(*seconds, |id| room.ids().binary_search_by_key(&id, |it| it.0).is_ok());
    for (id, obstacle) in room.ids().iter().zip(room.obstacles()) {
        let shifted = obstacles.open.get_mut(&id.0).and_then(|open| {
            let shift = obstacle.bounds().min - open.track.shape.bounds().min;
            let is_same = open.track.shape == *obstacle
                || open.track.shape.translated(shift).as_ref() == Ok(obstacle);
            is_same.then_some((open, Point::ORIGIN + shift))
        });
        match shifted {
            Some((open, shift)) => open.jump(*seconds, shift.into()),
            None => obstacles.begin(id.0, obstacle.clone(), Keyframe(*seconds, Pose::default())),
        }
    }
}

fn note_robots(
    all: Query<(&RobotId, &RobotPlanner, &Sweep, &Errand)>,
    mut recorder: ResMut<Recorder>,
) {
    let Recorder { seconds, robots, shapes, goals, .. } = &mut *recorder;
    let all = BTreeMap::from_iter(all.iter().map(|(id, planner, sweep, errand)| {
        let goal = if let Errand::Reach(goal) = errand { Some(goal.position) } else { None };
        (id.0, (planner, sweep.to, goal))
    }));
    robots.keep_only(*seconds, |id| all.contains_key(&id));
    goals.keep_only(*seconds, |id| all.get(&id).is_some_and(|it| it.2.is_some()));
    for (id, (planner, pose, goal)) in all {
        let is_same = shapes.insert(id, planner.shape) == Some(planner.shape);
        match robots.open.get_mut(&id).filter(|_| is_same) {
            Some(track) => track.jump(*seconds, pose),
            None => robots.begin(id, planner.robot().clone(), Keyframe(*seconds, pose)),
        }
        match (goal, goals.open.get_mut(&id)) {
            (Some(goal), Some(track)) => track.jump(*seconds, goal.into()),
            (Some(goal), None) => goals.begin(id, (), Keyframe(*seconds, goal.into())),
            (None, _) => {}
        }
    }
}

#[derive(SystemParam)]
struct Notes<'w, 's> {
    recorder: Option<ResMut<'w, Recorder>>,
    robots: Query<'w, 's, (&'static RobotId, &'static Pose)>,
}

impl Notes<'_, '_> {
    fn add(&mut self, robot: Entity, what: impl std::fmt::Display) {
        if let (Some(recorder), Ok((id, pose))) = (&mut self.recorder, self.robots.get(robot)) {
            let (at, text) = (recorder.seconds, format!("Robot {} {what}.", id.0));
            recorder.notes.push(Note {
                at,
                position: Some(pose.position),
                text,
                is_failure: false,
            });
        }
    }
}

/// A rectangle round all that was there, with a margin.
fn extent(obstacles: &[Track<Obstacle>], robots: &[Track<Robot>], goals: &[Track<()>]) -> Rect {
    fn way<Shape>(track: &Track<Shape>) -> Option<Rect> {
        Rect::around(track.path.iter().map(|keyframe| keyframe.1.position))
    }
    let obstacles = obstacles.iter().filter_map(|it| Some(way(it)?.plus(it.shape.bounds())));
    let robots = robots
        .iter()
        .filter_map(|it| Some(way(it)?.widened((it.shape.reach() * TICKS_PER_UNIT) as i32)));
    let all = obstacles.chain(robots).chain(goals.iter().filter_map(way)).reduce(Rect::union);
    let all = all
        .and_then(|all| all.intersection(limits::world()))
        .unwrap_or(Rect::new(Point::ORIGIN, Point::ORIGIN));
    let margin = (all.min.distance(all.max) / 20.0).max(TICKS_PER_UNIT / 100.0);
    all.widened(margin as i32).intersection(limits::world()).unwrap_or(all)
}
