//! The values of a level file that are checked as they are parsed, so that the parser knows their line.

use std::fmt;
use std::marker::PhantomData;

use serde::de::{Error, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

use crate::geometry::{Point, Rect};
use crate::planning::limits::{self, CoordinateError};

#[derive(Clone, Deserialize, Serialize)]
#[serde(try_from = "(f64, f64)", into = "(f64, f64)")]
pub(in crate::level) struct Position(pub(in crate::level) Point);

impl From<Position> for (f64, f64) {
    fn from(place: Position) -> Self {
        place.0.to_units().into()
    }
}

impl TryFrom<(f64, f64)> for Position {
    type Error = CoordinateError;

    fn try_from((x, y): (f64, f64)) -> Result<Self, CoordinateError> {
        limits::point(x, y).map(Self)
    }
}

pub(in crate::level) fn points(places: Vec<Position>) -> Vec<Point> {
    places.into_iter().map(|place| place.0).collect()
}

#[derive(Clone, Default, Deserialize, Serialize)]
#[serde(try_from = "f64", into = "f64")]
pub(in crate::level) struct Angle(pub(in crate::level) f64);

impl From<Angle> for f64 {
    fn from(angle: Angle) -> Self {
        angle.0
    }
}

impl TryFrom<f64> for Angle {
    type Error = limits::AngleError;

    fn try_from(degrees: f64) -> Result<Self, Self::Error> {
        limits::angle(degrees).map(Self)
    }
}

#[derive(Deserialize)]
#[serde(try_from = "f64")]
pub(super) struct Speed(pub(super) f64);

impl TryFrom<f64> for Speed {
    type Error = limits::SpeedError;

    fn try_from(per_second: f64) -> Result<Self, Self::Error> {
        limits::speed(per_second).map(Self)
    }
}

/// Read as any number, so that a vast or negative one is told the limit.
#[derive(Deserialize)]
#[serde(try_from = "f64")]
pub(in crate::level) struct TurnSteps(pub(in crate::level) u32);

impl TryFrom<f64> for TurnSteps {
    type Error = String;

    fn try_from(steps: f64) -> Result<Self, String> {
        let is_legal = steps.fract() == 0.0 && (1.0..=limits::TURN_STEPS.into()).contains(&steps);
        is_legal.then_some(Self(steps as u32)).ok_or_else(|| {
            format!("turn_steps is {steps}: it must be a whole number from 1 to the limit of 360")
        })
    }
}

#[derive(Deserialize)]
#[serde(try_from = "Corners")]
pub(in crate::level) struct Area(pub(in crate::level) Rect);

#[derive(Deserialize)]
#[serde(rename = "Bounds", deny_unknown_fields)]
struct Corners {
    min: Position,
    max: Position,
}

impl TryFrom<Corners> for Area {
    type Error = String;

    fn try_from(
        Corners { min: Position(min), max: Position(max) }: Corners,
    ) -> Result<Self, String> {
        match min.x() < max.x() && min.y() < max.y() {
            true => Ok(Self(Rect::new(min, max))),
            false => Err(format!(
                "the bounds are empty: max {max} must lie above and right of min {min}"
            )),
        }
    }
}

/// Crates or pieces. Each takes long to check, so a list that is far past the limit is not read on.
pub(in crate::level) fn pieces<'de, T: Deserialize<'de>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<Vec<T>, D::Error> {
    const MOST_READ: usize = 1000;
    struct List<T>(PhantomData<T>);

    impl<'de, T: Deserialize<'de>> Visitor<'de> for List<T> {
        type Value = Vec<T>;

        fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
            f.write_str("a list")
        }

        fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Vec<T>, A::Error> {
            let mut list = Vec::new();
            while let Some(item) = items.next_element()? {
                list.push(item);
                if list.len() > MOST_READ {
                    return Err(Error::custom("the crates or pieces are past the limit of 32"));
                }
            }
            Ok(list)
        }
    }
    deserializer.deserialize_seq(List(PhantomData))
}
