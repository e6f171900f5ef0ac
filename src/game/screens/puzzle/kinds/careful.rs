//! Careful: the player draws a way, and is shown its least gap.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::vec2;

use super::spec::Spec;
use crate::game::base::{colour, size};
use crate::game::draw::{Canvas, Depth, Graphic};
use crate::game::screens::puzzle::robots::ShowsGoals;
use crate::game::screens::puzzle::schedule::{PuzzleSystems, is_under_way};
use crate::game::screens::puzzle::way::{Ghosts, Way};
use crate::level::Lens;
use crate::planning::{Motion, MotionChecker, Pose};
use crate::sim::{Attempt, RobotPlanner};

pub(super) const SPEC: Spec = Spec {
    plugin,
    equip: |entity, _| _ = entity.insert((Way::default(), LeastGap::default(), ShowsGoals)),
    measure: "Least gap",
    task: "arrive",
    gestures: &["Click: add a waypoint", "Drag: move it", "Right-click: remove it"],
    praise: "There! But a roomier way exists.",
    explain: |_| None,
    colour: colour::ROBOT,
    lens: Some(Lens::GrownWalls),
};

fn plugin(app: &mut App) {
    app.add_systems(Update, find_least_gap.in_set(PuzzleSystems::Style));
    app.add_systems(EguiPrimaryContextPass, draw_least_gap.in_set(PuzzleSystems::Draw));
}

/// Bisecting a slide so often finds a position on it to well within a pixel.
const BISECTIONS: usize = 14;

/// Where the robot comes nearest to anything.
#[derive(Component, Default)]
#[require(Graphic::at(Depth::Marks, 1))]
struct LeastGap(Option<Pose>);

fn find_least_gap(
    way: Single<(&Way, &mut LeastGap), Changed<Way>>,
    planner: Single<&RobotPlanner>,
) {
    let (way, mut gap) = way.into_inner();
    let is_clear = way.bump.is_none() && !way.moves.is_empty();
    gap.0 = is_clear.then(|| least_gap_at(&way.driven(), planner.checker())).flatten();
}

/// The first pose of a motion at which the gap is least.
fn least_gap_at(motion: &Motion, checker: &MotionChecker) -> Option<Pose> {
    let least = checker.clearance(motion) + 1e-4;
    let is_reached = |from, to| checker.clearance(&Motion::new(from, [to])) <= least;
    let (mut before, mut after) = motion.moves().find(|&(from, to)| is_reached(from, to))?;
    for _ in 0..BISECTIONS {
        let middle = before.towards(after, 0.5);
        *(if is_reached(before, middle) { &mut after } else { &mut before }) = middle;
    }
    Some(after)
}

fn draw_least_gap(
    gap: Single<(&LeastGap, &mut Graphic)>,
    attempt: Res<Attempt>,
    ghosts: Ghosts,
    canvas: Canvas,
) {
    let (gap, mut graphic) = gap.into_inner();
    let graphic = graphic.clear();
    let Some(pose) = gap.0.filter(|_| !is_under_way(&attempt)) else { return };
    graphic.dashed(ghosts.border(pose), (size::LINE, colour::TEXT));
    canvas.label(ghosts.top(pose), vec2(0.0, -size::LABEL_OFFSET), "least gap", colour::TEXT);
}
