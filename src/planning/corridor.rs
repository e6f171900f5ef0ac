//! A part of the plane, with just the obstacle edges that a robot there can touch.
//!
//! It lies where a polygon inscribed in the robot is free, so the robot is never wholly inside a solid.
//! A chain of edges can therefore stand for its obstacle, as a wall, and nothing is clipped or rounded.

use super::Room;
use crate::geometry::{
    BoxTree, Point, Polygon, Rect, Segment, TriangleId, Triangulation, checkpoint, orient, ring,
};

/// A ring's edges are tested in runs of so many before they are tested one by one.
const RUN: usize = 16;
/// In ticks: more than rounding and the nudge move anything.
const ROUNDING: i32 = 16;

#[derive(Debug)]
pub(super) struct Corridor {
    /// With the corridor to their left.
    pub boundary: Vec<Segment>,
    /// The edges of the boundary beyond which there may be free space.
    portals: BoxTree<Segment>,
    /// The rings of each, as [`Room::solids`] gives them.
    pub solids: Vec<Vec<Vec<Point>>>,
}

impl Corridor {
    /// Some triangles, in rising order. `reach` is the most, in ticks, that any body reaches.
    pub fn of_triangles(
        room: &Room,
        reach: i32,
        mesh: &Triangulation,
        chosen: &[TriangleId],
    ) -> Self {
        let (mut boundary, mut portals) = (Vec::new(), Vec::new());
        for edge in chosen.iter().flat_map(|triangle| triangle.edges()) {
            let beyond = mesh.twin(edge).map(|twin| twin.triangle());
            if beyond.is_none_or(|triangle| chosen.binary_search(&triangle).is_err()) {
                boundary.push(mesh.segment(edge));
                portals.extend(beyond.map(|_| mesh.segment(edge)));
            }
        }
        let triangles = chosen.iter().map(|&triangle| mesh.corners(triangle));
        let triangles = BoxTree::new(triangles, |[a, b, c]| Rect::new(a, b).union(Rect::new(a, c)));
        let is_near = |bounds: Rect| {
            let grown = bounds.widened(reach + ROUNDING);
            triangles.any(grown, |corners| !has_beyond_a_side(corners, grown))
        };
        let portals = BoxTree::new(portals, Segment::bounds);
        Self { boundary, portals, solids: solids_where(room, is_near) }
    }

    /// Just enough to say whether a body fits at a point, where the inscribed polygon does.
    pub fn around(room: &Room, reach: i32, point: Point) -> Self {
        let window = Rect::new(point, point).widened(4 * ROUNDING);
        let boundary: Vec<Segment> = ring::edges(&window.corners()).collect();
        let within_reach = window.widened(reach + ROUNDING);
        Self {
            portals: BoxTree::new(boundary.clone(), Segment::bounds),
            boundary,
            solids: solids_where(room, |bounds| bounds.meets(within_reach)),
        }
    }

    pub fn corner_count(&self) -> usize {
        self.solids.iter().flatten().map(Vec::len).sum::<usize>() + self.boundary.len() / 4
    }

    pub fn has_portals(&self) -> bool {
        self.portals.search(|_| true).next().is_some()
    }

    /// Whether a component of free space within the corridor may go on beyond it.
    pub fn leads_out(&self, component: &Polygon) -> bool {
        component.rings().flatten().any(|&corner| {
            let is_at = |portal: Segment| portal.distance_to(corner.to_ticks()) < ROUNDING.into();
            self.portals.any(Rect::new(corner, corner).widened(ROUNDING), is_at)
        })
    }
}

fn has_beyond_a_side([a, b, c]: [Point; 3], rect: Rect) -> bool {
    let is_beyond = |(from, to)| rect.corners().iter().all(|&it| orient(from, to, it).is_lt());
    [(a, b), (b, c), (c, a)].into_iter().any(is_beyond)
}

fn solids_where(room: &Room, is_near: impl Fn(Rect) -> bool) -> Vec<Vec<Vec<Point>>> {
    let mut solids = Vec::new();
    for obstacle in room.obstacles().iter().filter(|obstacle| is_near(obstacle.bounds())) {
        checkpoint();
        let chains = Vec::from_iter(obstacle.rings().flat_map(|ring| chains_where(ring, &is_near)));
        // A wall costs each edge twice.
        let [as_walls, whole] = [
            chains.iter().map(|chain| 2 * chain.len() - 2).sum::<usize>(),
            obstacle.rings().map(<[Point]>::len).sum(),
        ];
        match as_walls < whole {
            true => solids.extend(chains.iter().map(|chain| vec![ring::there_and_back(chain)])),
            false => solids.push(obstacle.rings().map(<[Point]>::to_vec).collect()),
        }
    }
    solids
}

fn chains_where(ring: &[Point], is_near: impl Fn(Rect) -> bool) -> Vec<Vec<Point>> {
    let mut chains: Vec<Vec<Point>> = Vec::new();
    for first in (0..ring.len()).step_by(RUN) {
        let end = ring.len().min(first + RUN);
        let corners = ring[first..end].iter().chain([&ring[end % ring.len()]]).copied();
        if !Rect::around(corners.clone()).is_some_and(&is_near) {
            continue;
        }
        for (from, to) in corners.clone().zip(corners.skip(1)) {
            match chains.last_mut() {
                _ if !is_near(Rect::new(from, to)) => {}
                Some(chain) if chain.last() == Some(&from) => chain.push(to),
                _ => chains.push(vec![from, to]),
            }
        }
    }
    chains
}
