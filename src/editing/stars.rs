//! Proposes the stars' thresholds from the best score that is known.

use crate::level::{Kind, Thresholds};

impl Thresholds {
    /// What a puzzle has until its designer decides.
    pub(crate) const UNSET: Self = Self { one: None, two: 0.0, three: 0.0 };

    pub(crate) fn are_unset(self) -> bool {
        self == Self::UNSET
    }

    /// Round numbers by which `best` earns three stars, with a little to spare for an unsteady hand.
    /// `idle` is the score of a player who does nothing, if that keeps the rules.
    pub(super) fn proposed(kind: Kind, best: f64, idle: Option<f64>) -> Self {
        let at_most = |factor: f64| to_three_figures(best * factor, f64::ceil);
        let floor = idle.unwrap_or(0.0).min(best);
        let at_least = |share: f64| to_three_figures(floor + (best - floor) * share, f64::floor);
        let (one, two, three) = match kind {
            Kind::Route => (None, at_most(1.12), at_most(1.02)),
            Kind::Clear => (None, at_most(2.0), at_most(1.15)),
            Kind::Piano => (None, best + (0.4 * best).round().max(2.0), best),
            Kind::Sieve => (None, best + 1.0, best),
            Kind::Careful => (None, at_least(0.55), at_least(0.9)),
            Kind::Sofa => (Some(at_least(0.3)), at_least(0.7), at_least(0.93)),
        };
        Self::new(one, two, three)
    }
}

fn to_three_figures(score: f64, round: fn(f64) -> f64) -> f64 {
    let decimals = (2.0 - score.log10().floor()).clamp(0.0, 4.0);
    let scale = 10_f64.powi(decimals as i32);
    round(score * scale) / scale
}
