//! Moves what is shown towards what is.

use bevy::ecs::system::SystemParam;
use bevy::math::DVec2;
use bevy::prelude::*;

use crate::game::base::{EASING, Redraw};
use crate::game::state::Settings;

/// Moves values towards their targets, and keeps the game awake until they are there.
#[derive(SystemParam)]
pub(crate) struct Easing<'w> {
    time: Res<'w, Time<Virtual>>,
    settings: Res<'w, Settings>,
    pub(crate) redraw: ResMut<'w, Redraw>,
}

impl Easing<'_> {
    /// A difference below `unseen` is not worth another frame.
    pub(crate) fn number(&mut self, value: &mut f64, target: f64, unseen: f64) {
        if *value != target {
            self.redraw.request();
            let seconds = self.time.delta_secs_f64() / self.time.effective_speed_f64();
            let left = (*value - target) * (-seconds / EASING).exp();
            *value = if left.abs() < unseen || self.settings.reduced_motion {
                target
            } else {
                target + left
            };
        }
    }

    /// For a fraction from 0 to 1, such as an opacity.
    pub(crate) fn fraction(&mut self, value: &mut f64, target: impl Into<f64>) {
        self.number(value, target.into(), 0.002);
    }

    pub(crate) fn position(&mut self, value: &mut DVec2, target: DVec2, unseen: f64) {
        self.number(&mut value.x, target.x, unseen);
        self.number(&mut value.y, target.y, unseen);
    }
}
