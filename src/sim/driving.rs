//! Moves robots along their routes, on the fixed timestep.

use bevy::prelude::*;

use super::schedule::TickSystems;
use super::sweep::Sweep;
use super::{DesiredVelocity, Route, Status};
use crate::planning::Pose;

pub(super) fn plugin(app: &mut App) {
    let is_running = |clock: Res<Clock>| !clock.is_paused;
    app.init_resource::<Clock>();
    app.add_systems(FixedUpdate, drive.run_if(is_running).in_set(TickSystems::Move));
}

/// Whether robots drive, and for how long they could.
#[derive(Resource, Debug, Default)]
pub struct Clock {
    pub(super) is_paused: bool,
    ticks: u64,
}

impl Clock {
    /// Whether all robots are held where they are.
    pub fn is_paused(&self) -> bool {
        self.is_paused
    }

    /// The fixed timesteps so far, without those of pauses.
    pub fn ticks(&self) -> u64 {
        self.ticks
    }
}

fn drive(
    time: Res<Time>,
    mut clock: ResMut<Clock>,
    mut robots: Query<(&mut Route, &mut Pose, &mut Status, &mut Sweep), Without<DesiredVelocity>>,
) {
    clock.ticks += 1;
    let tick = time.delta_secs_f64();
    for (mut route, mut pose, mut status, mut sweep) in &mut robots {
        if *status == Status::Driving {
            sweep.corners.extend(route.corners_within(tick));
            // To those who watch for changes, only a new plan is one.
            route.bypass_change_detection().advance(tick);
            *pose = route.pose_in(0.0);
            (sweep.to, sweep.seen) = (*pose, *pose);
            status.set_if_neq(route.status());
        }
    }
}
