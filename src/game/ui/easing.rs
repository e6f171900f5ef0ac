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
            let left = self.step().map_or(0.0, |step| (*value - target) * (-step / EASING).exp());
            *value = if left.abs() < unseen { target } else { target + left };
        }
    }

    /// For a fraction from 0 to 1, such as an opacity.
    pub(crate) fn fraction(&mut self, value: &mut f64, target: impl Into<f64>) {
        self.number(value, target.into(), 0.002);
    }

    /// At an even pace of one unit in so many seconds.
    pub(crate) fn evenly(&mut self, value: &mut f64, target: f64, seconds: f64) {
        if *value != target {
            let step = self.step().map_or(f64::INFINITY, |step| step / seconds);
            *value = target.clamp(*value - step, *value + step);
            self.redraw.request();
        }
    }

    /// The seconds by which an animation goes on in this frame. With reduced motion there is none.
    pub(crate) fn step(&self) -> Option<f64> {
        (!self.settings.reduced_motion)
            .then(|| self.time.delta_secs_f64() / self.time.effective_speed_f64())
    }

    pub(crate) fn position(&mut self, value: &mut DVec2, target: DVec2, unseen: f64) {
        self.number(&mut value.x, target.x, unseen);
        self.number(&mut value.y, target.y, unseen);
    }
}
