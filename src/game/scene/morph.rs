//! From the room to its blueprint and on to configuration space, on one scale.

use bevy::prelude::*;
use bevy_egui::egui::{self, Response, Ui};
use bevy_egui::{EguiInput, EguiPreUpdateSet};

use super::Inflation;
use crate::game::base::{Cue, GameSystems, Theme};
use crate::game::ui::{Columns, Easing, Gui, widgets};
use crate::look::art::Palette;

pub(super) fn plugin(app: &mut App) {
    let before_egui = read_keys.after(EguiPreUpdateSet::ProcessInput);
    app.add_systems(PreUpdate, before_egui.before(EguiPreUpdateSet::BeginPass));
    app.add_systems(Update, advance.in_set(GameSystems::Morph));
}

/// Where on the scale the art has faded. Beyond it the walls swell.
const BLUEPRINT: f64 = 0.35;
/// For the whole scale.
const SECONDS: f64 = 0.9;

/// A screen that has one is shown as a room. Any other is a blueprint.
#[derive(Component)]
#[require(Columns)]
pub(crate) struct Morph {
    theme: Theme,
    /// From 0, the room, to 1, where the robot is a point.
    wanted: f64,
    shown: f64,
    /// Whether it may go beyond the blueprint.
    pub may_inflate: bool,
}

/// Tab and P work the morph.
#[derive(Component, Default)]
pub(super) struct MorphKeys;

impl Morph {
    pub fn new(palette: Palette) -> Self {
        Self { theme: Theme::room(palette), wanted: 0.0, shown: 0.0, may_inflate: true }
    }

    pub fn wants_blueprint(&self) -> bool {
        self.wanted > BLUEPRINT / 2.0
    }

    pub fn want_blueprint(&mut self, is_wanted: bool) {
        self.wanted = is_wanted.into();
    }

    pub fn toggle(&mut self) {
        self.want_blueprint(!self.wants_blueprint());
    }

    pub fn show_slider(&mut self, ui: &mut Ui, width: f32) -> Response {
        let (mut t, tint) = (self.shown, Theme::of(ui.ctx()).quiet);
        let slider = widgets::slider(ui, width, tint, &mut t);
        if slider.changed() {
            (self.wanted, self.shown) = (t, t.min(self.limit()));
        } else if self.wanted < BLUEPRINT {
            // Between the two looks, no text could be read.
            self.wanted = BLUEPRINT * f64::from(self.wants_blueprint());
        }
        slider.on_hover_text("From the room to its blueprint. Then the robot shrinks to a point, and the walls swell by as much.")
    }

    fn limit(&self) -> f64 {
        if self.may_inflate { 1.0 } else { BLUEPRINT }
    }
}

/// egui would move the keyboard's focus with Tab, so it does not get to see the key.
fn read_keys(
    mut input: Single<&mut EguiInput>,
    mut morph: Single<&mut Morph, With<MorphKeys>>,
    gui: Res<Gui>,
    keys: Res<ButtonInput<KeyCode>>,
) {
    // A key that is held repeats, and only its first stroke counts.
    let is_new = keys.get_just_pressed().next().is_some();
    input.events.retain(|event| {
        let egui::Event::Key { key: egui::Key::Tab | egui::Key::P, pressed, modifiers, .. } =
            *event
        else {
            return true;
        };
        let is_ours = !gui.is_covered && modifiers.is_none();
        if is_ours && pressed && is_new {
            morph.toggle();
        }
        !is_ours
    });
}

fn advance(
    morph: Option<Single<&mut Morph>>,
    inflation: Option<Single<&mut Inflation>>,
    mut theme: ResMut<Theme>,
    mut easing: Easing,
    mut cues: MessageWriter<Cue>,
) {
    let Some(mut morph) = morph else {
        theme.set_if_neq(Theme::BLUEPRINT);
        return;
    };
    let (target, before) = (morph.wanted.min(morph.limit()), morph.shown);
    easing.evenly(&mut morph.shown, target, SECONDS);
    let sets_out = before != morph.shown && (before == 0.0 || before == morph.limit());
    cues.write_batch(sets_out.then_some(Cue::Morph));
    let smooth = |t: f64| EaseFunction::SmoothStep.sample_clamped(t as f32);
    theme.set_if_neq(morph.theme.faded(smooth(morph.shown / BLUEPRINT)));
    if let Some(mut inflation) = inflation {
        inflation.set(smooth((morph.shown - BLUEPRINT) / (1.0 - BLUEPRINT)).into());
    }
}
