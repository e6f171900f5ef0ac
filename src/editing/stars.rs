//! Round thresholds, with a little to spare for an unsteady hand.

use crate::level::Thresholds;

impl Thresholds {
    /// What a puzzle has until its designer decides.
    pub(crate) const UNSET: Self = Self { one: None, two: 0.0, three: 0.0 };

    pub(crate) fn are_unset(self) -> bool {
        self == Self::UNSET
    }
}

/// For a score that is to be low.
pub(super) fn at_most(score: f64) -> f64 {
    to_three_figures(score, f64::ceil)
}

/// For a score that is to be high: `t` of the way from the idle score to the best.
pub(super) fn at_least(idle: f64, best: f64, t: f64) -> f64 {
    let floor = idle.min(best);
    to_three_figures(floor + (best - floor) * t, f64::floor)
}

fn to_three_figures(score: f64, round: fn(f64) -> f64) -> f64 {
    let decimals = (2.0 - score.log10().floor()).clamp(0.0, 4.0);
    let scale = 10_f64.powi(decimals as i32);
    round(score * scale) / scale
}
