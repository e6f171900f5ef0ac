//! What the game knows of a lens, apart from how it is drawn.

use bevy_egui::egui::Color32;

pub(crate) struct Legend {
    pub name: &'static str,
    pub tint: Color32,
    pub meaning: &'static str,
    /// The heading of the card's page that lists it.
    pub page: &'static str,
    /// Whether it would give the grown walls away, and so is earned and withheld with them.
    pub reveals_grown_walls: bool,
    pub needs_turning: bool,
}

impl Legend {
    /// A lens that the campaign hands out.
    pub(super) const fn new(name: &'static str, tint: Color32, meaning: &'static str) -> Self {
        Self {
            name,
            tint,
            meaning,
            page: "Lenses",
            reveals_grown_walls: false,
            needs_turning: false,
        }
    }

    /// A lens on the planner's inner workings.
    pub(super) const fn on_page(self, page: &'static str) -> Self {
        Self { page, reveals_grown_walls: true, ..self }
    }
}
