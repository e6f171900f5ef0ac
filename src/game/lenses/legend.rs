//! What each lens is called, and what it shows.

use bevy_egui::egui::Color32;

use super::Lens;
use crate::game::theme::colour;

pub(in crate::game) struct Legend {
    pub name: &'static str,
    pub tint: Color32,
    pub meaning: &'static str,
}

impl Legend {
    pub(in crate::game) fn of(lens: Lens) -> Self {
        let (name, tint, meaning) = match lens {
            Lens::GrownWalls => (
                "Grown walls",
                colour::BLOCKED,
                "Red is where the robot's reference point cannot be.",
            ),
            Lens::Roadmap => {
                ("Roadmap", colour::ROADMAP, "The places that are equally far from two walls.")
            }
            Lens::Narrowest => (
                "Narrowest place",
                colour::NARROWEST,
                "The narrowest gap that the way passes through.",
            ),
            Lens::FreeCircle => {
                ("Free circle", colour::FREE_CIRCLE, "The largest free circle round the pointer.")
            }
            Lens::RoomToTurn => (
                "Room to turn",
                colour::TURN,
                "Stripes are where one step of a turn is free. Each direction has its own.",
            ),
            Lens::Islands => (
                "Islands",
                colour::ISLANDS[0],
                "Floor that is cut off has another colour. The robot cannot slide out of its own.",
            ),
            Lens::Hulls => (
                "Convex hulls",
                colour::HULL,
                "The tightest convex shape round each obstacle, and round the robot.",
            ),
            Lens::Growing => (
                "One wall grows",
                colour::ROBOT,
                "The mirrored robot slides round the obstacle nearest the pointer, and covers its grown wall.",
            ),
            Lens::Triangles => (
                "Triangles",
                colour::TRIANGLES,
                "Free space, cut into the triangles that the planner looks through.",
            ),
            Lens::SearchTree => (
                "Search tree",
                colour::SEARCH,
                "The corners that the planner tries on its search for the shortest way.",
            ),
            Lens::KdTree => (
                "kd-tree",
                colour::TREES[0],
                "The corners, split by medians. A query follows the pointer, and lights the cells that it visits.",
            ),
            Lens::Quadtree => (
                "Quadtree",
                colour::TREES[1],
                "The corners, split by quarters. A query follows the pointer, and lights the cells that it visits.",
            ),
            Lens::BspTree => (
                "BSP tree",
                colour::TREES[2],
                "The corners, split by free lines. A query follows the pointer, and lights the cells that it visits.",
            ),
            Lens::Delaunay => (
                "Delaunay",
                colour::TRIANGLES,
                "Triangles between the corners, each with no corner in its circle.",
            ),
            Lens::Voronoi => (
                "Voronoi",
                colour::NARROWEST,
                "For each corner, the places that are nearer to it than to any other.",
            ),
            Lens::Trapezoids => (
                "Trapezoids",
                colour::LOCATORS[0],
                "Free space in trapezoids, and the tests that find the one under the pointer or the driving robot.",
            ),
            Lens::Slabs => (
                "Slabs",
                colour::LOCATORS[1],
                "A slab between each two corners. One search by halves finds the slab, and one the place in it.",
            ),
            Lens::Kirkpatrick => (
                "Kirkpatrick",
                colour::LOCATORS[2],
                "Ever finer triangles, each found among the few that overlap the one before.",
            ),
        };
        Self { name, tint, meaning }
    }
}
