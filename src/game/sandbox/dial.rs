//! A dial of the angles at which the selected robot fits where it stands.

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use bevy_egui::egui::{self, Align2, Sense, Ui};

use super::turning::{Twist, steps_by_hand};
use crate::game::background::Remembered;
use crate::game::gui::{notches, widgets};
use crate::game::pacing::Pace;
use crate::game::scene::Actor;
use crate::game::theme::{colour, font, size};
use crate::planning::Pose;
use crate::sim::{RobotPlanner, Selected, Steps};

const HINT: &str = "The angles at which the robot fits where it stands. Click one, use the wheel, or \
                    press Q and E.";

#[derive(SystemParam)]
pub(super) struct Dial<'w, 's> {
    robot: Query<'w, 's, Shown, With<Selected>>,
    /// Each step's angle, and whether the robot fits at it.
    fits: Local<'s, Remembered<Vec<(f64, bool)>>>,
    pace: ResMut<'w, Pace>,
    twist: ResMut<'w, Twist>,
}

type Shown = (&'static RobotPlanner, &'static Pose, &'static Steps, &'static Actor);

impl Dial<'_, '_> {
    pub(super) fn show(&mut self, ui: &mut Ui) {
        let Ok((planner, pose, steps, actor)) = self.robot.single() else { return };
        let (rect, response, hover) =
            widgets::control(ui, egui::Vec2::splat(size::DIAL), Sense::click());
        let (position, angle) = (pose.position, steps.nearest(pose.angle));
        let count = steps_by_hand(planner.robot());
        let step = 360.0 / f64::from(count);

        let (key, planner) = ((planner.generation, position, angle.to_bits()), planner.clone());
        let fits = self.fits.get(&mut self.pace, key, move || {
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
            let (length, ink) = if fits { (8.0, colour::GOAL) } else { (3.0, colour::BLOCKED) };
            painter
                .line_segment([4.0, 4.0 + length].map(|it| at(angle, radius - it)), (width, ink));
        }
        let needle = [(0.0, 13.0), (14.0, 20.0), (-14.0, 20.0)];
        let needle = needle.map(|(aside, inset)| at(actor.stance.angle + aside, radius - inset));
        painter.add(egui::Shape::convex_polygon(
            needle.to_vec(),
            colour::ROBOT,
            egui::Stroke::NONE,
        ));
        let reading = format!("{:.0}°", actor.stance.angle.round().rem_euclid(360.0) + 0.0);
        painter.text(rect.center(), Align2::CENTER_CENTER, reading, font::label(), colour::TEXT);

        if let Some(pointer) = response.interact_pointer_pos().filter(|_| response.clicked()) {
            let wanted = -f64::from((pointer - rect.center()).angle()).to_degrees();
            self.twist.0 = (((wanted - angle + 180.0).rem_euclid(360.0) - 180.0) / step).round();
        }
        if response.on_hover_text(HINT).hovered() {
            self.twist.0 += notches(ui);
        }
    }
}
