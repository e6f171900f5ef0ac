//! What has happened to the robots of a [`Simulation`](super::Simulation), and when.

use bevy::prelude::*;

use super::wording::{stance, time};
use super::{Arrived, Contact, LengthUnit, ObstacleId, RobotId};
use crate::planning::Pose;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Journal>().add_observer(note_arrival).add_observer(note_contact);
}

#[derive(Resource, Default)]
pub(super) struct Journal {
    pub(super) arrivals: Vec<(Entity, f64)>,
    pub(super) contacts: Vec<ContactEntry>,
}

pub(super) struct ContactEntry {
    pub(super) seconds: f64,
    pub(super) robot: RobotId,
    pub(super) pose: Pose,
    other: Party,
}

impl ContactEntry {
    pub(super) fn describe(&self, unit: LengthUnit) -> String {
        let Self { seconds, robot, pose, other } = *self;
        format!(
            "at {} robot {} overlaps {other}, at {}",
            time(seconds),
            robot.0,
            stance(pose, unit)
        )
    }
}

/// What a robot can meet.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Party {
    Robot(RobotId),
    Obstacle(ObstacleId),
    Bounds,
}

impl std::fmt::Display for Party {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Robot(id) => write!(f, "robot {}", id.0),
            Self::Obstacle(id) => write!(f, "obstacle {}", id.0),
            Self::Bounds => f.write_str("the bounds"),
        }
    }
}

pub(super) type Parties<'w, 's> = Query<'w, 's, AnyOf<(&'static RobotId, &'static ObstacleId)>>;

impl Party {
    pub(super) fn of(entity: Option<Entity>, parties: &Parties) -> Self {
        match entity.and_then(|entity| parties.get(entity).ok()) {
            Some((Some(&robot), _)) => Self::Robot(robot),
            Some((_, Some(&obstacle))) => Self::Obstacle(obstacle),
            _ => Self::Bounds,
        }
    }
}

fn note_arrival(on: On<Arrived>, time: Res<Time<Fixed>>, mut journal: ResMut<Journal>) {
    journal.arrivals.push((on.entity, time.elapsed_secs_f64()));
}

fn note_contact(
    on: On<Contact>,
    robots: Query<(&RobotId, &Pose)>,
    parties: Parties,
    time: Res<Time<Fixed>>,
    mut journal: ResMut<Journal>,
) {
    if let Ok((&robot, &pose)) = robots.get(on.entity) {
        let (seconds, other) = (time.elapsed_secs_f64(), Party::of(on.other, &parties));
        journal.contacts.push(ContactEntry { seconds, robot, pose, other });
    }
}
