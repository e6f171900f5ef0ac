//! Faces that do not overlap, as edges that meet only at their ends.

use std::ops::ControlFlow;

use super::Location;
use crate::geometry::sweep::{cmp_leaving, sweep_plane_graph};
use crate::geometry::{NoTrace, Point, PolygonSet, Segment, for_each_meeting, sorted_distinct};

/// Numbered faces that may touch, but do not overlap. A face holds its border, and a point that
/// several hold belongs to the first of them.
#[derive(Clone, Debug, Default)]
pub struct PlanarMap {
    /// In order.
    pub(super) corners: Vec<Point>,
    /// They point right, and are in the order in which a sweep meets them.
    pub(super) edges: Vec<Segment>,
    /// The faces below and above each edge.
    sides: Vec<[Option<u32>; 2]>,
    /// The first face at each corner.
    corner_faces: Vec<u32>,
}

/// Two faces cover the same ground.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("faces {} and {} overlap near {near}", .faces[0], .faces[1])]
#[non_exhaustive]
pub struct Overlap {
    /// Their indices in the input, the earlier first.
    pub faces: [usize; 2],
    /// A point on the border of what they share, rounded to the grid.
    pub near: Point,
}

impl Overlap {
    fn new(a: u32, b: u32, near: Point) -> Self {
        Self { faces: [a.min(b) as usize, a.max(b) as usize], near }
    }
}

/// An edge with a face to its left.
type Border = (Segment, u32);

impl PlanarMap {
    /// Each face is numbered by its index, and may be in several pieces. O(n log n).
    pub fn new(faces: &[PolygonSet]) -> Result<Self, Overlap> {
        let borders =
            faces.iter().zip(0..).flat_map(|(set, face)| set.edges().map(move |it| (it, face)));
        let mut borders = cut_at_corners(&borders.collect::<Vec<_>>())?;
        borders.sort_unstable_by(|a, b| cmp_leaving(a.0.rightward(), b.0.rightward()));

        let corners = sorted_distinct(&borders.iter().map(|it| it.0.from).collect::<Vec<_>>());
        let corner_faces = vec![u32::MAX; corners.len()];
        let mut map = Self { corners, corner_faces, ..Self::default() };
        for (edge, face) in borders {
            map.add(edge, face)?;
        }
        map.first_overlap().map_or(Ok(map), Err)
    }

    /// How many edges it has. One that two faces share counts once.
    pub fn edge_count(&self) -> usize {
        self.edges.len()
    }

    #[cfg(feature = "game")]
    pub(crate) fn edges(&self) -> &[Segment] {
        &self.edges
    }

    pub(crate) fn corners(&self) -> &[Point] {
        &self.corners
    }

    pub(super) fn face_at(&self, location: Location) -> Option<usize> {
        let face = match location {
            Location::Corner(corner) => self.corner_faces[corner],
            Location::Edge(edge) => self.sides[edge].into_iter().flatten().min()?,
            Location::Between { floor, .. } => self.sides[floor?][1]?,
        };
        Some(face as usize)
    }

    /// The index of the edge between two corners, if there is one.
    pub(super) fn find_edge(&self, between: Segment) -> Option<usize> {
        let wanted = between.rightward();
        self.edges.binary_search_by(|&edge| cmp_leaving(edge, wanted)).ok()
    }

    fn add(&mut self, border: Segment, face: u32) -> Result<(), Overlap> {
        let edge = border.rightward();
        if self.edges.last() != Some(&edge) {
            self.edges.push(edge);
            self.sides.push([None; 2]);
        }
        let corner = self.corners.partition_point(|&corner| corner < border.from);
        self.corner_faces[corner] = self.corner_faces[corner].min(face);
        let side = &mut self.sides[self.edges.len() - 1][usize::from(edge == border)];
        side.replace(face).map_or(Ok(()), |other| Err(Overlap::new(face, other, edge.from)))
    }

    /// No edges cross, but one face may lie in another. Then two edges disagree on what lies between them.
    fn first_overlap(&self) -> Option<Overlap> {
        let mut overlap = None;
        sweep_plane_graph(&self.edges, |stop| {
            let mut around = stop.below.and_then(|edge| self.sides[edge][1]);
            for &[below, above] in &self.sides[stop.starting] {
                if let (Some(outer), Some(inner)) = (around, below.or(above))
                    && around != below
                {
                    overlap.get_or_insert(Overlap::new(outer, inner, stop.point));
                }
                around = above;
            }
        });
        overlap
    }
}

/// A corner of one face may lie within an edge of another.
fn cut_at_corners(borders: &[Border]) -> Result<Vec<Border>, Overlap> {
    let edges: Vec<Segment> = borders.iter().map(|border| border.0).collect();
    let mut cuts: Vec<Vec<Point>> = edges.iter().map(|edge| vec![edge.from.min(edge.to)]).collect();
    let swept = for_each_meeting(&edges, &mut NoTrace, |crossing, met| {
        let passing: Vec<usize> =
            met.iter().copied().filter(|&it| !crossing.is_end_of(edges[it])).collect();
        for (nth, &a) in passing.iter().enumerate() {
            // Only two faces that lie back to back can both pass through a point.
            let is_opposed = |b: usize| {
                let (u, v) = (edges[a].direction(), edges[b].direction());
                u.cross(v) == 0 && u.dot(v) < 0
            };
            if let Some(&b) = passing[..nth].iter().find(|&&b| !is_opposed(b)) {
                return ControlFlow::Break(Overlap::new(
                    borders[a].1,
                    borders[b].1,
                    crossing.rounded(),
                ));
            }
            cuts[a].extend(crossing.on_grid());
        }
        ControlFlow::Continue(())
    });
    if let ControlFlow::Break(overlap) = swept {
        return Err(overlap);
    }
    let mut pieces = Vec::new();
    for (mut stops, &(edge, face)) in cuts.into_iter().zip(borders) {
        stops.push(edge.from.max(edge.to));
        let parts = stops.windows(2).map(|pair| Segment::new(pair[0], pair[1]));
        pieces.extend(parts.map(|it| (if edge.from < edge.to { it } else { it.reversed() }, face)));
    }
    Ok(pieces)
}
