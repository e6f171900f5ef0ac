//! Clear the way: the player shifts crates.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::vec2;

use super::spec::Spec;
use crate::game::base::{colour, wording};
use crate::game::draw::Canvas;
use crate::game::screens::puzzle::pieces::{Item, Items};
use crate::game::screens::puzzle::robots::ShowsGoals;
use crate::game::screens::puzzle::schedule::PuzzleSystems;
use crate::geometry::place_of;
use crate::level::{Kind, Lens, Miss, Rules};
use crate::sim::Attempt;

pub(super) const SPEC: Spec = Spec {
    plugin,
    equip,
    measure: "Shifted so far",
    task: "clear a way",
    gestures: &["Drag: shift a crate", "Right-click: put it back", "Knob, wheel, Q, E: turn it"],
    praise: "Through! But it can be done with less shifting.",
    explain: |miss| match miss {
        Miss::Overlaps(..) => Some("That crate overlaps something at the cross."),
        _ => None,
    },
    colour: colour::TIMBER.edge,
    lens: Some(Lens::GrownWalls),
};

fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, paint_costs.in_set(PuzzleSystems::PaintNotes));
}

fn equip(entity: &mut EntityCommands, rules: &Rules) {
    let Rules::Clear(crates) = rules else { return };
    let items = crates.iter().map(|it| Item::new(&it.piece, Some(it.home)));
    entity.insert((Items(items.collect()), ShowsGoals));
}

fn paint_costs(items: Single<&Items>, attempt: Res<Attempt>, canvas: Canvas) {
    let Rules::Clear(crates) = &attempt.puzzle().rules else { return };
    for (item, one) in items.iter().zip(crates) {
        let Some(pose) = item.pose.filter(|&pose| pose != one.home) else { continue };
        let cost = format!("+{}", wording::score(Kind::Clear, one.cost_to(pose)));
        canvas.label(place_of(pose.position), vec2(0.0, 0.0), &cost, colour::TIMBER.edge);
    }
}
