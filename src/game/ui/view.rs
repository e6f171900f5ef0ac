//! Which part of the world is on the stage: pan, zoom and fit.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::egui;

use super::{Easing, Layout};
use crate::game::base::{GameSystems, size_of, within};
use crate::geometry::{Rect, position_of};
use crate::sim::CurrentRoom;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<View>();
    app.add_systems(Update, ease_view.in_set(GameSystems::Animate));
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
    units_per_point: f64,
}

#[derive(Resource)]
pub(crate) struct View {
    shown: Framing,
    /// With `None` the room fills the stage, whatever their sizes.
    chosen: Option<Framing>,
    fitted: Framing,
    room: Option<Rect>,
    stage_centre: egui::Pos2,
    /// The framing stays as it is while the bounds change.
    is_held: bool,
    /// In units: what is kept in sight round the bounds, for a room's frame.
    pub(crate) padding: f64,
}

impl Default for View {
    fn default() -> Self {
        let fitted = Framing { centre: DVec2::ZERO, units_per_point: 1.0 };
        Self {
            shown: fitted,
            chosen: None,
            fitted,
            room: None,
            stage_centre: default(),
            is_held: false,
            padding: 0.0,
        }
    }
}

impl View {
    pub(crate) fn on_screen(&self, position: DVec2) -> egui::Pos2 {
        let offset = (position - self.shown.centre) / self.shown.units_per_point;
        self.stage_centre + egui::vec2(offset.x as f32, -offset.y as f32)
    }

    pub(crate) fn in_world(&self, position: egui::Pos2) -> DVec2 {
        self.shown.centre + upright(position - self.stage_centre) * self.shown.units_per_point
    }

    /// How many points long a length in the world is.
    pub(crate) fn points(&self, units: f64) -> f32 {
        (units / self.shown.units_per_point) as f32
    }

    /// How many world units long a length on the screen is.
    pub(crate) fn units(&self, points: f32) -> f64 {
        f64::from(points) * self.shown.units_per_point
    }

    pub(crate) fn fit(&mut self) {
        self.chosen = None;
    }

    pub(crate) fn is_fitted(&self) -> bool {
        self.chosen.is_none()
    }

    /// For as long as the bounds themselves are dragged. After that the whole room is shown.
    pub(crate) fn hold_still(&mut self, is_held: bool) {
        if std::mem::replace(&mut self.is_held, is_held) != is_held {
            self.chosen = is_held.then_some(self.shown);
        }
    }

    /// Brings a thing of some size, or of none, to the middle of the stage and nearer.
    pub(crate) fn close_in_on(&mut self, centre: DVec2, size: f64) {
        let side = self.room.map_or(1.0, |room| size_of(room).min_element());
        let shown = (3.0 * size).max(side / 2.0).min(CLOSE_UP.max(3.0 * size)).min(side);
        self.choose(Framing {
            centre,
            units_per_point: self.fitted.units_per_point * shown / side,
        });
    }

    /// Moves the picture with the pointer.
    pub(crate) fn pan(&mut self, by: egui::Vec2) {
        let centre = self.shown.centre - upright(by) * self.shown.units_per_point;
        self.choose(Framing { centre, ..self.shown });
        self.shown = self.target();
    }

    /// Zooms in by so many notches, keeping the anchor where it is on the screen.
    pub(crate) fn zoom(&mut self, notches: f64, anchor: Option<DVec2>) {
        let [widest, closest] = ZOOM_RANGE.map(|zoom| self.fitted.units_per_point / zoom);
        let units_per_point =
            (self.target().units_per_point / ZOOM_STEP.powf(notches)).clamp(closest, widest);
        let anchor = anchor.unwrap_or(self.shown.centre);
        let centre = anchor.lerp(self.shown.centre, units_per_point / self.shown.units_per_point);
        self.choose(Framing { centre, units_per_point });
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

fn ease_view(
    mut view: ResMut<View>,
    room: Res<CurrentRoom>,
    layout: Res<Layout>,
    mut easing: Easing,
) {
    let (bounds, stage) =
        (room.bounds(), upright(layout.stage.shrink(layout.margin).size()).abs().max(DVec2::ONE));
    let units_per_point = ((size_of(bounds) + 2.0 * view.padding) / stage).max_element().max(1e-9);
    view.fitted = Framing { centre: position_of(bounds.centre()), units_per_point };
    view.stage_centre = layout.stage.center();
    if view.room.replace(bounds) != Some(bounds) && !view.is_held {
        (view.shown, view.chosen) = (view.fitted, None);
    }
    let Framing { centre, units_per_point } = view.target();
    easing.position(&mut view.shown.centre, centre, units_per_point * 0.2);
    easing.number(&mut view.shown.units_per_point, units_per_point, units_per_point * 0.0004);
}
