//! The input, numbered: a frame, each distinct end point, and each distinct open segment.

use std::cmp::Ordering;
use std::ops::Range;

use glam::{I64Vec2, IVec2};
use num_integer::gcd;

use crate::geometry::{Point, Rect, Segment, hilbert_index};

/// What owns a cell of a [`Voronoi`](super::Voronoi) diagram.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Site {
    /// A lone point, or the end of one or more segments.
    Point(Point),
    /// A segment without its ends. As the site of an edge, it has that edge's start to its left.
    Segment(Segment),
}

impl Site {
    /// The site with its ends. Those of a point are one.
    pub(crate) fn closed(self) -> Segment {
        match self {
            Self::Point(point) => Segment::new(point, point),
            Self::Segment(segment) => segment,
        }
    }
}

/// A point, or one side of a segment.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct SiteId(u32);

impl SiteId {
    pub(super) const FRAME: [Self; 3] = [Self::of_cell(0), Self::of_cell(1), Self::of_cell(2)];

    pub(super) const fn of_cell(cell: usize) -> Self {
        Self((cell as u32) << 1)
    }

    /// The number of its cell, which the two sides of a segment share.
    pub(super) fn cell(self) -> usize {
        (self.0 >> 1) as usize
    }

    pub(crate) fn other_side(self) -> Self {
        Self(self.0 ^ 1)
    }

    pub(super) fn is_frame(self) -> bool {
        self.cell() < FRAME.len()
    }
}

/// Three points round everything, so that every real cell is bounded and nothing lies at infinity.
/// They are too far away to be the nearest site of any position in the coordinate range.
const FRAME: [I64Vec2; 3] = {
    const FAR: i64 = 8 * (Point::LIMIT as i64 + 1);
    [I64Vec2::new(-FAR, -FAR), I64Vec2::new(FAR, -FAR), I64Vec2::new(0, FAR)]
};

/// The left side of a directed segment.
#[derive(Clone, Copy, Debug)]
pub(super) struct Side {
    pub(super) ends: [SiteId; 2],
    /// The shortest whole vector along it. Along an axis its length is 1, and needs no root.
    direction: IVec2,
}

impl Side {
    pub(super) fn direction(self) -> I64Vec2 {
        self.direction.as_i64vec2()
    }

    /// Points away from the segment, into this side.
    pub(super) fn normal(self) -> I64Vec2 {
        self.direction().perp()
    }

    pub(super) fn ends_at(self, point: SiteId) -> bool {
        self.ends.contains(&point)
    }
}

/// Points and segments are each numbered along the Hilbert curve, so neighbours are near in memory.
#[derive(Clone, Debug)]
pub(super) struct Sites {
    pub(super) points: Vec<I64Vec2>,
    segments: Vec<Side>,
}

impl Sites {
    pub(super) fn new(input: &[Segment]) -> Self {
        let ends = || input.iter().flat_map(|segment| [segment.from, segment.to]);
        let all = Rect::around(ends()).unwrap_or(Rect::new(Point::ORIGIN, Point::ORIGIN));
        let mut in_order: Vec<(u32, Point, u32)> =
            ends().zip(0..).map(|(end, slot)| (hilbert_index(end, all), end, slot)).collect();
        in_order.sort_unstable_by_key(|&(along_curve, end, _)| (along_curve, end.sort_key()));

        let mut points = FRAME.to_vec();
        let mut ids = vec![[SiteId(0); 2]; input.len()];
        for same in in_order.chunk_by(|a, b| a.1 == b.1) {
            for &(_, _, slot) in same {
                ids[slot as usize / 2][slot as usize % 2] = SiteId::of_cell(points.len());
            }
            points.push(widen(same[0].1));
        }

        ids.retain(|[from, to]| from != to);
        ids.iter_mut().for_each(|ends| ends.sort_unstable());
        ids.sort_unstable_by_key(|[from, to]| (u64::from(from.0) << 32) | u64::from(to.0));
        ids.dedup();
        let side = |ends: [SiteId; 2]| {
            let along = points[ends[1].cell()] - points[ends[0].cell()];
            Side { ends, direction: (along / gcd(along.x, along.y)).as_ivec2() }
        };
        let segments = ids.into_iter().map(side).collect();
        Self { points, segments }
    }

    /// The cells of the points, without the frame.
    pub(super) fn point_cells(&self) -> Range<usize> {
        FRAME.len()..self.points.len()
    }

    pub(super) fn segment_cells(&self) -> Range<usize> {
        self.points.len()..self.cell_count()
    }

    pub(super) fn cell_count(&self) -> usize {
        self.points.len() + self.segments.len()
    }

    pub(super) fn is_segment(&self, site: SiteId) -> bool {
        site.cell() >= self.points.len()
    }

    /// Where a point site lies, in ticks.
    pub(super) fn position(&self, point: SiteId) -> I64Vec2 {
        self.points[point.cell()]
    }

    /// The side that a segment site stands for.
    pub(super) fn side(&self, segment: SiteId) -> Side {
        let side @ Side { ends: [from, to], direction } =
            self.segments[segment.cell() - self.points.len()];
        if segment.0 & 1 == 0 { side } else { Side { ends: [to, from], direction: -direction } }
    }

    /// Any site but the frame's, which lie beyond the coordinate range.
    pub(super) fn get(&self, site: SiteId) -> Option<Site> {
        if self.is_segment(site) {
            let [from, to] = self.side(site).ends.map(|end| narrow(self.position(end)));
            Some(Site::Segment(Segment::new(from, to)))
        } else {
            (!site.is_frame()).then(|| Site::Point(narrow(self.position(site))))
        }
    }
}

pub(super) fn widen(point: Point) -> I64Vec2 {
    I64Vec2::new(point.x.into(), point.y.into())
}

/// For any position but the frame's.
pub(super) fn narrow(position: I64Vec2) -> Point {
    Point { x: position.x as i32, y: position.y as i32 }
}

/// The sign of a dot product. Exact even for vectors that reach the frame.
pub(super) fn dot_sign(a: I64Vec2, b: I64Vec2) -> Ordering {
    (i128::from(a.x) * i128::from(b.x) + i128::from(a.y) * i128::from(b.y)).cmp(&0)
}

/// `Greater` if `b` points to the left of `a`.
pub(super) fn cross_sign(a: I64Vec2, b: I64Vec2) -> Ordering {
    dot_sign(a.perp(), b)
}
