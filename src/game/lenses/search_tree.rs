//! The corners that the search for the shortest way settles, each joined to where it was reached from.

use bevy::prelude::*;

use super::{Lens, Lenses};
use crate::game::GameSystems;
use crate::game::draw::{Ink, Sheet, Sheets};
use crate::game::scene::Actor;
use crate::game::theme::{colour, size};
use crate::geometry::Step;
use crate::planning::Pose;
use crate::sim::{RobotPlanner, Selected};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, sketch_search_tree.in_set(GameSystems::Sketch));
}

/// For a robot that turns, there is a search for each stretch between two turns.
fn sketch_search_tree(
    robot: Single<(&Actor, &RobotPlanner), With<Selected>>,
    lenses: Res<Lenses>,
    mut sheets: ResMut<Sheets>,
) {
    let ((actor, planner), opacity) = (*robot, lenses.opacity(Lens::SearchTree));
    let Some(motion) = actor.way().filter(|_| opacity > 0.0).cloned() else { return };
    let (key, planner) = ((planner.generation, actor.plan_number), planner.clone());
    let ink = Ink::line(colour::on_floor(colour::SEARCH, 0.75), size::THIN_LINE).faded(opacity);
    sheets.draw(Sheet::SearchTree, ink, key, move |sketch| {
        let mut steps = Vec::new();
        for stretch in motion.poses().chunk_by(|a, b| a.angle == b.angle) {
            let [Pose { position: from, angle }, .., end] = *stretch else { continue };
            _ = planner.space(angle).shortest_path(from, end.position, &mut steps);
        }
        sketch.edges(
            steps
                .into_iter()
                .filter_map(|step| if let Step::Reach(link) = step { Some(link) } else { None }),
        );
    });
}
