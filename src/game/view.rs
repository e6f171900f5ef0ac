//! Which part of the world is on the stage: pan, zoom and fit.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::{EguiPrimaryContextPass, egui};

use super::GameSystems;
use super::gui::{Gui, Layout, Pointer};
use super::units::{size_of, within};
use crate::game::easing::Easing;
use crate::geometry::{Rect, place_of};
use crate::sim::CurrentRoom;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<View>();
    app.add_systems(Update, glide.in_set(GameSystems::Animate));
    app.add_systems(EguiPrimaryContextPass, steer.in_set(GameSystems::Interact));
}

/// How much one notch of the wheel zooms.
const ZOOM_STEP: f64 = 1.25;
/// How much smaller and larger than its fit a room may be shown. Beyond that, `f32` runs out.
const ZOOM_RANGE: [f64; 2] = [0.5, 500.0];
/// The units across the stage in a close-up of a large map.
const CLOSE_UP: f64 = 60.0;

#[derive(Clone, Copy)]
struct Framing {
    /// The place in the middle of the stage.
    centre: DVec2,
    /// World units in a point. Eased along with the centre, it keeps what is under the pointer still.
    grain: f64,
}

#[derive(Resource)]
pub(super) struct View {
    shown: Framing,
    /// With `None` the room fills the stage, whatever their sizes.
    chosen: Option<Framing>,
    fitted: Framing,
    room: Option<Rect>,
    stage_centre: egui::Pos2,
    /// The framing stays as it is while the bounds change.
    is_held: bool,
}

impl Default for View {
    fn default() -> Self {
        let fitted = Framing { centre: DVec2::ZERO, grain: 1.0 };
        Self {
            shown: fitted,
            chosen: None,
            fitted,
            room: None,
            stage_centre: default(),
            is_held: false,
        }
    }
}

impl View {
    pub(super) fn on_screen(&self, place: DVec2) -> egui::Pos2 {
        let offset = (place - self.shown.centre) / self.shown.grain;
        self.stage_centre + egui::vec2(offset.x as f32, -offset.y as f32)
    }

    pub(super) fn in_world(&self, position: egui::Pos2) -> DVec2 {
        self.shown.centre + upright(position - self.stage_centre) * self.shown.grain
    }

    /// How many points long a length in the world is.
    pub(super) fn points(&self, units: f64) -> f32 {
        (units / self.shown.grain) as f32
    }

    /// How many world units long a length on the screen is.
    pub(super) fn units(&self, points: f32) -> f64 {
        f64::from(points) * self.shown.grain
    }

    pub(super) fn fit(&mut self) {
        self.chosen = None;
    }

    pub(super) fn is_fitted(&self) -> bool {
        self.chosen.is_none()
    }

    /// For as long as the bounds themselves are dragged. After that the whole room is shown.
    pub(super) fn hold_still(&mut self, is_held: bool) {
        if std::mem::replace(&mut self.is_held, is_held) != is_held {
            self.chosen = is_held.then_some(self.shown);
        }
    }

    /// Brings a thing of some size, or of none, to the middle of the stage and nearer.
    pub(super) fn close_in_on(&mut self, centre: DVec2, size: f64) {
        let side = self.room.map_or(1.0, |room| size_of(room).min_element());
        let shown = (3.0 * size).max(side / 2.0).min(CLOSE_UP.max(3.0 * size)).min(side);
        self.choose(Framing { centre, grain: self.fitted.grain * shown / side });
    }

    /// Moves the picture with the pointer.
    pub(super) fn pan(&mut self, by: egui::Vec2) {
        let centre = self.shown.centre - upright(by) * self.shown.grain;
        self.choose(Framing { centre, ..self.shown });
        self.shown = self.target();
    }

    /// Zooms in by so many notches, keeping the anchor where it is on the screen.
    pub(super) fn zoom(&mut self, notches: f64, anchor: Option<DVec2>) {
        let [widest, closest] = ZOOM_RANGE.map(|zoom| self.fitted.grain / zoom);
        let grain = (self.target().grain / ZOOM_STEP.powf(notches)).clamp(closest, widest);
        let anchor = anchor.unwrap_or(self.shown.centre);
        let centre = anchor.lerp(self.shown.centre, grain / self.shown.grain);
        self.choose(Framing { centre, grain });
    }

    /// Keeps the middle of the stage in the room, so that the player cannot lose it.
    fn choose(&mut self, framing: Framing) {
        self.chosen =
            self.room.map(|room| Framing { centre: within(room, framing.centre), ..framing });
    }

    fn target(&self) -> Framing {
        self.chosen.unwrap_or(self.fitted)
    }
}

/// The screen's y runs down, the world's up.
fn upright(offset: egui::Vec2) -> DVec2 {
    DVec2::new(offset.x.into(), (-offset.y).into())
}

fn glide(mut view: ResMut<View>, room: Res<CurrentRoom>, layout: Res<Layout>, mut easing: Easing) {
    let (bounds, stage) =
        (room.bounds(), upright(layout.stage.shrink(layout.margin).size()).abs().max(DVec2::ONE));
    let grain = (size_of(bounds) / stage).max_element().max(1e-9);
    view.fitted = Framing { centre: place_of(bounds.centre()), grain };
    view.stage_centre = layout.stage.center();
    if view.room.replace(bounds) != Some(bounds) && !view.is_held {
        (view.shown, view.chosen) = (view.fitted, None);
    }
    let Framing { centre, grain } = view.target();
    easing.place(&mut view.shown.centre, centre, grain * 0.2);
    easing.number(&mut view.shown.grain, grain, grain * 0.0004);
}

fn steer(mut view: ResMut<View>, pointer: Res<Pointer>, gui: Res<Gui>) {
    if pointer.panned != egui::Vec2::ZERO {
        view.pan(pointer.panned);
    }
    let key = |key| f64::from(gui.repeats(key));
    let keyed = key(egui::Key::Plus) + key(egui::Key::Equals) - key(egui::Key::Minus);
    if pointer.zoomed + keyed != 0.0 {
        view.zoom(pointer.zoomed + keyed, pointer.hover);
    }
    if gui.pressed(egui::Key::F) {
        view.fit();
    }
}
