//! The obstacles.

use bevy::prelude::*;

use super::Swelling;
use crate::game::GameSystems;
use crate::game::draw::{Ink, Sheet, Sheets};
use crate::game::theme::{colour, size};
use crate::geometry::{NoTrace, Triangulation};
use crate::planning::{Obstacle, Room};
use crate::sim::{Attempt, CurrentRoom};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, sketch_obstacles.in_set(GameSystems::Sketch));
}

/// What the obstacles cover, in triangles.
pub(in crate::game) fn solids(room: &Room) -> Triangulation {
    Triangulation::new(&room.overlay().subject(&mut NoTrace), &mut NoTrace)
}

fn sketch_obstacles(
    (room, attempt): (Res<CurrentRoom>, Option<Res<Attempt>>),
    swelling: Res<Swelling>,
    mut sheets: ResMut<Sheets>,
) {
    // Inside the swollen walls, the real ones remain as a trace.
    let fading = 0.75 * (4.0 * swelling.shown() as f32).min(1.0);
    let edge = colour::OBSTACLE_EDGE.lerp_to_gamma(colour::OBSTACLE, fading);
    let ink = Ink::fill(colour::OBSTACLE).with_line(edge, size::LINE);
    let (key, [with_solids, with_walls]) = (room.generation, [(); 2].map(|()| Room::clone(&room)));
    // A puzzle's walls cannot be taken apart, so no seam shows where they touch.
    let has_seams = attempt.is_none();
    sheets.draw(Sheet::Obstacles, ink, (key, has_seams), move |sketch| {
        let mesh = solids(&with_solids);
        sketch.fill(&mesh);
        match has_seams {
            true => sketch.edges(with_solids.obstacles().iter().flat_map(Obstacle::edges)),
            false => sketch.edges(mesh.boundary().map(|edge| mesh.segment(edge))),
        }
    });
    // A wall has no fill to be seen by, so its line is bolder.
    sheets.draw(Sheet::ThinWalls, Ink::line(edge, 2.0 * size::LINE), key, move |sketch| {
        let walls = with_walls.obstacles().iter().filter(|obstacle| obstacle.is_wall());
        sketch.edges(walls.flat_map(Obstacle::edges));
    });
}
