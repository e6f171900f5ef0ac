//! Moves robots along their routes, on the fixed timestep.

use bevy::prelude::*;

use super::{Route, SimSystems, Status};
use crate::planning::Pose;

pub(super) fn plugin(app: &mut App) {
    let is_running = |clock: Res<Clock>| !clock.is_paused;
    app.init_resource::<Clock>();
    app.add_systems(FixedUpdate, drive.run_if(is_running).in_set(SimSystems::Drive));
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
    mut robots: Query<(&mut Route, &mut Pose, &mut Status)>,
) {
    clock.ticks += 1;
    for (mut route, mut pose, mut status) in &mut robots {
        if *status == Status::Driving {
            // To those who watch for changes, only a new plan is one.
            route.bypass_change_detection().advance(time.delta_secs_f64());
            *pose = route.pose_in(0.0);
            status.set_if_neq(route.status());
        }
    }
}
