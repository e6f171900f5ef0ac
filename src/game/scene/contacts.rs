//! Lights up the points at which a dragged robot presses against the room.

use std::f64::consts::FRAC_PI_3;

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::Stroke;
use glam::DVec2;

use super::RobotView;
use super::attachment::{AttachedTo, attach};
use crate::game::base::{GameSystems, Theme, colour, size};
use crate::game::draw::{Depth, Graphic};
use crate::game::ui::View;
use crate::geometry::{Point, position_of};
use crate::planning::{Planner, Pose, contacts};

pub(super) fn plugin(app: &mut App) {
    app.add_observer(attach::<ContactMarks>);
    app.add_systems(EguiPrimaryContextPass, draw_contacts.in_set(GameSystems::PaintMarks));
}

#[derive(Component, Default)]
#[require(Graphic::at(Depth::Marks, 5))]
struct ContactMarks;

impl RobotView {
    /// Puts it at a pose at once, since easing would cut corners. `pull` is where it is pulled to.
    pub fn drag_to(&mut self, planner: &Planner, pose: Pose, pull: Point, view: &View) {
        let touching = contacts(planner.room(), planner.robot(), pose, view.units(size::SNAP));
        self.contacts = touching.into_iter().map(position_of).collect();
        let lag = view.points(position_of(pull).distance(position_of(pose.position)));
        self.winces = !self.contacts.is_empty() && lag > size::SNAP;
        (self.transform, self.held) = (pose.into(), Some(pose));
    }

    pub fn let_go(&mut self) {
        (self.contacts, self.winces, self.held) = default();
    }
}

fn draw_contacts(
    mut marks: Query<(&AttachedTo, &mut Graphic), With<ContactMarks>>,
    robots: Query<&RobotView>,
    (view, theme): (Res<View>, Res<Theme>),
) {
    for (robot, mut graphic) in &mut marks {
        let (graphic, Ok(shown)) = (graphic.clear(), robots.get(robot.0)) else { continue };
        for &contact in &shown.contacts {
            graphic.dot(
                contact,
                1.2 * size::MARK,
                colour::CONTACT.gamma_multiply(0.5),
                Stroke::NONE,
            );
            graphic.dot(contact, size::DOT, colour::CONTACT, (size::THIN_LINE, colour::INK));
            let ray = |nth: u8| {
                [1.8, 2.8].map(|reach| {
                    contact
                        + DVec2::from_angle(0.5 + f64::from(nth) * FRAC_PI_3)
                            * view.units(reach * size::MARK)
                })
            };
            graphic.lines((0..6).filter(|_| shown.winces).map(ray), (size::BOLD_LINE, theme.trail));
        }
    }
}
