//! The form for one robot: its shape, its start, its goal, its turns and its speeds.

use bevy_egui::egui::Ui;

use super::{fields, speeds};
use crate::editing::USUAL_TURN_STEPS;
use crate::game::base::size_of;
use crate::game::scene::presets::{self, Preset, are_alike, scaled};
use crate::game::screens::editor::state::Editor;
use crate::game::screens::editor::tool::Tool;
use crate::geometry::Rect;
use crate::level::{Draft, DraftRobot};
use crate::planning::{RobotShape, limits};

pub(super) fn form(ui: &mut Ui, editor: &mut Editor, draft: &Draft, index: usize) {
    let mut robot = draft.robots[index].clone();
    if shape(ui, &mut robot.shape) {
        editor.take_up(Tool::Outline(index));
    }
    trip(ui, &mut robot, draft.has_goals());
    speeds::rows(ui, &mut robot);
    if robot != draft.robots[index] {
        editor.change(|work| work.draft.robots[index] = robot);
    }
}

/// Says whether the designer wants to draw it.
fn shape(ui: &mut Ui, shape: &mut RobotShape) -> bool {
    let sized = |preset: Preset, size: f64| scaled(&preset.shape(), size);
    let size_as = |preset: Preset| shape.reach() / preset.shape().reach();
    let current = Preset::ALL.into_iter().find(|&it| are_alike(&sized(it, size_as(it)), shape));
    // A new preset is as much larger than usual as the old shape was, to one figure.
    let size = size_as(current.unwrap_or(Preset::Wedge));
    let size =
        format!("{size:.0e}").parse().ok().filter(|size: &f64| size.is_normal()).unwrap_or(1.0);
    if let Some(preset) = presets::picker(ui, current).filter(|&it| Some(it) != current) {
        *shape = sized(preset, size);
    }
    let (old, is_disc) = (shape.reach(), matches!(shape, RobotShape::Disc(_)));
    if let RobotShape::Polygon(corners) = &*shape
        && let Some(size) = Rect::around(corners.iter().copied()).map(size_of)
        && let Some(new) = fields::pair(ui, "Length, width", size, 0.01..=limits::COORDINATE)
        && size.min_element() > 0.0
    {
        *shape = shape.scaled(new / size);
    }
    fields::row(ui, if is_disc { "Radius" } else { "Reach" }, |ui| {
        match fields::number(ui, old, 0.01, 0.005..=limits::COORDINATE) {
            Some(new) if is_disc => *shape = RobotShape::Disc(new),
            Some(new) if old > 0.0 => *shape = scaled(shape, new / old),
            _ => {}
        }
        fields::button(ui, "Draw it", "Click a new outline round its start.")
    })
}

fn trip(ui: &mut Ui, DraftRobot { turn_steps, trip, .. }: &mut DraftRobot, has_goal: bool) {
    trip.start.position =
        fields::point(ui, "Start", trip.start.position).unwrap_or(trip.start.position);
    trip.start.angle =
        fields::angle(ui, "Start angle", trip.start.angle).unwrap_or(trip.start.angle);
    if has_goal {
        trip.goal = fields::point(ui, "Goal", trip.goal).unwrap_or(trip.goal);
    }
    match fields::switch(ui, "Turns", "Whether it may turn on its way.", turn_steps.is_some()) {
        Some(true) => *turn_steps = Some(USUAL_TURN_STEPS),
        Some(false) => (*turn_steps, trip.goal_angle) = (None, None),
        None => {}
    }
    if let Some(steps) = turn_steps {
        fields::row(ui, "Turn steps", |ui| {
            let new = fields::number(ui, (*steps).into(), 0.2, 1.0..=limits::TURN_STEPS.into());
            *steps = new.map_or(*steps, |new| new.round() as u32);
            fields::note(ui, &format!("of {:.1}°", 360.0 / f64::from(*steps)));
        });
    }
    if has_goal && (turn_steps.is_some() || trip.goal_angle.is_some()) {
        let hint = "Whether it must end at one angle, or may at any.";
        if let Some(is_on) = fields::switch(ui, "Ends at an angle", hint, trip.goal_angle.is_some())
        {
            trip.goal_angle = is_on.then_some(trip.start.angle);
        }
        trip.goal_angle =
            trip.goal_angle.map(|old| fields::angle(ui, "Goal angle", old).unwrap_or(old));
    }
}
