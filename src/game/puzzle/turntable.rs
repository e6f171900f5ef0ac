//! Turns a load, a crate or a piece by steps: with the wheel, with keys, or by a knob beside it.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{Align2, Key};
use egui_phosphor::regular as icon;

use super::{PuzzleSystems, handles, reset};
use crate::game::draw::Canvas;
use crate::game::gui::{Gui, Pointer};
use crate::game::theme::{colour, font, size};
use crate::game::units::{circle, point_at};
use crate::game::view::View;
use crate::geometry::place_of;
use crate::planning::Pose;
use crate::sim::{Command, CurrentRoom, Play};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Turntable>();
    app.add_systems(Update, reset::<Turntable>.in_set(PuzzleSystems::Open));
    let input = (read_wheel, read_knob).chain().in_set(PuzzleSystems::Turn);
    app.add_systems(
        EguiPrimaryContextPass,
        (input, paint_knob.in_set(PuzzleSystems::PaintHandles)),
    );
}

#[derive(Resource, Default)]
pub(super) struct Turntable {
    /// What would be turned. Without one, the wheel zooms.
    pub load: Option<Load>,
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
pub(super) struct Load {
    pub pose: Pose,
    /// In degrees.
    pub step: f64,
    /// How far it reaches from its middle. With `None` it has no knob.
    pub reach: Option<f64>,
}

impl Load {
    fn knob(self, bearing: f64, view: &View) -> Option<DVec2> {
        let direction = DVec2::from_angle((self.pose.angle + bearing).to_radians());
        Some(place_of(self.pose.position) + direction * (self.reach? + view.units(size::KNOB_ARM)))
    }
}

fn read_wheel(mut table: ResMut<Turntable>, mut pointer: ResMut<Pointer>, gui: Res<Gui>) {
    if table.load.is_some() {
        table.fraction += std::mem::take(&mut pointer.zoomed) + pointer.twisted;
        table.fraction += f64::from(gui.repeats(Key::Q) - gui.repeats(Key::E));
    }
    table.steps = table.fraction.trunc() as i32;
    table.fraction = table.fraction.fract();
}

/// A drag of the knob is taken from the pointer, so that nothing else follows it.
fn read_knob(
    mut table: ResMut<Turntable>,
    mut pointer: ResMut<Pointer>,
    view: Res<View>,
    room: Res<CurrentRoom>,
    mut commands: MessageWriter<Command>,
) {
    if table.is_held && pointer.dragged_to.is_none() {
        table.is_held = false;
        commands.write(Command::Play(Play::Release));
    }
    table.is_in_use = table.is_held;
    let Some(load) = table.load else { return };
    if !table.is_held {
        let fits = |knob| {
            circle(knob, view.units(size::TURN_KNOB)).all(|it| room.bounds().contains(point_at(it)))
        };
        let is_in_room = |&bearing: &f64| load.knob(bearing, &view).is_some_and(fits);
        table.bearing = [0.0, 180.0, 90.0, 270.0].into_iter().find(is_in_room).unwrap_or(0.0);
    }
    let Some(knob) = load.knob(table.bearing, &view) else { return };
    let is_on_knob =
        |place: &mut DVec2| view.points(place.distance(knob)) <= size::TURN_KNOB + size::DOT;
    if pointer.grabbed.take_if(is_on_knob).is_some() {
        table.is_held = true;
        commands.write(Command::Play(Play::Grab));
    }
    table.is_in_use = table.is_held || pointer.hover.as_mut().is_some_and(is_on_knob);
    if table.is_held
        && let Some(place) = pointer.dragged_to.take()
    {
        let centre = place_of(load.pose.position);
        let degrees = (knob - centre).angle_to(place - centre).to_degrees();
        (table.steps, pointer.hover) = ((degrees / load.step).round() as i32, None);
    }
}

fn paint_knob(table: Res<Turntable>, canvas: Canvas) {
    let Some(load) = table.load else { return };
    let Some(knob) = load.knob(table.bearing, &canvas.view) else { return };
    let (centre, faint) = (place_of(load.pose.position), colour::TURN.gamma_multiply(0.6));
    let arm = (centre - knob).normalize_or_zero() * canvas.view.units(size::KNOB_ARM);
    canvas.line([knob, knob + arm], (size::LINE, faint));
    if table.is_in_use {
        canvas.dashed(circle(centre, centre.distance(knob)), (size::THIN_LINE, faint));
        handles::show_hand(&canvas, table.is_held);
    }
    let fill = colour::lit(colour::TURN, if table.is_in_use { 3.0 } else { 0.0 });
    canvas.dot(knob, size::TURN_KNOB, fill, (size::LINE, colour::BACKDROP));
    let (middle, arrows) = (canvas.view.on_screen(knob), icon::ARROWS_CLOCKWISE);
    canvas.painter().text(middle, Align2::CENTER_CENTER, arrows, font::body(), colour::BACKDROP);
}
