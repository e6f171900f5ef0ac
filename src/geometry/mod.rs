//! Exact plane geometry. It knows nothing of robots.
//!
//! Coordinates are whole ticks of 0.00001 units ([`Point`]), and no decision rests on an epsilon.
//! Repeated, collinear, touching and overlapping input is ordinary input. A constructed point is
//! either kept exactly ([`ExactPoint`]) or rounded to the grid in a way that makes no new crossing.
//!
//! Algorithms take a [`Trace`], which receives their steps.

mod arcs;
mod arrangement;
mod boolean;
mod box_tree;
mod cancel;
mod convex;
mod coordinates;
mod diagrams;
mod exact_point;
mod halfplanes;
mod hull;
mod incircle;
mod inside;
mod location;
mod minkowski;
mod number;
mod ordering;
mod outline;
mod pairs;
pub(crate) mod parallel;
mod point;
mod polygon;
mod predicates;
mod rect;
pub(crate) mod ring;
mod rotation;
mod segment;
mod simplify;
mod solid;
mod stretches;
mod subdivision;
mod surface;
mod sweep;
mod trace;
mod trees;
mod triangulation;
mod units;
pub(crate) mod voronoi;

pub use arcs::{Arc, ArcMeeting, arc_intersections};
pub use arrangement::{Arrangement, ArrangementStep, smallest_triangle, three_on_a_line};
pub use boolean::{FillRule, union_all, union_by_halving};
pub(crate) use boolean::{Layer, Overlay, overlay_for_union, uncross};
pub(crate) use box_tree::BoxTree;
pub(crate) use cancel::{Cancel, bounded, check_size, checkpoint};
pub use convex::ConvexPolygon;
pub use coordinates::Coordinates;
pub use diagrams::{
    DiagramStep, PostOffice, VoronoiCell, delaunay, delaunay_by_insertion, farthest_cells,
    order_k_cells, voronoi_cells,
};
pub use exact_point::ExactPoint;
pub use halfplanes::{ConvexRegion, dual_line, dual_point};
pub(crate) use halfplanes::{ExtendedPoint, Line};
pub(crate) use ordering::{hilbert_index, sorted_distinct};
pub(crate) use units::{position_of, to_five_decimals};

pub use hull::{Hull, convex_hull, hull_by_halving, hull_by_tangents, hull_by_wrapping};
pub(crate) use incircle::incircle;
pub use inside::is_inside;
pub(crate) use stretches::stretches_where;

#[cfg(feature = "game")]
pub(crate) use location::outline_between;
pub(crate) use location::{EdgeIndex, SearchNode};
pub use location::{
    LocationStep, Overlap, PlanarMap, SlabMap, TooManySlabs, TrapezoidMap, TriangleHierarchy,
};
pub(crate) use minkowski::overlay_for_sum;
pub use minkowski::{convex_sum, minkowski_sum};
pub use outline::{Outline, OutlineError};
pub use pairs::{PairStep, closest_pair, diameter};
pub use point::{OutOfRange, Point, TICKS_PER_UNIT, Vector};
pub use polygon::{Polygon, PolygonSet};
pub use predicates::{in_circle, orient};
pub use rect::Rect;
pub(crate) use rotation::Rotation;
pub use segment::Segment;
pub(crate) use segment::nearest_between;
pub(crate) use simplify::simplify;
pub use solid::{Hull3, Point3, SolidStep, delaunay_by_lifting};
pub use subdivision::Subdivision;
pub(crate) use sweep::for_each_meeting;
pub use sweep::{
    Meeting, Slanted, orthogonal_intersections, red_blue_intersections, segment_intersections,
};
pub use trace::{NoTrace, Step, Trace};
#[cfg(feature = "game")]
pub(crate) use trees::Cell;
#[cfg(any(feature = "game", test))]
pub(crate) use trees::Extents;
pub(crate) use trees::TracedNode;
pub use trees::{
    NodeName, PointTree, PrioritySearchTree, RangeTree, Row, SegmentTree, TreeStep, rectangle_area,
};
pub(crate) use triangulation::{
    BorderChange, Cone, HalfEdge, TriangularExpansion, VertexId, Visible,
};
pub use triangulation::{Locator, TriangleId, Triangulation, convex_pieces};
pub use voronoi::{EmptyCircle, Site, Voronoi, VoronoiEdge, VoronoiError, VoronoiFault};
