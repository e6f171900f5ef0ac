//! Finds overlaps: between robots by sweep and prune, and with the room where no route rules them out.

use bevy::ecs::query::QueryData;
use bevy::prelude::*;
use rustc_hash::FxHashSet;

use super::ids::Ids;
use super::planners::RobotPlanner;
use super::schedule::TickSystems;
use super::steps::Steps;
use super::sweep::Sweep;
use super::{DesiredVelocity, Errand, ObstacleId, RobotId, SimSystems};
use crate::geometry::{Rect, TICKS_PER_UNIT};
use crate::planning::{Blocker, MovingRobot, Pose};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Pairs>();
    app.add_systems(FixedUpdate, between_robots.in_set(TickSystems::Report));
    app.add_systems(Last, with_the_room.in_set(SimSystems::Ask));
}

/// Triggered when a robot begins to overlap something by more than the
/// [`TOLERANCE`](crate::planning::TOLERANCE). To touch is no contact. Of two robots, each gets one.
#[derive(EntityEvent, Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Contact {
    /// The robot.
    pub entity: Entity,
    /// The other robot or the obstacle, or `None` for the bounds.
    pub other: Option<Entity>,
}

/// The robots that overlapped in the last tick.
#[derive(Resource, Default, Deref, DerefMut)]
pub(super) struct Pairs(FxHashSet<[Entity; 2]>);

/// What a robot overlaps of the room.
#[derive(Component, Default)]
pub(super) struct Overlaps(Vec<Option<Entity>>);

/// The two robots in each span of a tick in which both go evenly.
pub(super) fn spans<'a>(
    [a, b]: [(&'a Sweep, &'a RobotPlanner); 2],
) -> impl Iterator<Item = [MovingRobot<'a>; 2]> {
    let checkers = [a.1.checker(), b.1.checker()];
    a.0.beside(b.0)
        .map(move |poses| [0, 1].map(|it| MovingRobot { checker: checkers[it], poses: poses[it] }))
}

fn between_robots(
    robots: Query<(Entity, &RobotId, &Sweep, &RobotPlanner)>,
    mut before: ResMut<Pairs>,
    mut commands: Commands,
) {
    let robots = Vec::from_iter(&robots);
    let area = |(index, &(_, _, sweep, planner)): (usize, &(_, _, &Sweep, &RobotPlanner))| {
        let ends = Rect::new(sweep.from.position, sweep.to.position);
        let way = sweep
            .corners
            .iter()
            .fold(ends, |all, (_, it)| all.union(Rect::new(it.position, it.position)));
        (way.widened((planner.reach * TICKS_PER_UNIT) as i32 + 1), index)
    };
    let mut areas = Vec::from_iter(robots.iter().enumerate().map(area));
    areas.sort_unstable_by_key(|(area, _)| area.min.x);

    let mut pairs = Vec::new();
    for (rank, &(area, index)) in areas.iter().enumerate() {
        let abreast = areas[rank + 1..].iter().take_while(|(other, _)| other.min.x <= area.max.x);
        let meets =
            |(other, _): &&(Rect, usize)| (other.min.y <= area.max.y) & (area.min.y <= other.max.y);
        for &(_, other) in abreast.filter(meets) {
            let mut pair = [robots[index], robots[other]];
            pair.sort_by_key(|it| it.1);
            if spans(pair.map(|(_, _, sweep, planner)| (sweep, planner)))
                .any(|[a, b]| a.overlaps(b))
            {
                pairs.push((pair.map(|it| *it.1), pair.map(|it| it.0)));
            }
        }
    }
    pairs.sort_unstable();
    for &(_, [a, b]) in pairs.iter().filter(|(_, pair)| !before.contains(pair)) {
        commands.trigger(Contact { entity: a, other: Some(b) });
        commands.trigger(Contact { entity: b, other: Some(a) });
    }
    before.clear();
    before.extend(pairs.into_iter().map(|(_, pair)| pair));
}

#[derive(QueryData)]
#[query_data(mutable)]
struct InRoom {
    entity: Entity,
    overlaps: &'static mut Overlaps,
    pose: Ref<'static, Pose>,
    planner: Ref<'static, RobotPlanner>,
    steps: Ref<'static, Steps>,
    errand: &'static Errand,
    is_steered: Has<DesiredVelocity>,
}

fn with_the_room(mut robots: Query<InRoom>, ids: Res<Ids<ObstacleId>>, mut commands: Commands) {
    for InRoomItem { entity, mut overlaps, pose, planner, steps, errand, is_steered } in &mut robots
    {
        let is_off_route =
            is_steered || !overlaps.0.is_empty() || matches!(errand, Errand::Perform);
        if !(planner.is_changed() || steps.is_changed() || is_off_route && pose.is_changed()) {
            continue;
        }
        let now =
            Vec::from_iter(planner.checker().blockers(*pose).into_iter().map(|it| match it {
                Blocker::Obstacle(index) => ids.entity(planner.obstacle_ids[index]),
                Blocker::Bounds => None,
            }));
        for &other in now.iter().filter(|other| !overlaps.0.contains(other)) {
            commands.trigger(Contact { entity, other });
        }
        overlaps.0 = now;
    }
}
