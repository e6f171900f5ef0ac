//! What the stories of all point locators share.

use std::cmp::Ordering;

use crate::geometry::{LocationStep, PlanarMap, Step};
use crate::lessons::board::Board;
use crate::lessons::figure::{Figure, Placed};
use crate::lessons::input::{Input, Question};
use crate::lessons::mark::Role;
use crate::lessons::words::counted;
use crate::level::TextError;

/// Draws the faces and the query, and ends the first frame.
pub(super) fn lay_out(
    input: &Input,
    board: &mut Board,
    plan: &str,
) -> Result<PlanarMap, TextError> {
    let (faces, map) = input.faces()?;
    board.layer(faces.iter().map(|face| Role::Input.of(face)));
    board.lay_out_points(map.corners(), Role::Input);
    board.layer([Role::Query.of(input.asked(Question::Point)?.from)]);
    board.say(format!(
        "The map has {} and {}. {plan}",
        counted(faces.len(), "face"),
        counted(map.edge_count(), "edge")
    ));
    Ok(map)
}

pub(super) fn own_steps(steps: &[Step]) -> impl Iterator<Item = LocationStep> + Clone {
    steps.iter().filter_map(|step| if let Step::Location(step) = *step { Some(step) } else { None })
}

/// Shows what the query is compared with, and says how that comes out.
pub(super) fn tell_comparison(board: &mut Board, step: LocationStep) {
    let word = |side: Ordering, words: [&'static str; 3]| words[(side as i8 + 1) as usize];
    match step {
        LocationStep::Corner { corner, side, .. } => {
            board.show(
                Role::Focus,
                Figure::group([Figure::vertical(corner.position().x), corner.into()]),
            );
            if side.is_ne() {
                let prompt = format!(
                    "The query is compared with {}. On which side will the search go on?",
                    board.name(corner)
                );
                board.ask_which(prompt, corner, ["Left", "Right"], side.is_gt().into());
            }
            let side = word(side, ["comes before", "lies on", "comes after"]);
            board.say(format!(
                "From left to right, the query {side} the corner {}.",
                board.name(corner)
            ));
        }
        LocationStep::Edge { edge, side, .. } => {
            board.show(Role::Focus, edge);
            if side.is_ne() && edge.from.x() != edge.to.x() {
                let prompt = format!(
                    "The query is compared with {}. On which side will the search go on?",
                    board.edge_name(edge)
                );
                board.ask_which(prompt, edge, ["Below", "Above"], side.is_gt().into());
            }
            let words = if edge.from.x() == edge.to.x() {
                ["to the right of", "on", "to the left of"]
            } else {
                ["below", "on", "above"]
            };
            board.say(format!(
                "The query lies {} the edge {}.",
                word(side, words),
                board.edge_name(edge)
            ));
        }
        _ => {}
    }
}
