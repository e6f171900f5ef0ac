//! Sends a robot round its waypoints, for ever.

use bevy::math::DVec2;
use bevy::prelude::*;

use super::invalid::reject;
use super::schedule::{FrameSystems, TickSystems};
use super::target::rest;
use super::{Clock, Errand, Goal, LengthUnit, Status, Target};
use crate::geometry::Coordinates;

pub(super) fn plugin(app: &mut App) {
    let is_running = |clock: Res<Clock>| !clock.is_paused();
    app.add_systems(Last, aim_at_waypoints.in_set(FrameSystems::Check));
    app.add_systems(FixedUpdate, move_on.run_if(is_running).in_set(TickSystems::Patrol));
    app.add_observer(rest::<Patrol>);
}

/// Waypoints that a robot visits in turn, and after the last the first again. It arrives at each.
///
/// It waits for as long as it has no way to the next. A [`Target`] interrupts the patrol, which goes
/// on once that is removed.
#[derive(Component, Reflect, Clone, Debug, PartialEq)]
#[reflect(Component)]
pub struct Patrol {
    waypoints: Vec<DVec2>,
    wait: f64,
    next: usize,
    waited: f64,
}

impl Patrol {
    /// In the app's lengths.
    pub fn through(waypoints: impl IntoIterator<Item: Coordinates>) -> Self {
        let waypoints = waypoints.into_iter().map(|it| it.coordinates().into()).collect();
        Self { waypoints, wait: 0.0, next: 0, waited: 0.0 }
    }

    /// The same, with a stop of so many seconds at each waypoint.
    pub fn waiting(self, seconds: f64) -> Self {
        Self { wait: seconds, ..self }
    }

    /// The index of the waypoint that the robot is heading for, or waiting at.
    pub fn next_index(&self) -> usize {
        self.next
    }

    fn errand(&self, unit: LengthUnit) -> Option<Errand> {
        Some(Errand::Reach(Goal::at(unit.to_point(self.waypoints.get(self.next)?).ok()?)))
    }

    fn check(&self, unit: LengthUnit) -> Result<(), String> {
        if self.next >= self.waypoints.len() {
            return Err("it has no waypoint to go to".to_owned());
        }
        if !(0.0..f64::INFINITY).contains(&self.wait) {
            return Err(format!("the wait is {}, but must be finite and at least 0", self.wait));
        }
        self.waypoints.iter().enumerate().try_for_each(|(index, waypoint)| {
            unit.to_point(waypoint)
                .map(drop)
                .map_err(|cause| format!("in waypoint {index}, {cause}"))
        })
    }
}

type Redirected = (Without<Target>, Or<(Changed<Patrol>, Changed<Errand>)>);

fn aim_at_waypoints(
    mut robots: Query<(Entity, &Patrol, &mut Errand), Redirected>,
    unit: Res<LengthUnit>,
    mut commands: Commands,
) {
    for (entity, patrol, mut errand) in &mut robots {
        match patrol.check(*unit) {
            Ok(()) => _ = errand.set_if_neq(patrol.errand(*unit).unwrap_or(Errand::Rest)),
            Err(cause) => reject::<Patrol>(&mut commands, entity, cause),
        }
    }
}

fn move_on(
    mut robots: Query<(&mut Patrol, &Errand, &Status), Without<Target>>,
    unit: Res<LengthUnit>,
    time: Res<Time>,
) {
    for (mut patrol, &errand, &status) in &mut robots {
        if status != Status::Arrived || patrol.errand(*unit) != Some(errand) {
            continue;
        }
        if patrol.waited < patrol.wait {
            patrol.bypass_change_detection().waited += time.delta_secs_f64();
        } else {
            (patrol.next, patrol.waited) = ((patrol.next + 1) % patrol.waypoints.len(), 0.0);
        }
    }
}
