//! The three ways in which a [`PointTree`](super::PointTree) shares out a node's points.

use glam::DVec2;

use crate::geometry::{Line, Point, Rect, Vector};

/// A point, and its place in the input.
pub(super) type Item = (Point, usize);

const RIGHT: Vector = Vector { x: 1, y: 0 };
const UP: Vector = Vector { x: 0, y: 1 };

/// A slanted cut has a direction of about this length, which is fine enough to follow any cloud.
const DIRECTION_TICKS: f64 = 1024.0;

/// How a node is cut.
#[derive(Clone, Copy)]
pub(super) enum Knife {
    /// At the median, by a line that points this way. The children turn it by a quarter.
    Median(Vector),
    /// Into the four quarters of this box.
    Quarters(Rect),
    /// At the median, across the direction in which the points spread most.
    Free,
}

/// A child's share: so many of the points, from the front.
pub(super) struct Part {
    pub count: usize,
    /// It lies on or to the left of these.
    pub sides: [Option<Line>; 2],
    pub knife: Knife,
}

impl Knife {
    pub const VERTICAL: Self = Self::Median(UP);

    /// Puts the points in the order of the parts. A quarter may have none.
    pub fn cut(self, items: &mut [Item]) -> Vec<Part> {
        match self {
            Self::Median(UP) => halves(items, UP, Self::Median(RIGHT)),
            Self::Median(along) => halves(items, along, Self::VERTICAL),
            Self::Free => halves(items, widest_spread(items).turned_left(), self),
            Self::Quarters(cell) => quarters(items, cell),
        }
    }
}

/// Points on the line may go to either side, so the halves are always even.
fn halves(items: &mut [Item], along: Vector, knife: Knife) -> Vec<Part> {
    let half = items.len() / 2;
    items.select_nth_unstable_by_key(half, |&item| (item.0.to_vector().cross(along), item));
    let line = Line::through(items[half].0, along);
    let part = |count, side| Part { count, sides: [Some(side), None], knife };
    vec![part(half, line), part(items.len() - half, line.reversed())]
}

fn quarters(items: &mut [Item], cell: Rect) -> Vec<Part> {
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
            sides: sides.map(|along| Some(Line::through(centre, along))),
            knife: Knife::Quarters(Rect::new(inner, corner)),
        }
    };
    [[false, false], [false, true], [true, false], [true, true]].map(part).into()
}

/// The principal axis. It only steers the cut, so it need not be exact.
fn widest_spread(items: &[Item]) -> Vector {
    let places = || items.iter().map(|item| item.0.to_ticks());
    let mean = places().sum::<DVec2>() / items.len() as f64;
    // As complex numbers, opposite offsets have the same square.
    let squares: DVec2 = places().map(|place| (place - mean).rotate(place - mean)).sum();
    let axis = (DVec2::from_angle(squares.to_angle() / 2.0) * DIRECTION_TICKS).round();
    Vector { x: axis.x as i64, y: axis.y as i64 }
}
