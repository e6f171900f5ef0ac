//! Piano: the player slides and turns a load.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::vec2;

use super::spec::{Feat, Spec};
use crate::game::base::size;
use crate::game::draw::Canvas;
use crate::game::screens::puzzle::robots::ShowsGoals;
use crate::game::screens::puzzle::schedule::PuzzleSystems;
use crate::game::screens::puzzle::way::{DragRule, Ghosts, SnapsToCorners, Way};
use crate::geometry::position_of;
use crate::level::{Lens, Miss, Move};

pub(super) const SPEC: Spec = Spec {
    plugin,
    equip: |entity, _| {
        _ = entity.insert((
            Way::default(),
            DragRule::OneSlide,
            NumbersMoves,
            SnapsToCorners,
            ShowsGoals,
        ))
    },
    measure: "Moves",
    task: "arrive",
    instruction: "One drag is one slide. Turn with the knob, the wheel, or Q and E.",
    has_toolbox: false,
    feat: Feat {
        name: "No undo",
        demand: "Three stars, without undoing a move.",
        is_met: |it| !it.has_undone,
    },
    praise: "There! But it can be done in fewer moves.",
    explain: |miss| match miss {
        Miss::Collides(..) => Some("The load bumps into something at the cross."),
        _ => None,
    },
    verdict: "No fewer moves are known.",
    lens: Some(Lens::GrownWalls),
};

fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, number_moves.in_set(PuzzleSystems::PaintNotes));
}

#[derive(Component)]
struct NumbersMoves;

/// Each slide and each turn has its number, so it is plain what counts as a move.
fn number_moves(way: Single<&Way, With<NumbersMoves>>, ghosts: Ghosts, canvas: Canvas) {
    for (index, (next, ends)) in way.moves.iter().zip(way.poses.windows(2)).enumerate() {
        let (number, middle) = (index + 1, position_of(ends[0].towards(ends[1], 0.5).position));
        let (words, colour) = match next {
            Move::Slide(_) => (format!("{number} slide"), canvas.theme.trail),
            Move::Turn(_) => (
                format!("{number} turn {:.0}°", (ends[1].angle - ends[0].angle).abs()),
                canvas.theme.turn,
            ),
        };
        // Where the load stands, a label would hide its face.
        let is_covered = canvas.view.points(middle.distance(position_of(way.stand().position)))
            < 2.0 * size::ROW;
        let rows = if is_covered {
            (way.moves.len() - index) as f32
        } else {
            f32::from(matches!(next, Move::Turn(_)))
        };
        let anchor = if is_covered { ghosts.bottom(way.stand()) } else { middle };
        canvas.label(anchor, vec2(0.0, rows * size::TIGHT_ROW), &words, colour);
    }
}
