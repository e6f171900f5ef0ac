//! Sofa: the player shapes the robot.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::super::payoff::Clutter;
use super::super::schedule::is_won;
use super::spec::{Feat, Spec};
use crate::game::base::{circle, size};
use crate::game::draw::{Canvas, Depth, Graphic, GraphicOf};
use crate::game::scene::props;
use crate::game::screens::puzzle::feedback::Feedback;
use crate::game::screens::puzzle::outline::OutlineTool;
use crate::game::screens::puzzle::schedule::PuzzleSystems;
use crate::geometry::position_of;
use crate::level::{Miss, Rules};
use crate::planning::NoWay;
use crate::sim::Attempt;

pub(super) const SPEC: Spec = Spec {
    plugin,
    equip: |entity, _| _ = entity.insert((OutlineTool::default(), Zones)),
    measure: "Area",
    task: "get through",
    instruction: "Drag a corner or a side. A right-click removes a corner.",
    has_toolbox: true,
    feat: Feat {
        name: "Never stuck",
        demand: "Three stars, with no sofa that jammed.",
        is_met: |it| !it.has_failed_a_run,
    },
    praise: "Through! But a larger sofa would fit too.",
    explain: |miss| match miss {
        Miss::NoWay(_, NoWay::StartBlocked) => Some("The sofa starts inside a wall."),
        Miss::NoWay(_, NoWay::GoalBlocked) => Some("The sofa does not fit the goal zone."),
        Miss::NoWay(_, NoWay::NoPath) => Some("This sofa finds no way through."),
        Miss::NoStar => Some("It gets through, but it is too small for a star."),
        _ => None,
    },
    verdict: "No larger sofa is known.",
    // The grown walls change with each corner that is dragged, which is too much to start with.
    lens: None,
};

fn plugin(app: &mut App) {
    let systems = (
        draw_zones.run_if(not(is_won)).in_set(PuzzleSystems::Draw),
        mark_thin_part.in_set(PuzzleSystems::PaintNotes),
    );
    app.add_systems(EguiPrimaryContextPass, systems);
}

#[derive(Component)]
#[require(Graphic::at(Depth::Zones, 0), Clutter)]
struct Zones;

fn draw_zones(attempt: Res<Attempt>, canvas: Canvas, mut graphic: GraphicOf<Zones>) {
    if let Rules::Sofa(sofa) = &attempt.puzzle().rules {
        props::draw_zones(graphic.clear(), &canvas, sofa);
    }
}

fn mark_thin_part(attempt: Res<Attempt>, feedback: Feedback, canvas: Canvas) {
    if let (Some(Miss::TooThin(spot)), Rules::Sofa(sofa)) =
        (feedback.told(), &attempt.puzzle().rules)
    {
        let (spot, radius) = (position_of(spot), sofa.thinnest / 2.0);
        let fill = canvas.theme.blocked.gamma_multiply(0.6);
        canvas.dot(spot, canvas.view.points(radius), fill, (2.0 * size::RING, canvas.theme.plate));
        canvas.line(circle(spot, radius), (size::RING, canvas.theme.blocked));
    }
}
