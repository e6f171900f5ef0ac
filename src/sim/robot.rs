//! Makes each robot whole, however it was spawned, and checks what is written to it directly.

use bevy::prelude::*;

use super::checks::{check_position, check_robots};
use super::contacts::Overlaps;
use super::events::Occasions;
use super::invalid::{reject, report};
use super::own::{OwnRobot, Scaled};
use super::planners::RobotPlanner;
use super::routing::Routing;
use super::schedule::FrameSystems;
use super::speed::Speeds;
use super::steps::Steps;
use super::sweep::Sweep;
use super::{Errand, LengthUnit, RobotId, Route, Selected, Speed, Status};
use crate::planning::{Pose, Robot};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Last, complete_robots.in_set(FrameSystems::Complete));
    app.add_systems(Last, (check_poses, check_errands).chain().in_set(FrameSystems::Check));
    app.add_observer(|on: On<Remove, Robot>, mut commands: Commands| {
        type Public = (RobotId, Pose, Errand, Status, Route, Selected);
        commands
            .entity(on.entity)
            .try_remove::<(Public, Internals, OwnRobot, Scaled, RobotPlanner)>();
    });
}

type Internals = (Steps, Sweep, Speeds, Routing, Occasions, Overlaps);

/// What a robot has besides its id and its shape.
pub(super) fn parts(robot: &Robot, pose: Pose, errand: Errand) -> impl Bundle + use<> {
    let internals: Internals = (
        Steps::new(robot, pose.angle),
        Sweep::at(pose),
        default(),
        default(),
        default(),
        default(),
    );
    (pose, errand, Status::Planning, internals)
}

type Incomplete = Or<(Without<Sweep>, Without<Pose>, Without<Errand>, Without<Status>)>;

type Given = (
    Entity,
    &'static RobotId,
    &'static Robot,
    Option<&'static Pose>,
    Option<&'static Errand>,
    Has<OwnRobot>,
);

fn complete_robots(
    incomplete: Query<Given, Incomplete>,
    whole: Query<(), With<Sweep>>,
    unit: Res<LengthUnit>,
    mut commands: Commands,
) {
    let mut count = whole.iter().len();
    for (entity, _, robot, pose, errand, is_own) in incomplete.iter().sort::<&RobotId>() {
        // Its `Transform` is invalid, which has been reported.
        if is_own && pose.is_none() {
            continue;
        }
        if !whole.contains(entity) {
            if let Err(cause) = check_robots(count + 1) {
                reject::<Robot>(&mut commands, entity, cause);
                continue;
            }
            count += 1;
        }
        let mut pose = pose.copied().unwrap_or_default();
        if let Err(cause) = check_position(pose.position, Some(pose.angle)) {
            report::<Pose>(&mut commands, entity, cause);
            pose = Pose::default();
        }
        let mut entity = commands.entity(entity);
        entity.try_insert(parts(robot, pose, errand.copied().unwrap_or(Errand::Rest)));
        if is_own {
            entity.try_insert_if_new(Speed(unit.0));
        }
    }
}

type Rewritten = Or<(Changed<Pose>, Changed<Robot>)>;

/// A pose that the world did not make is a jump, after which the robot plans anew.
fn check_poses(
    mut robots: Query<(Entity, &Robot, &mut Pose, &mut Steps, &mut Sweep), Rewritten>,
    mut commands: Commands,
) {
    for (entity, robot, mut pose, mut steps, mut sweep) in &mut robots {
        if *pose != sweep.seen
            && let Err(cause) = check_position(pose.position, Some(pose.angle))
        {
            report::<Pose>(&mut commands, entity, cause);
            *pose = sweep.seen;
        }
        let has_other_steps = !steps.are_those_of(robot);
        if *pose == sweep.seen && !has_other_steps {
            continue;
        }
        if pose.angle != sweep.seen.angle {
            *steps = Steps::new(robot, pose.angle);
        } else if has_other_steps {
            pose.angle = steps.nearest(pose.angle);
            *steps = Steps::new(robot, pose.angle);
        }
        steps.set_changed();
        *sweep = Sweep::at(*pose);
    }
}

fn check_errands(
    mut robots: Query<(Entity, &mut Errand), Changed<Errand>>,
    mut commands: Commands,
) {
    for (entity, mut errand) in &mut robots {
        let checked = match *errand {
            Errand::Reach(goal) => check_position(goal.position, goal.angle),
            // A turn that was asked for within the limit may end a step beyond it.
            Errand::TurnTo(angle) => {
                check_position(default(), Some(angle - angle.clamp(-360.0, 360.0)))
            }
            Errand::Rest | Errand::Perform => Ok(()),
        };
        if let Err(cause) = checked {
            report::<Errand>(&mut commands, entity, cause);
            *errand = Errand::Rest;
        }
    }
}
