//! Careful: the player draws a way, and is shown its least gap.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{Color32, vec2};

use crate::game::base::{size, wording};
use crate::game::draw::{Canvas, Depth, Graphic};
use crate::game::scene::RobotView;
use crate::game::screens::puzzle::robots::ShowsGoals;
use crate::game::screens::puzzle::schedule::{PuzzleSystems, is_under_way};
use crate::game::screens::puzzle::way::{DragRule, Ghosts, Way};
use crate::geometry::{Segment, position_of};
use crate::level::{Kind, Lens};
use crate::planning::{Motion, MotionChecker, Pose, TOLERANCE, gaps};
use crate::sim::{Attempt, RobotPlanner};
use super::spec::{Feat, Spec};
use super::super::payoff::Clutter;
use super::super::schedule::is_won;
use super::super::win::Outcome;

pub(super) const SPEC: Spec = Spec {
    plugin,
    equip: |entity, _| {
        _ = entity.insert((Way::default(), DragRule::Smoothed, LeastGap::default(), ShowsGoals))
    },
    measure: "Least gap",
    task: "arrive",
    instruction: "Drag the robot, or use the arrow keys. Keep far from everything.",
    has_toolbox: false,
    feat: Feat {
        name: "One breath",
        demand: "Three stars in one unbroken drag.",
        is_met: |it| it.drags == 1,
    },
    praise: "There! But a roomier way exists.",
    explain: |_| None,
    verdict: "No way is roomier.",
    lens: Some(Lens::GrownWalls),
};

fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, name_least_gap.in_set(PuzzleSystems::Draw));
    app.add_systems(Update, find_least_gap.in_set(PuzzleSystems::Style));
    app.add_systems(
        EguiPrimaryContextPass,
        draw_least_gap.run_if(not(is_won)).in_set(PuzzleSystems::Draw),
    );
}

/// Bisecting a slide so often finds a position on it to well within a pixel.
const BISECTIONS: usize = 14;

/// Where the robot comes nearest to anything, and the gap there.
#[derive(Component, Default)]
#[require(Graphic::at(Depth::Marks, 1), Clutter)]
struct LeastGap(Option<(Pose, Segment)>);

fn find_least_gap(
    way: Single<(&Way, &mut LeastGap), Changed<Way>>,
    robot: Single<(&RobotPlanner, &mut RobotView)>,
) {
    let ((way, mut gap), (planner, mut shown)) = (way.into_inner(), robot.into_inner());
    let is_clear = way.bump.is_none() && !way.moves.is_empty();
    let pose = is_clear.then(|| least_gap_at(&way.driven(), planner.checker())).flatten();
    gap.0 = pose.and_then(|pose| {
        let widest = planner.checker().clearance(&Motion::new(pose, [])) + 2.0 * TOLERANCE;
        let near = gaps(planner.room(), planner.robot(), pose, widest);
        Some((pose, near.into_iter().min_by_key(|it| it.squared_length())?))
    });
    let touches = |(_, gap): (Pose, Segment)| {
        position_of(gap.from).distance(position_of(gap.to)) < 2.0 * TOLERANCE
    };
    shown.has_touched = way.bump.is_some() || gap.0.is_some_and(touches);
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
    let Some((pose, gap)) = gap.0.filter(|_| !is_under_way(&attempt)) else { return };
    let (ends, colour) = ([gap.from, gap.to].map(position_of), canvas.theme.text);
    graphic.dashed(ghosts.border(pose), (size::THIN_LINE, colour));
    let outward = (ends[1] - position_of(pose.position)).normalize_or_zero();
    let bar = (ends[1] - ends[0]).normalize_or(outward).perp() * canvas.view.units(size::DASH);
    graphic.lines(
        [ends, [ends[0] - bar, ends[0] + bar], [ends[1] - bar, ends[1] + bar]],
        (size::RING, colour),
    );
    let words = format!(
        "least gap {}",
        wording::score(Kind::Careful, ends[0].distance(ends[1]) + TOLERANCE / 10.0)
    );
    // Inside the wall, where it is out of the robot's way.
    canvas.label(ends[1], vec2(56.0 * outward.x as f32, -20.0 * outward.y as f32), &words, colour);
}

/// In the maze there is no robot to measure from, so only the place is marked.
fn name_least_gap(gap: Single<&LeastGap>, outcome: Single<&Outcome>, canvas: Canvas) {
    if let Some((pose, _)) = gap.0.filter(|_| outcome.results().is_some_and(|win| win.stars < 3)) {
        let position = position_of(pose.position);
        canvas.dot(position, size::SNAP, Color32::TRANSPARENT, (size::RING, canvas.theme.text));
        canvas.label(position, vec2(0.0, -size::ROW), "tightest here", canvas.theme.text);
    }
}
