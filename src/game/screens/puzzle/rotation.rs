//! Turns a load, a crate or a piece by steps: with the wheel, with keys, or by a knob beside it.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{Align2, Key};
use egui_phosphor::regular as icon;

use super::schedule::PuzzleSystems;
use crate::game::base::{ScopedState, Screen, circle, font, point_at, size};
use crate::game::draw::{Canvas, Similarity, handles};
use crate::game::scene::Footprint;
use crate::game::ui::{Gui, Pointer, View};
use crate::geometry::position_of;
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
    /// Whether the pointer is on its way from the target to the knob.
    pub is_approached: bool,
    /// A touchpad gives steps in fractions.
    fraction: f64,
    /// Which of the target's extremities has the knob.
    extremity: usize,
    grip: Option<Grip>,
}

/// A drag of the knob. It counts from its beginning, so that the same drag makes the same turn.
struct Grip {
    /// The target's angle then.
    angle: f64,
    /// From the target's reference point to the pointer.
    arm: DVec2,
    /// How far that arm has turned, in degrees.
    turned: f64,
}

impl RotationControl {
    pub fn is_held(&self) -> bool {
        self.grip.is_some()
    }
}

#[derive(Clone)]
pub(super) struct Rotatable {
    pub pose: Pose,
    /// In degrees.
    pub step: f64,
    /// With `None` it has no knob.
    pub footprint: Option<Footprint>,
}

impl Rotatable {
    /// Each position for the knob: where its arm meets the outline, and its middle.
    fn knobs(&self, view: &View) -> Vec<[DVec2; 2]> {
        let extremities = self.footprint.iter().flat_map(|it| it.extremities.iter().copied());
        let ends =
            |(end, outward): (DVec2, DVec2)| [end, end + outward * view.units(size::KNOB_ARM)];
        extremities.map(|it| ends(it).map(|it| Similarity::from(self.pose).apply(it))).collect()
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
    control: Single<&mut RotationControl>,
    mut pointer: ResMut<Pointer>,
    (view, room): (Res<View>, Res<CurrentRoom>),
    mut commands: MessageWriter<Command>,
) {
    let control = control.into_inner().into_inner();
    if control.grip.take_if(|_| pointer.dragged_to.is_none()).is_some() {
        commands.write(Command::Play(Play::Release));
    }
    (control.is_in_use, control.is_approached) = (control.is_held(), false);
    let Some(target) = &control.target else { return };
    let (knobs, centre) = (target.knobs(&view), position_of(target.pose.position));
    let fits = |[_, knob]: &[DVec2; 2]| {
        let reach = view.units(size::TURN_KNOB);
        [knob - reach, knob + reach].into_iter().all(|it| room.bounds().contains(point_at(it)))
    };
    if control.grip.is_none() {
        control.extremity = knobs.iter().position(fits).unwrap_or(0);
    }
    let Some(&[_, knob]) = knobs.get(control.extremity) else { return };
    let is_within = |position: DVec2, points| view.points(position.distance(knob)) <= points;
    let is_on_knob = |position: &mut DVec2| is_within(*position, size::TURN_KNOB + size::DOT);
    if let Some(from) = pointer.grabbed.take_if(is_on_knob) {
        control.grip = Some(Grip { angle: target.pose.angle, arm: from - centre, turned: 0.0 });
        commands.write(Command::Play(Play::Grab));
    }
    control.is_in_use = control.grip.is_some() || pointer.focus().as_mut().is_some_and(is_on_knob);
    control.is_approached = pointer.hover.is_some_and(|it| is_within(it, size::KNOB_ARM));
    if let Some(grip) = &mut control.grip
        && let Some(position) = pointer.dragged_to.take()
    {
        let arm = Some(position - centre)
            .filter(|it| view.points(it.length()) > size::GRIP)
            .unwrap_or(grip.arm);
        grip.turned += std::mem::replace(&mut grip.arm, arm).angle_to(arm).to_degrees();
        let wanted = grip.angle + (grip.turned / target.step).round() * target.step;
        let missing = (wanted - target.pose.angle + 180.0).rem_euclid(360.0) - 180.0;
        (control.steps, pointer.hover, pointer.has_dropped) =
            ((missing / target.step).round() as i32, None, false);
    }
}

fn paint_knob(control: Single<&RotationControl>, canvas: Canvas) {
    let Some(target) = &control.target else { return };
    let Some(&[root, knob]) = target.knobs(&canvas.view).get(control.extremity) else { return };
    let (centre, faint) =
        (position_of(target.pose.position), canvas.theme.turn.gamma_multiply(0.6));
    canvas.line([knob, root], (size::LINE, faint));
    if control.is_in_use {
        canvas.dashed(circle(centre, centre.distance(knob)), (size::THIN_LINE, faint));
        handles::set_grab_cursor(&canvas, control.is_held());
    }
    let fill = canvas.theme.lit(canvas.theme.turn, if control.is_in_use { 3.0 } else { 0.0 });
    canvas.dot(knob, size::TURN_KNOB, fill, (size::LINE, canvas.theme.plate));
    let (middle, arrows) = (canvas.view.on_screen(knob), icon::ARROWS_CLOCKWISE);
    canvas.painter().text(middle, Align2::CENTER_CENTER, arrows, font::body(), canvas.theme.plate);
}
