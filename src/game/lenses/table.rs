//! The table of lenses, in the order of their switches. A variant that is missing does not compile.

use bevy::prelude::*;

use super::legend::Legend;
use super::{
    diagrams, free_circle, growing, grown_walls, hulls, islands, narrowest, point_location,
    roadmap, room_to_turn, search_tree, trees, triangles,
};
use crate::level::Lens;

macro_rules! lenses {
    ($($module:ident { $($lens:ident => $legend:ident),+ })+) => {
        pub(crate) const ALL_LENSES: &[Lens] = &[$($(Lens::$lens),+),+];

        pub(super) fn plugin(app: &mut App) {
            $(app.add_plugins($module::plugin);)+
        }

        pub(crate) fn legend(lens: Lens) -> &'static Legend {
            match lens {
                $($(Lens::$lens => &$module::$legend,)+)+
            }
        }
    };
}

lenses! {
    grown_walls { GrownWalls => LEGEND }
    roadmap { Roadmap => LEGEND }
    narrowest { Narrowest => LEGEND }
    free_circle { FreeCircle => LEGEND }
    room_to_turn { RoomToTurn => LEGEND }
    islands { Islands => LEGEND }
    hulls { Hulls => LEGEND }
    growing { Growing => LEGEND }
    triangles { Triangles => LEGEND }
    search_tree { SearchTree => LEGEND }
    trees { KdTree => KD_TREE, Quadtree => QUADTREE, BspTree => BSP_TREE }
    diagrams { Delaunay => DELAUNAY, Voronoi => VORONOI }
    point_location { Trapezoids => TRAPEZOIDS, Slabs => SLABS, Kirkpatrick => KIRKPATRICK }
}
