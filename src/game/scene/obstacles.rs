//! The obstacles.

use bevy::prelude::*;

use super::Swelling;
use crate::game::GameSystems;
use crate::game::draw::{Ink, Sheet, Sheets};
use crate::game::theme::{colour, size};
use crate::geometry::{NoTrace, Triangulation};
use crate::planning::{Obstacle, Room};
use crate::sim::CurrentRoom;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, sketch_obstacles.in_set(GameSystems::Sketch));
}

/// What the obstacles cover, in triangles.
pub(in crate::game) fn solids(room: &Room) -> Triangulation {
    Triangulation::new(
        &room.overlay().select(|cover| cover.subject > 0, &mut NoTrace),
        &mut NoTrace,
    )
}

fn sketch_obstacles(room: Res<CurrentRoom>, swelling: Res<Swelling>, mut sheets: ResMut<Sheets>) {
    // Inside the swollen walls, the real ones remain as a trace.
    let fading = 0.75 * (4.0 * swelling.shown() as f32).min(1.0);
    let edge = colour::OBSTACLE_EDGE.lerp_to_gamma(colour::OBSTACLE, fading);
    let ink = Ink::fill(colour::OBSTACLE).with_line(edge, size::LINE);
    let (key, [with_solids, with_walls]) = (room.generation, [(); 2].map(|()| Room::clone(&room)));
    sheets.draw(Sheet::Obstacles, ink, key, move |sketch| {
        sketch.fill(&solids(&with_solids));
        sketch.edges(with_solids.obstacles().iter().flat_map(Obstacle::edges));
    });
    // A wall has no fill to be seen by, so its line is bolder.
    sheets.draw(Sheet::ThinWalls, Ink::line(edge, 2.0 * size::LINE), key, move |sketch| {
        let walls = with_walls.obstacles().iter().filter(|obstacle| obstacle.is_wall());
        sketch.edges(walls.flat_map(Obstacle::edges));
    });
}
