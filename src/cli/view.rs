//! The coordinates in which flags are given and answers are written.

use std::fmt;

use wiggle_room::formats::Frame;
use wiggle_room::geometry::Point;
use wiggle_room::planning::{Pose, Robot, RobotError, RobotShape};

use super::output::short;

/// With the default frame, they are the world's.
#[derive(Clone, Copy, Default)]
pub(super) struct View(pub(super) Frame);

/// A number with as many decimals as tell two points of the grid apart, and no minus before a zero.
/// For people, it has no zeros at the end.
pub(super) struct Decimal {
    number: f64,
    decimals: usize,
}

impl View {
    /// An angle of the world in the view, or the other way round.
    pub(super) fn angle(self, degrees: f64) -> f64 {
        if self.0.is_mirrored() { 0.0 - degrees } else { degrees }
    }

    pub(super) fn length(self, units: f64) -> Decimal {
        Decimal::new(units / self.0.unit(), self.0.unit())
    }

    /// For people.
    pub(super) fn point(self, point: Point) -> String {
        let [x, y] = self.coordinates(point);
        format!("({x:#}, {y:#})")
    }

    /// For people.
    pub(super) fn pose(self, pose: Pose) -> String {
        format!("{}, {}°", self.point(pose.position), short(self.angle(pose.angle)))
    }

    /// As `[x, y, angle]`.
    pub(super) fn json_pose(self, pose: Pose) -> String {
        let [x, y] = self.coordinates(pose.position);
        format!("[{x},{y},{}]", Decimal::new(self.angle(pose.angle), 1.0))
    }

    /// The numbers are scaled in the text, since they may lie outside the world's limits until then.
    pub(super) fn robot(self, text: &str) -> Result<Robot, RobotError> {
        const SEPARATORS: [char; 5] = [':', ',', 'x', 'X', '×'];
        let scale = |piece: &str| {
            let (word, separator) = piece.split_at(piece.trim_end_matches(SEPARATORS).len());
            let scaled =
                word.trim().parse::<f64>().map(|it| format!("{}{separator}", it * self.0.unit()));
            scaled.unwrap_or_else(|_| piece.to_owned())
        };
        let mut shape = text.split_inclusive(SEPARATORS).map(scale).collect::<String>().parse()?;
        if let RobotShape::Polygon(corners) = &mut shape
            && self.0.is_mirrored()
        {
            corners.iter_mut().for_each(|corner| *corner = Point::new(corner.x(), -corner.y()));
        }
        Robot::new(shape)
    }

    fn coordinates(self, point: Point) -> [Decimal; 2] {
        self.0.to_file(point).map(|number| Decimal::new(number, self.0.step()))
    }
}

impl Decimal {
    /// `unit` is the world units in 1.
    fn new(number: f64, unit: f64) -> Self {
        let decimals = 5 + unit.log10().ceil().clamp(0.0, 12.0) as i32;
        let parts = 10_f64.powi(decimals);
        let rounded = (number * parts).round() / parts + 0.0;
        Self {
            number: if rounded.is_finite() { rounded } else { number },
            decimals: decimals as usize,
        }
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { number, decimals } = *self;
        if f.alternate() { write!(f, "{number}") } else { write!(f, "{number:.decimals$}") }
    }
}
