//! An area to paint in. Fills are clipped to it by the exact boolean operations.

use glam::DVec2;

use super::paths::{closed, distance_to_edge, extent, shifted, stroke_outline};
use super::picture::Path;
use crate::geometry::{FillRule, NoTrace, Point, PolygonSet, TICKS_PER_UNIT, position_of};

#[derive(Clone)]
pub(super) struct Region {
    set: PolygonSet,
    /// With the inside on their left.
    pub edges: Vec<[DVec2; 2]>,
}

pub(super) enum Overlap {
    Inside,
    Outside,
    Unsure,
}

pub(crate) fn path_of(points: &[Point]) -> Path {
    points.iter().copied().map(position_of).collect()
}

/// By the nonzero rule. A ring that is out of range is left out.
fn filled(rings: &[Path]) -> PolygonSet {
    let on_grid = |ring: &Path| -> Option<Vec<Point>> {
        ring.iter().map(|&point| Point::nearest(point * TICKS_PER_UNIT).ok()).collect()
    };
    let rings: Vec<_> = rings.iter().filter_map(on_grid).collect();
    PolygonSet::fill(rings.iter().map(Vec::as_slice), FillRule::NonZero, &mut NoTrace)
}

impl From<PolygonSet> for Region {
    fn from(set: PolygonSet) -> Self {
        let edges = set.edges().map(|edge| [edge.from, edge.to].map(position_of)).collect();
        Self { set, edges }
    }
}

impl Region {
    pub fn of(rings: &[Path]) -> Self {
        filled(rings).into()
    }

    pub fn rings(&self) -> Vec<Path> {
        self.set.rings().map(path_of).collect()
    }

    pub fn corners(&self) -> impl Iterator<Item = DVec2> {
        self.edges.iter().map(|edge| edge[0])
    }

    /// Where the edge's line is crossed by the line through two points, as `t` along that.
    pub fn crossings(&self, from: DVec2, to: DVec2) -> impl Iterator<Item = f64> {
        self.edges.iter().filter_map(move |&[a, b]| {
            let [left_a, left_b] = [a, b].map(|end| (to - from).perp_dot(end - from));
            let t = (a - from).perp_dot(b - a) / (left_b - left_a);
            ((left_a > 0.0) != (left_b > 0.0)).then_some(t)
        })
    }

    pub fn contains(&self, point: DVec2) -> bool {
        self.crossings(point, point + DVec2::X).filter(|&t| t > 0.0).count() % 2 == 1
    }

    /// The distance to the boundary, which is negative outside.
    pub fn depth(&self, point: DVec2) -> f64 {
        let distances = self.edges.iter().map(|&edge| distance_to_edge(point, edge));
        distances.fold(f64::MAX, f64::min) * if self.contains(point) { 1.0 } else { -1.0 }
    }

    /// Judged by the path's bounding box, widened by `pad`.
    pub fn overlap(&self, path: &[DVec2], pad: f64) -> Overlap {
        let (min, max) = extent(path.iter().copied());
        let (middle, half) = (min.midpoint(max), (max - min) / 2.0 + pad);
        let cuts = |&[a, b]: &[DVec2; 2]| {
            let normal = (b - a).perp();
            (a.midpoint(b) - middle).abs().cmple(half + (b - a).abs() / 2.0).all()
                && normal.dot(a - middle).abs() <= normal.abs().dot(half)
        };
        match self.edges.iter().any(cuts) {
            true => Overlap::Unsure,
            false if self.contains(middle) => Overlap::Inside,
            false => Overlap::Outside,
        }
    }

    pub fn intersection(&self, rings: &[Path]) -> Self {
        self.set.intersection(&filled(rings), &mut NoTrace).into()
    }

    pub fn difference(&self, rings: &[Path]) -> Self {
        self.set.difference(&filled(rings), &mut NoTrace).into()
    }

    pub fn shifted_rings(&self, by: DVec2) -> Vec<Path> {
        self.rings().iter().map(|ring| shifted(ring, by)).collect()
    }

    /// Covers all that is so near to the boundary, on either side.
    pub fn band(&self, depth: f64) -> Vec<Path> {
        self.rings().iter().flat_map(|ring| stroke_outline(&closed(ring), depth)).collect()
    }

    /// The stretches of a polyline that lie inside.
    pub fn clip_line(&self, line: &[DVec2]) -> Vec<Path> {
        let mut stretches: Vec<Path> = Vec::new();
        for (&from, &to) in line.iter().zip(line.iter().skip(1)) {
            let between = self.crossings(from, to).filter(|&t| 0.0 < t && t < 1.0);
            let mut cuts: Vec<f64> = between.chain([0.0, 1.0]).collect();
            cuts.sort_by(f64::total_cmp);
            for pair in cuts.windows(2) {
                let [a, b] = [pair[0], pair[1]].map(|t| from.lerp(to, t));
                match stretches.last_mut() {
                    _ if a == b || !self.contains(a.midpoint(b)) => {}
                    Some(last) if last.last() == Some(&a) => last.push(b),
                    _ => stretches.push(vec![a, b]),
                }
            }
        }
        stretches
    }
}
