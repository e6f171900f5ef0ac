//! What the mouse does on the stage, in world units.
//!
//! The stage is a widget like any other, so nothing that is meant for a panel leaks into the world.

use bevy::math::DVec2;
use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;
use bevy_egui::egui::{self, Event, MouseWheelUnit, PointerButton, Sense};

use super::{Gui, Layout, View};
use crate::game::base::GameSystems;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Pointer>();
    app.add_systems(EguiPrimaryContextPass, read_pointer.in_set(GameSystems::Begin));
}

/// A touchpad scrolls by points. So many count as one notch of a wheel.
const NOTCH: f32 = 50.0;

#[derive(Resource, Default)]
pub(crate) struct Pointer {
    pub hover: Option<DVec2>,
    /// As `hover`, but also while something is dragged from a panel.
    pub over_stage: Option<DVec2>,
    pub clicked: Option<DVec2>,
    pub right_clicked: Option<DVec2>,
    /// Where the left button went down, in the frame in which that turns out to be a drag.
    pub grabbed: Option<DVec2>,
    /// Where that drag is, up to and including the frame in which it ends.
    pub dragged_to: Option<DVec2>,
    /// Whether it ends in this frame.
    pub has_dropped: bool,
    /// This frame's part of it, on the screen.
    pub dragged_by: egui::Vec2,
    /// This frame's part of a drag with another button.
    pub panned: egui::Vec2,
    /// Notches of the wheel, away from the player.
    pub zoomed: f64,
    /// The same with Shift or the left button held.
    pub twisted: f64,
    /// Ctrl is held, so nothing is to snap.
    pub is_precise: bool,
}

impl Pointer {
    /// The place that the player means. A drag is about where it began.
    pub fn focus(&self) -> Option<DVec2> {
        self.grabbed.or(self.clicked).or(self.right_clicked).or(self.hover)
    }
}

fn read_pointer(gui: Res<Gui>, layout: Res<Layout>, view: Res<View>, mut pointer: ResMut<Pointer>) {
    let mut ui = gui.area("stage", layout.stage, default());
    let stage = ui.allocate_rect(layout.stage, Sense::CLICK | Sense::DRAG);
    let (mouse, modifiers) = ui.input(|input| (input.pointer.clone(), input.modifiers));
    let is_twisting = modifiers.shift || mouse.primary_down();
    let in_world = |position: Option<egui::Pos2>, is_wanted: bool| {
        position.filter(|_| is_wanted).map(|position| view.in_world(position))
    };
    // In a slow frame the pointer may have gone on since it was let go.
    let release = |event: &Event| match *event {
        Event::PointerButton { pos, pressed: false, .. } => Some(pos),
        _ => None,
    };
    let released_at = ui.input(|input| input.events.iter().find_map(release));
    let (left, held) =
        (PointerButton::Primary, stage.interact_pointer_pos().map(|it| released_at.unwrap_or(it)));
    let is_dragging = stage.dragged_by(left);
    let notches = if stage.hovered() { notches(&ui) } else { 0.0 };
    *pointer = Pointer {
        hover: in_world(stage.hover_pos(), true),
        over_stage: in_world(mouse.latest_pos(), stage.contains_pointer()),
        clicked: in_world(held, stage.clicked()),
        right_clicked: in_world(held, stage.secondary_clicked()),
        grabbed: in_world(mouse.press_origin(), stage.drag_started_by(left)),
        dragged_to: in_world(held, is_dragging || stage.drag_stopped_by(left)),
        has_dropped: stage.drag_stopped_by(left),
        dragged_by: if is_dragging { stage.drag_delta() } else { default() },
        panned: if is_dragging { default() } else { stage.drag_delta() },
        zoomed: if is_twisting { 0.0 } else { notches },
        twisted: if is_twisting { notches } else { 0.0 },
        is_precise: modifiers.command,
    };
}

/// How far the wheel has turned in this frame.
pub(crate) fn notches(ui: &egui::Ui) -> f64 {
    let notches = |event: &Event| match *event {
        // With Shift held, some systems report the wheel as sideways.
        Event::MouseWheel { unit: MouseWheelUnit::Point, delta, .. } => (delta.x + delta.y) / NOTCH,
        Event::MouseWheel { delta, .. } => delta.x + delta.y,
        _ => 0.0,
    };
    ui.input(|input| input.events.iter().map(notches).sum::<f32>().into())
}
