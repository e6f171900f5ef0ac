//! Clear the way: the player shifts crates.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::vec2;

use super::spec::{Feat, Spec};
use crate::game::base::{size, wording};
use crate::game::draw::Canvas;
use crate::game::screens::puzzle::pieces::{Item, Items, PieceTool};
use crate::game::screens::puzzle::robots::ShowsGoals;
use crate::game::screens::puzzle::schedule::PuzzleSystems;
use crate::geometry::position_of;
use crate::level::{Kind, Lens, Miss, Rules};
use crate::planning::Pose;
use crate::sim::Attempt;

pub(super) const SPEC: Spec = Spec {
    plugin,
    equip,
    measure: "Shifted",
    task: "clear a way",
    instruction: "Drag a crate, or turn it by its knob. A right-click puts it back.",
    has_toolbox: false,
    feat: Feat {
        name: "First go",
        demand: "Three stars, with no run that failed.",
        is_met: |it| !it.has_failed_a_run,
    },
    praise: "Through! But it can be done with less shifting.",
    explain: |miss| match miss {
        Miss::Overlaps(..) => Some("That crate overlaps something at the cross."),
        _ => None,
    },
    verdict: "No smaller shift is known.",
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

/// The crate in hand also has the length of each corner's line, which is what a turn costs.
fn paint_costs(pieces: Single<(&Items, &PieceTool)>, attempt: Res<Attempt>, canvas: Canvas) {
    /// More labels would hide each other.
    const MOST_CORNERS: usize = 8;
    let (Rules::Clear(crates), (items, tool)) = (&attempt.puzzle().rules, *pieces) else { return };
    for (index, (item, one)) in items.iter().zip(crates).enumerate() {
        let Some(pose) = item.pose.filter(|&pose| pose != one.home) else { continue };
        let is_turned = tool.chosen == Some(index) && pose.angle != one.home.angle;
        let border = |pose: Pose| item.footprint.border(pose.into()).skip(1);
        for (from, to) in border(one.home).zip(border(pose)).filter(|_| is_turned) {
            canvas.line([from, to], (size::RING, canvas.theme.turn));
            if item.footprint.outline.len() <= MOST_CORNERS {
                let outward = (to - position_of(pose.position)).normalize_or_zero().as_vec2()
                    * size::TIGHT_ROW;
                canvas.label(
                    to,
                    vec2(outward.x, -outward.y),
                    &format!("{:.2}", from.distance(to)),
                    canvas.theme.turn,
                );
            }
        }
        let cost = wording::score(Kind::Clear, one.cost_to(pose));
        let words =
            if is_turned { format!("+{cost}: the corners' average") } else { format!("+{cost}") };
        canvas.label(position_of(pose.position), vec2(0.0, 0.0), &words, canvas.theme.timber);
    }
}
