//! Sieve: the player places pieces that stop some robots and not the others.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::vec2;
use egui_phosphor::regular as icon;

use super::super::payoff::Clutter;
use super::spec::{Feat, Spec};
use crate::game::base::{Theme, size};
use crate::game::draw::{Canvas, Depth, Graphic, GraphicOf, Similarity};
use crate::game::scene::{Footprint, RobotView, props};
use crate::game::screens::puzzle::feedback::Feedback;
use crate::game::screens::puzzle::pieces::{Item, Items, PieceTool};
use crate::game::screens::puzzle::robots::{ShowsGoals, must_be_stopped};
use crate::game::screens::puzzle::schedule::PuzzleSystems;
use crate::level::{Lens, Miss, Rules};
use crate::planning::NoWay;
use crate::sim::{Attempt, RobotId};

pub(super) const SPEC: Spec = Spec {
    plugin,
    equip,
    measure: "Pieces",
    task: "sort them",
    instruction: "Drag pieces in from the left. A right-click takes one out.",
    has_toolbox: true,
    feat: Feat {
        name: "By eye",
        demand: "Three stars, without a look at the blueprint.",
        is_met: |it| !it.has_seen_blueprint,
    },
    praise: "Sorted! But it can be done with fewer pieces.",
    explain: |miss| match miss {
        Miss::NoWay(_, NoWay::NoPath) => Some("A robot that must pass is shut out."),
        _ => None,
    },
    verdict: "No fewer pieces are known.",
    lens: Some(Lens::GrownWalls),
};

fn plugin(app: &mut App) {
    let systems =
        (draw_keep_out.in_set(PuzzleSystems::Draw), paint_badges.in_set(PuzzleSystems::PaintNotes));
    app.add_systems(EguiPrimaryContextPass, systems.run_if(any_with_component::<KeepOutZones>));
}

#[derive(Component)]
#[require(Graphic::at(Depth::Zones, 0), Clutter)]
struct KeepOutZones;

fn equip(entity: &mut EntityCommands, rules: &Rules) {
    let Rules::Sieve(sieve) = rules else { return };
    let items = sieve.pieces.iter().map(|piece| Item::new(piece, None));
    entity.insert((Items(items.collect()), KeepOutZones, ShowsGoals));
}

/// The zones stand out while a piece is on the move, and one turns red when a piece is in it.
fn draw_keep_out(
    attempt: Res<Attempt>,
    tool: Single<&PieceTool>,
    feedback: Feedback,
    theme: Res<Theme>,
    mut graphic: GraphicOf<KeepOutZones>,
) {
    let Rules::Sieve(sieve) = &attempt.puzzle().rules else { return };
    let graphic = graphic.clear();
    let is_placing = tool.grip.is_some() || tool.carried.is_some();
    for (middle, radius) in sieve.zones(attempt.level()) {
        let colour = match feedback.told() {
            Some(Miss::Trespasses(_, zone)) if zone == middle => theme.blocked,
            _ => theme.quiet.gamma_multiply(if is_placing { 1.0 } else { 0.6 }),
        };
        props::draw_keep_out(graphic, middle, radius, colour);
    }
}

/// Says in a word and a sign what colour alone would not tell everyone.
fn paint_badges(
    robots: Query<(&RobotId, &Footprint, &RobotView)>,
    attempt: Res<Attempt>,
    canvas: Canvas,
) {
    for (&id, footprint, shown) in &robots {
        let (sign, word, colour) = match must_be_stopped(&attempt, id) {
            true => (icon::PROHIBIT, "stop", canvas.theme.unwanted),
            false => (icon::CHECK, "pass", canvas.theme.goal),
        };
        let badge = |transform: Similarity, text: &str| {
            canvas.label(footprint.top(transform), vec2(0.0, -size::LABEL_OFFSET), text, colour);
        };
        shown.fixed_goal.into_iter().for_each(|(goal, _)| badge(goal, sign));
        badge(shown.transform, &format!("{sign} {word}"));
    }
}
