//! For each lesson, the call of its algorithm and the telling of its steps.
//!
//! A new lesson is a [`Method`] in its family's list, and its words in the family's file.

mod arrangement;
mod beach;
mod booleans;
mod convex;
mod covering;
mod crossings;
mod delaunay;
mod dynamic;
mod graph;
mod halfplanes;
mod hulls;
mod kirkpatrick;
mod location;
mod location_steps;
mod method;
mod minkowski;
mod pairs;
mod polygons;
mod range_trees;
mod rectangles;
mod solid;
mod space_trees;
mod sweep_line;
mod trapezoids;
mod voronoi;
mod voronoi_cells;
mod voronoi_orders;
mod voronoi_segments;

pub(super) use method::{Method, Steps};
use method::{Solved, Told};

/// The text of its file, and its methods.
type Family = (&'static str, &'static [Method]);

/// The two halves of the course, each with its title.
pub(super) const PARTS: [(&str, &[Family]); 2] =
    [("Hulls and sweeps", HULLS_AND_SWEEPS), ("Diagrams and trees", DIAGRAMS_AND_TREES)];

const HULLS_AND_SWEEPS: &[Family] = &[
    (include_str!("../../../assets/lessons/hulls.ron"), hulls::METHODS),
    (include_str!("../../../assets/lessons/halfplanes.ron"), halfplanes::METHODS),
    (include_str!("../../../assets/lessons/convex.ron"), convex::METHODS),
    (include_str!("../../../assets/lessons/crossings.ron"), crossings::METHODS),
    (include_str!("../../../assets/lessons/booleans.ron"), booleans::METHODS),
    (include_str!("../../../assets/lessons/polygons.ron"), polygons::METHODS),
];

const DIAGRAMS_AND_TREES: &[Family] = &[
    (include_str!("../../../assets/lessons/voronoi.ron"), voronoi::METHODS),
    (include_str!("../../../assets/lessons/delaunay.ron"), delaunay::METHODS),
    (include_str!("../../../assets/lessons/location.ron"), location::METHODS),
    (include_str!("../../../assets/lessons/space_trees.ron"), space_trees::METHODS),
    (include_str!("../../../assets/lessons/range_trees.ron"), range_trees::METHODS),
    (include_str!("../../../assets/lessons/pairs.ron"), pairs::METHODS),
    (include_str!("../../../assets/lessons/solid.ron"), solid::METHODS),
    (include_str!("../../../assets/lessons/arrangement.ron"), arrangement::METHODS),
];
