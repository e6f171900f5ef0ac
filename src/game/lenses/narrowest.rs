//! The narrowest gap that the selected robot's route passes through, measured from wall to wall.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::vec2;

use super::Legend;
use super::switches::{LensSystems, Lenses};
use crate::game::base::{CachedTask, GameSystems, Redraw, ScopedState, colour, size, spelled};
use crate::game::draw::Canvas;
use crate::game::scene::RobotView;
use crate::geometry::{Segment, position_of};
use crate::level::Lens;
use crate::planning::{Motion, Planner, Pose, RobotShape, contacts};
use crate::sim::{RobotPlanner, Selected};

pub(super) fn plugin(app: &mut App) {
    app.add_to_level::<GapTask>();
    app.add_systems(
        EguiPrimaryContextPass,
        paint_narrowest_gap.in_set(GameSystems::PaintMeasures).in_set(LensSystems),
    );
}

pub(super) const LEGEND: Legend = Legend::new(
    "Narrowest place",
    colour::NARROWEST,
    "The narrowest gap that the way passes through.",
);

#[derive(Component, Default, Deref, DerefMut)]
struct GapTask(CachedTask<Option<Segment>>);

/// Half the length of the bars at the ends of the measure.
const BAR: f32 = 5.0;

fn paint_narrowest_gap(
    robot: Single<(&RobotView, &RobotPlanner), With<Selected>>,
    lenses: Single<&Lenses>,
    canvas: Canvas,
    mut redraw: ResMut<Redraw>,
    mut gap: Single<&mut GapTask>,
) {
    let (shown, planner) = *robot;
    let opacity = (lenses.opacity(Lens::Narrowest) * shown.under_way) as f32;
    let Some(motion) = shown.way().filter(|_| opacity > 0.0) else { return };
    let (work, motion) = (planner.clone(), motion.clone());
    let key = (planner.generation, shown.plan_number);
    let Some(&Some(gap)) = gap.get(&mut redraw, key, move || narrowest_gap(&work, &motion)) else {
        return;
    };
    paint_gap(&canvas, gap, opacity);
}

/// From wall to wall, across the passage that leaves this robot the least play. For a long one that
/// need not be the passage whose walls are closest.
fn narrowest_gap(planner: &Planner, motion: &Motion) -> Option<Segment> {
    let (room, robot, angle) = (planner.room(), planner.robot(), motion.start().angle);
    let across_free_space = || {
        let play = planner.try_roadmap(angle).ok()?.narrowest_gap(motion)?;
        let [near, far] =
            [play.from, play.to].map(|it| contacts(room, robot, Pose::new(it, angle), 0.0));
        let way = play.to - play.from;
        let pairs = near.iter().flat_map(|&from| far.iter().map(move |&to| Segment::new(from, to)));
        pairs.filter(|it| it.direction().dot(way) > 0).min_by_key(|it| it.squared_length())
    };
    let is_sliding_polygon =
        robot.turn_steps().is_none() && matches!(robot.shape(), RobotShape::Polygon(_));
    is_sliding_polygon
        .then(across_free_space)
        .flatten()
        .or_else(|| room.roadmap().narrowest_gap(motion))
}

pub(crate) fn paint_gap(canvas: &Canvas, gap: Segment, opacity: f32) {
    let (ends, colour) =
        ([gap.from, gap.to].map(position_of), colour::NARROWEST.gamma_multiply(opacity));
    let across = (ends[1] - ends[0]).normalize_or_zero().perp();
    canvas.line(ends, (size::LINE, colour));
    for end in ends {
        let bar = across * canvas.view.units(BAR);
        canvas.line([end - bar, end + bar], (size::BOLD_LINE, colour));
    }
    // Beyond the upper end, where it is out of the robot's way.
    let [low, high] = if ends[0].y < ends[1].y { ends } else { [ends[1], ends[0]] };
    let beyond = (high - low).normalize_or_zero().as_vec2();
    let words = format!("{} wide", spelled(low.distance(high)));
    canvas.label(high, vec2(42.0 * beyond.x, -18.0 * beyond.y), &words, colour);
}
