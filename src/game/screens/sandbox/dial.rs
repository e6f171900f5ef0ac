//! A dial of the angles at which the selected robot fits where it stands.

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use bevy_egui::egui::{self, Align2, Sense, Ui};

use super::turning::{TurnRequest, steps_by_hand};
use crate::game::base::{CachedTask, Redraw, ScopedState, colour, font, size};
use crate::game::scene::RobotView;
use crate::game::ui::{notches, widgets};
use crate::planning::Pose;
use crate::sim::{RobotPlanner, Selected, Steps};

pub(super) fn plugin(app: &mut App) {
    app.add_to_level::<FitTask>();
}

/// Each step's angle, and whether the robot fits at it.
#[derive(Component, Default, Deref, DerefMut)]
pub(super) struct FitTask(CachedTask<Vec<(f64, bool)>>);

const HINT: &str = "The angles at which the robot fits where it stands. Click one, use the wheel, or \
                    press Q and E.";

#[derive(SystemParam)]
pub(super) struct Dial<'w, 's> {
    robot: Query<'w, 's, Shown, With<Selected>>,
    fits: Single<'w, 's, &'static mut FitTask>,
    redraw: ResMut<'w, Redraw>,
    request: Single<'w, 's, &'static mut TurnRequest>,
}

type Shown = (&'static RobotPlanner, &'static Pose, &'static Steps, &'static RobotView);

impl Dial<'_, '_> {
    pub(super) fn show(&mut self, ui: &mut Ui) {
        let Ok((planner, pose, steps, shown)) = self.robot.single() else { return };
        let (rect, response, hover) =
            widgets::control(ui, egui::Vec2::splat(size::DIAL), Sense::click());
        let (position, angle) = (pose.position, steps.nearest(pose.angle));
        let count = steps_by_hand(planner.robot());
        let step = 360.0 / f64::from(count);

        let (key, planner) = ((planner.generation, position, angle.to_bits()), planner.clone());
        let fits = self.fits.get(&mut self.redraw, key, move || {
            let fits = |angle| planner.checker().check_pose(Pose::new(position, angle)).is_ok();
            (0..count).map(|nth| angle + f64::from(nth) * step).map(|it| (it, fits(it))).collect()
        });

        let (painter, radius) = (ui.painter(), size::DIAL / 2.0);
        let at = |degrees: f64, radius: f32| {
            rect.center() + egui::Vec2::angled(-degrees.to_radians() as f32) * radius
        };
        painter.circle_filled(rect.center(), radius, colour::lit(colour::FLOOR, hover / 3.0));
        let width = (120.0 / count as f32).clamp(size::THIN_LINE, 3.0);
        for &(angle, fits) in fits.into_iter().flatten() {
            let (length, colour) = if fits { (8.0, colour::GOAL) } else { (3.0, colour::BLOCKED) };
            painter.line_segment(
                [4.0, 4.0 + length].map(|it| at(angle, radius - it)),
                (width, colour),
            );
        }
        let needle = [(0.0, 13.0), (14.0, 20.0), (-14.0, 20.0)];
        let needle = needle.map(|(aside, inset)| at(shown.transform.angle + aside, radius - inset));
        painter.add(egui::Shape::convex_polygon(
            needle.to_vec(),
            colour::ROBOT,
            egui::Stroke::NONE,
        ));
        let reading = format!("{:.0}°", shown.transform.angle.round().rem_euclid(360.0) + 0.0);
        painter.text(rect.center(), Align2::CENTER_CENTER, reading, font::label(), colour::TEXT);

        if let Some(pointer) = response.interact_pointer_pos().filter(|_| response.clicked()) {
            let wanted = -f64::from((pointer - rect.center()).angle()).to_degrees();
            self.request.0 = (((wanted - angle + 180.0).rem_euclid(360.0) - 180.0) / step).round();
        }
        if response.on_hover_text(HINT).hovered() {
            self.request.0 += notches(ui);
        }
    }
}
