//! Positions in other crates' types, and serde for ours. All in units.

use glam::{DVec2, Vec2};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{OutOfRange, Point, Rect};

/// A position in units, of any type. Implement it to hand the planner a type of your own.
pub trait Coordinates {
    /// Its x and y.
    fn coordinates(&self) -> [f64; 2];
}

impl Coordinates for Point {
    fn coordinates(&self) -> [f64; 2] {
        self.to_units()
    }
}

impl Coordinates for Vec2 {
    fn coordinates(&self) -> [f64; 2] {
        self.as_dvec2().into()
    }
}

impl Coordinates for DVec2 {
    fn coordinates(&self) -> [f64; 2] {
        self.to_array()
    }
}

impl<T: Copy + Into<f64>> Coordinates for (T, T) {
    fn coordinates(&self) -> [f64; 2] {
        [self.0.into(), self.1.into()]
    }
}

impl<T: Copy + Into<f64>> Coordinates for [T; 2] {
    fn coordinates(&self) -> [f64; 2] {
        self.map(Into::into)
    }
}

impl<T: Coordinates> Coordinates for &T {
    fn coordinates(&self) -> [f64; 2] {
        T::coordinates(self)
    }
}

macro_rules! conversions {
    ($($other:ty: $from_units:expr,)*) => {$(
        /// The nearest grid point to a position in units.
        impl TryFrom<$other> for Point {
            type Error = OutOfRange;

            fn try_from(position: $other) -> Result<Self, OutOfRange> {
                let [x, y] = position.coordinates();
                Self::from_units(x, y)
            }
        }

        /// In units.
        impl From<Point> for $other {
            fn from(point: Point) -> Self {
                $from_units(point.to_units())
            }
        }
    )*};
}

conversions! {
    Vec2: |units| DVec2::from(units).as_vec2(),
    DVec2: DVec2::from,
    (f64, f64): <(f64, f64)>::from,
    [f64; 2]: std::convert::identity,
}

/// As a pair, in units.
impl Serialize for Point {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.to_units().serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Point {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        <[f64; 2]>::deserialize(deserializer)?.try_into().map_err(serde::de::Error::custom)
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Rect")]
struct Corners {
    min: Point,
    max: Point,
}

/// As `min` and `max`.
impl Serialize for Rect {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Corners { min: self.min, max: self.max }.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Rect {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Corners::deserialize(deserializer).map(|Corners { min, max }| Self::new(min, max))
    }
}
