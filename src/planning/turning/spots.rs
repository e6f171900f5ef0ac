//! The few places of a layer that the search slides to, in order to turn there or to end.

use std::collections::HashSet;

use super::layers::{Layers, Steps};
use crate::geometry::{Point, Polygon, TriangleId, ring};
use crate::planning::ConfigurationSpace;

/// Places count as one within a square of this many reaches of the robot.
const PATCH: f64 = 2.0;

#[derive(Clone, Copy)]
pub(super) struct Spot {
    pub(super) place: Point,
    /// The step that the robot turns by there: 1 or −1, or 0 for the end of the trip.
    pub(super) way: Steps,
}

pub(super) struct Spots {
    pub(super) all: Vec<Spot>,
    /// Each spot's place in `all`, and where it lies in the layer, sorted by triangle.
    by_triangle: Vec<(u32, Point)>,
    /// Where each triangle's entries start.
    starts: Vec<u32>,
}

impl Spots {
    pub(super) fn new(layers: &Layers, step: Steps) -> Self {
        let goal = layers.trip.goal;
        let mut all = Vec::new();
        all.extend((layers.steps_left(step) == 0).then_some(Spot { place: goal, way: 0 }));
        for way in [1, -1] {
            let turns = layers.turns(step, step + way);
            let places = turns.free().polygons().iter().flat_map(|part| places_in(part, layers));
            let places = places.chain(turns.contains(goal).then_some(goal));
            all.extend(places.map(|place| Spot { place, way }));
        }
        Self::index(all, &layers.slides(step))
    }

    /// The spots in a triangle of the layer, or on its edges.
    pub(super) fn within(&self, triangle: TriangleId) -> &[(u32, Point)] {
        let [start, end] = [0, 1].map(|next| self.starts[triangle.index() + next] as usize);
        &self.by_triangle[start..end]
    }

    fn index(all: Vec<Spot>, space: &ConfigurationSpace) -> Self {
        let mesh = space.triangulation();
        let mut entries = Vec::new();
        for (index, spot) in (0..).zip(&all) {
            let Some(place) = space.locate(spot.place) else { continue };
            let triangles = mesh.triangles_at(place.point, place.triangle);
            entries.extend(triangles.into_iter().map(|triangle| (triangle, index, place.point)));
        }
        entries.sort_unstable();
        let start = |triangle| entries.partition_point(|entry| entry.0.index() < triangle) as u32;
        let starts = (0..=mesh.triangles().len()).map(start).collect();
        Self {
            all,
            by_triangle: entries.iter().map(|&(_, index, at)| (index, at)).collect(),
            starts,
        }
    }
}

/// The patch that a place lies in.
pub(super) fn patch(place: Point, layers: &Layers) -> [i32; 2] {
    (place.to_ticks() / (PATCH * layers.reach)).floor().as_ivec2().into()
}

/// At least one place in a component of a turn's space. Short ways bend round the corners that jut
/// into it, so those are taken, one to a patch.
fn places_in(component: &Polygon, layers: &Layers) -> Vec<Point> {
    let mut patches = HashSet::new();
    let bends = component.rings().flat_map(ring::bends);
    let jutting = bends.filter(|(a, b)| a.side_of(b.to).is_lt()).map(|(_, leaving)| leaving.from);
    let mut places: Vec<Point> =
        jutting.filter(|&place| patches.insert(patch(place, layers))).collect();
    if places.is_empty() {
        places.push(component.outer()[0]);
    }
    places
}
