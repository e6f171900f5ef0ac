//! Turns a load, a crate or a piece by steps: with the wheel, with keys, or by a knob beside it.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{Align2, Key};
use egui_phosphor::regular as icon;

use super::schedule::PuzzleSystems;
use crate::game::base::{ScopedState, Screen, circle, colour, font, point_at, size};
use crate::game::draw::{Canvas, handles};
use crate::game::ui::{Gui, Pointer, View};
use crate::geometry::place_of;
use crate::planning::Pose;
use crate::sim::{Command, CurrentRoom, Play};

pub(super) fn plugin(app: &mut App) {
    app.add_to_screen::<RotationControl>(Screen::Puzzle);
    let input = (read_wheel, read_knob).chain().in_set(PuzzleSystems::Turn);
    app.add_systems(
        EguiPrimaryContextPass,
        (input, paint_knob.in_set(PuzzleSystems::PaintHandles)),
    );
}

#[derive(Component, Default)]
pub(super) struct RotationControl {
    /// What would be turned. Without one, the wheel zooms.
    pub target: Option<Rotatable>,
    /// The steps counter-clockwise that the player asks for in this frame.
    pub steps: i32,
    /// Whether the pointer is on the knob, or holds it.
    pub is_in_use: bool,
    /// A touchpad gives steps in fractions.
    fraction: f64,
    /// The knob's direction from the load's own, in degrees.
    bearing: f64,
    is_held: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Rotatable {
    pub pose: Pose,
    /// In degrees.
    pub step: f64,
    /// How far it reaches from its middle. With `None` it has no knob.
    pub reach: Option<f64>,
}

impl Rotatable {
    fn knob(self, bearing: f64, view: &View) -> Option<DVec2> {
        let direction = DVec2::from_angle((self.pose.angle + bearing).to_radians());
        Some(place_of(self.pose.position) + direction * (self.reach? + view.units(size::KNOB_ARM)))
    }
}

fn read_wheel(
    mut control: Single<&mut RotationControl>,
    mut pointer: ResMut<Pointer>,
    gui: Res<Gui>,
) {
    if control.target.is_some() {
        control.fraction += std::mem::take(&mut pointer.zoomed) + pointer.twisted;
        control.fraction += f64::from(gui.repeats(Key::Q) - gui.repeats(Key::E));
    }
    control.steps = control.fraction.trunc() as i32;
    control.fraction = control.fraction.fract();
}

/// A drag of the knob is taken from the pointer, so that nothing else follows it.
fn read_knob(
    mut control: Single<&mut RotationControl>,
    mut pointer: ResMut<Pointer>,
    view: Res<View>,
    room: Res<CurrentRoom>,
    mut commands: MessageWriter<Command>,
) {
    if control.is_held && pointer.dragged_to.is_none() {
        control.is_held = false;
        commands.write(Command::Play(Play::Release));
    }
    control.is_in_use = control.is_held;
    let Some(target) = control.target else { return };
    if !control.is_held {
        let fits = |knob| {
            circle(knob, view.units(size::TURN_KNOB)).all(|it| room.bounds().contains(point_at(it)))
        };
        let is_in_room = |&bearing: &f64| target.knob(bearing, &view).is_some_and(fits);
        control.bearing = [0.0, 180.0, 90.0, 270.0].into_iter().find(is_in_room).unwrap_or(0.0);
    }
    let Some(knob) = target.knob(control.bearing, &view) else { return };
    let is_on_knob =
        |position: &mut DVec2| view.points(position.distance(knob)) <= size::TURN_KNOB + size::DOT;
    if pointer.grabbed.take_if(is_on_knob).is_some() {
        control.is_held = true;
        commands.write(Command::Play(Play::Grab));
    }
    control.is_in_use = control.is_held || pointer.hover.as_mut().is_some_and(is_on_knob);
    if control.is_held
        && let Some(position) = pointer.dragged_to.take()
    {
        let centre = place_of(target.pose.position);
        let degrees = (knob - centre).angle_to(position - centre).to_degrees();
        (control.steps, pointer.hover) = ((degrees / target.step).round() as i32, None);
    }
}

fn paint_knob(control: Single<&RotationControl>, canvas: Canvas) {
    let Some(target) = control.target else { return };
    let Some(knob) = target.knob(control.bearing, &canvas.view) else { return };
    let (centre, faint) = (place_of(target.pose.position), colour::TURN.gamma_multiply(0.6));
    let arm = (centre - knob).normalize_or_zero() * canvas.view.units(size::KNOB_ARM);
    canvas.line([knob, knob + arm], (size::LINE, faint));
    if control.is_in_use {
        canvas.dashed(circle(centre, centre.distance(knob)), (size::THIN_LINE, faint));
        handles::set_grab_cursor(&canvas, control.is_held);
    }
    let fill = colour::lit(colour::TURN, if control.is_in_use { 3.0 } else { 0.0 });
    canvas.dot(knob, size::TURN_KNOB, fill, (size::LINE, colour::BACKDROP));
    let (middle, arrows) = (canvas.view.on_screen(knob), icon::ARROWS_CLOCKWISE);
    canvas.painter().text(middle, Align2::CENTER_CENTER, arrows, font::body(), colour::BACKDROP);
}
