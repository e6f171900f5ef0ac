//! The three point locators, as lines to draw.

use bevy::math::DVec2;

use crate::game::base::closed;
use crate::game::draw::MeshBuilder;
use crate::geometry::{
    LocationStep, NoTrace, PlanarMap, Point, PolygonSet, Rect, SearchNode, SlabMap, Step,
    TrapezoidMap, TriangleHierarchy, outline_between, position_of, ring,
};
use crate::level::Lens;

/// They take 16 MB, and are built anew at every move of an obstacle.
const MOST_SLAB_ENTRIES: usize = 4_000_000;

pub(super) enum Locator {
    Trapezoids(TrapezoidMap),
    Slabs(SlabMap),
    Hierarchy(TriangleHierarchy),
}

#[derive(Default)]
pub(super) struct Search {
    /// A line for each test that led on, in order.
    pub path: Vec<Vec<DVec2>>,
    pub tests: usize,
    /// Convex. It is empty for a point on an edge.
    pub cell: Vec<DVec2>,
    pub is_free: bool,
}

impl Locator {
    /// Or a few words on why it cannot be built.
    pub fn new(lens: Lens, free: PolygonSet) -> Result<Self, String> {
        let map = PlanarMap::new(&[free]).map_err(|overlap| overlap.to_string())?;
        match lens {
            Lens::Slabs => SlabMap::new(map, MOST_SLAB_ENTRIES, &mut NoTrace)
                .map(Self::Slabs)
                .map_err(|fault| {
                    format!(
                        "too large here, with {:.1} million entries. Try Trapezoids.",
                        fault.entries as f64 / 1e6
                    )
                }),
            Lens::Kirkpatrick => Ok(Self::Hierarchy(TriangleHierarchy::new(map, &mut NoTrace))),
            _ => Ok(Self::Trapezoids(TrapezoidMap::new(map, &mut NoTrace))),
        }
    }

    pub fn draw(&self, builder: &mut MeshBuilder, frame: Rect) {
        match self {
            Self::Trapezoids(map) => {
                for trapezoid in map.trapezoids_in_faces() {
                    let [bottom, floor_end, ceiling_end, top] =
                        map.index().outline(trapezoid, frame);
                    let sides = [[bottom, top], [bottom, floor_end], [top, ceiling_end]];
                    sides
                        .into_iter()
                        .filter(|[from, to]| from != to)
                        .for_each(|side| builder.line(side));
                }
            }
            Self::Slabs(slabs) => {
                let columns = slabs.map().corners().chunk_by(|a, b| a.x() == b.x());
                columns.for_each(|column| builder.line(wall(column[0], frame)));
                builder.edges(slabs.map().edges().iter().copied());
            }
            Self::Hierarchy(hierarchy) => {
                let finest = hierarchy.level(0).filter(|&node| hierarchy.is_in_a_face(node));
                finest.for_each(|node| {
                    builder.edges(ring::edges(&hierarchy.triangles()[node].corners))
                });
            }
        }
    }

    pub fn search(&self, point: Point, frame: Rect) -> Search {
        let mut steps = Vec::new();
        let face = match self {
            Self::Trapezoids(map) => map.locate(point, &mut steps),
            Self::Slabs(slabs) => slabs.locate(point, &mut steps),
            Self::Hierarchy(hierarchy) => hierarchy.locate(point, &mut steps),
        };
        let mut search = Search { is_free: face.is_some(), ..Search::default() };
        // In a binary search, the last test on each side is the nearest.
        let (mut walls, mut edges) = ([None; 2], [None; 2]);
        for step in steps {
            let Step::Location(step) = step else { continue };
            search.tests += usize::from(!matches!(step, LocationStep::Trapezoid(_)));
            match (step, self) {
                (LocationStep::Corner { corner, side, .. }, _) => {
                    walls[usize::from(side.is_lt())] = Some(corner);
                    search.path.push(wall(corner, frame).into());
                }
                (LocationStep::Edge { edge, side, .. }, _) => {
                    edges[usize::from(side.is_lt())] = Some(edge);
                    search.path.push([edge.from, edge.to].map(position_of).into());
                }
                (LocationStep::Trapezoid(node), Self::Trapezoids(map)) => {
                    if let SearchNode::Leaf(trapezoid) = map.index().nodes()[node] {
                        search.cell = map.index().outline(trapezoid, frame).into();
                    }
                }
                (LocationStep::Triangle { node, holds: true }, Self::Hierarchy(hierarchy)) => {
                    let corners = hierarchy.triangles()[node].corners;
                    search.path.push(closed(&corners).collect());
                    search.cell = corners.map(position_of).into();
                }
                _ => {}
            }
        }
        if let Self::Slabs(_) = self {
            search.cell = outline_between(walls, edges, frame).into();
        }
        search
    }
}

fn wall(corner: Point, frame: Rect) -> [DVec2; 2] {
    [frame.min(), frame.max()].map(|end| position_of(end).with_x(position_of(corner).x))
}
