//! The coordinates in which flags are given and answers are written.

use std::fmt::{self, Display};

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
    decimals: u32,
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
    pub(super) fn json_pose(self, pose: Pose) -> impl Display {
        let ([x, y], angle) =
            (self.coordinates(pose.position), Decimal::new(self.angle(pose.angle), 1.0));
        fmt::from_fn(move |f| write!(f, "[{x},{y},{angle}]"))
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
        let more = if unit > 1.0 { unit.log10().ceil().min(12.0) as u32 } else { 0 };
        Self { number, decimals: 5 + more }
    }
}

impl Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts = 10_u64.pow(self.decimals) as f64;
        let digits = (self.number * parts).round();
        if digits.abs() >= u64::MAX as f64 {
            return write!(f, "{}", self.number);
        } else if f.alternate() {
            return write!(f, "{}", digits / parts + 0.0);
        }
        // From the last digit back. With `write!`, printing is a good part of a large batch's time.
        let (mut text, mut rest) = ([b'-'; 22], digits.abs() as u64);
        let (mut first, point) = (text.len(), text.len() - 1 - self.decimals as usize);
        while rest > 0 || first >= point {
            first -= 1;
            (text[first], rest) =
                if first == point { (b'.', rest) } else { (b'0' + (rest % 10) as u8, rest / 10) };
        }
        f.write_str(
            str::from_utf8(&text[first - usize::from(digits < 0.0)..]).map_err(|_| fmt::Error)?,
        )
    }
}
