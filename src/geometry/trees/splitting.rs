//! The three ways in which a [`PointTree`](super::PointTree) shares out a node's points.

use glam::DVec2;

use crate::geometry::{Line, Point, Rect, Vector};

/// A point, and its index in the input.
pub(super) type Item = (Point, usize);

const RIGHT: Vector = Vector { x: 1, y: 0 };
const UP: Vector = Vector { x: 0, y: 1 };

/// A slanted cut has a direction of about this length, which is fine enough to follow any cloud.
const DIRECTION_TICKS: f64 = 1024.0;

/// How a node is cut.
#[derive(Clone, Copy)]
pub(super) enum Splitter {
    /// At the median, by a line that points this way. The children turn it by a quarter.
    Median(Vector),
    /// Into the four quarters of this box.
    Quarters(Rect),
    /// At the median, across the direction in which the points spread most.
    Free,
}

/// A child's part: so many of the points, from the front.
pub(super) struct Part {
    pub count: usize,
    /// It lies on or to the left of these.
    pub sides: [Option<Side>; 2],
    pub splitter: Splitter,
}

/// A [`Line`] in a quarter of its size.
#[derive(Clone, Copy, Debug)]
pub(super) struct Side {
    through: Point,
    along: [i16; 2],
}

impl Side {
    fn new(through: Point, along: Vector) -> Self {
        Self { through, along: [along.x as i16, along.y as i16] }
    }

    pub fn line(self) -> Line {
        Line::through(self.through, Vector { x: self.along[0].into(), y: self.along[1].into() })
    }
}

/// Two or four.
pub(super) type Parts = [Option<Part>; 4];

impl Splitter {
    pub const VERTICAL: Self = Self::Median(UP);

    /// Puts the points in the order of the parts. A quarter may have none.
    pub fn cut(self, items: &mut [Item]) -> Parts {
        match self {
            Self::Median(UP) => halves(items, UP, Self::Median(RIGHT)),
            Self::Median(along) => halves(items, along, Self::VERTICAL),
            Self::Free => halves(items, widest_spread(items).turned_left(), self),
            Self::Quarters(cell) => quarters(items, cell),
        }
    }
}

/// Points on the line may go to either side, so the halves are always even.
fn halves(items: &mut [Item], along: Vector, splitter: Splitter) -> Parts {
    let half = items.len() / 2;
    // One number, since a pair is compared with branches.
    let key =
        |it: Point| (i128::from(it.to_vector().cross(along)) << 64) + i128::from(it.sort_key());
    let median = items.select_nth_unstable_by_key(half, |item| key(item.0)).1.0;
    let part = |count, along| {
        Some(Part { count, sides: [Some(Side::new(median, along)), None], splitter })
    };
    [part(half, along), part(items.len() - half, -along), None, None]
}

fn quarters(items: &mut [Item], cell: Rect) -> Parts {
    let centre = cell.centre();
    let quarter_of = |point: Point| [point.x > centre.x, point.y > centre.y];
    items.sort_unstable_by_key(|item| quarter_of(item.0));
    let part = |[is_east, is_north]: [bool; 2]| {
        let corner = Point {
            x: if is_east { cell.max.x } else { cell.min.x },
            y: if is_north { cell.max.y } else { cell.min.y },
        };
        // The lines belong to the west and the south, so every quarter is smaller than the cell.
        let inner = Point { x: centre.x + i32::from(is_east), y: centre.y + i32::from(is_north) };
        let sides = [if is_east { -UP } else { UP }, if is_north { RIGHT } else { -RIGHT }];
        Part {
            count: items.iter().filter(|item| quarter_of(item.0) == [is_east, is_north]).count(),
            sides: sides.map(|along| Some(Side::new(centre, along))),
            splitter: Splitter::Quarters(Rect::new(inner, corner)),
        }
    };
    [[false, false], [false, true], [true, false], [true, true]].map(part).map(Some)
}

/// The principal axis. It only steers the cut, so it need not be exact.
fn widest_spread(items: &[Item]) -> Vector {
    let positions = || items.iter().map(|item| item.0.to_ticks());
    let mean = positions().sum::<DVec2>() / items.len() as f64;
    // As complex numbers, opposite offsets have the same square.
    let squares: DVec2 =
        positions().map(|position| (position - mean).rotate(position - mean)).sum();
    let axis = (DVec2::from_angle(squares.to_angle() / 2.0) * DIRECTION_TICKS).round();
    Vector { x: axis.x as i64, y: axis.y as i64 }
}
