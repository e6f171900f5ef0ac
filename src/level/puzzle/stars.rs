//! From a score to stars.

use serde::Deserialize;

use super::Kind;

/// A score within this of a threshold meets it, so that rounding to the grid never costs a star.
const GRACE: f64 = 0.0001;

/// The worst scores that still earn each star.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Thresholds {
    /// With `None`, any answer that keeps the rules earns the first star.
    pub one: Option<f64>,
    /// For the second star.
    pub two: f64,
    /// For the third.
    pub three: f64,
}

impl Thresholds {
    /// Thresholds for one, two and three stars.
    pub fn new(one: Option<f64>, two: f64, three: f64) -> Self {
        Self { one, two, three }
    }

    /// From 0 to 3, for an answer that keeps the rules.
    pub fn earned(self, kind: Kind, score: f64) -> u8 {
        let meets = |threshold: f64| match kind.wants_more() {
            true => score >= threshold - GRACE,
            false => score <= threshold + GRACE,
        };
        let met = [self.one.is_none_or(meets), meets(self.two), meets(self.three)];
        met.into_iter().take_while(|&met| met).count() as u8
    }

    pub(super) fn check(self, kind: Kind) -> Result<(), String> {
        let scores = [self.one.unwrap_or(self.two), self.two, self.three];
        if !scores.iter().all(|score| (0.0..f64::INFINITY).contains(score)) {
            return Err("the stars' thresholds must be finite and not negative".to_owned());
        }
        match kind.wants_more() {
            true if !scores.is_sorted() => {
                Err("each star must need at least the score of the one before".to_owned())
            }
            false if !scores.iter().rev().is_sorted() => {
                Err("each star must allow at most the score of the one before".to_owned())
            }
            _ => Ok(()),
        }
    }
}
