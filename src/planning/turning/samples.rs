//! The few positions of a layer that the search slides to, in order to turn there or to end.

use std::collections::HashSet;

use super::layers::{Layers, Steps};
use crate::geometry::{Point, Polygon, TriangleId, ring};
use crate::planning::ConfigurationSpace;

/// Positions count as one within a square of this many reaches of the robot.
const CELL: f64 = 2.0;

#[derive(Clone, Copy)]
pub(super) struct Sample {
    pub(super) position: Point,
    /// The step that the robot turns by there: 1 or −1, or 0 for the end of the trip.
    pub(super) sign: Steps,
}

pub(super) struct Samples {
    pub(super) all: Vec<Sample>,
    /// Each sample's index in `all`, and where it lies in the layer, sorted by triangle.
    by_triangle: Vec<(u32, Point)>,
    /// Where each triangle's entries start.
    starts: Vec<u32>,
}

impl Samples {
    pub(super) fn new(layers: &Layers, step: Steps) -> Self {
        let goal = layers.trip.goal;
        let mut all = Vec::new();
        all.extend((layers.may_end_at(step)).then_some(Sample { position: goal, sign: 0 }));
        for sign in [1, -1] {
            let turns = layers.turns(step, step + sign);
            let positions =
                turns.free().polygons().iter().flat_map(|part| samples_in(part, layers));
            let positions = positions.chain(turns.contains(goal).then_some(goal));
            all.extend(positions.map(|position| Sample { position, sign }));
        }
        Self::index(all, layers.slides(step))
    }

    /// The samples in a triangle of the layer, or on its edges.
    pub(super) fn within(&self, triangle: TriangleId) -> &[(u32, Point)] {
        let [start, end] = [0, 1].map(|next| self.starts[triangle.index() + next] as usize);
        &self.by_triangle[start..end]
    }

    fn index(all: Vec<Sample>, space: &ConfigurationSpace) -> Self {
        let mesh = space.triangulation();
        let mut entries = Vec::new();
        for (index, sample) in (0..).zip(&all) {
            let Some(position) = space.locate(sample.position) else { continue };
            let triangles = mesh.triangles_at(position.point, position.triangle);
            entries.extend(triangles.into_iter().map(|triangle| (triangle, index, position.point)));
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

/// The cell that a position lies in.
pub(super) fn cell(position: Point, layers: &Layers) -> [i32; 2] {
    (position.to_ticks() / (CELL * layers.reach)).floor().as_ivec2().into()
}

/// At least one position in a component of a turn's space. Short ways bend round its reflex vertices, so those are taken, one to a cell.
fn samples_in(component: &Polygon, layers: &Layers) -> Vec<Point> {
    let mut cells = HashSet::new();
    let bends = component.rings().flat_map(ring::bends);
    let reflex = bends.filter(|(a, b)| a.side_of(b.to).is_lt()).map(|(_, leaving)| leaving.from);
    let mut positions: Vec<Point> =
        reflex.filter(|&position| cells.insert(cell(position, layers))).collect();
    if positions.is_empty() {
        positions.push(component.outer()[0]);
    }
    positions
}
