//! What each kind of puzzle tells this screen.

use bevy_egui::egui::Ui;

use crate::game::draw::{Canvas, Graphic};
use crate::game::screens::editor::state::Editor;
use crate::level::{Draft, Mission, Rules};

pub(crate) struct Spec {
    /// The fields for its settings, which are edited in place.
    pub settings: fn(&mut Ui, &mut Editor, &Draft, &mut Rules),
    /// Draws its zones, given the robots that are valid.
    pub draw: fn(&mut Graphic, &Canvas, &Rules, &[Mission]),
}

impl Spec {
    pub const NO_SETTINGS: Self = Self { settings: |_, _, _, _| {}, draw: |_, _, _, _| {} };
}
