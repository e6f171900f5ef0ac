//! The help that a player may get.

use serde::Deserialize;

/// A nudge that the player may ask for.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Hint {
    /// What it says.
    pub text: String,
    /// A lens that comes with it.
    pub lens: Option<Lens>,
}

/// An overlay that shows what the planner makes of a room.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Deserialize)]
#[non_exhaustive]
pub enum Lens {
    /// Where the robot's reference point cannot be.
    GrownWalls,
    /// The places that are equally far from two walls.
    Roadmap,
    /// The narrowest gap on the way.
    Narrowest,
    /// The largest free circle round the pointer.
    FreeCircle,
    /// Where the robot can turn by a step.
    RoomToTurn,
    /// Free space, coloured by what is connected.
    Islands,
    /// The convex hulls of the obstacles and the robot.
    Hulls,
    /// How one grown wall is made, by the mirrored robot.
    Growing,
    /// The triangles into which free space is cut.
    Triangles,
    /// The corners that the search for the shortest way has reached.
    SearchTree,
    /// The corners in a kd-tree, and a query round the pointer.
    KdTree,
    /// The same in a quadtree.
    Quadtree,
    /// The same in a BSP tree.
    BspTree,
    /// The Delaunay triangulation of the corners.
    Delaunay,
    /// The Voronoi diagram of the corners.
    Voronoi,
    /// Free space as a trapezoidal map, and the search for the robot or the pointer in it.
    Trapezoids,
    /// The same by slabs.
    Slabs,
    /// The same by Kirkpatrick's hierarchy.
    Kirkpatrick,
}
