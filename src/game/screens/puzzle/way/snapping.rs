//! Snaps the end of a slide.

use bevy::ecs::system::SystemParam;
use bevy::math::DVec2;
use bevy::prelude::*;

use crate::game::base::{CachedTask, Redraw, ScopedState, within};
use crate::game::screens::puzzle::snap::{GrownWalls, StagePointer};
use crate::geometry::Point;
use crate::planning::Pose;
use crate::sim::{Attempt, RobotPlanner};

pub(super) fn plugin(app: &mut App) {
    app.add_to_level::<GrownWallsTask>();
}

/// While there is one, the corners of the grown walls pull the pointer.
#[derive(Component)]
pub(crate) struct SnapsToCorners;

/// With the angle that they are for.
#[derive(Component, Default, Deref, DerefMut)]
pub(super) struct GrownWallsTask(CachedTask<Option<(f64, GrownWalls)>>);

/// Finds the end of a slide for a place of the pointer.
#[derive(SystemParam)]
pub(super) struct SlideSnapper<'w, 's> {
    pub input: StagePointer<'w>,
    pub attempt: Res<'w, Attempt>,
    pub planner: Single<'w, 's, &'static RobotPlanner>,
    walls: Single<'w, 's, &'static mut GrownWallsTask>,
    snaps_to_corners: Query<'w, 's, (), With<SnapsToCorners>>,
    pub redraw: ResMut<'w, Redraw>,
}

impl SlideSnapper<'_, '_> {
    /// A corner of the grown walls is never marked, and pulls only a pointer that is all but on it. So
    /// where the lens is withheld, the player learns no more than the ghost shows by touching the wall.
    pub fn end_of_slide(&mut self, from: Pose, position: DVec2) -> Point {
        let (level, planner) = (self.attempt.level(), RobotPlanner::clone(&self.planner));
        let key = (planner.generation, from.angle.to_bits());
        let grow = move || Some((from.angle, GrownWalls::new(planner.try_space(from.angle).ok()?)));
        let walls = self.walls.get(&mut self.redraw, key, grow).and_then(Option::as_ref);
        let wants_corners = !self.snaps_to_corners.is_empty();
        let walls = walls.filter(|(angle, _)| wants_corners && *angle == from.angle);
        let ends = [from.position, level.robots[0].trip.goal];
        self.input.snap().to_waypoint(within(level.bounds, position), ends, walls.map(|it| &it.1))
    }
}
